import type { Trap } from '@atm-console/contract';
import type { Json } from '../../platform/store';

export interface TrapRow {
  /** Rises by one with each trap. */
  id: number;
  received_at: string;
  /** Not a reference: an event outlives its device. */
  device_id: string | null;
  tone: Trap['tone'];
  search: string;
  data: Json<Omit<Trap, 'id' | 'receivedAt' | 'deviceId' | 'tone'>>;
}

declare module '../../platform/store/schema' {
  interface Database {
    traps: TrapRow;
    /** One row. */
    trap_receiver: { engine_id: string; engine_boots: number };
  }
}

import type { HistoryEntry } from '@atm-console/contract';
import type { Json } from '../../../platform/store';
import type { Intent } from '../circuit';
import type { CircuitRow } from '../schema';

/** A circuit at one moment, with all that it takes to make it again. */
export interface CircuitVersion
  extends Intent, Pick<CircuitRow, 'name' | 'customer' | 'notes' | 'origin' | 'pins'> {
  /** The same on the ports that its own have been mapped to since. */
  readonly mapped?: Intent;
}

export interface HistoryRow {
  /** Counts up, so that it orders entries whatever the host's clock does. */
  id: number;
  at: string;
  device_id: string;
  circuit_id: string;
  /** The circuit's own id, or that of the PVC that it was a hop of. */
  connection_id: string;
  kind: HistoryEntry['kind'];
  /** Null for what was done from outside. */
  change_id: string | null;
  actor: string | null;
  after_restart: 0 | 1;
  /** It says of one hop what another entry says of the same PVC: that its labels were edited. */
  is_repeat: 0 | 1;
  earlier: Json<CircuitVersion> | null;
  later: Json<CircuitVersion> | null;
  search: string;
}

declare module '../../../platform/store/schema' {
  interface Database {
    circuit_history: HistoryRow;
  }
}

import type { ChangeState, Leftover } from '@atm-console/contract';
import type { Json } from '../../platform/store';
import type { Guard, JournalEntry } from './step';

export interface ChangeRow {
  id: string;
  /** Orders changes that began in the same millisecond. */
  sequence: number;
  state: ChangeState;
  title: string;
  actor: string;
  reason: string | null;
  search: string;
  started_at: string;
  ended_at: string | null;
  connection_id: string | null;
  /** Their names are kept here, because the history outlives the devices. */
  devices: Json<{ id: string; name: string }[]>;
  guards: Json<Guard[]>;
  /** Why it was not applied. */
  problem: string | null;
  /** Why it is not yet undone. */
  undo_problem: string | null;
  /** Whether the undo only waits for a device to answer, and so is worth trying at each poll. */
  awaits_contact: 0 | 1;
  leftovers: Json<Leftover[]>;
  dismissed_by: string | null;
  idempotency_key: string | null;
  fingerprint: string | null;
}

declare module '../../platform/store/schema' {
  interface Database {
    changes: ChangeRow;
    change_devices: { change_id: string; device_id: string };
    change_steps: { change_id: string; position: number; data: Json<JournalEntry> };
  }
}

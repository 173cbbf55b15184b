export { BOOT_MS, explain, whyAnotherBox, type LayoutOf } from './belief';
export { clockMoveOf, isDated } from './continuity';
export { boxKeyOf, IDENTITY_TABLES, identityOf } from './identity';
export type { Reading, Scope, Snapshot, Subscriber, Update, Watch } from './model';
export type { Consent, ReadBox } from './poll-device';
export { createPoller, type Poller } from './poller';
export { readingOfRow, readRow, requireTable } from './read';
export { createRecorder, type Findings, type Recorder } from './recorder';
export {
  differingTables,
  forgetTables,
  loadSnapshot,
  loadState,
  loadStates,
  objectNames,
  snapshotOf,
} from './repository';
export { findRow } from './row-cache';
export { boxOnRecord, isStillKnown } from './sighting';
export { timeOfStamp } from './uptime';
export { readScopes, unreachable, type PollContext } from './read-device';

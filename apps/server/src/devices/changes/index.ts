export { createChangeEngine, type ChangeEngine } from './engine';
export type { FurtherScopes, ChangeJob, Plan, PlanningContext } from './model';
export { loadEntries, pruneChanges, requireChange, unsettledChanges } from './repository';
export { changeRoutes } from './routes';
export type { ChangeRow } from './schema';
export { settleDevice } from './settle';
export type { Guard, Step } from './step';
export { restorable } from './writes';

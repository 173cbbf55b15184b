export { createKeyedLock, type KeyedLock } from './keyed-lock';
export { createLocalJobs } from './local';
export type { Jobs } from './model';
export { openSharedJobs } from './postgres';
export { createSchedule } from './schedule';

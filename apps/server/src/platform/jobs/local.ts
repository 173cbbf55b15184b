import type { Clock } from '../clock';
import { createEvents } from '../events';
import { createKeyedLock } from './keyed-lock';
import type { Jobs } from './model';
import { createSchedule } from './schedule';

/** For a process that has its store to itself. */
export function createLocalJobs(clock: Clock): Jobs {
  const sweeps: (() => Promise<void>)[] = [];
  return {
    isWorker: true,
    lock: createKeyedLock(),
    events: createEvents(),
    schedule: ({ intervalMs }, task) => createSchedule(clock, intervalMs, task),
    delegate: (_name, handler) => handler,
    broadcast: (_name, listener) => listener,
    sweep: (_name, task) => void sweeps.push(task),
    async start() {
      for (const sweep of sweeps) await sweep();
    },
    stop: () => Promise.resolve(),
  };
}

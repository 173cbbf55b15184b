import type { Clock } from '../clock';

/** Repeats a task for each key, never overlapping itself, so that one slow key delays no other. */
export interface Schedule {
  /** Has the task start within this time, or else as soon as its current run has ended. */
  within(key: string, delayMs: number): void;
  stop(): void;
}

export type Task = (key: string) => Promise<'again' | 'done'>;

interface Entry {
  due: number;
  /** Absent while the task runs. */
  cancel?: () => void;
}

export function createSchedule(clock: Clock, intervalMs: number, task: Task): Schedule {
  const entries = new Map<string, Entry>();
  let stopped = false;

  function arm(key: string, due: number): void {
    if (stopped) return;
    const cancel = clock.after(Math.max(0, due - clock.monotonic()), () => void run(key));
    entries.set(key, { due, cancel });
  }

  async function run(key: string): Promise<void> {
    const entry: Entry = { due: Infinity };
    entries.set(key, entry);
    const verdict = await task(key);
    entries.delete(key);
    // The interval counts from the end, so that a slow device gets its rest and changes their turn.
    if (verdict === 'again') arm(key, Math.min(entry.due, clock.monotonic() + intervalMs));
  }

  return {
    within(key, delayMs) {
      const due = clock.monotonic() + delayMs;
      const entry = entries.get(key);
      if (entry && entry.due <= due) return;
      if (entry && !entry.cancel) {
        entry.due = due;
        return;
      }
      entry?.cancel?.();
      arm(key, due);
    },
    stop() {
      stopped = true;
      entries.forEach((entry) => entry.cancel?.());
    },
  };
}

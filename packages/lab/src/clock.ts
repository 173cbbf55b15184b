export type Cancel = () => void;

export interface Clock {
  /** Milliseconds since the epoch. */
  now(): number;
  after(ms: number, action: () => void): Cancel;
}

export interface ManualClock extends Clock {
  /** Moves time on, running every action that falls due, in order and at its own time. */
  advance(ms: number): void;
}

export const realClock: Clock = {
  now: () => Date.now(),
  after(ms, action) {
    const timer = setTimeout(action, ms).unref();
    return () => clearTimeout(timer);
  },
};

export function manualClock(start = Date.UTC(2025, 0, 15, 12)): ManualClock {
  let now = start;
  /** The next one due is last. */
  const timers: { due: number; action?: () => void }[] = [];
  return {
    now: () => now,
    after(ms, action) {
      const timer: (typeof timers)[number] = { due: now + ms, action };
      timers.splice(timers.findLastIndex(({ due }) => due > timer.due) + 1, 0, timer);
      return () => (timer.action = undefined);
    },
    advance(ms) {
      const end = now + ms;
      for (let next = timers.at(-1); next && next.due <= end; next = timers.at(-1)) {
        timers.pop();
        now = next.due;
        next.action?.();
      }
      now = end;
    },
  };
}

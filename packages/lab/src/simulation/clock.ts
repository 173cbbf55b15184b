export type Cancel = () => void;

export interface Clock {
  /** Milliseconds since the epoch. */
  now(): number;
  after(ms: number, action: () => void): Cancel;
}

export interface ManualClock extends Clock {
  /** Moves time on, running every action that falls due, in order and at its own time. */
  advance(ms: number): void;
  monotonic(): number;
  /** The clock of a machine that manages the lab. It keeps time with this one until it is stepped. */
  readonly host: HostClock;
}

interface HostClock extends Clock {
  monotonic(): number;
  /** Sets its time of day forward or back. No time passes, and no timer or device notices. */
  step(ms: number): void;
}

/** A device keeps its own time, whatever is done to the clock of the machine that runs the lab. */
export const realClock: Clock = {
  now: () => Math.floor(performance.timeOrigin + performance.now()),
  after(ms, action) {
    const timer = setTimeout(action, ms).unref();
    return () => clearTimeout(timer);
  },
};

export function manualClock(start = Date.UTC(2025, 0, 15, 12)): ManualClock {
  let now = start;
  /** The next one due is last. */
  const timers: { due: number; action?: () => void }[] = [];
  let hostAheadMs = 0;
  const steady = {
    monotonic: () => now - start,
    after(ms: number, action: () => void): Cancel {
      const timer: (typeof timers)[number] = { due: now + ms, action };
      timers.splice(timers.findLastIndex(({ due }) => due > timer.due) + 1, 0, timer);
      return () => (timer.action = undefined);
    },
  };
  return {
    ...steady,
    now: () => now,
    host: { ...steady, now: () => now + hostAheadMs, step: (ms) => void (hostAheadMs += ms) },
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

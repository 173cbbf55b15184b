import type { Engine } from './message';
import { TIME_WINDOW_SECONDS } from './usm';

/** Our notion of an engine's boots and time, which runs on between its messages. */
export interface EngineClock {
  now(): Engine;
  /** Whether an authentic message is recent, and so no replay (RFC 3414, section 3.2, step 7b). */
  admit(stamp: Engine): boolean;
}

export function startEngineClock(first: Engine): EngineClock {
  const id = Buffer.from(first.id);
  let { boots, time } = first;
  let setAt = performance.now();
  const now = () => ({ id, boots, time: time + Math.floor((performance.now() - setAt) / 1000) });

  return {
    now,
    admit(stamp) {
      if (stamp.boots > boots || (stamp.boots === boots && stamp.time > time)) {
        ({ boots, time } = stamp);
        setAt = performance.now();
      }
      return stamp.boots === boots && stamp.time >= now().time - TIME_WINDOW_SECONDS;
    },
  };
}

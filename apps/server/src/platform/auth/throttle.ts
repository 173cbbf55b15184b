import type { Clock } from '../clock';

const WINDOW_MS = 5 * 60_000;
const FAILURES_PER_USER = 10;
const FAILURES_PER_ADDRESS = 50;

type Admission = { readonly waitMs: number } | { succeeded(): void };

/**
 * Limits wrong passwords from one address. Other addresses are unaffected, so that nobody can lock
 * an operator out. An attempt counts as wrong until it succeeds, so parallel guesses count too.
 */
export function createThrottle(clock: Clock) {
  /** The oldest is first. */
  const failures = new Set<{ address: string; username: string; time: number }>();

  return function admit(address: string, name: string): Admission {
    const attempt = { address, username: name.toLowerCase(), time: clock.monotonic() };
    for (const failure of failures) {
      if (failure.time <= attempt.time - WINDOW_MS) failures.delete(failure);
    }
    const fromAddress = [...failures].filter((failure) => failure.address === address);
    const forUser = fromAddress.filter((failure) => failure.username === attempt.username);
    const blocking = forUser.at(-FAILURES_PER_USER) ?? fromAddress.at(-FAILURES_PER_ADDRESS);
    if (blocking) return { waitMs: blocking.time + WINDOW_MS - attempt.time };

    failures.add(attempt);
    return { succeeded: () => void failures.delete(attempt) };
  };
}

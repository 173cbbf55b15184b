/** All pruning and thinning by age. No jump of the host's clock makes anything old. */
import { DAY_MS, HOUR_MS, isoTime, MINUTE_MS } from '../clock';
import { deleteErasBefore, loadEras, type EraDependencies, type Eras } from '../eras';
import type { Settings } from '../settings';
import { horizonOf } from './horizon';

/** No feature asks about a greater age, other than the retention. */
const ERAS_KEPT_MS = 31 * DAY_MS;

const ROUTINE = { name: 'retention', intervalMs: HOUR_MS, keys: () => Promise.resolve(['round']) };

export interface Round {
  /** The time before which everything is surely this old. */
  readonly horizon: (ageMs: number) => number;
  /** The console is stopping, so long work should end. */
  readonly signal: AbortSignal;
}

/** What is dated earlier than `before`, an ISO time, is past the retention. */
export type Prune = (before: string, round: Round) => Promise<unknown>;

export interface Retention {
  /** Has a worker call `prune` a minute after its start, then hourly, outside any transaction. */
  keep(name: string, prune: Prune): void;
  /** Whether something of this date is surely so old. */
  isOlder(time: string, ageMs: number): boolean;
  /** Makes a round now. */
  prune(): Promise<void>;
  start(): void;
  stop(): Promise<void>;
}

interface Dependencies extends EraDependencies {
  readonly eras: Eras;
  readonly settings: Settings;
}

export function createRetention({ db, clock, eras, jobs, log, settings }: Dependencies): Retention {
  const retentionMs = settings.retentionDays * DAY_MS;
  const pruners: { name: string; prune: Prune }[] = [];
  const stopping = new AbortController();
  let running = Promise.resolve();

  async function makeRound(): Promise<void> {
    const { signal } = stopping;
    if (signal.aborted) return;
    await eras.save();
    const [known, now] = [await loadEras(db), clock.now()];
    const horizon = (ageMs: number) => horizonOf(known, now, ageMs);
    const before = isoTime(horizon(retentionMs));

    for (const { name, prune } of pruners) {
      if (signal.aborted) return;
      await prune(before, { horizon, signal }).catch(complain(name));
    }
    await deleteErasBefore(db, isoTime(horizon(Math.max(retentionMs, ERAS_KEPT_MS))));
  }

  const complain = (history: string) => (err: unknown) =>
    log.error({ err, history }, 'History could not be pruned');
  const prune = () => (running = running.then(makeRound).catch(complain('all')));
  const schedule = jobs.schedule(ROUTINE, () => prune().then(() => 'again'));

  return {
    keep: (name, prune) => void pruners.push({ name, prune }),
    isOlder: (time, ageMs) =>
      Date.parse(time) <= horizonOf(eras.recent().toReversed(), clock.now(), ageMs),
    prune,
    // Soon, so that a console that is often restarted prunes too.
    start: () => schedule.within('round', MINUTE_MS),
    stop() {
      schedule.stop();
      stopping.abort();
      return running;
    },
  };
}

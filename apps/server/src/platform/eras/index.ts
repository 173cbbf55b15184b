/**
 * Knows when the host's clock can be trusted. Two of its times tell how long passed between them
 * only if they are of one era, and every start of the console and every step of the clock opens one.
 */
import type { Logger } from 'pino';
import { MINUTE_MS, type Clock } from '../clock';
import type { Jobs } from '../jobs';
import type { Db } from '../store';
import { closeEra, confirmEras, loadEras, storeStretch } from './repository';
import type { EraRow } from './schema';

export { redate, UNMOVED, type ClockMove, type Dating, type Shift } from './dating';
export { carryDeadline } from './deadlines';
export { deleteErasBefore, loadEras } from './repository';
export type { EraRow } from './schema';

/** NTP slews the monotonic clock too, so the two part only by a step. */
const STEP_MS = 1000;
const LOOK_EVERY_MS = 2000;
const SAVE_EVERY_MS = MINUTE_MS;
const KEPT_IN_MEMORY = 100;

export interface Eras {
  /** The era of this moment. Keep it beside a time that will be used to measure an interval. */
  current(): number;
  /** The eras that were opened after this one, oldest first. Nothing if that is no longer known. */
  since(era: number): readonly EraRow[] | undefined;
  /** The latest ones, oldest first. The last is the present one. */
  recent(): readonly EraRow[];
  /** Notes that the time which the clock jumped at the start of these eras really passed. */
  confirm(eras: readonly EraRow[]): void;
  /** The listener is called as soon as this process notices a step, and must not throw. */
  onStep(listener: (stepMs: number) => void): void;
  /** Brings the store up to date. Not for use inside a transaction. */
  save(): Promise<void>;
  stop(): Promise<void>;
}

export interface EraDependencies {
  readonly db: Db;
  readonly clock: Clock;
  readonly jobs: Jobs;
  readonly log: Logger;
}

export async function openEras({ db, clock, jobs, log }: EraDependencies): Promise<Eras> {
  const listeners: ((stepMs: number) => void)[] = [];
  const toConfirm = new Set<number>();
  let past = (await loadEras(db, KEPT_IN_MEMORY)).reverse();
  let offset = clock.now() - clock.monotonic();
  let present = eraAfter(past.at(-1), 'start', clock.now());
  /** The ends of these are not stored yet. */
  let closed: EraRow[] = [];
  let watchedFrom = present.started_ms;
  let savedAt = clock.monotonic();
  let saving = Promise.resolve();
  let stopped = false;

  // A full disk must not keep operators from reading, so a failure is only logged.
  const complain = (err: unknown) => log.error({ err }, 'The time could not be noted');
  const saveSoon = () => void save().catch(complain);
  const saveEverywhere = jobs.broadcast('eras', saveSoon);

  function look(): void {
    const [now, monotonic] = [clock.now(), clock.monotonic()];
    const stepMs = Math.round(now - monotonic - offset);
    const hasStepped = Math.abs(stepMs) > STEP_MS;
    present = { ...present, ended_ms: hasStepped ? now - stepMs : now };
    if (!hasStepped) return;

    offset = now - monotonic;
    watchedFrom = now;
    past = [...past, present];
    closed = [...closed, present];
    present = eraAfter(present, 'step', now);
    saveSoon();
    listeners.forEach((listener) => listener(stepMs));
  }

  function save(): Promise<void> {
    if (!stopped) saving = saving.then(write, write);
    return saving;
  }

  async function write(): Promise<void> {
    const written = await db.transaction().execute(async (trx) => {
      // Only now, so that no other process has written a later time while this one waited.
      look();
      const [ended, confirmed, { id }] = [closed, [...toConfirm], present];
      const stretch = { ...present, started_ms: watchedFrom };
      const [latest] = await loadEras(trx, 1);
      for (const era of ended) {
        await (latest && era.id <= latest.id ? closeEra(trx, era) : storeStretch(trx, era));
      }
      const era = await storeStretch(trx, stretch);
      if (confirmed.length > 0) await confirmEras(trx, confirmed);
      const isNews = era.id !== latest?.id || confirmed.length > 0;
      return { id, stretch, ended, confirmed, isNews, all: await loadEras(trx, KEPT_IN_MEMORY) };
    });

    savedAt = clock.monotonic();
    closed = closed.slice(written.ended.length);
    written.confirmed.forEach((id) => toConfirm.delete(id));
    // If the clock has stepped meanwhile, the next write follows at once.
    if (present.id === written.id) {
      past = written.all.reverse();
      present = past.pop() ?? present;
      watchedFrom = written.stretch.ended_ms;
    }
    if (!written.isNews) return;
    saveEverywhere('');
    jobs.events.publish({ topic: 'clock' });
  }

  function recent(): EraRow[] {
    look();
    return [...past, present].map((era) =>
      toConfirm.has(era.id) ? { ...era, confirmed: 1 } : era,
    );
  }

  await save().catch(complain);
  let cancel = clock.after(LOOK_EVERY_MS, function tick() {
    cancel = clock.after(LOOK_EVERY_MS, tick);
    look();
    if (clock.monotonic() - savedAt < SAVE_EVERY_MS) return;
    // Until it has been written, so that a store that is slow or failing is asked only once.
    savedAt = Infinity;
    saveSoon();
    void saving.catch(() => (savedAt = clock.monotonic()));
  });

  return {
    current: () => (look(), present.id),
    since(era) {
      const later = recent().filter(({ id }) => id > era);
      return later.length === present.id - era ? later : undefined;
    },
    recent,
    confirm(eras) {
      const news = eras.filter(({ id, confirmed }) => !confirmed && !toConfirm.has(id));
      news.forEach(({ id }) => toConfirm.add(id));
      if (news.length > 0) saveSoon();
    },
    onStep: (listener) => void listeners.push(listener),
    save,
    async stop() {
      cancel();
      const last = save();
      stopped = true;
      await last.catch(complain);
    },
  };
}

function eraAfter(previous: EraRow | undefined, cause: EraRow['cause'], now: number): EraRow {
  const id = (previous?.id ?? 0) + 1;
  const jump_ms = now - (previous?.ended_ms ?? now);
  return { id, cause, jump_ms, confirmed: 0, started_ms: now, ended_ms: now };
}

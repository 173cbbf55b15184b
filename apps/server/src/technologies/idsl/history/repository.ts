import type { IdslPeriod } from '@atm-console/contract';
import type { Shift } from '../../../platform/eras';
import { fromJson, inBatches, toJson, type Db } from '../../../platform/store';
import { PERIODS } from '../periods';
import type { PeriodState } from '../schema';
import { isClean } from '../tally';
import type { Filing, LineCounts } from './filing';

export interface Shelf {
  readonly deviceId: string;
  readonly lineKeys: readonly string[];
  readonly states: Record<IdslPeriod, PeriodState>;
}

export async function loadShelf(db: Db, deviceId: string): Promise<Shelf | undefined> {
  const row = await db
    .selectFrom('idsl_shelves')
    .selectAll()
    .where('device_id', '=', deviceId)
    .executeTakeFirst();
  return row && { deviceId, lineKeys: fromJson(row.line_keys), states: fromJson(row.ledgers) };
}

export async function saveShelf(db: Db, { deviceId, lineKeys, states }: Shelf): Promise<void> {
  const columns = { line_keys: toJson([...lineKeys]), ledgers: toJson(states) };
  await db
    .insertInto('idsl_shelves')
    .values({ device_id: deviceId, ...columns })
    .onConflict((conflict) => conflict.column('device_id').doUpdateSet(columns))
    .execute();
}

const bitsOf = (lines: readonly { line: number }[]) =>
  lines.reduce((bits, { line }) => bits | (1n << BigInt(line)), 0n).toString(16);

const hasBit = (hex: string, line: number) => ((BigInt(`0x${hex}`) >> BigInt(line)) & 1n) === 1n;

const behindOf = ({ dating }: PeriodState) => dating?.behindMs ?? 0;

export async function shiftIntervals(db: Db, deviceId: string, period: IdslPeriod, shift: Shift) {
  await db
    .updateTable('idsl_intervals')
    .set((row) => ({ starts_at: row('starts_at', '+', shift.ms) }))
    .where('device_id', '=', deviceId)
    .where('period', '=', period)
    .where('starts_at', '>=', shift.from)
    .execute();
}

export async function storeFiling(
  db: Db,
  { deviceId, lineKeys }: Pick<Shelf, 'deviceId' | 'lineKeys'>,
  period: IdslPeriod,
  { state, finished, correction }: Filing,
): Promise<void> {
  const behindMs = behindOf(state);
  if (correction) {
    const shift = { from: correction.from + behindMs, ms: correction.byMs };
    await shiftIntervals(db, deviceId, period, shift);
  }

  for (const { startsAt, entries } of finished.filter(({ entries }) => entries.size > 0)) {
    const lines = Array.from(entries, ([key, entry]) => ({
      ...entry,
      line: lineKeys.indexOf(key),
    }));
    const { id } = await db
      .insertInto('idsl_intervals')
      .values((insert) => ({
        id: insert
          .selectFrom('idsl_intervals')
          .select((row) => row(row.fn.coalesce(row.fn.max('id'), row.lit(0)), '+', 1).as('next')),
        device_id: deviceId,
        period,
        starts_at: startsAt + behindMs,
        known: bitsOf(lines),
        partial: bitsOf(lines.filter(({ partial }) => partial)),
      }))
      .returning('id')
      .executeTakeFirstOrThrow();
    const errors = lines
      .filter(({ tally }) => !isClean(tally))
      .map(({ line, tally }) => ({ interval_id: id, line, tally: toJson(tally) }));
    await inBatches(errors, (batch) => db.insertInto('idsl_errors').values(batch));
  }
  // Clean intervals look alike, so a wrong guess of the boundary can have stored one too many.
  await forgetBefore(db, deviceId, period, state.reach + behindMs);
}

/** Removes the intervals that had ended by this time. */
async function forgetBefore(db: Db, deviceId: string, period: IdslPeriod, time: number) {
  await db
    .deleteFrom('idsl_intervals')
    .where('device_id', '=', deviceId)
    .where('period', '=', period)
    .where('starts_at', '<=', time - PERIODS[period].ms)
    .execute();
}

export async function pruneIntervals(db: Db, before: number): Promise<void> {
  for (const { device_id } of await db.selectFrom('idsl_shelves').select('device_id').execute()) {
    for (const { name } of Object.values(PERIODS)) await forgetBefore(db, device_id, name, before);
  }
}

export interface StoredInterval extends LineCounts {
  readonly startsAt: number;
}

/**
 * Loads the intervals that end after `since`, for one line or for all. The result gives those of
 * a line, oldest first.
 */
export async function loadIntervals(
  db: Db,
  { deviceId, lineKeys, states }: Shelf,
  { period, since, only }: { period: IdslPeriod; since: number; only?: string },
): Promise<(lineKey: string) => StoredInterval[]> {
  const behindMs = behindOf(states[period]);
  const inRange = db
    .selectFrom('idsl_intervals')
    .where('device_id', '=', deviceId)
    .where('period', '=', period)
    .where('starts_at', '>', since + behindMs - PERIODS[period].ms);
  const intervals = await inRange.selectAll().orderBy('starts_at').execute();
  let errors = inRange
    .innerJoin('idsl_errors', 'interval_id', 'id')
    .select(['id', 'line', 'tally']);
  if (only !== undefined) errors = errors.where('line', '=', lineKeys.indexOf(only));
  const tallies = new Map((await errors.execute()).map((e) => [`${e.id} ${e.line}`, e.tally]));

  return (lineKey) => {
    const line = lineKeys.indexOf(lineKey);
    return intervals
      .filter(({ known }) => line >= 0 && hasBit(known, line))
      .map(({ id, starts_at, partial }) => {
        const tally = tallies.get(`${id} ${line}`);
        return {
          startsAt: starts_at - behindMs,
          tally: tally ? fromJson(tally) : [],
          partial: hasBit(partial, line),
        };
      });
  };
}

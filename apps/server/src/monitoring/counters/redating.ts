/** Keeps the history of rates in order when the host's clock has moved. */
import { sql } from 'kysely';
import type { Update } from '../../devices/polling';
import { isoTime } from '../../platform/clock';
import { redate, type ClockMove, type Shift } from '../../platform/eras';
import { toJson, type Db } from '../../platform/store';
import { NO_RATES } from './model';
import { loadDating, saveUpdates } from './record';
import { latestSpan } from './series';

export async function followClock({ db, device, previous }: Update, move: ClockMove) {
  const all = await db
    .selectFrom('counter_series')
    .selectAll()
    .where('device_id', '=', device.id)
    .execute();
  // How long a link has been idle stays as it was.
  const carry = (time: string) =>
    move.isSure || move.ms < 0 ? isoTime(Date.parse(time) + move.ms) : time;
  const steps = all.map((series) => ({
    ended: latestSpan(series),
    series: {
      ...series,
      ...NO_RATES,
      from_ms: null,
      continuous: 0 as const,
      counted_since: carry(series.counted_since),
      last_active_at: series.last_active_at && carry(series.last_active_at),
    },
  }));
  await saveUpdates(db, device.id, steps);

  const edge = Date.parse(previous.device.last_seen_at ?? '');
  const { dating, shifts } = redate(await loadDating(db, device.id), move, edge);
  for (const shift of shifts) await shiftSpans(db, device.id, shift);
  await db
    .insertInto('counter_datings')
    .values({ device_id: device.id, dating: toJson(dating) })
    .onConflict((conflict) => conflict.column('device_id').doUpdateSet({ dating: toJson(dating) }))
    .execute();
}

/** Spans move through unused tiers, since one may take a key that another still holds. */
async function shiftSpans(db: Db, deviceId: string, { from, ms }: Shift): Promise<void> {
  const series = sql`series_id in (select id from counter_series where device_id = ${deviceId})`;
  await sql`update counter_spans
    set tier = -1 - tier, from_ms = from_ms + ${ms}, to_ms = to_ms + ${ms}
    where ${series} and from_ms >= ${from}`.execute(db);
  await sql`update counter_spans set tier = -1 - tier where ${series} and tier < 0 and not exists (
    select 1 from counter_spans as other where other.series_id = counter_spans.series_id
      and other.tier = -1 - counter_spans.tier and other.from_ms = counter_spans.from_ms)`.execute(
    db,
  );
  await sql`delete from counter_spans where ${series} and tier < 0`.execute(db);
}

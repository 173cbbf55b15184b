/** Keeps the store bounded: old spans are merged into longer ones, and at last deleted. */
import { sql } from 'kysely';
import { setImmediate } from 'node:timers/promises';
import type { Round } from '../../platform/retention';
import type { Db } from '../../platform/store';
import { MEASURES, TIERS } from './model';

/** Polls and requests get their turn between one transaction and the next. */
const SERIES_AT_ONCE = 100;

const ALL_TIERS = TIERS.map((_, tier) => tier);

export async function thin(db: Db, before: string, { horizon, signal }: Round): Promise<void> {
  const all = await db.selectFrom('counter_series').select('id').orderBy('id').execute();

  for (let start = 0; start < all.length && !signal.aborted; start += SERIES_AT_ONCE) {
    const ids = all.slice(start, start + SERIES_AT_ONCE).map(({ id }) => id);
    await db.transaction().execute(async (trx) => {
      await prune(trx, ids, Date.parse(before));
      for (const [tier, { afterMs, stepMs }] of TIERS.entries()) {
        if (tier > 0) await merge(trx, ids, tier, stepMs, horizon(afterMs));
      }
    });
    await setImmediate();
  }
}

async function prune(db: Db, ids: number[], oldest: number): Promise<void> {
  await db
    .deleteFrom('counter_series')
    .where('id', 'in', ids)
    .where('sampled_ms', '<', oldest)
    .execute();
  await db
    .deleteFrom('counter_spans')
    .where('series_id', 'in', ids)
    // These two let the primary key find the rows.
    .where('tier', 'in', ALL_TIERS)
    .where('from_ms', '<', oldest)
    .where('to_ms', '<=', oldest)
    .execute();
}

/** Makes one span of those that start in the same step. A longer one is idle, and stays as it is. */
async function merge(db: Db, ids: number[], tier: number, stepMs: number, before: number) {
  const due = sql<boolean>`series_id in (${sql.join(ids)})
    and tier in (${sql.join(ALL_TIERS.slice(0, tier))})
    and from_ms < ${Math.floor(before / stepMs) * stepMs}
    and to_ms - from_ms <= ${stepMs}`;
  const measures = MEASURES.map((measure) => sql.ref(measure));
  const means = measures.map(
    (rate) =>
      sql`sum(${rate} * covered_ms) / sum(case when ${rate} is not null then covered_ms end)`,
  );

  await sql`insert into counter_spans
      (series_id, tier, from_ms, to_ms, covered_ms, ${sql.join(measures)})
    select series_id, ${sql.lit(tier)}, min(from_ms), max(to_ms), sum(covered_ms), ${sql.join(means)}
    from counter_spans where ${due}
    group by series_id, floor(from_ms / ${sql.lit(stepMs)})
    on conflict do nothing`.execute(db);
  await db.deleteFrom('counter_spans').where(due).execute();
}

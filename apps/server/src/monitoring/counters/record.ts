/** What sampling reads from and writes to the store. */
import { sql } from 'kysely';
import { UNMOVED, type Dating } from '../../platform/eras';
import { fromJson, inBatches, insertAll, type Db } from '../../platform/store';
import { NO_RATES, perMeasure, type Sample } from './model';
import type { SeriesRow, Span } from './schema';
import type { SeriesUpdate } from './series';

type SeriesKey = Pick<Sample, 'port' | 'link'>;

const keyOf = ({ port, link }: SeriesKey) => `${link} ${port}`;

export async function loadSeries(db: Db, deviceId: string, which: 'ports' | 'all') {
  let select = db.selectFrom('counter_series').selectAll().where('device_id', '=', deviceId);
  if (which === 'ports') select = select.where('link', '=', '');
  const rows = new Map((await select.execute()).map((row) => [keyOf(row), row]));
  return (subject: SeriesKey): SeriesRow | undefined => rows.get(keyOf(subject));
}

export async function loadDating(db: Db, deviceId: string): Promise<Dating> {
  const select = db.selectFrom('counter_datings').select('dating');
  const row = await select.where('device_id', '=', deviceId).executeTakeFirst();
  return row ? fromJson(row.dating) : UNMOVED;
}

export function movedBy<T extends Span>(span: T, ms: number): T {
  return { ...span, from_ms: span.from_ms + ms, to_ms: span.to_ms + ms };
}

export async function saveUpdates(
  db: Db,
  deviceId: string,
  updates: readonly SeriesUpdate[],
): Promise<void> {
  const latest = updates.map(({ series }) => series);
  await insertAll(db, 'counter_series', latest, (insert) =>
    insert.onConflict((conflict) =>
      conflict.columns(['device_id', 'port', 'link']).doUpdateSet((row) => ({
        ...perMeasure((measure) => row.ref(`excluded.${measure}`)),
        baseline: row.ref('excluded.baseline'),
        continuous: row.ref('excluded.continuous'),
        from_ms: row.ref('excluded.from_ms'),
        sampled_ms: row.ref('excluded.sampled_ms'),
        activity: row.ref('excluded.activity'),
        counted_since: row.ref('excluded.counted_since'),
        last_active_at: row.ref('excluded.last_active_at'),
      })),
    ),
  );

  const { behindMs } = await loadDating(db, deviceId);
  const spans = updates.flatMap(({ series, ended }) =>
    ended
      ? {
          series_id: series.id,
          tier: 0,
          covered_ms: ended.to_ms - ended.from_ms,
          ...movedBy(ended, behindMs),
        }
      : [],
  );
  // An unnoticed step of the clock can repeat a time, and the duplicate must not fail the poll.
  await insertAll(db, 'counter_spans', spans, (insert) =>
    insert.onConflict((conflict) => conflict.doNothing()),
  );
}

const interrupting = (db: Db, deviceId: string) =>
  db
    .updateTable('counter_series')
    .set({ continuous: 0 })
    .where('device_id', '=', deviceId)
    .where('continuous', '=', 1);

export async function interruptAll(db: Db, deviceId: string): Promise<void> {
  await interrupting(db, deviceId).execute();
}

export async function interruptRemovedLinks(db: Db, deviceId: string): Promise<void> {
  const present = db
    .selectFrom('counter_ports as name')
    .innerJoin('links', (join) =>
      join.onRef('links.device_id', '=', 'name.device_id').onRef('links.port_key', '=', 'name.key'),
    )
    .select(sql`${LINK_OF_ROW} || ' ' || name.port`.as('subject'))
    .where('name.device_id', '=', deviceId);
  await interrupting(db, deviceId)
    .where('link', '!=', '')
    .where(sql`link || ' ' || port`, 'not in', present)
    .execute();
}

/** The same, where it is known which links went. */
export async function interruptLinks(
  db: Db,
  deviceId: string,
  links: readonly { port: string; link: string }[],
): Promise<void> {
  for (const { port, link } of links)
    await interrupting(db, deviceId).where('port', '=', port).where('link', '=', link).execute();
}

/** A series' `link`, for a row of `links`: its instance without the port. */
export const LINK_OF_ROW = sql<string>`substr(links.key, length(links.port_key) + 2)`;

/**
 * Deletes the rates that may span a restart. A restart in mid-poll goes unseen if the poll's last
 * probe gets no answer, and cleared counters then look as if they had wrapped.
 */
export async function retractAfter(db: Db, deviceId: string, bootedAt: number): Promise<void> {
  const busy = await db
    .selectFrom('counter_series')
    .select(['id', 'sampled_ms', 'baseline'])
    .where('device_id', '=', deviceId)
    .where('activity', '=', 'busy')
    .execute();
  const doubtful = busy
    .filter(({ sampled_ms, baseline }) => sampled_ms + fromJson(baseline).slackMs > bootedAt)
    .map(({ id }) => id);
  await inBatches(doubtful, (ids) =>
    db
      .updateTable('counter_series')
      .set({ ...NO_RATES, from_ms: null })
      .where('id', 'in', ids),
  );
}

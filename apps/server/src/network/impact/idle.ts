import type { QueryOf, ResponseOf } from '@atm-console/contract';
import { sql, type SqlBool } from 'kysely';
import { DAY_MS, isoTime } from '../../platform/clock';
import type { Context } from '../../platform/context';
import { hasWords, pageOf, type Db } from '../../platform/store';
import { getConnections } from '../connections';

/** A link that was last sampled longer ago than this may have been busy since. */
const FRESH_SAMPLE_MS = 3_600_000;

type Key = 'GET /impact/idle';

/** What the counters of all its links say of each connection that has any. */
function activity(db: Db, now: number) {
  const count = (test: unknown) => sql<number>`count(*) filter (where ${test})`;
  return db
    .selectFrom('connection_links as link')
    .innerJoin('counter_ports as name', (join) =>
      join.onRef('name.device_id', '=', 'link.device_id').onRef('name.key', '=', 'link.port_key'),
    )
    .innerJoin('counter_series as series', (join) =>
      join
        .onRef('series.device_id', '=', 'link.device_id')
        .onRef('series.port', '=', 'name.port')
        .on('series.link', '=', sql<string>`substr(link.key, length(link.port_key) + 2)`),
    )
    .where('series.activity', '!=', 'uncounted')
    .groupBy('link.connection_id')
    .select(({ fn }) => [
      'link.connection_id',
      fn.max('series.last_active_at').as('last_active_at'),
      fn.min('series.counted_since').as('counted_since'),
      count(sql`series.activity in ('busy', 'too-fast')`).as('busy'),
      count(
        sql`series.activity = 'idle' and abs(series.sampled_ms - ${now}) < ${FRESH_SAMPLE_MS}`,
      ).as('idle'),
    ]);
}

/** Those that were idle longest come first. One that is not counted is never taken for idle. */
export async function listIdle(context: Context, query: QueryOf<Key>): Promise<ResponseOf<Key>> {
  const now = context.clock.now();
  const quiet = sql<string | null>`coalesce(activity.last_active_at, activity.counted_since)`;
  // Counters are kept by VPI/VCI, so they may tell of an earlier circuit in the same place.
  const since = sql<string | null>`case when ${quiet} < connections.created_at
    then connections.created_at else ${quiet} end`;
  const isIdle = sql<SqlBool>`activity.busy = 0 and activity.idle > 0
    and ${since} <= ${isoTime(now - query.days * DAY_MS)}`;

  const select = context.db
    .selectFrom('connections')
    .leftJoin(activity(context.db, now).as('activity'), 'activity.connection_id', 'connections.id')
    .select(['connections.id', 'activity.last_active_at', since.as('since')])
    .where(query.counted ? isIdle : sql<SqlBool>`activity.connection_id is null`)
    .where(hasWords(query.q, 'connections.search', 'connections.label_search'))
    .orderBy(since)
    .orderBy('connections.name')
    .orderBy('connections.id');

  const { items: rows, total } = await pageOf(select, query, (row) => row);
  const connections = await getConnections(
    context,
    rows.map(({ id }) => id),
  );
  const byId = new Map(connections.map((connection) => [connection.id, connection]));
  const items = rows.flatMap(({ id, since: idleSince, last_active_at }) => {
    const connection = byId.get(id);
    const everBusy = last_active_at !== null && last_active_at === idleSince;
    return connection ? { connection, idleSince, everBusy } : [];
  });
  return { items, total };
}

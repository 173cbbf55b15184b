import type { Activity, CountedKind, Metered, QueryOf } from '@atm-console/contract';
import { sql, type Expression } from 'kysely';
import { HOSTS_APART_MS } from '../../platform/clock';
import type { Context } from '../../platform/context';
import { atOneMoment, fromJson, hasWords, ordering, pageOf, type Db } from '../../platform/store';
import { cadenceOf, perMeasure } from './model';
import { LINK_OF_ROW, loadDating, movedBy } from './record';
import { latestSpan } from './series';
import { kindOf } from './sources';

/** Every port, or every link of one level, with its series if it has one. */
function subjects(db: Db, deviceId: string, kind: CountedKind) {
  const ofLinks = kind !== 'port';
  return db
    .selectFrom('ports')
    .innerJoin('counter_ports as name', (join) =>
      join.onRef('name.device_id', '=', 'ports.device_id').onRef('name.key', '=', 'ports.key'),
    )
    .leftJoin('links', (join) =>
      ofLinks
        ? join
            .onRef('links.device_id', '=', 'ports.device_id')
            .onRef('links.port_key', '=', 'ports.key')
        : join.on(sql<boolean>`false`),
    )
    .leftJoin('counter_series as series', (join) =>
      join
        .onRef('series.device_id', '=', 'ports.device_id')
        .onRef('series.port', '=', 'name.port')
        .on('series.link', '=', ofLinks ? LINK_OF_ROW : ''),
    )
    .leftJoin('connection_links as part', (join) =>
      join.onRef('part.device_id', '=', 'links.device_id').onRef('part.key', '=', 'links.key'),
    )
    .leftJoin('connections', 'connections.id', 'part.connection_id')
    .where('ports.device_id', '=', deviceId)
    .$if(ofLinks, (select) => select.where('links.level', '=', kind === 'vpl' ? 'vp' : 'vc'));
}

/** The latest span is the current rate only while sampling carries on. */
function currentColumns({ clock, settings }: Context) {
  const [since, until] = [clock.now() - cadenceOf(settings).outageMs, clock.now() + HOSTS_APART_MS];
  const isCurrent = sql`series.continuous = 1 and series.sampled_ms between ${since} and ${until}`;
  const current = (value: Expression<unknown>) =>
    sql<number | null>`case when ${isCurrent} then ${value} end`;
  const busier = sql`case when series.sent > series.received then series.sent
    else coalesce(series.received, series.sent) end`;
  return {
    ...perMeasure((measure) => current(sql.ref(`series.${measure}`))),
    rate: current(busier),
    utilisation: current(sql`100 * ${busier} / ports.speed`),
    activity: sql<Activity>`case when series.activity = 'uncounted' or ${isCurrent}
      then series.activity else 'unknown' end`,
  };
}

function selectMetered(context: Context, deviceId: string, kind: CountedKind) {
  const current = currentColumns(context);
  return subjects(context.db, deviceId, kind).select([
    'ports.data as port',
    'links.vpi',
    'links.vci',
    'connections.id as connection_id',
    'connections.name as connection_name',
    'series.id',
    'series.counted_since',
    'series.last_active_at',
    current.received.as('received'),
    current.sent.as('sent'),
    current.discards.as('discards'),
    current.errors.as('errors'),
    current.utilisation.as('utilisation'),
    current.activity.as('activity'),
  ]);
}

type MeteredRow = Awaited<ReturnType<ReturnType<typeof selectMetered>['executeTakeFirstOrThrow']>>;

function toMetered(row: MeteredRow): Metered {
  const { key, name, alias, speed } = fromJson(row.port);
  const { connection_id: id, connection_name, activity, utilisation } = row;
  return {
    portKey: key,
    portName: name,
    alias,
    speed,
    vpi: row.vpi ?? undefined,
    vci: row.vci ?? undefined,
    connection: id === null ? null : { id, name: connection_name ?? '' },
    activity,
    ...perMeasure((measure) => row[measure]),
    utilisation,
    countedSince: row.counted_since,
    lastActiveAt: row.last_active_at,
  };
}

export function listMetered(
  context: Context,
  deviceId: string,
  { kind, q, portKey, activity, sort = '-rate', ...page }: QueryOf<'GET /counters/{deviceId}'>,
) {
  const current = currentColumns(context);
  const name = sql`coalesce(links.sort_key, ports.sort_key)`;
  const searched =
    kind === 'port' ? ['ports.search'] : ['links.search', 'connections.label_search'];
  let select = selectMetered(context, deviceId, kind)
    .where('series.id', 'is not', null)
    .where(hasWords(q, ...searched))
    .orderBy(ordering(sort, { ...current, name, lastActiveAt: 'series.last_active_at' }))
    .orderBy(name);
  if (portKey) select = select.where('ports.key', '=', portKey);
  if (activity) select = select.where(current.activity, '=', activity);
  return pageOf(select, page, toMetered);
}

export async function findMetered(
  context: Context,
  deviceId: string,
  place: { portKey: string; vpi?: number; vci?: number },
) {
  const kind = kindOf(place);
  const instance = [place.portKey, place.vpi, place.vci].filter((arc) => arc !== undefined);
  const row = await selectMetered(context, deviceId, kind)
    .where('ports.key', '=', place.portKey)
    .$if(kind !== 'port', (select) => select.where('links.key', '=', instance.join('.')))
    .executeTakeFirst();
  return row && { seriesId: row.id, current: toMetered(row) };
}

/** Reads in one snapshot of the store, since a poll moves the latest span between the two tables. */
export function spansSince(db: Db, deviceId: string, seriesId: number, from: number) {
  return atOneMoment(db, async (trx) => {
    const series = await trx
      .selectFrom('counter_series')
      .selectAll()
      .where('id', '=', seriesId)
      .execute();
    const { behindMs } = await loadDating(trx, deviceId);
    const stored = await trx
      .selectFrom('counter_spans')
      .selectAll()
      .where('series_id', '=', seriesId)
      .where('to_ms', '>', from + behindMs)
      .execute();
    const ended = stored.map((span) => movedBy(span, -behindMs));
    const latest = series.flatMap((row) => latestSpan(row) ?? []);
    return [...ended, ...latest.filter(({ to_ms }) => to_ms > from)];
  });
}

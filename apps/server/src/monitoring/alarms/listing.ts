import { SEVERITIES, type Alarm, type AlarmSummary, type QueryOf } from '@atm-console/contract';
import { sql, type Expression, type SqlBool } from 'kysely';
import { isoTime } from '../../platform/clock';
import type { Context } from '../../platform/context';
import { notFound } from '../../platform/problem';
import { hasWords, ordering, pageOf, type Db } from '../../platform/store';
import { presentAlarms } from './present';
import type { AlarmRules } from './registry';
import { requireAlarm } from './repository';

type Query = QueryOf<'GET /alarms'>;

const isSet = (column: string) => sql<SqlBool>`${sql.ref(`alarms.${column}`)} is not null`;
const either = (tests: Expression<SqlBool>[]) => sql<SqlBool>`(${sql.join(tests, sql` or `)})`;

const FLAGS = {
  acknowledged: isSet('acknowledged_at'),
  shelved: isSet('shelved_until'),
  inMaintenance: isSet('window_id'),
  folded: isSet('cause_id'),
  silenced: either(['shelved_until', 'window_id', 'cause_id'].map(isSet)),
};

const ranks = SEVERITIES.map((name, rank) => sql`when ${sql.lit(name)} then ${sql.lit(rank)}`);

const ORDERS = {
  severity: sql`case alarms.severity ${sql.join(ranks, sql` `)} end`,
  raisedAt: 'alarms.raised_at',
  clearedAt: 'alarms.cleared_at',
  device: 'devices.name',
};

const joined = (db: Db) =>
  db
    .selectFrom('alarms')
    .innerJoin('devices', 'devices.id', 'alarms.device_id')
    .leftJoin('connections', 'connections.id', 'alarms.connection_id');

/** The SQL test for the query's text, device and connection. Undefined if it gives none of them. */
function searchFilter(db: Db, { q, deviceId, connectionId }: Query) {
  const usesPort = (id: string) =>
    db
      .selectFrom('connection_links as link')
      .select('link.key')
      .where('link.connection_id', '=', id)
      .where(sql<SqlBool>`link.device_id = alarms.device_id and link.port_key = alarms.port_key`);
  const isLostBy = (id: string) =>
    db
      .selectFrom('circuits as lost')
      .select('lost.id')
      .where((eb) => eb.or([eb('lost.id', '=', id), eb('lost.part_of', '=', id)]))
      .where('lost.absence', '=', 'lost')
      .where(sql<SqlBool>`lost.device_id = alarms.device_id`);

  const tests = [
    q && hasWords(q, 'alarms.search', 'devices.search', 'connections.label_search'),
    deviceId && sql`alarms.device_id = ${deviceId}`,
    connectionId &&
      sql`(alarms.connection_id = ${connectionId}
        or alarms.connection_id is null and exists ${usesPort(connectionId)}
        or alarms.type = 'configuration-lost' and exists ${isLostBy(connectionId)})`,
  ].filter(Boolean);
  return tests.length > 0 ? sql<SqlBool>`(${sql.join(tests, sql` and `)})` : undefined;
}

/** When folded alarms are hidden, a search that matches one of them finds its cause instead. */
function matches(db: Db, query: Query): Expression<SqlBool> {
  const filter = searchFilter(db, query);
  if (!filter) return sql`true`;
  if (query.folded !== false && query.silenced !== false) return filter;

  const causes = joined(db)
    .select('alarms.cause_id')
    .where('alarms.cleared_at', 'is', null)
    .where(FLAGS.folded)
    .where(filter);
  return either([filter, sql`alarms.id in ${causes}`]);
}

export async function listAlarms(context: Context, rules: AlarmRules, query: Query) {
  const { cleared, clearedSince, causeId, severity, type, ifIndex, sort = 'severity' } = query;
  let select = joined(context.db)
    .selectAll('alarms')
    .where(matches(context.db, query))
    .orderBy(ordering(sort, ORDERS))
    .orderBy('alarms.raised_at', 'desc')
    .orderBy('devices.name')
    .orderBy('alarms.resource')
    .orderBy('alarms.type');

  if (cleared !== undefined) {
    select = select.where('alarms.cleared_at', cleared ? 'is not' : 'is', null);
  }
  if (clearedSince) {
    select = select.where('alarms.cleared_at', '>=', isoTime(Date.parse(clearedSince)));
  }
  for (const [name, test] of Object.entries(FLAGS)) {
    const wanted = query[name as keyof typeof FLAGS];
    if (wanted !== undefined) select = select.where(wanted ? test : sql<SqlBool>`not (${test})`);
  }
  if (causeId) select = select.where('alarms.cause_id', '=', causeId);
  if (severity) select = select.where('alarms.severity', '=', severity);
  if (type) select = select.where('alarms.type', '=', type);
  if (ifIndex !== undefined) select = select.where('alarms.if_index', '=', ifIndex);

  const page = await pageOf(select, query, (row) => row);
  return { ...page, items: await presentAlarms(context, rules, page.items) };
}

export async function getAlarm(context: Context, rules: AlarmRules, id: string): Promise<Alarm> {
  const [alarm] = await presentAlarms(context, rules, [await requireAlarm(context.db, id)]);
  if (!alarm) throw notFound('alarm', id);
  return alarm;
}

export async function summarise(db: Db): Promise<AlarmSummary> {
  const count = (test: Expression<unknown>) => sql<number>`count(*) filter (where ${test})`;
  const { acknowledged, shelved, inMaintenance, folded, silenced } = FLAGS;
  const rows = await db
    .selectFrom('alarms')
    .select([
      'severity',
      count(sql`not ${silenced}`).as('total'),
      count(sql`not (${silenced} or ${acknowledged})`).as('unacknowledged'),
      count(folded).as('folded'),
      count(shelved).as('shelved'),
      count(sql`${inMaintenance} and not (${folded})`).as('inMaintenance'),
    ])
    .where('cleared_at', 'is', null)
    .groupBy('severity')
    .execute();

  const sum = (figure: Exclude<keyof (typeof rows)[number], 'severity'>, severity?: string) =>
    rows
      .filter((row) => severity === undefined || row.severity === severity)
      .reduce((total, row) => total + Number(row[figure]), 0);
  return {
    severities: SEVERITIES.map((severity) => ({
      severity,
      total: sum('total', severity),
      unacknowledged: sum('unacknowledged', severity),
    })),
    folded: sum('folded'),
    shelved: sum('shelved'),
    inMaintenance: sum('inMaintenance'),
  };
}

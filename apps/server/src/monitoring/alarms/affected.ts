import type { AffectedCircuit, Alarm, QueryOf } from '@atm-console/contract';
import { sql } from 'kysely';
import { absentCircuits, type ConnectionRow } from '../../network/connections';
import { describePlace } from '../../network/inventory';
import { fromJson, hasWords, pageOf, selectByKeys, type Db } from '../../platform/store';
import type { AlarmRow } from './schema';

/** An alarm lists this many of its circuits and customers. */
const FIRST_FEW = 5;

type Affected = Alarm['affected'];

const NOTHING: Affected = { total: 0, circuits: [], customers: [] };

const COLUMNS = ['id', 'name', 'customer', 'data'] as const;

function toCircuit(row: Pick<ConnectionRow, (typeof COLUMNS)[number]>): AffectedCircuit {
  const { id, name, customer } = row;
  const { from } = fromJson(row.data);
  return { id, customer, name: name || describePlace(from.portName, from) };
}

/** The connections are looked up for each request, so that they have their current names. */
function connectionsUnder(db: Db, { type, connection_id, device_id, whereabouts }: AlarmRow) {
  const connections = db.selectFrom('connections');
  if (connection_id) return connections.where('id', '=', connection_id);
  if (type === 'configuration-lost') {
    const lost = absentCircuits(db, device_id).where('absence', '=', 'lost');
    return connections.where(
      'id',
      'in',
      lost.select(({ fn }) => fn.coalesce('part_of', 'id').as('id')),
    );
  }

  const portKeys = fromJson(whereabouts).ports.map(({ key }) => key);
  const onPorts = db
    .selectFrom('connection_links')
    .select('connection_id')
    .where('device_id', '=', device_id)
    .where('port_key', 'in', ['', ...portKeys]);
  return connections.where('id', 'in', onPorts);
}

export function listAffected(db: Db, alarm: AlarmRow, query: QueryOf<'GET /alarms/{id}/circuits'>) {
  const circuits = connectionsUnder(db, alarm)
    .select(COLUMNS)
    .where(hasWords(query.q, 'search', 'label_search'))
    .orderBy(sql`nullif(lower(name), '') asc nulls last`)
    .orderBy('sort_key')
    .orderBy('id');
  return pageOf(circuits, query, toCircuit);
}

async function manyAffectedBy(db: Db, alarm: AlarmRow): Promise<Affected> {
  const { items, total } = await listAffected(db, alarm, { limit: FIRST_FEW, offset: 0 });
  if (total === 0) return NOTHING;
  const customers = await connectionsUnder(db, alarm)
    .select('customer')
    .distinct()
    .where('customer', '!=', '')
    .orderBy('customer')
    .limit(FIRST_FEW)
    .execute();
  return { total, circuits: items, customers: customers.map(({ customer }) => customer) };
}

/** Gives a function that tells what each of these alarms affects. */
export async function loadAffected(db: Db, alarms: readonly AlarmRow[]) {
  const keyOf = ({ connection_id, device_id, port_key, type }: AlarmRow) =>
    connection_id ?? `${device_id} ${port_key ?? type}`;
  const connections = await selectByKeys(
    alarms.flatMap(({ connection_id }) => connection_id ?? []),
    (ids) => db.selectFrom('connections').select(COLUMNS).where('id', 'in', ids),
  );
  const affected = new Map<string, Affected>(
    connections.map((row) => [
      row.id,
      { total: 1, circuits: [toCircuit(row)], customers: row.customer ? [row.customer] : [] },
    ]),
  );

  for (const alarm of alarms) {
    const isOnPort = alarm.port_key !== null && alarm.connection_id === null;
    if ((isOnPort || alarm.type === 'configuration-lost') && !affected.has(keyOf(alarm))) {
      affected.set(keyOf(alarm), await manyAffectedBy(db, alarm));
    }
  }
  return (alarm: AlarmRow) => affected.get(keyOf(alarm)) ?? NOTHING;
}

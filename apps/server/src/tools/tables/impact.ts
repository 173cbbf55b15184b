import { describePlace, instanceOf, type Inventory } from '../../network/inventory';
import { fromJson, type Db } from '../../platform/store';
import type { RowTarget } from './plans';

const MOST_NAMED = 5;

/** Says which connections stand on a row: as one of their own rows, or as their port. */
export async function impactOf(db: Db, inventory: Inventory, target: RowTarget): Promise<string[]> {
  const { deviceId, table, instance } = target;
  const isTarget = ({ row }: { row: { table: string; instance: string } }) =>
    row.table === table.name && row.instance === instance;
  const place =
    [...inventory.links.values()].find(isTarget)?.place ??
    inventory.crossConnects.find(isTarget)?.low ??
    inventory.softPvcs.find(isTarget)?.source;
  const port = [...inventory.ports.values()].find(
    ({ ifIndex }) => table.name === 'ifTable' && String(ifIndex) === instance,
  );
  if (!place && !port) return [];

  const onRow = db
    .selectFrom('connection_links')
    .select('connection_id')
    .where('device_id', '=', deviceId)
    .where(place ? 'key' : 'port_key', '=', place ? instanceOf(place) : (port?.key ?? ''));
  const connections = await db
    .selectFrom('connections')
    .select(['name', 'data'])
    .where('id', 'in', onRow)
    .orderBy('name', 'desc')
    .execute();
  if (connections.length === 0) return [];

  const names = connections.slice(0, MOST_NAMED).map(({ name, data }) => {
    const { from } = fromJson(data);
    return name ? `“${name}”` : `the connection from ${describePlace(from.portName, from)}`;
  });
  const more = connections.length - names.length;
  return [`This affects ${names.join(', ')}${more > 0 ? ` and ${more} more` : ''}.`];
}

/** Adds the current names of devices and ports to stored sightings. */
import type { AddressSighting } from '@atm-console/contract';
import { freshnessOf } from '../../devices/registry';
import type { Context } from '../../platform/context';
import { fromJson } from '../../platform/store';
import type { AddressRow, PortReference } from './schema';

export async function presenterOf(
  context: Context,
  rows: readonly AddressRow[],
): Promise<(row: AddressRow) => AddressSighting> {
  const distinct = (values: string[]) => [...new Set(['', ...values])];
  const ids = distinct(rows.map((row) => row.device_id));
  const states = await context.db
    .selectFrom('table_states')
    .innerJoin('devices', 'devices.id', 'table_states.device_id')
    .select(['device_id', 'table_name', 'name', 'table_states.polled_at', 'table_states.problem'])
    .where('device_id', 'in', ids)
    .where('table_name', 'in', distinct(rows.map((row) => row.source)))
    .execute();
  const ports = await context.db
    .selectFrom('ports')
    .select(['device_id', 'key', 'if_index', 'name'])
    .where('device_id', 'in', ids)
    .execute();

  const stateOf = new Map(states.map((state) => [`${state.device_id} ${state.table_name}`, state]));
  const names = new Map(
    ports.flatMap(({ device_id: id, key, if_index: ifIndex, name }) => [
      [`${id} key ${key}`, name],
      [`${id} ifIndex ${ifIndex}`, name],
    ]),
  );
  const portName = (id: string, port: PortReference) => {
    if ('name' in port) return port.name;
    if ('key' in port) return names.get(`${id} key ${port.key}`) ?? `Port ${port.key}`;
    return names.get(`${id} ifIndex ${port.ifIndex}`) ?? `Interface ${port.ifIndex}`;
  };

  return ({ device_id: deviceId, key, source, role, data }) => {
    const { detail, port } = fromJson(data);
    const state = stateOf.get(`${deviceId} ${source}`);
    return {
      key: `${deviceId} ${key}`,
      deviceId,
      deviceName: state?.name ?? '',
      portName: port ? portName(deviceId, port) : null,
      role,
      detail,
      table: source,
      stale: freshnessOf(context, 'full', state?.polled_at ?? null, state?.problem ?? null).stale,
    };
  };
}

import { isNullId } from '@atm-console/atm';
import type { ValuesOf } from '@atm-console/mib';
import { sql } from 'kysely';
import { isBelieved } from '../../devices/registry';
import { asText } from '../../network/inventory';
import { fromJson, type Db } from '../../platform/store';

type NodeValues = ValuesOf<'pnniNodeTable'>;

export const isRunning = (node: NodeValues) =>
  node.pnniNodeAdminStatus !== 'down' && node.pnniNodeOperStatus !== 'down';

/** The PNNI nodes of every managed device, or only those with one of some IDs. */
export async function managedNodes(db: Db, onlyIds?: readonly string[]) {
  const rows = await db
    .selectFrom('devices')
    .crossJoin('mib_rows')
    .whereRef('mib_rows.device_id', '=', 'devices.id')
    .where('mib_rows.table_name', '=', 'pnniNodeTable')
    .$if(onlyIds !== undefined, (select) =>
      select.where(sql`mib_rows.data ->> 'pnniNodeId'`, 'in', onlyIds),
    )
    .select(['devices.id', 'devices.name', 'devices.state', 'devices.doubt', 'mib_rows.data'])
    .orderBy('devices.name')
    .execute();

  return rows.flatMap(({ id, name, state, doubt, data }) => {
    const values = fromJson(data) as NodeValues;
    const pnniNodeId = asText(values.pnniNodeId) ?? '';
    if (isNullId(pnniNodeId)) return [];
    const isReachable = isBelieved({ state, doubt });
    return {
      pnniNodeId,
      deviceId: id,
      deviceName: name,
      isReachable,
      isRunning: isRunning(values),
    };
  });
}

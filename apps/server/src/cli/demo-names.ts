import type { demoNetwork } from '@atm-console/lab';
import { intentFor } from '../connections/intent';
import { labelColumns } from '../connections/view/columns';
import type { Context } from '../context';
import { requireDevice } from '../devices/repository';
import { inventoryOf } from '../inventory/inventory';
import { instanceOf } from '../inventory/place';
import { loadSnapshot } from '../polling/repository';
import { fromJson, toJson } from '../store/json';

type Records = ReturnType<typeof demoNetwork>['records'];

/**
 * Gives a device's discovered connections their names and customers, from which moment they are
 * watched for drift. It stores what an edit would, without leaving hundreds of changes behind.
 */
export function nameConnections({ db }: Context, deviceId: string, records: Records) {
  return db.transaction().execute(async (trx) => {
    const device = await requireDevice(trx, deviceId);
    const inventory = await inventoryOf(await loadSnapshot(trx, device));
    const portKeys = new Map([...inventory.ports.values()].map((port) => [port.ifIndex, port.key]));
    const owners = await trx
      .selectFrom('connection_links as link')
      .innerJoin('connections', 'connections.id', 'link.connection_id')
      .select(['link.key', 'connections.id', 'connections.found'])
      .where('link.device_id', '=', deviceId)
      .execute();

    for (const { link, name, customer } of records.filter((one) => one.device === device.name)) {
      const instance = instanceOf({ ...link, portKey: portKeys.get(link.ifIndex) ?? '' });
      const owner = owners.find(({ key }) => key === instance);
      if (!owner?.found) continue;
      const intent = toJson(intentFor(fromJson(owner.found), inventory));
      await trx
        .updateTable('connections')
        .set({ ...labelColumns({ name, customer }), intent })
        .where('id', '=', owner.id)
        .execute();
    }
  });
}

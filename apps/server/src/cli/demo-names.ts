import type { demoNetwork } from '@atm-console/lab';
import { loadSnapshot } from '../devices/polling';
import { requireDevice } from '../devices/registry';
import {
  assemble,
  crossConnectBetween,
  facing,
  intentFor,
  labelColumns,
  observedColumns,
  placesOf,
  present,
  holdingOf,
  updateCircuits,
} from '../network/connections';
import {
  instanceOf,
  inventoryOf,
  samePlace,
  type Circuit,
  type NetworkContext,
  type Place,
} from '../network/inventory';
import { fromJson, toJson } from '../platform/store';

type Records = ReturnType<typeof demoNetwork>['records'];

/** The records have a line for each hop of a PVC, which here is one connection with one name. */
const HOP_NUMBER = /, hop \d+ of \d+$/;

/**
 * Gives a device's discovered circuits their names and customers, from which moment they are
 * watched for drift. It stores what an edit would, without leaving hundreds of changes behind.
 */
export function nameConnections(
  { db, dialects }: NetworkContext,
  deviceId: string,
  records: Records,
) {
  return db.transaction().execute(async (trx) => {
    const device = await requireDevice(trx, deviceId);
    const inventory = await inventoryOf(dialects, await loadSnapshot(trx, device));
    const portKeys = new Map([...inventory.ports.values()].map((port) => [port.ifIndex, port.key]));
    const owners = await trx
      .selectFrom('connection_links as link')
      .innerJoin('circuits', 'circuits.id', 'link.circuit_id')
      .select(['link.key', 'circuits.id', 'circuits.found'])
      .where('link.device_id', '=', deviceId)
      .execute();

    const named: string[] = [];
    for (const { link, name, customer } of records.filter((one) => one.device === device.name)) {
      const place = { vpi: link.vpi, vci: link.vci, portKey: portKeys.get(link.ifIndex) ?? '' };
      const owner = owners.find(({ key }) => key === instanceOf(place));
      if (!owner?.found) continue;

      const found = fromJson(owner.found);
      const circuit = HOP_NUMBER.test(name) ? startingAt(place, found) : found;
      const view = present(circuit, inventory, holdingOf(circuit, inventory));
      await updateCircuits(trx, [owner.id], {
        ...labelColumns({ name: name.replace(HOP_NUMBER, ''), customer }),
        ...observedColumns(view, circuit, null),
        intent: toJson(intentFor(circuit, inventory)),
      });
      named.push(owner.id);
    }
    await assemble(trx, named);
  });
}

/** A PVC runs the way that its named hops do. */
function startingAt(entry: Place, circuit: Circuit): Circuit {
  const exit = placesOf(circuit).find((place) => !samePlace(place, entry));
  if (!exit || circuit.kind !== 'cross-connect') return circuit;
  const descriptors = facing(circuit, !samePlace(circuit.from, entry));
  return crossConnectBetween(
    entry,
    exit,
    descriptors,
    circuit.leaves.every(({ enabled }) => enabled),
  );
}

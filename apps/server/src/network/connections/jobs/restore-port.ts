import { formatAtmAddress } from '@atm-console/atm';
import { encodeIndex } from '@atm-console/mib';
import type { Plan } from '../../../devices/changes';
import { requireTable } from '../../../devices/polling';
import { notFound, Problem } from '../../../platform/problem';
import { fromJson, type Db } from '../../../platform/store';
import type { Intent } from '../circuit';
import { linkName } from '../names';
import { obstacleTo, portIsGone } from '../obstacles';
import type { CircuitJob } from '../planning/job';
import { openLiveDevice, type LiveDevice } from '../planning/live';
import { findPort } from '../ports';
import { refuseTaken } from '../requests/ends';
import { holdingOf } from '../holding';
import { readCircuit } from './existing';
import { planTransition } from './transition';
import { requireDevice } from '../../../devices/registry';
import { ownerOf } from '../address-owner';

const ADDRESSES = 'atmInterfaceSoftPvcAddressTable';

/** Gives a port back a soft PVC address or an idle link that it has lost. */
export function portRestorationJob(db: Db, deviceId: string, key: string): CircuitJob {
  return {
    deviceIds: [deviceId],
    async plan(planning) {
      const device = await openLiveDevice(db, planning, deviceId);
      const row = await db
        .selectFrom('port_records')
        .select('data')
        .where('device_id', '=', deviceId)
        .where('key', '=', key)
        .executeTakeFirst();
      const record = row && fromJson(row.data);
      if (!record?.lost) throw notFound('drift', `${deviceId}_${key}`);
      return 'link' in record ? planLink(db, device, record.link) : planAddress(db, device, record);
    },
  };
}

async function planLink(db: Db, device: LiveDevice, link: Intent): Promise<Plan> {
  const { circuit } = link;
  const guards = await readCircuit(device, undefined, circuit);
  const obstacle = obstacleTo(link, device.inventory, holdingOf(circuit, device.inventory));
  if (obstacle) throw new Problem(409, obstacle);
  await refuseTaken(db, device, [{ field: '', place: circuit.from }]);
  return planTransition(
    device,
    { current: null, wanted: circuit, setsTraffic: true },
    { title: `Restore idle ${linkName(device.inventory, circuit.from)}`, guards },
  );
}

async function planAddress(
  db: Db,
  device: LiveDevice,
  { address, portName }: { address: string; portName: string },
): Promise<Plan> {
  const port = findPort(device.inventory, portName);
  if (port?.ifIndex === undefined) throw new Problem(409, portIsGone(portName));
  const owner = await ownerOf(db, address);
  if (owner) {
    const { name } = await requireDevice(db, owner.device_id);
    throw new Problem(409, `A port of ${name} now has this address.`);
  }

  const summary = `Give ${portName} the soft PVC address ${formatAtmAddress(address)}`;
  const index = { ifIndex: port.ifIndex, atmInterfaceSoftPvcAddress: address };
  return {
    title: `${summary} on ${device.name}`,
    guards: await device.guardPorts([{ portKey: port.key, vpi: 0 }]),
    steps: [
      {
        deviceId: device.id,
        summary,
        table: ADDRESSES,
        instance: encodeIndex(requireTable(ADDRESSES), index),
        before: null,
        after: { atmInterfaceSoftPvcAddressRowStatus: 'active' },
      },
    ],
  };
}

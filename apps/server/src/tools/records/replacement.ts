/** What an operator does about a device that is not believed, or whose ports have vanished. */
import type {
  DeviceIdentity,
  IdentityReview,
  ParsedBodyOf,
  PortMapping,
} from '@atm-console/contract';
import { createHash } from 'node:crypto';
import { unsettledChanges } from '../../devices/changes';
import { boxOnRecord, explain, loadSnapshot, type Consent } from '../../devices/polling';
import {
  requireDevice,
  type DeviceRow,
  type IdentityPort,
  type KnownBox,
} from '../../devices/registry';
import {
  moveRecord,
  portsOnRecord,
  reproject,
  type NetworkServices,
} from '../../network/connections';
import { inventoryOf, type Dialects, type NetworkContext } from '../../network/inventory';
import { Problem } from '../../platform/problem';
import { fromJson, type Db } from '../../platform/store';
import { propose, resolve } from './port-map';

const namesOf = (ports: readonly IdentityPort[]) => ports.map(({ name }) => name);

function replacementOf({ doubt }: DeviceRow) {
  const parsed = doubt && fromJson(doubt);
  return parsed?.kind === 'replaced' ? parsed : undefined;
}

function present({ identity, booted_at: bootedAt }: KnownBox): DeviceIdentity {
  const { sysObjectId = null, sysName = null, sysDescr = null, serial, prefixes } = identity;
  const serialNumber = serial?.number ?? null;
  return { sysObjectId, sysName, sysDescr, serialNumber, atmPrefixes: [...prefixes], bootedAt };
}

function digestOf({ identity }: KnownBox): string {
  return createHash('sha256').update(JSON.stringify(identity)).digest('base64url').slice(0, 22);
}

/** The ports that need a place, with their numbers of circuits, and the ports to choose from. */
async function portsToMap(
  db: Db,
  dialects: Dialects,
  device: DeviceRow,
  answering: KnownBox | undefined,
) {
  const recorded = boxOnRecord(device)?.identity.ports ?? [];
  const inUse = await portsOnRecord(db, device.id);
  if (answering) {
    const old = new Map([...namesOf(recorded).map((name) => [name, 0] as const), ...inUse]);
    return { old, fresh: answering.identity.ports, taken: [] as string[] };
  }
  const { ports } = await inventoryOf(dialects, await loadSnapshot(db, device));
  const fresh = recorded.filter(({ key }) => !ports.get(key)?.notPresent);
  const present = new Set(namesOf(fresh));
  return {
    old: new Map([...inUse].filter(([name]) => !present.has(name))),
    fresh,
    taken: [...inUse].flatMap(([name, circuits]) => (circuits > 0 ? name : [])),
  };
}

export async function reviewIdentity(
  { db, dialects }: NetworkContext,
  deviceId: string,
): Promise<IdentityReview> {
  const device = await requireDevice(db, deviceId);
  const known = boxOnRecord(device);
  const { box, reasons = [] } = replacementOf(device) ?? {};
  const { old, fresh, taken } = await portsToMap(db, dialects, device, box);
  const free = namesOf(fresh).filter((name) => !taken.includes(name));
  const proposals = propose([...old.keys()], free);
  return {
    recorded: known ? present(known) : null,
    answering: box ? present(box) : null,
    reasons: [...reasons],
    digest: box ? digestOf(box) : null,
    oldPorts: Array.from(old, ([name, connections]) => ({
      ...{ name, connections, proposed: null, proposedBy: null },
      ...proposals.get(name),
    })),
    newPorts: fresh.map(({ name, ifIndex = null, speed = null }) => ({ name, ifIndex, speed })),
  };
}

export function createReplacement(context: NetworkContext, services: NetworkServices) {
  const { db, clock, events, dialects } = context;
  const { poller, recorder, agents, devices, connections } = services;

  async function believe(id: string, consent: Consent): Promise<void> {
    await poller.poll(id, { consent });
    await connections.caughtUp();
    const { name, state, problem, doubt } = await requireDevice(db, id);
    if (state !== 'reachable') throw new Problem(502, `${name} could not be read. ${problem}`);
    if (doubt) throw new Problem(409, `${name} is still not believed. ${explain(fromJson(doubt))}`);
  }

  async function move(trx: Db, device: DeviceRow, portMap: PortMapping, box?: KnownBox) {
    const { old, fresh } = await portsToMap(trx, dialects, device, box);
    const names = resolve(portMap, [...old.keys()], namesOf(fresh));
    const dialect = box?.identity.dialect;
    const isOther = dialect && dialect !== boxOnRecord(device)?.identity.dialect;
    await moveRecord(trx, device.id, names, isOther ? dialects.named(dialect) : undefined);
    await devices.portsMapped(trx, device.id, names);
  }

  return {
    confirmStart: (id: string) => believe(id, { to: 'starting' }),

    async confirmIdentity(id: string, body: ParsedBodyOf<'POST /devices/{id}/confirm-identity'>) {
      const { portMap = [], reviewed } = body ?? {};
      if (!replacementOf(await requireDevice(db, id))) await services.pollNow(id);
      const device = await requireDevice(db, id);
      if (!replacementOf(device)) {
        if (portMap.length === 0 && !reviewed) return;
        throw new Problem(
          409,
          `No other box answers as ${device.name}, so there is none to confirm.`,
        );
      }

      await believe(id, {
        to: 'replaced',
        async store(trx, box) {
          if (reviewed && reviewed !== digestOf(box))
            throw new Problem(
              409,
              'The box that answers is not as it was shown. Poll the device, and look again.',
            );
          const [change] = await unsettledChanges(trx, id);
          if (change) {
            const detail = `A change has left rows on the old box, and must not be undone on the new one. Dismiss that change first.`;
            throw new Problem(409, detail, { changeId: change.id });
          }
          await move(trx, await requireDevice(trx, id), portMap, box);
          // The new box's descriptors are not the console's to remove, whatever their indexes.
          await trx.deleteFrom('own_descriptors').where('device_id', '=', id).execute();
        },
      });
    },

    async mapPorts(id: string, portMap: PortMapping): Promise<void> {
      await agents.lock.hold([id], async () => {
        const device = await requireDevice(db, id);
        if (device.doubt)
          throw new Problem(409, `${device.name}: ${explain(fromJson(device.doubt))}`);
        await recorder.record([{ deviceId: id, readings: [], afterChange: true }], async (trx) => {
          await move(trx, device, portMap);
          await reproject(trx, dialects, await loadSnapshot(trx, device), clock.now());
        });
      });
      events.emit({ name: 'topologyChanged' });
    },
  };
}

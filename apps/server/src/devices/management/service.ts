import type { CredentialTest, Device, DeviceEdit, NewDevice } from '@atm-console/contract';
import { randomUUID } from 'node:crypto';
import { sql } from 'kysely';
import { isoTime } from '../../platform/clock';
import type { Context } from '../../platform/context';
import { fieldProblem, Problem } from '../../platform/problem';
import { searchText, toJson, type Db, type SecretBox } from '../../platform/store';
import { unsettledChanges } from '../changes';
import type { Poller } from '../polling';
import {
  applyEdit,
  getDevice,
  requireDevice,
  sealSettings,
  settingsToEdit,
  type Agents,
  type DeviceRow,
} from '../registry';
import { testCredentials } from './test-credentials';

type RemovalCheck = (device: DeviceRow) => Promise<string | undefined>;
type RemovalListener = (db: Db, device: DeviceRow) => Promise<void>;

type MappingListener = (
  db: Db,
  deviceId: string,
  names: ReadonlyMap<string, string>,
) => Promise<void>;

export interface Devices {
  /** `takeUp` is the id of a removed device, whose record it gets. */
  add(device: NewDevice & { readonly takeUp?: string }): Promise<Device>;
  edit(id: string, edit: DeviceEdit): Promise<Device>;
  test(id: string, edit: DeviceEdit): Promise<CredentialTest>;
  remove(id: string): Promise<void>;
  /** Lets a feature keep a device while it owes it something. The check says what, or nothing. */
  objectToRemoval(check: RemovalCheck): void;
  /** Called in the transaction that removes a device, while its rows are still there. */
  beforeRemoval(listener: RemovalListener): void;
  /** For a feature that keeps something by a port's name, when an operator maps that port to another. */
  onPortsMapped(listener: MappingListener): void;
  readonly portsMapped: MappingListener;
}

export function createDevices(
  context: Context,
  agents: Agents,
  poller: Poller,
  takeUp: (db: Db, removedId: string, deviceId: string) => Promise<void>,
): Devices {
  const { db, secrets } = context;
  const removalChecks: RemovalCheck[] = [];
  const removalListeners: RemovalListener[] = [];

  const mappingListeners: MappingListener[] = [];

  const announce = () => context.events.emit({ name: 'devicesEdited' });

  const columnsOf = ({ name, host, port, snmp }: NewDevice) => ({
    name,
    host,
    port,
    ...sealSettings(secrets, snmp),
    search: searchText(name, host),
    traits: toJson({}),
    last_polls: toJson({}),
  });

  async function withEdit(id: string, edit: DeviceEdit): Promise<NewDevice> {
    const row = await requireDevice(db, id);
    const { name, host, port } = row;
    return applyEdit({ name, host, port, snmp: settingsToEdit(secrets, row) }, edit);
  }

  /** Does not wait for a poll, which with wrong credentials is a series of time-outs. */
  function exclusively(id: string, work: () => Promise<void>): Promise<void> {
    poller.interrupt(id);
    return agents.lock.hold([id], async () => {
      try {
        await work();
        agents.disconnect(id);
        announce();
      } finally {
        poller.watch(id);
      }
    });
  }

  return {
    async add(device) {
      const id = randomUUID();
      const createdAt = isoTime(context.clock.now());
      await db.transaction().execute(async (trx) => {
        await refuseTakenName(trx, device.name, id);
        await refuseTakenAgent(trx, secrets, device, id);
        await trx
          .insertInto('devices')
          .values({
            id,
            ...columnsOf(device),
            created_at: createdAt,
            state: 'pending',
            clock_era: context.eras.current(),
            system: toJson({}),
          })
          .execute();
        if (device.takeUp) await takeUp(trx, device.takeUp, id);
      });
      if (device.takeUp) announce();
      context.events.emit({ name: 'deviceStored', deviceId: id });
      poller.watch(id);
      return getDevice(context, id);
    },

    async edit(id, edit) {
      await exclusively(id, async () => {
        const device = await withEdit(id, edit);
        await db.transaction().execute(async (trx) => {
          await refuseTakenName(trx, device.name, id);
          if (!isSameAgent(secrets, await requireDevice(trx, id), device))
            await refuseTakenAgent(trx, secrets, device, id);
          // Other settings may show other tables, or another device, so all are read again.
          const columns = { ...columnsOf(device), surveyed_at: null };
          await trx.updateTable('devices').set(columns).where('id', '=', id).execute();
        });
      });
      return getDevice(context, id);
    },

    test: async (id, edit) => testCredentials(await withEdit(id, edit)),

    objectToRemoval: (check) => void removalChecks.push(check),
    beforeRemoval: (listener) => void removalListeners.push(listener),
    onPortsMapped: (listener) => void mappingListeners.push(listener),
    async portsMapped(...mapping) {
      for (const listener of mappingListeners) await listener(...mapping);
    },

    remove: (id) =>
      exclusively(id, async () => {
        const device = await requireDevice(db, id);
        const [change] = await unsettledChanges(db, id);
        if (change) {
          const detail = `A change has left rows on ${device.name}. Retry or dismiss that change first.`;
          throw new Problem(409, detail, { changeId: change.id });
        }
        for (const check of removalChecks) {
          const objection = await check(device);
          if (objection) throw new Problem(409, objection);
        }
        await db.transaction().execute(async (trx) => {
          for (const listener of removalListeners) await listener(trx, device);
          await trx.deleteFrom('devices').where('id', '=', id).execute();
        });
      }),
  };
}

async function refuseTakenName(db: Db, name: string, id: string): Promise<void> {
  const other = await db
    .selectFrom('devices')
    .select('id')
    .where('name', '=', name)
    .where('id', '!=', id)
    .executeTakeFirst();
  if (other)
    throw fieldProblem(409, { field: 'name', message: `Another device is named ${name}.` });
}

/** A proxy has many devices at one address, and tells them apart by community or user. */
function isSameAgent(secrets: SecretBox, row: DeviceRow, { host, port, snmp }: NewDevice): boolean {
  if (row.port !== port || row.host.toLowerCase() !== host.toLowerCase()) return false;
  const other = settingsToEdit(secrets, row);
  if (snmp.version === '3') return other.version === '3' && other.user === snmp.user;
  return other.version !== '3' && other.community === snmp.community;
}

async function refuseTakenAgent(db: Db, secrets: SecretBox, device: NewDevice, id: string) {
  const others = await db
    .selectFrom('devices')
    .selectAll()
    .where(sql`lower(host)`, '=', device.host.toLowerCase())
    .where('port', '=', device.port)
    .where('id', '!=', id)
    .execute();
  const twin = others.find((row) => isSameAgent(secrets, row, device));
  if (!twin) return;
  const credential = device.snmp.version === '3' ? 'user' : 'community';
  const message = `${twin.name} has this address, port and ${credential} already. Add each device once.`;
  throw fieldProblem(409, { field: 'host', message });
}

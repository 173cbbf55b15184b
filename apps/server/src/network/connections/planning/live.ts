import type { FurtherScopes, Guard } from '../../../devices/changes';
import type { Scope, Snapshot } from '../../../devices/polling';
import { Problem } from '../../../platform/problem';
import type { Db } from '../../../platform/store';
import {
  inventoryOf,
  vanishedName,
  type CircuitPlan,
  type DeviceState,
  type Inventory,
  type Place,
  type Transition,
} from '../../inventory';
import { ownDescriptors } from '../own-descriptors';
import { withSafeTargets } from './far-targets';
import type { CircuitPlanningContext } from './job';

/** One device during the planning of a change. It reads what a plan depends on, and no more. */
export interface LiveDevice {
  readonly id: string;
  readonly name: string;
  /** As last read. */
  readonly inventory: Inventory;
  readonly snapshot: Snapshot;
  /** Reads the links at these places, and whatever could collide with them or stands on them. */
  readAround(places: readonly Place[]): Promise<void>;
  /** Reads what a port says of its limits. */
  readPort(portKey: string): Promise<void>;
  /** Reads the descriptors, and which of them are in use. */
  readDescriptorUse(): Promise<void>;
  /** Makes sure that the ports have not been renumbered, and returns the means to check again. */
  guardPorts(places: readonly Place[]): Promise<Guard[]>;
  state(): Promise<DeviceState>;
  plan(transitions: readonly Transition[]): Promise<CircuitPlan & { warnings: string[] }>;
}

export async function openLiveDevice(
  db: Db,
  planning: CircuitPlanningContext,
  id: string,
): Promise<LiveDevice> {
  let snapshot = await planning.snapshot(id);
  let inventory = await inventoryOf(planning.dialects, snapshot);
  const { name } = snapshot.device;

  async function read(scopes: readonly Scope[], further?: FurtherScopes): Promise<void> {
    if ((await planning.read(id, scopes, further)).size === 0) return;
    snapshot = await planning.snapshot(id);
    inventory = await inventoryOf(planning.dialects, snapshot);
  }

  const readDescriptorUse = () => read(inventory.dialect.scopesOfDescriptorUse(snapshot));

  async function state(): Promise<DeviceState> {
    return {
      inventory,
      ownDescriptors: await ownDescriptors(db, id, inventory),
      isUnsettled: (table, instance) => planning.isUnsettled(id, table, instance),
    };
  }

  async function takeIndexes({ allocations }: CircuitPlan): Promise<(number | undefined)[]> {
    const indexes = [];
    for (const { table, indexNext } of allocations) {
      const index = indexNext && (await planning.takeIndex(id, indexNext));
      if (index === 0)
        throw new Problem(
          502,
          `${name} has no room for another row in ${table}: ${indexNext} is 0.`,
        );
      // With nothing to hand out indexes, a free one can only be found in the whole table.
      const isRead = inventory.dialect.tables.descriptors.some((one) => one === table);
      if (index === undefined && !isRead) await read([{ table }]);
      indexes.push(index);
    }
    return indexes;
  }

  return {
    id,
    name,
    get inventory() {
      return inventory;
    },
    get snapshot() {
      return snapshot;
    },
    state,
    readDescriptorUse,

    readPort: (portKey) => read(inventory.dialect.portRows(portKey)),

    async readAround(places) {
      const onPorts = places.filter(isOnAPort);
      const { scopes, further } = inventory.dialect.scopesAround(inventory, onPorts);
      const distinct = new Map(scopes.map((scope) => [JSON.stringify(scope), scope]));
      await read([...distinct.values()], further);
    },

    async guardPorts(places) {
      const guards: Guard[] = [];
      const keys = inventory.dialect.hasFixedPortKeys
        ? []
        : new Set(places.map(({ portKey }) => portKey));
      for (const key of keys) {
        const ifDescr = inventory.ports.get(key)?.description;
        if (ifDescr === undefined) continue;
        if ((await planning.readRow(id, 'ifTable', key))?.ifDescr !== ifDescr) {
          throw new Problem(
            409,
            `On ${name}, ifIndex ${key} is no longer ${ifDescr}. Poll the device, and choose the port again.`,
          );
        }
        guards.push({ deviceId: id, table: 'ifTable', instance: key, values: { ifDescr } });
      }
      return guards;
    },

    async plan(asked) {
      const transitions: Transition[] = [];
      const warnings: string[] = [];
      for (const { wanted, ...rest } of asked) {
        const safe = wanted && (await withSafeTargets({ db, planning, inventory }, wanted));
        transitions.push({ ...rest, wanted: safe && safe.circuit });
        warnings.push(...(safe?.warnings ?? []));
      }

      const planNow = async (offered?: (number | undefined)[]) =>
        inventory.dialect.plan(await state(), transitions, offered);
      let plan = await planNow();
      if (plan.dependsOnUse) {
        await readDescriptorUse();
        plan = await planNow();
      }
      // Reading an IndexNext object may use the index up, so a dry run only predicts them.
      if (planning.dryRun || plan.allocations.length === 0) return { ...plan, warnings };
      return { ...(await planNow(await takeIndexes(plan))), warnings };
    },
  };
}

export type DeviceAt = (id: string) => LiveDevice;

export async function openLiveDevices(
  db: Db,
  planning: CircuitPlanningContext,
  ids: readonly string[],
): Promise<DeviceAt> {
  const devices = new Map<string, LiveDevice>();
  for (const id of ids) devices.set(id, await openLiveDevice(db, planning, id));
  return (id) => {
    const device = devices.get(id);
    if (device) return device;
    throw new Problem(409, 'The connection has just been found on other devices. Try again.');
  };
}

const isOnAPort = ({ portKey }: Place) => vanishedName(portKey) === undefined;

/** The rows that a device alters by itself because of a circuit's steps. */
export function sideEffectsOf({ dialect }: Inventory, places: readonly Place[]): Scope[] {
  return places
    .filter(isOnAPort)
    .flatMap((place) => [...dialect.portRows(place.portKey), ...dialect.linkRows(place)]);
}

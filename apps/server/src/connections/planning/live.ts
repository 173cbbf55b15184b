import type { TableName } from '@atm-console/mib';
import type { FurtherScopes, Workbench } from '../../changes/model';
import type { Guard } from '../../changes/step';
import { inventoryOf } from '../../inventory/inventory';
import type { Inventory } from '../../inventory/model';
import { instanceOf, levelOf, vanishedName, type Place } from '../../inventory/place';
import type { Scope } from '../../polling/model';
import { Problem } from '../../problem';
import type { Db } from '../../store/schema';
import { ownDescriptors } from '../own-descriptors';
import { withSafeTargets } from './far-targets';
import { planCircuits, type CircuitPlan, type DeviceState, type Transition } from './plan-circuit';

/** One device during the planning of a change. It reads what a plan depends on, and no more. */
export interface LiveDevice {
  readonly id: string;
  readonly name: string;
  /** As last read. */
  readonly inventory: Inventory;
  /** Whether it has rows in a table. */
  has(table: TableName): boolean;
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
  workbench: Workbench,
  id: string,
): Promise<LiveDevice> {
  let snapshot = await workbench.snapshot(id);
  let inventory = await inventoryOf(snapshot);
  const { name } = snapshot.device;

  async function read(scopes: readonly Scope[], further?: FurtherScopes): Promise<void> {
    if ((await workbench.read(id, scopes, further)).size === 0) return;
    snapshot = await workbench.snapshot(id);
    inventory = await inventoryOf(snapshot);
  }

  async function readDescriptorUse(): Promise<void> {
    const { descriptors, links } = inventory.dialect;
    const uses = Object.values(links).map(({ table, receive, transmit }) => ({
      table,
      columns: [receive, transmit],
    }));
    // Calls come and go, but a table of control channels that is empty is one that the agent lacks.
    const others = descriptors.otherUsers
      .filter(({ table, purpose }) => purpose === 'call' || snapshot.state(table)?.row_count)
      .map(({ table, columns }) => ({ table, columns }));
    await read([{ table: descriptors.table }, ...uses, ...others]);
  }

  async function state(): Promise<DeviceState> {
    return {
      inventory,
      ownDescriptors: await ownDescriptors(db, id, inventory),
      isUnsettled: (table, instance) => workbench.isUnsettled(id, table, instance),
    };
  }

  async function takeIndexes({ allocations }: CircuitPlan): Promise<(number | undefined)[]> {
    const indexes = [];
    for (const { table, indexNext } of allocations) {
      const index = indexNext && (await workbench.takeIndex(id, indexNext));
      if (index === 0)
        throw new Problem(
          502,
          `${name} has no room for another row in ${table}: ${indexNext} is 0.`,
        );
      // With nothing to hand out indexes, a free one can only be found in the whole table.
      if (index === undefined && table !== inventory.dialect.descriptors.table)
        await read([{ table }]);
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
    has: (table) => Boolean(snapshot.state(table)?.row_count),
    state,
    readDescriptorUse,

    async readPort(instance) {
      await read([{ table: inventory.dialect.ports.table, instance }]);
    },

    async readAround(places) {
      const scopes = places.filter(isOnAPort).flatMap((place) => scopesAround(inventory, place));
      const distinct = new Map(scopes.map((scope) => [JSON.stringify(scope), scope]));
      const { descriptors, links, crossConnects, softPvcs } = inventory.dialect;

      // A link that is not as stored may have joins that we do not know of, and cannot ask for.
      const wholeTables = (differing: ReadonlySet<string>) =>
        (['vc', 'vp'] as const)
          .filter((level) => [links, crossConnects].some((of) => differing.has(of[level].table)))
          .flatMap((level) =>
            tablesOf(
              links[level],
              links[level].settings,
              crossConnects[level],
              crossConnects[level].multicast,
              softPvcs?.[level],
            ),
          )
          .map((table) => ({ table }));
      await read([{ table: descriptors.table }, ...distinct.values()], wholeTables);
    },

    async guardPorts(places) {
      const guards: Guard[] = [];
      const keys =
        inventory.dialect.portArcs === 1 ? new Set(places.map(({ portKey }) => portKey)) : [];
      for (const key of keys) {
        const ifDescr = inventory.ports.get(key)?.description;
        if (ifDescr === undefined) continue;
        if ((await workbench.readRow(id, 'ifTable', key))?.ifDescr !== ifDescr) {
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
        const safe = wanted && (await withSafeTargets({ db, workbench, inventory }, wanted));
        transitions.push({ ...rest, wanted: safe && safe.circuit });
        warnings.push(...(safe?.warnings ?? []));
      }

      let plan = planCircuits(await state(), transitions);
      if (plan.dependsOnUse) {
        await readDescriptorUse();
        plan = planCircuits(await state(), transitions);
      }
      // Reading an IndexNext object may use the index up, so a dry run only predicts them.
      if (workbench.dryRun || plan.allocations.length === 0) return { ...plan, warnings };
      const offered = await takeIndexes(plan);
      return { ...planCircuits(await state(), transitions, offered), warnings };
    },
  };
}

export type DeviceAt = (id: string) => LiveDevice;

export async function openLiveDevices(
  db: Db,
  workbench: Workbench,
  ids: readonly string[],
): Promise<DeviceAt> {
  const devices = new Map<string, LiveDevice>();
  for (const id of ids) devices.set(id, await openLiveDevice(db, workbench, id));
  return (id) => {
    const device = devices.get(id);
    if (device) return device;
    throw new Problem(409, 'The connection has just been found on other devices. Try again.');
  };
}

const isOnAPort = ({ portKey }: Place) => vanishedName(portKey) === undefined;

const tablesOf = (...all: ({ table: string } | undefined)[]) =>
  all.flatMap((columns) => columns?.table ?? []);

function scopesAround(inventory: Inventory, place: Place): Scope[] {
  const { links, crossConnects, softPvcs } = inventory.dialect;
  const level = levelOf(place);
  const instance = instanceOf(place);
  const path = instanceOf({ ...place, vci: undefined });

  // All the rows of a multipoint connection start with its index, or else with its root.
  const families = inventory
    .crossConnectsAt(place)
    .map(({ index, low }) => String(index ?? instanceOf(low)));
  const isHeld = inventory.links.has(instance);
  return [
    ...tablesOf(links[level], links[level].settings).map((table) => ({ table, instance })),
    level === 'vc'
      ? { table: links.vp.table, instance: path }
      : { table: links.vc.table, prefix: path },
    ...tablesOf(crossConnects[level], crossConnects[level].multicast).flatMap((table) =>
      families.map((prefix) => ({ table, prefix })),
    ),
    ...tablesOf(isHeld ? softPvcs?.[level] : undefined).map((table) => ({
      table,
      prefix: instance,
    })),
  ];
}

/** The rows that a device alters by itself because of a circuit's steps. */
export function sideEffectsOf({ dialect }: Inventory, places: readonly Place[]): Scope[] {
  return places.filter(isOnAPort).flatMap((place) => {
    const columns = dialect.links[levelOf(place)];
    const rows = tablesOf(columns, columns.settings).map((table) => ({
      table,
      instance: instanceOf(place),
    }));
    return [{ table: dialect.ports.table, instance: place.portKey }, ...rows];
  });
}

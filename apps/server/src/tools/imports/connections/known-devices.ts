import type { Connection, Port, QueryOf } from '@atm-console/contract';
import { listConnections, openTrunkPorts } from '../../../network/connections';
import { listPorts, type Dialect, type NetworkContext } from '../../../network/inventory';
import { groupBy } from '../../../platform/group-by';
import { bare, turnedIntoDate, Unreadable } from '../cells';
import { loosely, normalise } from '../csv/read';
import { everything } from '../everything';
import { LEAF_SEPARATOR } from './columns';

/** A device, with what the store knows of it. */
export interface KnownDevice {
  readonly id: string;
  readonly name: string;
  readonly dialect?: Dialect;
  readonly ports: readonly Port[];
}

export type Filters = QueryOf<'GET /exports/connections'>;

export type KnownDevices = Awaited<ReturnType<typeof loadKnownDevices>>;

export async function loadKnownDevices(context: NetworkContext) {
  const devices = await context.db
    .selectFrom('devices')
    .select(['id', 'name', 'dialect'])
    .execute();
  const sites: KnownDevice[] = [];
  for (const { id, name, dialect } of devices) {
    const ports = await everything((page) => listPorts(context.db, id, page));
    sites.push({ id, name, dialect: context.dialects.named(dialect), ports });
  }
  const trunks = openTrunkPorts(context.db);
  await trunks.load(devices.map(({ id }) => id));
  const byId = new Map(sites.map((site) => [site.id, site]));
  const byName = indexByName(sites);

  return {
    sites: sites.sort((a, b) => a.name.localeCompare(b.name)),
    site: (id: string) => byId.get(id),
    farPortOf: trunks.farPortOf,
    siteNamed: (name: string) =>
      byName(name) ?? new Unreadable('No device has this name. Add it on the Devices page first.'),
    connectionsOf: (deviceId: string, filters?: Filters): Promise<Connection[]> =>
      everything((page) =>
        listConnections(context, { ...filters, ...page, deviceId, sort: 'from' }),
      ),
  };
}

/** Finds the one thing with a name; case and spaces count only where they tell two apart. */
function indexByName<Thing extends { name: string }>(things: readonly Thing[]) {
  const groups = groupBy(things, ({ name }) => loosely(name));
  return (name: string): Thing | undefined => {
    const alike = groups.get(loosely(name)) ?? [];
    const matches = alike.length > 1 ? alike.filter((one) => normalise(one.name) === name) : alike;
    return matches.length === 1 ? matches[0] : undefined;
  };
}

const portIndexes = new WeakMap<KnownDevice, (name: string) => Port | undefined>();

function portNamed(site: KnownDevice, name: string): Port | undefined {
  const index = portIndexes.get(site) ?? indexByName(site.ports.filter((port) => port.atm));
  portIndexes.set(site, index);
  return index(name);
}

/** How a request names a port. */
type PortRef = { ifIndex: number } | { slot: number; port: number };

export function refOfKey(key: string): PortRef {
  const [first = 0, port] = key.split('.').map(Number);
  return port === undefined ? { ifIndex: first } : { slot: first, port };
}

/** A port's key from its name or its numbers. A link can be on a port that the store lacks. */
export function findPortKey(site: KnownDevice, cell: string): string | Unreadable {
  const text = bare(cell);
  const named = portNamed(site, cell) ?? portNamed(site, text);
  if (named) return named.key;

  const [, ifIndex] = /^(?:ifindex *)?(\d+)(?:[.,]0+)?$/i.exec(text) ?? [];
  if (ifIndex) {
    return site.ports.find((port) => port.ifIndex === Number(ifIndex))?.key ?? `${Number(ifIndex)}`;
  }
  const [, slot, port] = /^slot *(\d+),? *port *(\d+)$/i.exec(text) ?? [];
  if (slot) return `${Number(slot)}.${Number(port)}`;

  const example = site.ports.find(({ atm }) => atm);
  if (!example) return new Unreadable(`No ATM port of ${site.name} is known. Poll it first.`);
  return (
    turnedIntoDate(text, '3/1') ??
    new Unreadable(`${site.name} has no single ATM port of this name. One is ${example.name}.`)
  );
}

/** A port's name where that finds it again and no spreadsheet takes it for a date or a number. */
export function portText(site: KnownDevice | undefined, key: string, name: string): string {
  const safe = /^\p{L}/u.test(name) && !name.includes(LEAF_SEPARATOR);
  if (safe && site && portNamed(site, name)?.key === key) return name;
  const ref = refOfKey(key);
  return 'ifIndex' in ref ? `ifIndex ${ref.ifIndex}` : `slot ${ref.slot} port ${ref.port}`;
}

import { HEADER_LIMITS } from '@atm-console/atm';
import type { TableName, Values, ValuesOf } from '@atm-console/mib';
import { groupPairs } from '../group-by';
import type { Snapshot } from '../polling/model';
import { hasPortsOrLinks, type Dialect } from './dialects';
import type { HeldPort } from './model';
import { asAdminStatus, asNumber, asOperStatus, asText } from './values';

export const PORT_TABLES = [
  'ifTable',
  'ifXTable',
  'atmInterfaceConfTable',
  'atmInterfaceSoftPvcAddressTable',
  'atmxInterfaceConfTable',
  'xylnatmInterfaceConfTable',
  'xylnatmILMIConfTable',
] as const satisfies TableName[];

/** ifSpeed stops here, and ifHighSpeed takes over (RFC 2863). */
const MAX_IF_SPEED = 2 ** 32 - 1;

type Interface = Omit<HeldPort, 'limits' | 'addresses'>;

/** Every interface, and every ATM port even if ifTable does not list it. */
export async function readPorts(
  snapshot: Snapshot,
  dialect: Dialect,
  keysWithLinks: ReadonlySet<string>,
): Promise<Map<string, HeldPort>> {
  const configured = byInstance(await snapshot.rows(dialect.ports.table));
  const addresses = await readAddresses(snapshot);
  const atmKeys = new Set([...configured.keys(), ...keysWithLinks, ...addresses.keys()]);

  let interfaces = await readInterfaces(snapshot);
  if (dialect.portArcs === 2) interfaces = await bySlotAndPort(snapshot, interfaces, atmKeys);
  for (const key of atmKeys) {
    if (!interfaces.has(key)) interfaces.set(key, unlisted(key));
  }

  const listsNoPorts = configured.size === 0 && hasPortsOrLinks(snapshot, dialect);
  return new Map(
    Array.from(interfaces, ([key, port]) => {
      const isAtm = atmKeys.has(key) || (listsNoPorts && port.type === 'atm');
      const limits = isAtm ? limitsOf(dialect, configured.get(key) ?? {}) : undefined;
      return [key, { ...port, limits, addresses: addresses.get(key) ?? [] }];
    }),
  );
}

async function readInterfaces(snapshot: Snapshot): Promise<Map<string, Interface>> {
  const basics = byInstance(await snapshot.rows('ifTable'));
  const extras = byInstance(await snapshot.rows('ifXTable'));
  const keys = new Set([...basics.keys(), ...extras.keys()]);
  return new Map(
    Array.from(keys, (key) => [key, toInterface(key, basics.get(key), extras.get(key))]),
  );
}

function toInterface(
  key: string,
  basic: Partial<ValuesOf<'ifTable'>> = {},
  extra: Partial<ValuesOf<'ifXTable'>> = {},
): Interface {
  const speed = asNumber(basic.ifSpeed);
  const highSpeed = (asNumber(extra.ifHighSpeed) ?? 0) * 1e6;
  return {
    key,
    ifIndex: Number(key),
    name: asText(extra.ifName) || asText(basic.ifDescr) || `Interface ${key}`,
    description: asText(basic.ifDescr),
    alias: asText(extra.ifAlias) ?? '',
    type: asText(basic.ifType),
    speed: (speed && speed < MAX_IF_SPEED ? speed : highSpeed) || undefined,
    admin: asAdminStatus(basic.ifAdminStatus),
    oper: asOperStatus(basic.ifOperStatus),
    ...(basic.ifOperStatus === 'notPresent' && { notPresent: true }),
    lastChange: asNumber(basic.ifLastChange),
  };
}

/** Gives Xylan's ports their interfaces: by the ILMI table, or else by a name such as "CSM 3/1". */
async function bySlotAndPort(
  snapshot: Snapshot,
  interfaces: Map<string, Interface>,
  atmKeys: ReadonlySet<string>,
): Promise<Map<string, Interface>> {
  const ilmi = byInstance(await snapshot.rows('xylnatmILMIConfTable'));
  const ports = new Map<string, Interface>();

  for (const port of interfaces.values()) {
    const row = ilmi.get(port.key);
    const key = row
      ? `${row.xylnatmILMIConfSlot}.${row.xylnatmILMIConfPort}`
      : (/(?<![\d/])\d+\/\d+$/.exec(port.name)?.[0].replace('/', '.') ?? '');
    const isPort = atmKeys.has(key) && !ports.has(key);
    ports.set(isPort ? key : port.key, isPort ? { ...port, key, ...slotAndPort(key) } : port);
  }

  for (const { instance, values } of await snapshot.rows('xylnatmInterfaceConfTable')) {
    const alias = asText(values.xylnatmInterfaceDescription) ?? '';
    const oper = asOperStatus(values.xylnatmInterfaceOperStatus);
    const port = ports.get(instance) ?? { ...unlisted(instance), oper };
    ports.set(instance, { ...port, alias: port.alias || alias });
  }
  return ports;
}

function unlisted(key: string): Interface {
  const identity = key.includes('.')
    ? { ...slotAndPort(key), name: `Port ${key.replace('.', '/')}` }
    : { ifIndex: Number(key), name: `Interface ${key}` };
  return { key, ...identity, alias: '', oper: 'unknown' };
}

function slotAndPort(key: string) {
  const [slot, port] = key.split('.').map(Number);
  return { slot, port };
}

function limitsOf(dialect: Dialect, values: Values): HeldPort['limits'] {
  const { vpiBits, vciBits, maxVpcs, maxVccs } = dialect.ports.limits(values);
  return {
    maxVpi: Math.min(2 ** (asNumber(vpiBits) ?? Infinity) - 1, HEADER_LIMITS.maxVpi),
    maxVci: Math.min(2 ** (asNumber(vciBits) ?? Infinity) - 1, HEADER_LIMITS.maxVci),
    maxVpcs: asNumber(maxVpcs),
    maxVccs: asNumber(maxVccs),
  };
}

async function readAddresses(snapshot: Snapshot): Promise<Map<string, string[]>> {
  const rows = await snapshot.rows('atmInterfaceSoftPvcAddressTable');
  return groupPairs(
    rows
      .filter(({ values }) => (values.atmInterfaceSoftPvcAddressRowStatus ?? 'active') === 'active')
      .map(({ values }) => [String(values.ifIndex), values.atmInterfaceSoftPvcAddress]),
  );
}

function byInstance<V>(rows: readonly { instance: string; values: V }[]): Map<string, V> {
  return new Map(rows.map(({ instance, values }) => [instance, values]));
}

import { HEADER_LIMITS } from '@atm-console/atm';
import type { TableName, Value, ValuesOf } from '@atm-console/mib';
import type { Snapshot, Watch } from '../../devices/polling';
import { groupPairs } from '../../platform/group-by';
import type { HeldPort } from './model';
import { asAdminStatus, asNumber, asOperStatus, asText, byInstance } from './values';

/** What `readPorts` reads in every dialect. */
export const COMMON_PORT_TABLES: readonly TableName[] = [
  'ifTable',
  'ifXTable',
  'atmInterfaceSoftPvcAddressTable',
];

export const COMMON_PORT_WATCHES: readonly Watch[] = [
  { table: 'ifTable', columns: ['ifAdminStatus', 'ifOperStatus', 'ifLastChange'] },
  { table: 'atmInterfaceSoftPvcAddressTable' },
];

/** ifSpeed stops here, and ifHighSpeed takes over (RFC 2863). */
const MAX_IF_SPEED = 2 ** 32 - 1;

export type Interface = Omit<HeldPort, 'limits' | 'addresses'>;

export interface PortLimits {
  readonly vpiBits?: Value;
  readonly vciBits?: Value;
  /** What ILMI has agreed with the neighbour, where an agent shows that. */
  readonly agreedVpiBits?: Value;
  readonly agreedVciBits?: Value;
  readonly maxVpcs?: Value;
  readonly maxVccs?: Value;
}

/** What a dialect's own tables say of its ports, by their keys. */
export interface AtmPorts {
  readonly configured: ReadonlyMap<string, PortLimits>;
  readonly keysWithLinks: ReadonlySet<string>;
  /** Puts the interfaces that are ATM ports under their keys, if those are not ifIndexes. */
  readonly identify?: (
    snapshot: Snapshot,
    interfaces: ReadonlyMap<string, Interface>,
    atmKeys: ReadonlySet<string>,
  ) => Promise<Map<string, Interface>>;
}

/** Every interface, and every ATM port even if ifTable does not list it. */
export async function readPorts(
  snapshot: Snapshot,
  { configured, keysWithLinks, identify }: AtmPorts,
): Promise<Map<string, HeldPort>> {
  const addresses = await readAddresses(snapshot);
  const atmKeys = new Set([...configured.keys(), ...keysWithLinks, ...addresses.keys()]);

  let interfaces = await readInterfaces(snapshot);
  if (identify) interfaces = await identify(snapshot, interfaces, atmKeys);
  for (const key of atmKeys) {
    if (!interfaces.has(key)) interfaces.set(key, unlistedPort(key));
  }

  const listsNoPorts = configured.size === 0 && keysWithLinks.size > 0;
  return new Map(
    Array.from(interfaces, ([key, port]) => {
      const isAtm = atmKeys.has(key) || (listsNoPorts && port.type === 'atm');
      const limits = isAtm ? limitsOf(configured.get(key) ?? {}) : undefined;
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

/** A port that IF-MIB does not list. */
export function unlistedPort(key: string): Interface {
  const identity = key.includes('.')
    ? { ...slotAndPort(key), name: `Port ${key.replace('.', '/')}` }
    : { ifIndex: Number(key), name: `Interface ${key}` };
  return { key, ...identity, alias: '', oper: 'unknown' };
}

export function slotAndPort(key: string) {
  const [slot, port] = key.split('.').map(Number);
  return { slot, port };
}

function limitsOf(limits: PortLimits): HeldPort['limits'] {
  const { vpiBits, vciBits, agreedVpiBits, agreedVciBits, maxVpcs, maxVccs } = limits;
  return {
    vpiBits: asNumber(vpiBits),
    vciBits: asNumber(vciBits),
    maxVpi: Math.min(
      2 ** (asNumber(agreedVpiBits ?? vpiBits) ?? Infinity) - 1,
      HEADER_LIMITS.maxVpi,
    ),
    maxVci: Math.min(
      2 ** (asNumber(agreedVciBits ?? vciBits) ?? Infinity) - 1,
      HEADER_LIMITS.maxVci,
    ),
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

/** What a device knows of where addresses are, from all its tables, in one shape. */
import { isNullId, MAX_PREFIX_BITS, type Prefix } from '@atm-console/atm';
import type { LookUp } from '@atm-console/contract';
import type { TableName } from '@atm-console/mib';
import type { Snapshot } from '../../devices/polling';
import { asNumber, asText } from '../inventory';

export const REACHABILITY_TABLES = [
  'atmInterfaceSoftPvcAddressTable',
  'atmIfRegisteredAddrTable',
  'pgIISPRouteAddrTable',
  'pgIISPNetPrefixTable',
  'pgIISPMIBObjects',
  'pnniNodeTable',
  'pnniSummaryAddressTable',
  'pnniSummaryTable',
  'pnniRouteAddrTable',
  'pnniMapAddrTable',
] as const satisfies readonly TableName[];

/** The network's part of an NSAP address. */
export const NETWORK_PREFIX_BITS = 104;

export type Target =
  /** An end system on the device. Without a port, it is the device itself. */
  | { readonly kind: 'attached'; readonly ifIndex?: number | undefined }
  | { readonly kind: 'exit'; readonly ifIndex: number | undefined }
  | { readonly kind: 'reject' }
  /** A block of addresses that is the device's own. */
  | { readonly kind: 'own' }
  | { readonly kind: 'advertiser'; readonly pnniNodeId: string };

export interface Reach {
  readonly prefix: Prefix;
  readonly source: LookUp['decisions'][number]['matches'][number]['source'];
  readonly target: Target;
  readonly active: boolean;
  /** The instance of a route that an operator configured. */
  readonly instance?: string;
}

/** A column that the agent lacks does not take a row out of use. */
const isInService = (status: unknown) => (status ?? 'active') === 'active';

const whole = (hex: string): Prefix => ({ hex, bits: Math.min(4 * hex.length, MAX_PREFIX_BITS) });

export async function reachabilityOf(snapshot: Snapshot): Promise<Reach[]> {
  return [
    ...(await ownAddresses(snapshot)),
    ...(await iispRoutes(snapshot)),
    ...(await iispPrefixes(snapshot)),
    ...(await pnniRoutes(snapshot)),
    ...(await summaries(snapshot)),
    ...(await advertisements(snapshot)),
  ];
}

async function ownAddresses(snapshot: Snapshot): Promise<Reach[]> {
  const attached = (address: unknown, status: unknown, ifIndex?: number): Reach[] => {
    if (typeof address !== 'string' || isNullId(address)) return [];
    const target = { kind: 'attached', ifIndex } as const;
    return [{ prefix: whole(address), source: 'address', target, active: isInService(status) }];
  };
  return [
    ...(await snapshot.rows('atmInterfaceSoftPvcAddressTable')).flatMap(({ values: v }) =>
      attached(v.atmInterfaceSoftPvcAddress, v.atmInterfaceSoftPvcAddressRowStatus, v.ifIndex),
    ),
    ...(await snapshot.rows('atmIfRegisteredAddrTable')).flatMap(({ values: v }) =>
      attached(v.atmIfRegAddrAddress, v.atmIfRegAddrRowStatus, v.ifIndex),
    ),
    ...(await snapshot.rows('pnniNodeTable')).flatMap(({ values: v }) =>
      v.pnniNodeOperStatus === 'down' ? [] : attached(v.pnniNodeAtmAddress, v.pnniNodeRowStatus),
    ),
  ];
}

async function iispRoutes(snapshot: Snapshot): Promise<Reach[]> {
  return (await snapshot.rows('pgIISPRouteAddrTable')).map(({ instance, values: v }) => ({
    instance,
    prefix: { hex: v.pgIISPRouteAddrAddress, bits: v.pgIISPRouteAddrPrefixLength },
    source: 'iisp',
    target:
      v.pgIISPRouteAddrType === 'reject'
        ? { kind: 'reject' }
        : { kind: 'exit', ifIndex: asNumber(v.pgIISPRouteAddrIfIndex) || undefined },
    active:
      isInService(v.pgIISPRouteAddrRowStatus) &&
      v.pgIISPRouteAddrAdminStatus !== 'inactive' &&
      v.pgIISPRouteAddrOperStatus !== 'inactive',
  }));
}

async function iispPrefixes(snapshot: Snapshot): Promise<Reach[]> {
  const own = (hex: string, bits = Math.min(4 * hex.length, NETWORK_PREFIX_BITS)) =>
    ({ prefix: { hex, bits }, source: 'prefix', target: { kind: 'own' }, active: true }) as const;
  const [scalars] = await snapshot.rows('pgIISPMIBObjects');
  const shelf = asText(scalars?.values.pgIISPAtmAddrPrefix) ?? '';
  return [
    ...(isNullId(shelf) ? [] : [own(shelf)]),
    ...(await snapshot.rows('pgIISPNetPrefixTable')).map(({ values: v }) => ({
      ...own(v.pgIISPNetPrefixPrefix, asNumber(v.pgIISPNetPrefixLength) || undefined),
      active: isInService(v.pgIISPNetPrefixRowStatus) && v.pgIISPNetPrefixStatus !== 'invalid',
    })),
  ];
}

async function pnniRoutes(snapshot: Snapshot): Promise<Reach[]> {
  return (await snapshot.rows('pnniRouteAddrTable')).map(({ instance, values: v }): Reach => {
    const route = {
      prefix: { hex: v.pnniRouteAddrAddress, bits: v.pnniRouteAddrPrefixLength },
      active: isInService(v.pnniRouteAddrRowStatus) && v.pnniRouteAddrOperStatus !== 'inactive',
    };
    const ifIndex = asNumber(v.pnniRouteAddrIfIndex) || undefined;
    const pnniNodeId = asText(v.pnniRouteAddrAdvertisingNodeId) ?? '';
    const configured = { ...route, instance, source: 'static' } as const;

    if (v.pnniRouteAddrType === 'reject') return { ...configured, target: { kind: 'reject' } };
    // "local" is what the switch found out for itself, as by ILMI's address registration.
    if (v.pnniRouteAddrProto === 'local') {
      if (ifIndex || route.prefix.bits === MAX_PREFIX_BITS)
        return { ...route, source: 'address', target: { kind: 'attached', ifIndex } };
      // A route of node index 0 belongs to no PNNI node, and has zeros for its advertiser.
      const target: Target = isNullId(pnniNodeId)
        ? { kind: 'own' }
        : { kind: 'advertiser', pnniNodeId };
      return { ...route, source: 'summary', target };
    }
    if (ifIndex || isNullId(pnniNodeId))
      return { ...configured, target: { kind: 'exit', ifIndex } };
    const target = { kind: 'advertiser', pnniNodeId } as const;
    return v.pnniRouteAddrProto === 'mgmt'
      ? { ...configured, target }
      : { ...route, source: 'advertised', target };
  });
}

async function summaries(snapshot: Snapshot): Promise<Reach[]> {
  const nodes = await snapshot.rows('pnniNodeTable');
  const summary = (nodeIndex: number, prefix: Prefix, state: unknown): Reach[] => {
    const node = nodes.find(({ values }) => values.pnniNodeIndex === nodeIndex);
    const pnniNodeId = asText(node?.values.pnniNodeId);
    if (!pnniNodeId || node?.values.pnniNodeOperStatus === 'down') return [];
    const target = { kind: 'advertiser', pnniNodeId } as const;
    return [{ prefix, source: 'summary', target, active: state !== 'inactive' }];
  };
  return [
    ...(await snapshot.rows('pnniSummaryAddressTable')).flatMap(({ values: v }) => {
      const prefix = { hex: v.pnniSummaryAddressAddress, bits: v.pnniSummaryAddressPrefixLength };
      return summary(v.pnniNodeIndex, prefix, v.pnniSummaryAddressState);
    }),
    ...(await snapshot.rows('pnniSummaryTable')).flatMap(({ values: v }) => {
      const prefix = { hex: v.pnniSummaryAddress, bits: v.pnniSummaryPrefixLength };
      return summary(v.pnniNodeIndex, prefix, v.pnniSummaryState);
    }),
  ];
}

/** The addresses in a device's PNNI map, which is the same throughout a peer group. */
export async function advertisements(snapshot: Snapshot): Promise<Reach[]> {
  return (await snapshot.rows('pnniMapAddrTable')).flatMap(({ values: v }) => {
    const [hex, bits] = [asText(v.pnniMapAddrAddress), asNumber(v.pnniMapAddrPrefixLength)];
    if (hex === undefined || bits === undefined) return [];
    const target = { kind: 'advertiser', pnniNodeId: v.pnniMapAddrAdvertisingNodeId } as const;
    return { prefix: { hex, bits }, source: 'advertised', target, active: true };
  });
}

import { encodeIndex, type Values } from '@atm-console/mib';
import { Refusal } from '../../snmp/agent/refusal';
import { rowStatus } from '../../snmp/agent/row-status';
import type { Table } from '../../snmp/agent/table';
import type { Chassis } from '../../equipment/chassis';
import type { IispSpec } from '../../spec/iisp';

const ROUTE_ADDRESS_BITS = 160;
const LOCAL_UNI = 0;
const FORMATS_BY_AFI: Partial<Record<string, string>> = { 39: 'dcc', 45: 'e164', 47: 'icd' };

export function installIispMib(chassis: Chassis): void {
  const { iisp } = chassis.hardware.spec;
  if (!iisp) return;
  chassis.view.add('pgIISPMIBObjects').put('0', { pgIISPAtmAddrPrefix: iisp.prefix ?? '' });
  installRoutes(chassis, iisp);
  installNetworkPrefixes(chassis, iisp);
}

const portAt = ({ hardware }: Chassis, ifIndex: unknown) =>
  hardware.ports.find((port) => port.ifIndex === ifIndex);

const hasIndex = (table: Table) => (index: number) => table.under([index]).length > 0;

function installRoutes(chassis: Chassis, { routes = [] }: IispSpec): void {
  const knownSince = new Map<string, number>();
  const canCarry = (route: Values) =>
    route.pgIISPRouteAddrRowStatus === 'active' &&
    route.pgIISPRouteAddrAdminStatus === 'active' &&
    (route.pgIISPRouteAddrType === 'reject' || portAt(chassis, route.pgIISPRouteAddrIfIndex)?.up);

  // The module lets a manager write the oper status and the time stamp, oddly.
  const table: Table = chassis.view.add('pgIISPRouteAddrTable', {
    lifecycle: rowStatus('pgIISPRouteAddrRowStatus', 'both'),
    defaults: { pgIISPRouteAddrAdminStatus: 'active' },
    live: {
      pgIISPRouteAddrIfIndex: ({ values }) => values.pgIISPRouteAddrIfIndex ?? 0,
      pgIISPRouteAddrOperStatus: ({ values }) =>
        canCarry(values) ? (values.pgIISPRouteAddrOperStatus ?? 'active') : 'inactive',
      pgIISPRouteAddrTimeStamp: ({ instance, values }) =>
        values.pgIISPRouteAddrTimeStamp ?? knownSince.get(instance) ?? 0,
    },
    ready: (route) => route.pgIISPRouteAddrType === 'reject' || !!route.pgIISPRouteAddrIfIndex,
    enforce({ after, written: { pgIISPRouteAddrIfIndex: ifIndex } }) {
      if (after && !isPadded(after)) throw new Refusal('noCreation', 'The padding is not zero');
      if (ifIndex && !portAt(chassis, ifIndex)) {
        throw new Refusal('inconsistentValue', 'There is no such port', 'pgIISPRouteAddrIfIndex');
      }
    },
    settle({ instance, before, after, written }) {
      if (!before) knownSince.set(instance, chassis.uptime());
      if (before && after && written.pgIISPRouteAddrAdminStatus) {
        const { pgIISPRouteAddrOperStatus: _overridden, ...configured } = after;
        table.store(instance, configured);
      }
    },
  });
  chassis.view.addIndexNext('pgIISPRouteAddrIndexNext', hasIndex(table));

  routes.forEach(({ prefix, bits, ifIndex, disabled }, position) => {
    const index = {
      pgIISPRouteAddrIndex: position + 1,
      pgIISPRouteAddrAddress: prefix.padEnd(ROUTE_ADDRESS_BITS / 4, '0'),
      pgIISPRouteAddrPrefixLength: bits,
    };
    table.put(encodeIndex(table.mib, index), {
      ...(ifIndex ? { pgIISPRouteAddrIfIndex: ifIndex } : { pgIISPRouteAddrType: 'reject' }),
      pgIISPRouteAddrAdminStatus: disabled ? 'inactive' : 'active',
      pgIISPRouteAddrRowStatus: 'active',
    });
  });
}

/** PgAtmAddrPrefix: all bits to the right of the significant ones are zero. */
function isPadded(route: Values): boolean {
  const spareBits = ROUTE_ADDRESS_BITS - Number(route.pgIISPRouteAddrPrefixLength);
  return BigInt.asUintN(spareBits, BigInt(`0x${route.pgIISPRouteAddrAddress}`)) === 0n;
}

function installNetworkPrefixes(chassis: Chassis, { networkPrefixes = [] }: IispSpec): void {
  const bitsOf = (row: Values) => 4 * String(row.pgIISPNetPrefixPrefix).length;

  const table = chassis.view.add('pgIISPNetPrefixTable', {
    lifecycle: rowStatus('pgIISPNetPrefixRowStatus', 'both'),
    defaults: { pgIISPNetPrefixStatus: 'valid' },
    live: { pgIISPNetPrefixLength: ({ values }) => values.pgIISPNetPrefixLength ?? bitsOf(values) },
    enforce({ after }) {
      if (!after) return;
      const port = after.pgIISPNetPrefixPort;
      if (port !== LOCAL_UNI && !portAt(chassis, port)) {
        throw new Refusal('inconsistentName', 'There is no such port');
      }
      if (Number(after.pgIISPNetPrefixLength) > bitsOf(after)) {
        throw new Refusal('inconsistentValue', 'The prefix is shorter', 'pgIISPNetPrefixLength');
      }
    },
  });
  chassis.view.addIndexNext('pgIISPNetPrefixIndexNext', hasIndex(table));

  networkPrefixes.forEach(({ port, prefix }, position) => {
    const index = {
      pgIISPNetPrefixIndex: position + 1,
      pgIISPNetPrefixPort: port,
      pgIISPNetPrefixPrefix: prefix,
    };
    table.put(encodeIndex(table.mib, index), {
      pgIISPNetPrefixFormat: FORMATS_BY_AFI[prefix.slice(0, 2)] ?? 'dcc',
      pgIISPNetPrefixRowStatus: 'active',
    });
  });
}

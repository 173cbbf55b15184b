import {
  DESCRIPTOR_TYPES,
  isDescriptorType,
  SERVICE_CATEGORIES,
  type Level,
} from '@atm-console/atm';
import type { Row } from '@atm-console/mib';
import type { Dialect, SoftPvcTable } from './dialects';
import type { HeldCrossConnect, HeldDescriptor, HeldLink, HeldSoftPvc, SourceRow } from './model';
import { takePlace } from './place';
import { asAdminStatus, asNumber, asOperStatus, asText } from './values';

function sourceOf({ table }: { table: string }, { instance, values }: Row): SourceRow {
  return { table, instance, values };
}

function isActive({ status }: { status: string }, { values }: Row): boolean {
  return (values[status] ?? 'active') === 'active';
}

export function readDescriptor({ descriptors: columns }: Dialect, row: Row): HeldDescriptor {
  const { values } = row;
  const type = columns.readType(values[columns.type] ?? '');
  const parameters = columns.parameters.map((column) => asNumber(values[column]) ?? 0);
  const qosClass = asNumber(values[columns.qosClass]);
  const frameDiscard = columns.frameDiscard && values[columns.frameDiscard];
  const category = SERVICE_CATEGORIES.find(
    (c) => columns.category && c === values[columns.category],
  );

  return {
    row: sourceOf(columns, row),
    active: isActive(columns, row),
    index: Number(row.instance),
    type,
    parameters,
    qosClass,
    descriptor: isDescriptorType(type)
      ? {
          type,
          parameters: parameters.slice(0, DESCRIPTOR_TYPES[type].parameters.length),
          ...(category && { category }),
          qosClass,
          ...(frameDiscard && { frameDiscard: frameDiscard === 'true' }),
        }
      : undefined,
  };
}

export function readLink(
  dialect: Dialect,
  level: Level,
  row: Row,
  settings: Row | undefined,
): HeldLink {
  const columns = dialect.links[level];
  const value = (column?: string) => (column ? row.values[column] : undefined);
  const cast = value(columns.cast);
  const aalType = asText(value(columns.aal?.type));

  return {
    row: sourceOf(columns, row),
    active: isActive(columns, row),
    place: takePlace(row.instance.split('.'), dialect.portArcs, level),
    admin: asAdminStatus(value(columns.admin)),
    oper: asOperStatus(value(columns.oper)),
    lastChange: asNumber(value(columns.lastChange)),
    receive: asNumber(value(columns.receive)),
    transmit: asNumber(value(columns.transmit)),
    cast: cast === 'p2mpRoot' || cast === 'p2mpLeaf' ? cast : 'p2p',
    kind: asText(value(columns.kind)),
    settingsRow: columns.settings && settings && { table: columns.settings.table, ...settings },
    joined: Boolean(value(columns.crossConnect)),
    aal:
      aalType === 'aal5'
        ? {
            type: aalType,
            encapsulation: asText(value(columns.aal?.encapsulation)),
            sduSize: asNumber(value(columns.aal?.transmitSize)),
          }
        : aalType
          ? { type: aalType }
          : undefined,
  };
}

export function readCrossConnect(
  dialect: Dialect,
  level: Level,
  row: Row,
  twin: Row | undefined,
): HeldCrossConnect {
  const columns = dialect.crossConnects[level];
  const { multicast } = columns;
  const arcs = row.instance.split('.');
  const isMulticast = multicast && twin?.values[multicast.enable] === multicast.enabled;
  const role = multicast && twin?.values[multicast.role] === 'multicastParent' ? 'parent' : 'child';

  return {
    row: sourceOf(columns, row),
    active: isActive(columns, row),
    index: columns.indexNext && Number(arcs.shift()),
    low: takePlace(arcs, dialect.portArcs, level),
    high: takePlace(arcs, dialect.portArcs, level),
    enabled: (row.values[columns.admin] ?? 'up') === 'up',
    lowToHigh: asOperStatus(row.values[columns.lowToHigh]),
    highToLow: asOperStatus(row.values[columns.highToLow]),
    multicast: isMulticast ? role : undefined,
  };
}

export function readSoftPvc(columns: SoftPvcTable, level: Level, row: Row): HeldSoftPvc {
  const { values } = row;
  const arcs = row.instance.split('.');
  const vpi = asNumber(values[columns.vpi]);
  const vci = columns.vci && asNumber(values[columns.vci]);

  return {
    row: sourceOf(columns, row),
    active: isActive(columns, row),
    source: takePlace(arcs, 1, level),
    reference: Number(arcs.shift()),
    address: asText(values[columns.address]) ?? '',
    target: values[columns.selection] === 'any' || vpi === undefined ? undefined : { vpi, vci },
    status: asText(values[columns.oper]) ?? 'other',
    failures: asNumber(values[columns.failures]),
    cause: asNumber(values[columns.cause]),
    diagnostic: asText(values[columns.diagnostic]),
    retry: {
      interval: asNumber(values[columns.retry.interval]),
      limit: asNumber(values[columns.retry.limit]),
      threshold: asNumber(values[columns.retry.threshold]),
    },
  };
}

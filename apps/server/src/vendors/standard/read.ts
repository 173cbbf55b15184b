import {
  DESCRIPTOR_TYPES,
  isDescriptorType,
  SERVICE_CATEGORIES,
  type Level,
} from '@atm-console/atm';
import type { Row, TableName } from '@atm-console/mib';
import type { Snapshot } from '../../devices/polling';
import {
  asAdminStatus,
  asNumber,
  asOperStatus,
  asText,
  readPorts,
  takePlace,
  type HeldCrossConnect,
  type HeldDescriptor,
  type HeldLink,
  type HeldSoftPvc,
  type Holdings,
  type OtherUse,
  type SoftPvcTable,
  type SourceRow,
} from '../../network/inventory';
import type { StandardTables } from './tables';

export async function readHoldings(
  tables: StandardTables,
  snapshot: Snapshot,
  portsWithLinks: readonly string[] = [],
): Promise<Holdings> {
  const levels = [await readLevel(snapshot, tables, 'vp'), await readLevel(snapshot, tables, 'vc')];
  const links = levels.flatMap((level) => level.links);
  const descriptorRows = await snapshot.rows(tables.descriptors.table);
  const portRows: readonly Row[] = await snapshot.rows(tables.ports.table);

  return {
    ports: await readPorts(snapshot, {
      configured: new Map(portRows.map((row) => [row.instance, tables.ports.limits(row.values)])),
      keysWithLinks: new Set([...portsWithLinks, ...links.map(({ place }) => place.portKey)]),
      identify: tables.ports.identify,
    }),
    descriptors: descriptorRows.map((row) => readDescriptor(tables, row)),
    otherUses: await readOtherUses(snapshot, tables),
    links,
    crossConnects: levels.flatMap((level) => level.crossConnects),
    softPvcs: levels.flatMap((level) => level.softPvcs),
  };
}

async function readLevel(snapshot: Snapshot, tables: StandardTables, level: Level) {
  const rowsOf = async (columns?: { table: TableName }): Promise<readonly Row[]> =>
    columns ? snapshot.rows(columns.table) : [];
  const crossConnects = tables.crossConnects[level];
  const softPvcs = tables.softPvcs?.[level];
  const indexed = (rows: readonly Row[]) => new Map(rows.map((row) => [row.instance, row]));
  const twins = indexed(await rowsOf(crossConnects.multicast));
  const settings = indexed(await rowsOf(tables.links[level].settings));

  return {
    links: (await rowsOf(tables.links[level])).map((row) =>
      readLink(tables, level, row, settings.get(row.instance)),
    ),
    crossConnects: (await rowsOf(crossConnects)).map((row) =>
      readCrossConnect(tables, level, row, twins.get(row.instance)),
    ),
    softPvcs: softPvcs
      ? (await rowsOf(softPvcs)).map((row) => readSoftPvc(softPvcs, level, row))
      : [],
  };
}

async function readOtherUses(
  snapshot: Snapshot,
  { descriptors }: StandardTables,
): Promise<OtherUse[]> {
  const uses: OtherUse[] = [];
  for (const { table, columns, purpose } of descriptors.otherUsers) {
    const rows: readonly Row[] = await snapshot.rows(table);
    for (const { values } of rows) {
      for (const index of new Set(columns.map((column) => Number(values[column])))) {
        if (index > 0) uses.push({ index, purpose });
      }
    }
  }
  return uses;
}

function sourceOf({ table }: { table: string }, { instance, values }: Row): SourceRow {
  return { table, instance, values };
}

function isActive({ status }: { status: string }, { values }: Row): boolean {
  return (values[status] ?? 'active') === 'active';
}

function readDescriptor({ descriptors: columns }: StandardTables, row: Row): HeldDescriptor {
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

function readLink(
  tables: StandardTables,
  level: Level,
  row: Row,
  settings: Row | undefined,
): HeldLink {
  const { links, readStatus = asOperStatus } = tables;
  const columns = links[level];
  const value = (column?: string) => (column ? row.values[column] : undefined);
  const cast = value(columns.cast);
  const aalType = asText(value(columns.aal?.type));

  return {
    row: sourceOf(columns, row),
    active: isActive(columns, row),
    place: takePlace(row.instance.split('.'), tables.portArcs, level),
    admin: asAdminStatus(value(columns.admin)),
    oper: readStatus(value(columns.oper)),
    lastChange: asNumber(value(columns.lastChange)),
    receive: asNumber(value(columns.receive)),
    transmit: asNumber(value(columns.transmit)),
    cast: cast === 'p2mpRoot' || cast === 'p2mpLeaf' ? cast : 'p2p',
    kind: asText(value(columns.kind)),
    otherRows: columns.settings && settings && [sourceOf(columns.settings, settings)],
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

function readCrossConnect(
  tables: StandardTables,
  level: Level,
  row: Row,
  twin: Row | undefined,
): HeldCrossConnect {
  const { crossConnects, readStatus = asOperStatus } = tables;
  const columns = crossConnects[level];
  const { multicast } = columns;
  const arcs = row.instance.split('.');
  const isMulticast = multicast && twin?.values[multicast.enable] === multicast.enabled;
  const role = multicast && twin?.values[multicast.role] === multicast.parent ? 'parent' : 'child';

  return {
    row: sourceOf(columns, row),
    active: isActive(columns, row),
    otherRows: multicast && twin && [sourceOf(multicast, twin)],
    index: columns.indexNext && Number(arcs.shift()),
    low: takePlace(arcs, tables.portArcs, level),
    high: takePlace(arcs, tables.portArcs, level),
    enabled: (row.values[columns.admin] ?? 'up') === 'up',
    lowToHigh: readStatus(row.values[columns.lowToHigh]),
    highToLow: readStatus(row.values[columns.highToLow]),
    multicast: isMulticast ? role : undefined,
  };
}

function readSoftPvc(columns: SoftPvcTable, level: Level, row: Row): HeldSoftPvc {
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

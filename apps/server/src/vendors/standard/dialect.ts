import { fitsRfc1695, translated } from '@atm-console/atm';
import { encodeValue, ValueError, type TableName } from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import { planByRows } from '../../network/connections';
import { instanceOf, levelOf, type Dialect } from '../../network/inventory';
import { callPeers } from './calls';
import { heldParts } from './held-parts';
import { detailsOf } from './link-details';
import { readHoldings } from './read';
import { scopesAround, scopesOfDescriptorUse, watchesOf } from './scopes';
import { tablesOf, type StandardTables } from './tables';
import { descriptorColumns, wantedParts } from './wanted-parts';

/** The dialect of agents that keep descriptors, links and cross-connects as RFC 2515 does. */
export function standardDialect(tables: StandardTables, recognise: Dialect['recognise']): Dialect {
  const { ports, descriptors, links, crossConnects, softPvcs, calls } = tables;
  const hasCategories = descriptors.category !== undefined;
  const twins = [
    ...Object.values(links).map(({ table, settings }) => [table, settings] as const),
    ...Object.values(crossConnects).map(({ table, multicast }) => [table, multicast] as const),
  ];

  return {
    name: tables.name,
    recognise,
    tables: {
      ports: [ports.table],
      descriptors: [descriptors.table],
      descriptorUsers: tablesOf(...descriptors.otherUsers),
      links: tablesOf(links.vc, links.vp),
      crossConnects: tablesOf(crossConnects.vc, crossConnects.vp),
      softPvcs: tablesOf(softPvcs?.vc, softPvcs?.vp),
      calls: tablesOf(calls.vp, calls.vc),
    },
    twinTables: Object.fromEntries<TableName>(
      twins.flatMap(([table, twin]) => (twin ? [[table, twin.table]] : [])),
    ),
    watches: watchesOf(tables),
    read: (snapshot, portsWithLinks) => readHoldings(tables, snapshot, portsWithLinks),
    readsRowByRow: true,
    detailsOf: (link, kind) => detailsOf(links[levelOf(link.place)], link, kind),
    callPeers: (snapshot, place) => callPeers(tables, snapshot, place),

    hasFixedPortKeys: tables.portArcs === 2,
    descriptorFor: descriptors.forTraffic,
    translate: (descriptor) => translated(descriptor, hasCategories),
    canHold: (descriptor) => hasCategories || !descriptor.category || fitsRfc1695(descriptor),
    whyNotAal: (type, deviceName) => whyNotAal(tables, type, deviceName),
    softPvcs: softPvcsOf(tables),

    portRows: (instance) => [{ table: ports.table, instance }],
    linkRows(place) {
      const columns = links[levelOf(place)];
      const instance = instanceOf(place);
      return tablesOf(columns, columns.settings).map((table) => ({ table, instance }));
    },
    scopesAround: (inventory, places) => scopesAround(tables, inventory, places),
    scopesOfDescriptorUse: (snapshot) => scopesOfDescriptorUse(tables, snapshot),
    ...planByRows({
      descriptors: { ...descriptors, columnsOf: (one) => descriptorColumns(descriptors, one) },
      held: (inventory, from, holding) => heldParts(tables, inventory, from, holding),
      wanted: (circuit, situation) => wantedParts(circuit, { ...situation, tables }),
    }),
  };
}

function whyNotAal({ links, lacksAal2 }: StandardTables, type: string, deviceName: string) {
  if (type === 'aal2' && lacksAal2)
    return `The links of ${deviceName} are from before AAL2, and cannot have it.`;
  try {
    if (links.vc.aal) encodeValue(catalogue.object(links.vc.aal.type).syntax, type);
    return undefined;
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    return `On ${deviceName} this ${error.message}.`;
  }
}

function softPvcsOf({ softPvcs, links }: StandardTables): Dialect['softPvcs'] {
  if (!softPvcs) return undefined;
  return {
    warnings(snapshot, level, multipoint) {
      const { name } = snapshot.device;
      return [
        !snapshot.state('atmSoftPvcBaseGroup')?.row_count &&
          `${name} shows no sign of supporting soft PVCs.`,
        multipoint &&
          !links[level].cast &&
          `${name} cannot mark a link as a root, so it may refuse a second leaf.`,
      ].filter((warning) => warning !== false);
    },
    restart({ source, row: { table, instance } }) {
      const { restart, oper, failures } = softPvcs[levelOf(source)];
      return {
        table,
        instance,
        before: {},
        after: { [restart]: 'restart' },
        unverified: [restart],
        actedIf: { [oper]: 'establishmentInProgress', [failures]: 0 },
      };
    },
  };
}

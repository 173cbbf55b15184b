/** ATM-MIB, in the edition of RFC 2515 or of RFC 1695. */
import { compareInstances, type Values } from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import { Refusal } from '../../snmp/agent/refusal';
import { rowStatus } from '../../snmp/agent/row-status';
import { configureRow } from '../../snmp/agent/set';
import { CrossConnects } from '../switching/cross-connects';
import { Descriptors } from '../switching/descriptors';
import type { Dialect } from '../switching/dialect';
import { byLevel, type Fabric, installLinks } from '../switching/fabric';
import type { Links } from '../switching/links';
import { installPortLimits, portColumns } from '../switching/port-limits';
import type { Chassis } from '../../equipment/chassis';
import type { Port } from '../../equipment/port';
import type { StandardOptions } from '../../spec';
import { type Arcs, compareArcs } from '../../snmp/wire/ber';
import { installAal5Counters, installLinkCounters } from './counters';
import { installSublayers } from './sublayers';

const LATER_PORT_COLUMNS = [
  'atmInterfaceCurrentMaxVpiBits',
  'atmInterfaceCurrentMaxVciBits',
  'atmInterfaceSubscrAddress',
];

export function installAtmMib(chassis: Chassis, options: StandardOptions): Fabric {
  const dialect = standardDialect(options);
  installPorts(chassis, dialect, () => Object.values(links));
  installSublayers(chassis);
  const descriptors = new Descriptors(chassis, dialect);
  const links = installLinks(chassis, dialect, descriptors);
  const crossConnects = byLevel((level) => installCrossConnects(chassis, links[level]));
  if (!dialect.classic) {
    chassis.view.addIndexNext(
      'atmTrafficDescrParamIndexNext',
      (index) => !!descriptors.table.get(String(index)),
    );
  }
  installAal5Counters(chassis, links.Vc);
  if (options.linkCounters) byLevel((level) => installLinkCounters(chassis, links[level]));
  return {
    descriptors,
    links,
    join(level, { id, from, to, adminStatus }) {
      const { table, prefix } = crossConnects[level];
      const instance = [id, ...[from, to].sort(compareInstances)].join('.');
      configureRow(table, instance, { [`${prefix}AdminStatus`]: adminStatus });
    },
  };
}

function standardDialect({ edition, rowCreation }: StandardOptions): Dialect {
  return {
    prefix: 'atm',
    classic: edition === 'rfc1695',
    portArcs: ({ ifIndex }) => [ifIndex],
    lifecycle: (column) => rowStatus(column, rowCreation),
    typeName(oid) {
      const found = catalogue.resolve(String(oid));
      return found?.suffix === '' ? found.node.name : '';
    },
    typeValue: (type) => catalogue.oid(type),
    operStatus: (up) => (up ? 'up' : 'down'),
    timestamp: (uptime) => uptime,
  };
}

/** A neighbour is learnt by ILMI, so it is known only while the trunk is up. */
const neighbourOf = ({ up, trunk, peer }: Port) => (up && trunk?.runsIlmi ? peer : undefined);

function installPorts(chassis: Chassis, dialect: Dialect, links: () => Links[]): void {
  installPortLimits(chassis, dialect, links, {
    omit: dialect.classic ? LATER_PORT_COLUMNS : [],
    defaults: {
      atmInterfaceAdminAddress: '',
      atmInterfaceSubscrAddress: '',
      atmInterfaceMyNeighborIpAddress: '0.0.0.0',
      atmInterfaceMyNeighborIfName: '',
    },
    live: portColumns(chassis, dialect, {
      atmInterfaceCurrentMaxVpiBits: ({ load }) => load.limits.vpiBits,
      atmInterfaceCurrentMaxVciBits: ({ load }) => load.limits.vciBits,
      atmInterfaceMyNeighborIpAddress: (port, values) =>
        neighbourOf(port)?.owner.host ?? values.atmInterfaceMyNeighborIpAddress,
      atmInterfaceMyNeighborIfName: (port, values) =>
        neighbourOf(port)?.spec.name ?? values.atmInterfaceMyNeighborIfName,
    }),
  });
}

function installCrossConnects(chassis: Chassis, links: Links): CrossConnects {
  const crossConnects: CrossConnects = new CrossConnects(chassis, links, {
    leadingArcs: 1,
    enforce({ index: [id = 0], before }, ends) {
      if (!before) checkTopology(crossConnects, id, ends);
    },
  });
  const taken = (id: number) => crossConnects.table.under([id]).length > 0;
  chassis.view.addIndexNext(`atm${links.level}CrossConnectIndexNext`, taken);
  return crossConnects;
}

/** Two links that are free, or a free leaf and the root that this index's other rows have. */
function checkTopology(
  crossConnects: CrossConnects,
  id: number,
  [low, high]: readonly [Arcs, Arcs],
): void {
  const { links, table } = crossConnects;
  if (compareArcs(low, high) >= 0) throw new Refusal('noCreation', 'The low end must come first');
  const ends = [low, high].map((end) => crossConnects.linkAt(end));
  if (!links.dialect.classic)
    checkKindsAndCasts(
      links,
      ends.map(({ values }) => values),
    );
  const joined = ends.filter(({ instance }) => links.firstUser(instance));
  const siblings = table.under([id]);
  const [root] = joined;
  if (!root) {
    if (siblings.length === 0) return;
    throw new Refusal('inconsistentValue', 'Another cross-connect has that index');
  }
  // RFC 1695 has no cast type: there, the root is whichever link all the rows share.
  const isRoot = links.dialect.classic || root.values[links.columns.castType] === 'p2mpRoot';
  const sharesRoot =
    siblings.length > 0 &&
    siblings.every(({ index }) =>
      crossConnects.endsOf(index).some((end) => compareArcs(end, root.index) === 0),
    );
  if (joined.length > 1 || !isRoot || !sharesRoot) {
    throw new Refusal('inconsistentValue', `Link ${root.instance} is in use`);
  }
}

function checkKindsAndCasts({ columns }: Links, ends: readonly Values[]): void {
  if (ends.some((values) => values[columns.kind] !== 'pvc')) {
    throw new Refusal('inconsistentValue', 'Both links must be of kind pvc');
  }
  const casts = ends
    .map((values) => values[columns.castType])
    .sort()
    .join();
  if (casts !== 'p2p,p2p' && casts !== 'p2mpLeaf,p2mpRoot') {
    throw new Refusal('inconsistentValue', `Links of cast types ${casts} cannot be joined`);
  }
}

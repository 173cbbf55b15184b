/** PNNI-MIB. */
import { rowStatus } from '../../snmp/agent/row-status';
import { MibView } from '../../snmp/agent/view';
import type { Fabric } from '../switching/fabric';
import type { Chassis } from '../../equipment/chassis';
import type { AtmSwitchSpec } from '../../spec';
import type { Database } from './advertisement';
import type { Domain } from './domain';
import { History } from './history';
import type { PnniContext } from './context';
import { installInterfaceTable } from './interface-table';
import { LinkTables } from './link-tables';
import { MapTables } from './map-tables';
import type { Router } from './model';
import { NodeTables } from './node-tables';
import { Numbering } from './numbering';
import { PathTables } from './path-tables';
import { PtseIssuer } from './ptse';
import { ReachTables } from './reach-tables';
import { SummaryTables } from './summary-tables';

/** Above the ID of any physical port. */
const FIRST_LOGICAL_PORT = 0x1_0001;

export function installPnniMib(
  chassis: Chassis,
  spec: AtmSwitchSpec,
  { descriptors }: Fabric,
  domain: Domain,
): void {
  const { pnni } = spec;
  if (!pnni) return;
  const context: PnniContext = {
    chassis,
    spec,
    pnni,
    domain,
    descriptors,
    fullView: pnni.map === false ? new MibView() : chassis.view,
    lifecycle: (column) => rowStatus(column, pnni.rowCreation ?? spec.rowCreation),
    faults: () => domain.faultsOf(spec.name),
    changed: () => domain.topologyChanged(),
  };
  const tables = installTables(context);
  const router = routerFor(context, tables);
  installScalars(context, router, tables);
  chassis.onPortChange(context.changed);
  chassis.onRead(publisher(context, router, tables));
  domain.join(router);
}

type Tables = ReturnType<typeof installTables>;

function installTables(context: PnniContext) {
  const history = new History(context.chassis);
  const nodes = new NodeTables(context);
  return {
    history,
    nodes,
    settingsOf: installInterfaceTable(context, nodes),
    summaries: new SummaryTables(context, nodes),
    links: new LinkTables(context, history),
    maps: new MapTables(context, nodes),
    paths: new PathTables(context, nodes, history),
    reach: new ReachTables(context, nodes),
  };
}

function routerFor({ chassis, pnni, faults }: PnniContext, tables: Tables): Router {
  const { nodes, settingsOf, summaries, reach } = tables;
  return {
    chassis,
    faults,
    settingsOf,
    ports: chassis.hardware.ports.filter(({ spec }) => pnni.ports?.[spec.ifIndex]?.enabled ?? true),
    logicalPorts: new Numbering(FIRST_LOGICAL_PORT),
    issuer: new PtseIssuer(chassis),
    calls: { originated: 0, entered: 0, failed: 0, unreachable: 0 },
    nodes: () => nodes.enabled(),
    summaries: (index) => summaries.active(index),
    addresses: (index) => reach.addresses(index),
    transitNetworks: (index) => reach.transitNetworks(index),
    rejects: (address) => reach.rejects(address),
  };
}

function installScalars(
  { chassis, fullView }: PnniContext,
  { calls }: Router,
  tables: Tables,
): void {
  const live = {
    pnniDtlCountOriginator: () => calls.originated,
    pnniDtlCountBorder: () => calls.entered,
    pnniRouteFailCountOriginator: () => calls.failed,
    pnniRouteFailUnreachableOriginator: () => calls.unreachable,
  };
  // A call is routed with exact knowledge, so none is cranked back or fails at a border.
  chassis.view.add('pnniBaseGroup', { live }).put('0', {
    pnniHighestVersion: 'version1point0',
    pnniLowestVersion: 'version1point0',
    pnniCrankbackCountOriginator: 0,
    pnniCrankbackCountBorder: 0,
    pnniAltRouteCountOriginator: 0,
    pnniAltRouteCountBorder: 0,
    pnniRouteFailCountBorder: 0,
    pnniRouteFailUnreachableBorder: 0,
  });
  const counts = {
    pnniRouteNodeNumber: () => tables.paths.count,
    pnniRouteAddrNumber: () => tables.reach.count,
  };
  fullView.add('pnniRouteBaseGroup', { live: counts }).put('0', {});
}

/** Returns the way to bring the tables up to date, which costs nothing if they are. */
function publisher({ domain, faults, pnni }: PnniContext, router: Router, tables: Tables) {
  let revision: number | undefined;
  let databases: Database[] = [];
  return () => {
    if (revision === domain.revision) return;
    ({ revision } = domain);
    const nodes = domain.nodesOf(router);
    const kept = faults().staleMap ? databases : [];
    databases = nodes.map((node) => {
      const stale = kept.find((one) => one.node.index === node.index);
      return { ...(stale ?? domain.databaseOf(node)), node };
    });
    tables.history.beginState(domain.changedAt);
    tables.nodes.publish(databases, tables.history);
    tables.links.publish(nodes);
    if (pnni.map === false) return;
    const lowest = databases.filter(({ node }) => node.lowest);
    tables.summaries.publish(nodes);
    tables.maps.publish(databases);
    tables.paths.publish(lowest);
    tables.reach.publish(lowest, tables.history);
  };
}

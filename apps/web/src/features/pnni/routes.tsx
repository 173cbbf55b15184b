import type { Row } from '@atm-console/mib';
import { MibPanel } from '../../components/mib/mib-panel';
import { useMibRows } from '../../components/mib/use-mib';
import {
  exitColumn,
  metricColumn,
  metricText,
  nodeColumn,
  portColumn,
  ROUTE_STATES,
  sourceColumn,
  stateColumn,
} from './cells';
import { nodeName, type NodeScope } from './scope';

const CALL_COUNTS = [
  ['pnniDtlCount', 'Paths chosen'],
  ['pnniCrankbackCount', 'Calls cranked back'],
  ['pnniAltRouteCount', 'Other paths tried'],
  ['pnniRouteFailCount', 'Calls without a path'],
  ['pnniRouteFailUnreachable', 'Of those, to an unreachable address'],
] as const;

export function RoutesSection({ scope }: { scope: NodeScope }) {
  const { device, node, panel, known } = scope;
  const hops = useMibRows(device.id, 'pnniDTLTable');
  const isWhole = hops.data?.total === hops.data?.items.length;

  function pathOf(dtl: number): string {
    const names = (hops.data?.items ?? [])
      .filter(
        ({ values }) => values.pnniNodeIndex === node.pnniNodeIndex && values.pnniDTLIndex === dtl,
      )
      .map(({ values }) => nodeName(known, values.pnniDTLNodeId));
    return isWhole && names.length > 0 ? names.join(' → ') : `Transit list ${dtl}`;
  }

  return (
    <>
      <MibPanel
        always
        {...panel}
        table="pnniRouteNodeTable"
        title="Routes to nodes"
        noun="route to a node"
        description="The paths that the switch has worked out in advance, or was given, for each service category."
        columns={[
          nodeColumn(scope, 'pnniRouteNodeDestNodeId', 'To'),
          { name: 'pnniRouteNodeClass', header: 'Category' },
          {
            name: 'pnniRouteNodeDTL',
            header: 'Path',
            numeric: false,
            wrap: true,
            value: ({ values }) => pathOf(values.pnniRouteNodeDTL),
          },
          sourceColumn('pnniRouteNodeProto'),
          metricColumn('pnniRouteNodeFwdMetricAW', 'Weight'),
          metricColumn('pnniRouteNodeFwdMetric2', 'Free (cells/s)'),
        ]}
      />
      <MibPanel
        always
        {...panel}
        table="pnniDTLTable"
        title="Designated transit lists"
        noun="transit list hop"
        description="Those paths hop by hop, as a call carries them."
        columns={[
          { name: 'pnniDTLIndex', header: 'List' },
          { name: 'pnniDTLEntryIndex', header: 'Hop' },
          nodeColumn(scope, 'pnniDTLNodeId', 'Node'),
          portColumn(scope, 'pnniDTLPortId', 'Leaves by', 'pnniDTLNodeId'),
          { name: 'pnniDTLLinkType', header: 'Link' },
        ]}
      />
      <MibPanel
        device={device}
        table="pnniBaseGroup"
        title="Routing of calls"
        description="Counts since start-up: for calls that begin here, and in brackets for those that enter the peer group here."
        columns={[
          ...CALL_COUNTS.map(([stem, header]) => ({
            name: `${stem}Originator` as const,
            header,
            value: ({ values }: Row) =>
              `${metricText(values[`${stem}Originator`])} (${metricText(values[`${stem}Border`])})`,
          })),
          {
            name: 'pnniHighestVersion',
            header: 'Highest PNNI version',
            value: ({ values: { pnniHighestVersion: version } }) =>
              version === 'version1point0' ? '1.0' : version,
          },
        ]}
      />
      <MibPanel
        device={device}
        table="pnniRouteBaseGroup"
        title="Size of the routing tables"
        columns={[
          { name: 'pnniRouteNodeNumber', header: 'Routes to nodes' },
          { name: 'pnniRouteAddrNumber', header: 'Routes to addresses' },
        ]}
      />
    </>
  );
}

export function TransitSection({ scope }: { scope: NodeScope }) {
  return (
    <>
      <MibPanel
        always
        {...scope.panel}
        table="pnniRouteTnsTable"
        title="Routes to transit networks"
        noun="transit network route"
        description="A call that names a carrier is routed to that carrier, whatever address it calls."
        columns={[
          { name: 'pnniRouteTnsId', header: 'Carrier' },
          stateColumn('pnniRouteTnsOperStatus', 'State', ROUTE_STATES),
          sourceColumn('pnniRouteTnsProto'),
          nodeColumn(scope, 'pnniRouteTnsAdvertisingNodeId', 'Node'),
          exitColumn(scope, 'pnniRouteTnsIfIndex'),
          { name: 'pnniRouteTnsPnniScope', header: 'Scope' },
        ]}
      />
      <MibPanel
        {...scope.panel}
        table="pnniMapTnsTable"
        title="Advertised transit networks"
        description="The carriers that the nodes in this node’s map say they can reach."
        columns={[
          { name: 'pnniMapTnsId', header: 'Carrier' },
          nodeColumn(scope, 'pnniMapTnsAdvertisingNodeId', 'Advertised by'),
          portColumn(scope, 'pnniMapTnsAdvertisedPortId', 'On', 'pnniMapTnsAdvertisingNodeId'),
          { name: 'pnniMapTnsPlan', header: 'Numbering plan' },
        ]}
      />
    </>
  );
}

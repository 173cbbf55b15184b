import { formatIdentifier } from '@atm-console/atm';
import { enumerationLabel } from '@atm-console/mib';
import { MibPanel } from '../../components/mib/mib-panel';
import { useMibRows } from '../../components/mib/use-mib';
import type { Status } from '../../components/ui/status';
import { HELLO_STATES } from '../../components/network/hello-state';
import { nodeColumn, portColumn, stateColumn } from './cells';
import type { NodeScope } from './scope';

const LINK_TYPES: Partial<Record<string, string>> = {
  lowestLevelHorizontalLink: 'Within the group',
  horizontalLinkToFromLgn: 'Between group nodes',
  lowestLevelOutsideLink: 'To another group',
  outsideLinkAndUplink: 'To another group, with uplink',
};

const PEER_STATES: Record<string, Status> = {
  npdown: { tone: 'bad', label: 'Down' },
  negotiating: { tone: 'serious', label: 'Negotiating' },
  exchanging: { tone: 'serious', label: 'Exchanging' },
  loading: { tone: 'serious', label: 'Loading' },
  full: { tone: 'good', label: 'Full' },
};

export function LinksSection({ scope }: { scope: NodeScope }) {
  const isGroupNode = scope.node.pnniNodeLowest === 'false';
  const channels =
    useMibRows(scope.device.id, 'pnniSvccRccTable').data?.items.filter(
      ({ values }) => values.pnniNodeIndex === scope.node.pnniNodeIndex,
    ).length ?? 0;
  return (
    <>
      <MibPanel
        always
        {...scope.panel}
        table="pnniLinkTable"
        title="Links"
        description="A link takes calls once its two ends hear each other’s hellos."
        columns={[
          portColumn(scope, 'pnniLinkPortId', 'Port'),
          stateColumn('pnniLinkHelloState', 'Hello state', HELLO_STATES),
          nodeColumn(scope, 'pnniLinkRemoteNodeId', 'Far node'),
          {
            name: 'pnniLinkType',
            header: 'Kind',
            value: ({ values: { pnniLinkType: type = '' } }) =>
              LINK_TYPES[type] ?? enumerationLabel(String(type)),
          },
          nodeColumn(scope, 'pnniLinkUpnodeId', 'Upnode'),
          { name: 'pnniLinkRcvHellos', header: 'Hellos in' },
          { name: 'pnniLinkXmtHellos', header: 'Hellos out' },
        ]}
        empty={{ title: 'No links', description: 'No PNNI node is cabled to this one.' }}
      />
      <MibPanel
        {...scope.panel}
        table="pnniNbrPeerTable"
        title="Neighbours"
        description="The adjacent nodes of its own peer group. One is full once the two hold the same database."
        columns={[
          nodeColumn(scope, 'pnniNbrPeerRemoteNodeId', 'Neighbour'),
          stateColumn('pnniNbrPeerState', 'State', PEER_STATES),
          { name: 'pnniNbrPeerPortCount', header: 'Two-way links' },
          { name: 'pnniNbrPeerRcvPtsps', header: 'Updates in' },
          { name: 'pnniNbrPeerXmtPtsps', header: 'Updates out' },
        ]}
      />
      {!isGroupNode && (
        <MibPanel
          {...scope.panel}
          table="pnniNbrPeerPortTable"
          title="Ports to neighbours"
          description="Of parallel links, one carries the database updates."
          columns={[
            nodeColumn(scope, 'pnniNbrPeerRemoteNodeId', 'Neighbour'),
            portColumn(scope, 'pnniNbrPeerPortId', 'Port'),
            { name: 'pnniNbrPeerPortFloodStatus', header: 'Carries updates' },
          ]}
        />
      )}
      {channels > 0 && (
        <MibPanel
          {...scope.panel}
          table="pnniSvccRccTable"
          title="Routing control channels"
          description="The SVCs over which this node speaks with group nodes."
          columns={[
            nodeColumn(scope, 'pnniSvccRccRemoteNodeId', 'Far node'),
            stateColumn('pnniSvccRccHelloState', 'Hello state', HELLO_STATES),
            { name: 'pnniSvccRccIfIndex', header: 'Port' },
            {
              name: 'pnniSvccRccVci',
              header: 'VPI/VCI',
              value: ({ values }) =>
                formatIdentifier({ vpi: values.pnniSvccRccVpi ?? 0, vci: values.pnniSvccRccVci }),
            },
            { name: 'pnniSvccRccRcvHellos', header: 'Hellos in' },
            { name: 'pnniSvccRccXmtHellos', header: 'Hellos out' },
          ]}
        />
      )}
    </>
  );
}

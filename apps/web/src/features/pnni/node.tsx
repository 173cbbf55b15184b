import { formatNodeId } from '@atm-console/atm';
import type { ValuesOf } from '@atm-console/mib';
import { SimpleGrid, Text } from '@mantine/core';
import { IconCrown } from '@tabler/icons-react';
import { useApi } from '../../api';
import { MibPanel } from '../../components/mib/mib-panel';
import { useMibRows } from '../../components/mib/use-mib';
import { DialogButton } from '../../components/network/row-changes';
import { Notice, OPER_STATUSES, type Status } from '../../components/ui/status';
import { useCanWrite } from '../../components/network/use-can-write';
import { groupColumn, nodeColumn, stateColumn } from './cells';
import { NumbersDialog } from './numbers-dialog';
import { nodeName, type NodeScope } from './scope';

const ELECTION_STATES: Record<string, Status> = {
  operPgl: { tone: 'good', label: 'This node leads' },
  operNotPgl: { tone: 'good', label: 'Settled' },
  hungElection: { tone: 'bad', label: 'Hung: the nodes disagree' },
  awaitUnanimity: { tone: 'warning', label: 'Waiting for agreement' },
  awaitReElection: { tone: 'warning', label: 'Leader lost' },
};

/** What an elected leader adds to its priority, so that it is not unseated by a near equal. */
const LEADER_INCREMENT = 50;

export function NodeSection({ scope }: { scope: NodeScope }) {
  const { device, node } = scope;
  const isStandby = node.pnniNodeLowest === 'false' && node.pnniNodeAdminStatus !== 'down';
  const states = isStandby
    ? { ...OPER_STATUSES, down: { tone: 'neutral', label: 'Waiting to be elected' } as const }
    : OPER_STATUSES;
  return (
    <>
      <Faults scope={scope} />
      <SimpleGrid cols={{ base: 1, xl: 2 }}>
        <MibPanel
          single
          {...scope.panel}
          table="pnniNodeTable"
          title="Node"
          noun="PNNI node"
          columns={[
            stateColumn('pnniNodeOperStatus', 'State', states),
            {
              name: 'pnniNodeId',
              header: 'Node ID',
              cell: ({ values }) => (
                <Text span ff="monospace" size="xs">
                  {formatNodeId(values.pnniNodeId ?? '')}
                </Text>
              ),
            },
            { name: 'pnniNodeAtmAddress', header: 'ATM address' },
            groupColumn('pnniNodePeerGroupId', 'Peer group'),
            { name: 'pnniNodeDomainName', header: 'Routing domain' },
            { name: 'pnniNodeRestrictedTransit', header: 'Refuses transit calls' },
            { name: 'pnniNodeRestrictedBranching', header: 'Refuses more branches' },
            { name: 'pnniNodePtses', header: 'PTSEs held' },
          ]}
        />
        <Election scope={scope} />
      </SimpleGrid>
      <MibPanel
        device={device}
        table="pnniNodeTable"
        title="Nodes of this switch"
        noun="PNNI node"
        description="The switch is one node. A group node above it runs only while the node beneath leads its peer group."
        columns={[
          { name: 'pnniNodeIndex', header: 'Node' },
          { name: 'pnniNodeLevel', header: 'Level' },
          { name: 'pnniNodeLowest', header: 'Lowest level' },
          groupColumn('pnniNodePeerGroupId', 'Peer group'),
          'pnniNodeAdminStatus',
          'pnniNodeOperStatus',
        ]}
      />
    </>
  );
}

function Faults({ scope: { device, node } }: { scope: NodeScope }) {
  const holders = useApi('GET /pnni/nodes').data?.items ?? [];
  const twins = holders.filter(
    ({ pnniNodeId, deviceId }) => pnniNodeId === node.pnniNodeId && deviceId !== device.id,
  );
  return (
    <>
      {twins.length > 0 && (
        <Notice tone="bad" title="Duplicate node ID">
          {twins.map(({ deviceName }) => deviceName).join(', ')} also has this node’s ID. Take one
          of the nodes down, and give it another.
        </Notice>
      )}
      {node.pnniNodeDatabaseOverload === 'true' && (
        <Notice tone="serious" title="Database overload">
          The node lacks the memory for its topology database, so its map is incomplete.
        </Notice>
      )}
    </>
  );
}

function Election({ scope }: { scope: NodeScope }) {
  const { device, node, panel } = scope;
  const canWrite = useCanWrite(device);
  const [row] = useMibRows(device.id, 'pnniNodePglTable', panel.where).data?.items ?? [];
  const rivals = (useMibRows(device.id, 'pnniMapNodeTable').data?.items ?? [])
    .map(({ values }) => values)
    .filter(
      (peer) => peer.pnniNodeIndex === node.pnniNodeIndex && peer.pnniMapNodeId !== node.pnniNodeId,
    )
    .filter(
      (peer) => peer.pnniMapNodePeerGroupId === node.pnniNodePeerGroupId && priorityOf(peer) > 0,
    )
    .sort((a, b) => priorityOf(b) - priorityOf(a));
  const candidates = rivals
    .map((peer) => `${nodeName(scope.known, peer.pnniMapNodeId)} (${priorityOf(peer)})`)
    .join(', ');

  function explain({ pnniNodePglLeadershipPriority: priority }: Record<string, number>): string {
    if (!priority) return 'At 0 this node never leads.';
    if (!row?.values.pnniNodeCfgParentNodeIndex)
      return 'This node has no parent node configured, so it advertises 0 whatever is set here.';
    const rule = `The highest priority wins, and a sitting leader adds ${LEADER_INCREMENT} to its own.`;
    return candidates ? `${rule} The others advertise: ${candidates}.` : rule;
  }

  const dialog = row && (
    <NumbersDialog
      title={`Set the leadership priority of ${device.name}`}
      row={{ id: device.id, table: 'pnniNodePglTable', instance: row.instance }}
      values={row.values}
      settings={[{ name: 'pnniNodePglLeadershipPriority', label: 'Priority', range: [0, 205] }]}
      explain={explain}
    />
  );
  return (
    <MibPanel
      single
      {...panel}
      table="pnniNodePglTable"
      title="Election"
      noun="election settings"
      actions={
        canWrite &&
        dialog && (
          <DialogButton icon={IconCrown} opens={dialog}>
            Set priority
          </DialogButton>
        )
      }
      columns={[
        stateColumn('pnniNodePglState', 'State', ELECTION_STATES),
        nodeColumn(scope, 'pnniNodePeerGroupLeader', 'Leader'),
        { name: 'pnniNodePglTimeStamp', header: 'Leader since' },
        nodeColumn(scope, 'pnniNodePreferredPgl', 'This node votes for'),
        { name: 'pnniNodePglLeadershipPriority', header: 'Its own priority' },
        { header: 'Other candidates', value: () => candidates },
        nodeColumn(scope, 'pnniNodeActiveParentNodeId', 'Parent node'),
      ]}
    />
  );
}

const priorityOf = (peer: ValuesOf<'pnniMapNodeTable'>) => peer.pnniMapNodeLeadershipPriority ?? 0;

import type { TopologyNode } from '@atm-console/contract';
import { DataGrid } from '../../components/grid/data-grid';
import type { Columns } from '../../components/grid/types';
import { TextLink } from '../../components/ui/link';
import { shortNameOf } from '../../components/map/regions';
import { optionsOf } from '../../components/ui/options';
import { OPER_STATUSES, StatusBadge, type Status } from '../../components/ui/status';
import { alarmStatus, loadStatus } from './overlay';
import type { Shown } from './use-view';
import { kindOf, nodeStatus, placeOf, rolesOf, SOURCE_NAMES, sourcesOf } from './words';

function statusColumn<Item>(header: string, statusOf: (item: Item) => Status | undefined) {
  return {
    header,
    value: (item: Item) => statusOf(item)?.label,
    cell(item: Item) {
      const status = statusOf(item);
      return status && <StatusBadge plain {...status} />;
    },
  };
}

export function NodesGrid({ topology, overlay, view }: Shown) {
  const groupOf = (node: TopologyNode) =>
    topology.peerGroups.find(({ id }) => id === node.peerGroupId);
  const columns: Columns<'GET /topology/nodes'> = [
    { header: 'Node', value: ({ name }) => name },
    statusColumn('State', nodeStatus),
    statusColumn('Alarms', (node: TopologyNode) => alarmStatus(overlay, node)),
    {
      header: 'Peer group',
      value: (node) => groupOf(node)?.name,
      cell(node) {
        const group = groupOf(node);
        return (
          group && (
            <TextLink href={view.hrefOf(group.id)} title={group.name}>
              {shortNameOf(group)}
            </TextLink>
          )
        );
      },
    },
    { header: 'Role', value: rolesOf },
    { header: 'Address', value: ({ managementAddress }) => managementAddress },
    { header: 'PNNI node ID', value: ({ pnniNodeId }) => pnniNodeId, exportOnly: true },
  ];
  const groups = topology.peerGroups
    .filter(({ id }) => topology.nodes.some(({ peerGroupId }) => peerGroupId === id))
    .map(({ id, name }) => ({ value: id, label: name }));

  return (
    <DataGrid
      label="nodes"
      route="GET /topology/nodes"
      urlPrefix="nodes"
      columns={columns}
      filters={[{ name: 'peerGroupId', label: 'Peer group', options: groups }]}
      rowKey={({ id }) => id}
      rowHref={({ id }) => view.hrefOf(id)}
      empty={{ title: 'There are no nodes' }}
    />
  );
}

export function TrunksGrid({ topology, overlay, view }: Shown) {
  const columns: Columns<'GET /topology/trunks'> = [
    { header: 'From', value: ({ from }) => placeOf(topology, from) },
    { header: 'To', value: ({ to }) => placeOf(topology, to) },
    statusColumn('State', ({ state }) => OPER_STATUSES[state]),
    {
      header: 'Reserved',
      numeric: true,
      value: (trunk) => loadStatus(overlay, trunk)?.label,
      cell(trunk) {
        const load = loadStatus(overlay, trunk);
        return load && load.tone !== 'good' ? <StatusBadge plain {...load} /> : load?.label;
      },
    },
    { header: 'Kind', value: kindOf },
    { header: 'Known from', value: sourcesOf },
    { header: 'Reason', value: ({ reason }) => reason, exportOnly: true },
    { header: 'Note', value: ({ note }) => note, exportOnly: true },
  ];

  return (
    <DataGrid
      label="trunks"
      route="GET /topology/trunks"
      urlPrefix="trunks"
      actions={
        <TextLink href="/disagreements" fz="xs">
          Ends that disagree
        </TextLink>
      }
      columns={columns}
      filters={[
        { name: 'state', label: 'State', options: optionsOf(OPER_STATUSES) },
        { name: 'source', label: 'Known from', options: optionsOf(SOURCE_NAMES) },
      ]}
      rowKey={({ id }) => id}
      rowHref={({ id }) => view.hrefOf(id)}
      empty={{
        title: 'No trunk is known',
        description: 'No device reports a neighbour by PNNI or ILMI. You can draw the trunks.',
      }}
    />
  );
}

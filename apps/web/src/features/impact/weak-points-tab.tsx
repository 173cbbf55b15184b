import { Text } from '@mantine/core';
import { IconShieldCheck } from '@tabler/icons-react';
import { DataGrid } from '../../components/grid/data-grid';
import type { Columns } from '../../components/grid/types';
import { optionsOf } from '../../components/ui/options';
import { paths } from '../../components/ui/paths';

const KINDS = { trunk: 'Trunk', node: 'Device' };

const columns: Columns<'GET /impact/weak-points'> = [
  { header: 'If this fails', value: ({ name }) => name },
  { header: 'Kind', value: ({ kind }) => KINDS[kind] },
  { header: 'Devices cut off', numeric: true, value: ({ cutsOff }) => cutsOff.length },
  { header: 'Which', wrap: true, value: ({ cutsOff }) => cutsOff.join(', ') },
];

export function WeakPointsTab() {
  return (
    <>
      <Text c="dimmed">
        Each of these is the only way to a part of the network. Trunks that are down do not count as
        a way.
      </Text>
      <DataGrid
        label="single points of failure"
        route="GET /impact/weak-points"
        columns={columns}
        filters={[{ name: 'kind', label: 'Kind', options: optionsOf(KINDS) }]}
        rowKey={({ id }) => id}
        rowHref={({ kind, id }) =>
          paths.impact(kind === 'trunk' ? { trunkId: id } : { nodeId: id })
        }
        empty={{
          icon: IconShieldCheck,
          title: 'No single point of failure',
          description: 'No one trunk or device on the map would split the network.',
        }}
      />
    </>
  );
}

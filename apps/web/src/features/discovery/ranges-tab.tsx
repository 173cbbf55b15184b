import type { DiscoveryRange } from '@atm-console/contract';
import { Button, Text } from '@mantine/core';
import { IconPlus, IconRadar2, IconTrash } from '@tabler/icons-react';
import { api } from '../../api';
import { ConfirmDialog } from '../../components/ui/confirm-dialog';
import { openDialog } from '../../components/ui/dialog';
import { DataGrid } from '../../components/grid/data-grid';
import type { Columns } from '../../components/grid/types';
import { TextLink } from '../../components/ui/link';
import { paths } from '../../components/ui/paths';
import { Time } from '../../components/ui/time';
import { RangeDialog } from './range-dialog';

const columns: Columns<'GET /discovery/ranges'> = [
  { header: 'Range', value: (range) => range.cidr, cell: (range) => <b>{range.cidr}</b> },
  { header: 'Note', value: (range) => range.note, truncate: true },
  { header: 'Allowed by', value: (range) => range.createdBy },
  {
    header: 'Since',
    value: (range) => range.createdAt,
    cell: (range) => <Time value={range.createdAt} />,
  },
];

export function RangesTab() {
  return (
    <>
      <Text c="dimmed">
        <TextLink href={paths.discovery()} underline="always">
          Discovery
        </TextLink>{' '}
        asks a neighbour only if its address is in one of these ranges. It never scans them.
      </Text>
      <DataGrid
        label="Discovery ranges"
        route="GET /discovery/ranges"
        columns={columns}
        rowKey={(range) => range.id}
        rowActions={(range) => [
          { label: 'Remove', icon: IconTrash, danger: true, onClick: () => remove(range) },
        ]}
        actions={
          <Button
            size="xs"
            leftSection={<IconPlus size={14} />}
            onClick={() => openDialog(<RangeDialog />)}
          >
            Allow a range
          </Button>
        }
        empty={{
          icon: IconRadar2,
          title: 'No range is allowed',
          description: 'Allow the network that holds your switches’ management addresses.',
        }}
      />
    </>
  );
}

function remove({ id, cidr }: DiscoveryRange) {
  openDialog(
    <ConfirmDialog
      title={`Stop allowing ${cidr}?`}
      confirmLabel="Remove"
      danger
      onConfirm={() => api('DELETE /discovery/ranges/{id}', { params: { id } })}
      done={`Removed ${cidr}.`}
    >
      Discovery no longer asks these addresses. Devices that have been added stay.
    </ConfirmDialog>,
  );
}

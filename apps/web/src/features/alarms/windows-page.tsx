import type { MaintenanceWindow } from '@atm-console/contract';
import { Button } from '@mantine/core';
import { IconPencil, IconPlus, IconTool, IconTrash } from '@tabler/icons-react';
import { api, useCan } from '../../api';
import { ConfirmDialog } from '../../components/ui/confirm-dialog';
import { openDialog } from '../../components/ui/dialog';
import { DataGrid } from '../../components/grid/data-grid';
import type { Columns } from '../../components/grid/types';
import { Page } from '../../components/ui/page';
import { StatusBadge } from '../../components/ui/status';
import { Time } from '../../components/ui/time';
import { WindowDialog } from '../../components/network/window-dialog';
import { describeTargets, WINDOW_STATUSES } from './window-facts';

const columns: Columns<'GET /maintenance-windows'> = [
  {
    header: 'Name',
    value: ({ name }) => name,
    cell: ({ name }) => <b>{name}</b>,
    sort: 'name',
    wrap: true,
  },
  {
    header: 'State',
    value: ({ state }) => state,
    cell: ({ state }) => <StatusBadge {...WINDOW_STATUSES[state]} />,
  },
  {
    header: 'Starts',
    value: ({ startsAt }) => startsAt,
    cell: ({ startsAt }) => <Time value={startsAt} />,
    sort: '-startsAt',
  },
  {
    header: 'Ends',
    value: ({ endsAt }) => endsAt,
    cell: ({ endsAt }) => <Time value={endsAt} />,
    sort: '-endsAt',
  },
  {
    header: 'Covers',
    value: describeTargets,
    wrap: true,
  },
  { header: 'Scheduled by', value: ({ createdBy }) => createdBy, secondary: true },
];

export function WindowsPage() {
  const schedule = useCan('operator') && (
    <Button leftSection={<IconPlus size={16} />} onClick={() => openDialog(<WindowDialog />)}>
      Schedule maintenance
    </Button>
  );
  return (
    <Page
      title="Maintenance windows"
      breadcrumbs={[{ label: 'Alarms', href: '/alarms' }]}
      actions={schedule}
    >
      <DataGrid
        label="maintenance windows"
        route="GET /maintenance-windows"
        columns={columns}
        defaultSort="-endsAt"
        rowKey={({ id }) => id}
        rowActions={(window) => [
          {
            label: 'Edit…',
            icon: IconPencil,
            role: 'operator',
            onClick: () => openDialog(<WindowDialog window={window} />),
          },
          {
            label: 'Delete…',
            icon: IconTrash,
            role: 'operator',
            danger: true,
            onClick: () => confirmDelete(window),
          },
        ]}
        empty={{
          icon: IconTool,
          title: 'No maintenance windows',
          description: 'Schedule one before planned work, so that its alarms wake nobody.',
        }}
      />
    </Page>
  );
}

function confirmDelete({ id, name, state }: MaintenanceWindow) {
  openDialog(
    <ConfirmDialog
      title={`Delete ${name}?`}
      confirmLabel="Delete"
      danger
      onConfirm={() => api('DELETE /maintenance-windows/{id}', { params: { id } })}
      done={`Deleted ${name}.`}
    >
      {state === 'open'
        ? 'The alarms that it silences come back at once, and are notified.'
        : 'It is not open, so no alarm changes.'}
    </ConfirmDialog>,
  );
}

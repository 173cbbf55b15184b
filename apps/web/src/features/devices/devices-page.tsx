import { Button, Group } from '@mantine/core';
import { IconPlus, IconRefresh, IconServer } from '@tabler/icons-react';
import { api, useCan } from '../../api';
import { DataGrid } from '../../components/grid/data-grid';
import type { Columns } from '../../components/grid/types';
import { useOpeningLink } from '../../components/ui/location';
import { notifyError } from '../../components/ui/notify';
import { optionsOf } from '../../components/ui/options';
import { Page } from '../../components/ui/page';
import { paths } from '../../components/ui/paths';
import { StatusBadge } from '../../components/ui/status';
import { RelativeTime } from '../../components/ui/time';
import { administration, editDevice, reportPoll } from './device-actions';
import { accessOf, addressOf, CONCERN_STATUSES, DEVICE_STATUSES, statusesOf } from './device-facts';

const columns: Columns<'GET /devices'> = [
  { header: 'Name', sort: 'name', value: (device) => device.name },
  {
    header: 'State',
    sort: 'state',
    value: (device) =>
      statusesOf(device)
        .map(({ label }) => label)
        .join(', '),
    cell: (device) => (
      <Group gap={4} wrap="nowrap">
        {statusesOf(device).map((status) => (
          <StatusBadge
            key={status.label}
            {...status}
            stale={device.stale && status === DEVICE_STATUSES.reachable}
          />
        ))}
      </Group>
    ),
  },
  { header: 'Address', sort: 'host', value: addressOf, secondary: true },
  { header: 'SNMP', value: accessOf, secondary: true },
  { header: 'Location', value: (device) => device.sysLocation, truncate: true, secondary: true },
  {
    header: 'Description',
    value: (device) => device.sysDescr,
    truncate: true,
    secondary: true,
  },
  {
    header: 'Last answered',
    sort: '-lastSeenAt',
    value: (device) => device.lastSeenAt,
    cell: (device) => <RelativeTime value={device.lastSeenAt} fallback="Never" />,
  },
];

export function DevicesPage() {
  const canAdd = useCan('administrator');
  useOpeningLink('add', canAdd, () => editDevice());

  return (
    <Page
      title="Devices"
      actions={
        canAdd && (
          <Button leftSection={<IconPlus size={16} />} onClick={() => editDevice()}>
            Add a device
          </Button>
        )
      }
    >
      <DataGrid
        label="Devices"
        route="GET /devices"
        exportRoute="GET /exports/devices"
        columns={columns}
        defaultSort="name"
        filters={[
          { name: 'state', label: 'State', options: optionsOf(DEVICE_STATUSES) },
          { name: 'concern', label: 'Concern', options: optionsOf(CONCERN_STATUSES) },
        ]}
        rowKey={(device) => device.id}
        rowHref={(device) => paths.device(device.id)}
        rowActions={(device) => [
          { label: 'Poll now', icon: IconRefresh, role: 'operator', onClick: () => poll(device) },
          ...administration(device),
        ]}
        empty={{
          icon: IconServer,
          title: 'No devices yet',
          description: canAdd
            ? 'Add a switch or DSL shelf by its address and SNMP credentials.'
            : 'An administrator can add them.',
        }}
      />
    </Page>
  );
}

function poll({ id }: { id: string }) {
  api('POST /devices/{id}/poll', { params: { id } }).then(reportPoll, notifyError);
}

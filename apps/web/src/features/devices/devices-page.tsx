import { Button } from '@mantine/core';
import { IconPlus, IconRefresh, IconServer } from '@tabler/icons-react';
import { useEffect, useEffectEvent } from 'react';
import { api, useCan } from '../../api';
import { DataGrid } from '../../components/grid/data-grid';
import type { Columns } from '../../components/grid/types';
import { useUrlState } from '../../components/location';
import { notifyError } from '../../components/notify';
import { optionsOf } from '../../components/options';
import { Page } from '../../components/page';
import { paths } from '../../components/paths';
import { StatusBadge } from '../../components/status';
import { RelativeTime } from '../../components/time';
import { administration, editDevice, reportPoll } from './device-actions';
import { accessOf, addressOf, DEVICE_STATUSES } from './device-facts';

const columns: Columns<'GET /devices'> = [
  { header: 'Name', sort: 'name', value: (device) => device.name },
  {
    header: 'State',
    sort: 'state',
    value: (device) => DEVICE_STATUSES[device.state].label,
    cell: ({ state, stale }) => (
      <StatusBadge {...DEVICE_STATUSES[state]} stale={stale && state === 'reachable'} />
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
  useAddLink(canAdd);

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
        filters={[{ name: 'state', label: 'State', options: optionsOf(DEVICE_STATUSES) }]}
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

/** A link to "/devices?add=true" opens the form. */
function useAddLink(canAdd: boolean) {
  const [{ add }, updateUrl] = useUrlState();
  const open = useEffectEvent(() => void updateUrl({ add: undefined }).then(() => editDevice()));
  useEffect(() => {
    if (add && canAdd) open();
  }, [add, canAdd]);
}

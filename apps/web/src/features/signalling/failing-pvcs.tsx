import type { Device, FailingPvc } from '@atm-console/contract';
import { IconCircleCheck } from '@tabler/icons-react';
import { connectionColumn } from '../../components/network/connection-column';
import { DataGrid } from '../../components/grid/data-grid';
import { statusColumn } from '../../components/grid/status-column';
import type { Columns } from '../../components/grid/types';
import { MibPanel } from '../../components/mib/mib-panel';
import { optionsOf } from '../../components/ui/options';
import { linkName } from '../../components/network/port-links';
import { setAction } from '../../components/network/row-changes';
import type { Status } from '../../components/ui/status';
import { RelativeTime } from '../../components/ui/time';
import { useCanWrite } from '../../components/network/use-can-write';

const CAUSES: Record<FailingPvc['cause'], Status> = {
  'port-down': { tone: 'bad', label: 'Its port is down' },
  'far-port-down': { tone: 'bad', label: 'Its other port is down' },
  'admin-down': { tone: 'neutral', label: 'Admin down' },
  unknown: { tone: 'serious', label: 'No cause on this device' },
};

function causeOf({ cause, causePortName }: FailingPvc): Status {
  return { ...CAUSES[cause], ...(causePortName && { label: `${causePortName} is down` }) };
}

const columns: Columns<'GET /devices/{id}/failing-pvcs'> = [
  { header: 'Link', value: linkName },
  statusColumn('Cause', causeOf),
  connectionColumn,
  {
    header: 'Failed',
    numeric: true,
    value: ({ since }) => since,
    cell: ({ since }) => <RelativeTime value={since} />,
  },
];

export function FailingPvcs({ device }: { device: Device }) {
  const canWrite = useCanWrite(device);
  const table = 'atmInterfaceExtTable';
  return (
    <>
      <DataGrid
        label="Failing PVCs"
        route="GET /devices/{id}/failing-pvcs"
        params={{ id: device.id }}
        columns={columns}
        filters={[{ name: 'cause', label: 'Cause', options: optionsOf(CAUSES) }]}
        urlPrefix="failing"
        pageSize={25}
        rowKey={({ instance }) => instance}
        empty={{
          icon: IconCircleCheck,
          title: 'The device lists no PVC as failing',
          description: 'An agent need not keep this list. Its counts by port are below.',
        }}
      />
      <MibPanel
        device={device}
        table={table}
        title="Failures by port"
        description="With its trap on, a port tells the console of a failure at once, not at the next poll."
        without={['edit']}
        columns={[
          'ifIndex',
          { name: 'atmIntfCurrentlyFailingPVcls', header: 'Channels failing' },
          { name: 'atmIntfCurrentlyFailingPVpls', header: 'Paths failing' },
          { name: 'atmIntfPvcFailures', header: 'Failures in all' },
          {
            name: 'atmIntfPvcFailuresTrapEnable',
            header: 'Trap',
            sort: undefined,
            value: ({ values }) =>
              values.atmIntfPvcFailuresTrapEnable === 'true'
                ? `On, at most every ${values.atmIntfPvcNotificationInterval ?? '?'} s`
                : 'Off',
          },
        ]}
        rowActions={({ instance, values: { atmIntfPvcFailuresTrapEnable: state } }) => [
          canWrite &&
            state !== undefined &&
            setAction(
              { id: device.id, table, instance },
              'the PVC failure trap',
              state === 'true' ? 'Turn off' : 'Turn on',
              { atmIntfPvcFailuresTrapEnable: state === 'true' ? 'false' : 'true' },
            ),
        ]}
      />
    </>
  );
}

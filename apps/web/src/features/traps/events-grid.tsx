import type { Device, Trap } from '@atm-console/contract';
import { SimpleGrid, Text } from '@mantine/core';
import { IconHelpCircle, IconListDetails } from '@tabler/icons-react';
import { formatDuration } from '../../components/ui/format';
import { DataGrid } from '../../components/grid/data-grid';
import type { Columns } from '../../components/grid/types';
import { TextLink } from '../../components/ui/link';
import { optionsOf } from '../../components/ui/options';
import { Facts } from '../../components/ui/panel';
import { paths } from '../../components/ui/paths';
import { StatusBadge, type Status } from '../../components/ui/status';
import { Time } from '../../components/ui/time';

const TONES: Record<Trap['tone'], Status> = {
  fault: { tone: 'serious', label: 'Fault' },
  recovery: { tone: 'good', label: 'Recovery' },
  notice: { tone: 'info', label: 'Notice' },
  unknown: { tone: 'neutral', label: 'Unknown', icon: IconHelpCircle },
};

const TICKS_PER_SECOND = 100;

const portOf = ({ portName, ifIndex }: Trap) => portName ?? (ifIndex && `ifIndex ${ifIndex}`);

const objectsOf = ({ objects }: Trap) =>
  objects.map(({ oid, name, value }) => `${name ?? oid} = ${value}`).join('; ');

const columns: Columns<'GET /traps'> = [
  {
    header: 'Received',
    sort: '-receivedAt',
    value: (trap) => trap.receivedAt,
    cell: (trap) => <Time value={trap.receivedAt} />,
  },
  {
    header: 'Kind',
    value: (trap) => TONES[trap.tone].label,
    cell: (trap) => <StatusBadge {...TONES[trap.tone]} />,
    secondary: true,
  },
  {
    header: 'Device',
    value: (trap) => trap.deviceName,
    cell: ({ deviceId, deviceName }) =>
      deviceId ? <TextLink href={paths.device(deviceId)}>{deviceName}</TextLink> : deviceName,
  },
  { header: 'Port', value: portOf },
  { header: 'Event', value: (trap) => trap.summary, wrap: true },
  { header: 'Trap', value: (trap) => trap.name, secondary: true },
  { header: 'OID', value: (trap) => trap.oid, exportOnly: true },
  { header: 'Source', value: (trap) => trap.source, exportOnly: true },
  { header: 'Objects', value: objectsOf, exportOnly: true },
];

/** The event log, of one device or of all. */
export function EventsGrid({ device }: { device?: Device }) {
  return (
    <DataGrid
      label="Events"
      route="GET /traps"
      query={device && { deviceId: device.id }}
      columns={device ? columns.filter(({ header }) => header !== 'Device') : columns}
      defaultSort="-receivedAt"
      filters={[{ name: 'tone', label: 'Kind', options: optionsOf(TONES) }]}
      rowKey={(trap) => String(trap.id)}
      expand={(trap) => <TrapDetails trap={trap} />}
      empty={{
        icon: IconListDetails,
        title: 'No traps have come',
        description:
          'Set devices to send their traps to the console, with the community or user that ' +
          'it polls them with. Until then, faults show at the next poll.',
      }}
    />
  );
}

function TrapDetails({ trap }: { trap: Trap }) {
  return (
    <SimpleGrid cols={{ base: 1, md: 2 }} style={{ alignItems: 'start' }}>
      <Facts
        facts={{
          OID: trap.oid,
          'Sent as': `SNMPv${trap.version} ${trap.kind}`,
          'Sent from': trap.source,
          'Uptime then':
            trap.uptime === null ? null : formatDuration(trap.uptime / TICKS_PER_SECOND),
        }}
      />
      {trap.objects.length === 0 ? (
        <Text c="dimmed">It carried no objects.</Text>
      ) : (
        <Facts
          facts={Object.fromEntries(
            trap.objects.map(({ oid, name, value }) => [name ?? oid, String(value)]),
          )}
        />
      )}
    </SimpleGrid>
  );
}

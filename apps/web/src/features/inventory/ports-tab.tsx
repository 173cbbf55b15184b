import { formatBitRate, formatCellRate, type Level } from '@atm-console/atm';
import type { Device, Port } from '@atm-console/contract';
import { enumerationLabel } from '@atm-console/mib';
import { Group } from '@mantine/core';
import { IconMapPin, IconPlus } from '@tabler/icons-react';
import { formatNumber } from '../../components/ui/format';
import { DataGrid } from '../../components/grid/data-grid';
import type { Column, Columns } from '../../components/grid/types';
import { TextLink } from '../../components/ui/link';
import { optionsOf } from '../../components/ui/options';
import { Facts } from '../../components/ui/panel';
import { paths } from '../../components/ui/paths';
import { useCanWrite } from '../../components/network/use-can-write';
import { bookedPercent, CapacityBar, describeBooking } from './capacity';
import { lastChangeColumn, operStatusColumn, statusFilter, statusOf } from './shared-columns';
import { addAddress, SoftPvcAddresses, takesSoftPvcs } from './soft-pvc-addresses';

const KINDS = optionsOf({ true: 'ATM ports', false: 'Other interfaces' });

/** A line is known by its exact rate, such as 155.52 Mbit/s, so that is not rounded. */
function speedOf(bits: number): string {
  return bits >= 1e6 ? `${formatNumber(bits / 1e6)} Mbit/s` : formatBitRate(bits);
}

function linkCountColumn(device: Device, level: Level): Column<Port, never> {
  const count = (port: Port) => port.atm?.[`${level}ls`];
  return {
    header: `${level.toUpperCase()}Ls`,
    numeric: true,
    value: count,
    cell: (port) =>
      count(port) ? (
        <TextLink href={paths.links(device.id, level, { portKey: port.key })}>
          {count(port)?.toLocaleString('en')}
        </TextLink>
      ) : (
        count(port)
      ),
  };
}

function columnsOf(device: Device): Columns<'GET /devices/{id}/ports'> {
  return [
    { header: 'Port', sort: 'key', value: (port) => port.name, cell: (port) => <b>{port.name}</b> },
    operStatusColumn<Port>(statusOf),
    { header: 'Description', truncate: true, value: (port) => port.alias },
    {
      header: 'Speed',
      sort: '-speed',
      numeric: true,
      value: ({ speed }) => (speed ? speedOf(speed) : null),
    },
    {
      header: 'Booked',
      help: 'The percentage of the line that is guaranteed to circuits, in the busier direction.',
      value: bookedPercent,
      cell: (port) => {
        const percent = bookedPercent(port);
        return percent !== null && <CapacityBar percent={percent} />;
      },
    },
    linkCountColumn(device, 'vp'),
    { ...linkCountColumn(device, 'vc'), sort: '-links' },
    lastChangeColumn,
  ];
}

export function PortsTab({ device }: { device: Device }) {
  const canWrite = useCanWrite(device);
  return (
    <DataGrid
      label="Ports"
      route="GET /devices/{id}/ports"
      params={{ id: device.id }}
      columns={columnsOf(device)}
      defaultSort="key"
      filters={[statusFilter, { name: 'atm', label: 'Kind', options: KINDS }]}
      rowKey={(port) => port.key}
      expand={(port) => <PortDetails device={device} port={port} />}
      rowActions={(port) =>
        canWrite && port.atm
          ? [
              {
                label: 'New connection from here',
                icon: IconPlus,
                href: paths.newConnection({ deviceId: device.id, portKey: port.key }),
              },
              takesSoftPvcs(device) && {
                label: 'Add a soft PVC address',
                icon: IconMapPin,
                onClick: () => addAddress({ device, port }),
              },
            ]
          : []
      }
      empty={{ title: 'No ports', description: 'The device reports no interfaces.' }}
    />
  );
}

function PortDetails({ device, port }: { device: Device; port: Port }) {
  const { atm } = port;
  const limit = (count: number | null) => count !== null && formatNumber(count);
  return (
    <Group align="flex-start" gap={48}>
      <Facts
        facts={{
          Type: port.type !== null && enumerationLabel(port.type),
          'Interface index': port.ifIndex ?? undefined,
          ...(atm && {
            VPIs: `0 to ${atm.maxVpi}`,
            VCIs: `0 to ${atm.maxVci}`,
            'Most paths': limit(atm.maxVpcs),
            'Most channels': limit(atm.maxVccs),
          }),
        }}
      />
      {atm && (
        <Facts
          facts={{
            'Line rate': atm.cellRate !== null && formatCellRate(atm.cellRate),
            'Booked in': describeBooking(atm.bookedIn, atm.cellRate),
            'Booked out': describeBooking(atm.bookedOut, atm.cellRate),
            'Soft PVC addresses': takesSoftPvcs(device) && (
              <SoftPvcAddresses device={device} port={port} />
            ),
          }}
        />
      )}
    </Group>
  );
}

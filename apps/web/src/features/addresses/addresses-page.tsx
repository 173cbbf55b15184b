import { ADDRESS_ROLES, describeOwner } from '@atm-console/contract';
import type { AddressEntry, AddressSighting } from '@atm-console/contract';
import { Group, Text } from '@mantine/core';
import { IconAt, IconRoute } from '@tabler/icons-react';
import { AtmAddress } from '../../components/network/atm-address';
import { CopyButton } from '../../components/ui/copy-button';
import { DataGrid } from '../../components/grid/data-grid';
import type { Columns } from '../../components/grid/types';
import { TextLink } from '../../components/ui/link';
import { optionsOf } from '../../components/ui/options';
import { Page } from '../../components/ui/page';
import { paths } from '../../components/ui/paths';
import { StatusBadge } from '../../components/ui/status';
import { useDeviceOptions } from '../../components/network/use-devices';

function describeRole({ role, detail }: AddressSighting): string {
  return [ADDRESS_ROLES[role].label, detail].filter(Boolean).join(' · ');
}

const COLUMNS: Columns<'GET /addresses'> = [
  { header: 'Address or prefix', value: ({ text }) => text, cell: (entry) => <Value {...entry} /> },
  {
    header: 'Owner',
    help: 'The device that has it. “Under” names the one with the longest prefix over it.',
    value: ({ owner }) => owner && describeOwner(owner),
    cell: ({ owner }) =>
      owner ? (
        <TextLink href={paths.device(owner.deviceId)}>{describeOwner(owner)}</TextLink>
      ) : (
        <Text span inherit c="dimmed">
          No managed device
        </Text>
      ),
  },
  { header: 'Role', truncate: true, value: ({ first }) => describeRole(first) },
  { header: 'Reported by', exportOnly: true, value: ({ first }) => first.deviceName },
  {
    header: 'Seen',
    help: 'In how many places it occurs. Unfold the row to see them.',
    numeric: true,
    value: ({ sightings }) => sightings,
  },
];

const SIGHTING_COLUMNS: Columns<'GET /addresses/sightings'> = [
  {
    header: 'Device',
    value: ({ deviceName }) => deviceName,
    cell: ({ deviceId, deviceName, stale }) => (
      <Group gap="xs">
        <TextLink href={paths.device(deviceId)}>{deviceName}</TextLink>
        {stale && <StatusBadge tone="neutral" label="As last read" stale />}
      </Group>
    ),
  },
  { header: 'Port', value: ({ portName }) => portName },
  { header: 'Role', value: describeRole },
  {
    header: 'Table',
    value: ({ table }) => table,
    cell: ({ deviceId, table }) => <TextLink href={paths.table(deviceId, table)}>{table}</TextLink>,
  },
];

export function AddressesPage() {
  const devices = useDeviceOptions();
  return (
    <Page
      title="Addresses"
      description="Every ATM address and prefix that a device reports. Search by a whole address, its start, an ESI, or a prefix such as 47.0091.81/32."
    >
      <DataGrid
        label="Addresses"
        route="GET /addresses"
        columns={COLUMNS}
        filters={[
          { name: 'role', label: 'Role', options: optionsOf(ADDRESS_ROLES) },
          { name: 'device', label: 'Reported by', options: devices },
        ]}
        rowKey={({ value }) => value}
        expand={({ value }) => <Sightings value={value} />}
        rowActions={({ kind, value }) => [
          kind === 'address' && {
            label: 'Look up the route to it',
            icon: IconRoute,
            href: paths.lookUp({ address: value }),
          },
        ]}
        empty={{
          icon: IconAt,
          title: 'No addresses yet',
          description: 'Add a device that has soft PVCs, ILMI, PNNI, IISP or LAN emulation.',
        }}
      />
    </Page>
  );
}

function Value({ kind, value, text, covers }: AddressEntry) {
  if (kind === 'address') return <AtmAddress value={value} bare />;
  return (
    <Group component="span" display="inline-flex" gap={4} wrap="nowrap">
      <Text span ff="monospace" size="xs">
        {text}
      </Text>
      <CopyButton value={text} label="Copy the prefix" />
      {covers && <StatusBadge tone="info" label="Covers it" />}
    </Group>
  );
}

function Sightings({ value }: { value: string }) {
  return (
    <DataGrid
      bare
      label="Sightings"
      route="GET /addresses/sightings"
      query={{ value }}
      urlPrefix={`seen-${value}`}
      pageSize={25}
      columns={SIGHTING_COLUMNS}
      rowKey={({ key }) => key}
      empty={{ title: 'No device reports it any more' }}
    />
  );
}

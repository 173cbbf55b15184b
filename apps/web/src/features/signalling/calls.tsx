import { CATEGORY_NAMES, describeTraffic, formatAtmAddress } from '@atm-console/atm';
import type { Call, Device, NamedLink } from '@atm-console/contract';
import { Group, Stack, Text } from '@mantine/core';
import { IconPhoneOff } from '@tabler/icons-react';
import { AtmAddress } from '../../components/network/atm-address';
import { ChangeDialog } from '../../components/change/change-dialog';
import { connectionColumn } from '../../components/network/connection-column';
import { openDialog } from '../../components/ui/dialog';
import { DataGrid } from '../../components/grid/data-grid';
import type { Columns } from '../../components/grid/types';
import { optionsOf } from '../../components/ui/options';
import { Facts } from '../../components/ui/panel';
import { linkName, usePortFilter } from '../../components/network/port-links';
import { RelativeTime, Time } from '../../components/ui/time';
import { useCanWrite } from '../../components/network/use-can-write';

const KINDS: Record<Call['kind'], string> = { svc: 'SVC', 'soft-pvc': 'Soft PVC' };

const endName = (end: NamedLink | null) => (end ? linkName(end) : 'This device');
const routeOf = ({ from, to, directed }: Call) =>
  `${endName(from)} ${directed ? '→' : '↔'} ${endName(to)}`;
const dotted = (addresses: string[]) => addresses.map(formatAtmAddress).join(' ');

function Parties({ call: { calling, called } }: { call: Call }) {
  const parties = [
    ...calling.map((hex) => ['From', hex] as const),
    ...called.map((hex) => ['To', hex] as const),
  ];
  if (parties.length === 0) return <Text c="dimmed">Not reported</Text>;
  return parties.map(([role, hex]) => (
    <Group key={role + hex} gap={0} align="baseline" wrap="nowrap" w="max-content">
      <Text span size="xs" c="dimmed" w={36} flex="none">
        {role}
      </Text>
      <AtmAddress value={hex} />
    </Group>
  ));
}

const columns: Columns<'GET /devices/{id}/calls'> = [
  {
    header: 'Call',
    help: 'From the link on which it arrives to that by which it leaves. A soft PVC that only passes through looks like any SVC.',
    value: routeOf,
    cell: (call) => (
      <Stack gap={0}>
        {routeOf(call)}
        <Text size="xs" c="dimmed">
          {KINDS[call.kind]}
          {call.traffic && ` · ${CATEGORY_NAMES[call.traffic.category]}`}
        </Text>
      </Stack>
    ),
  },
  { header: 'Kind', value: ({ kind }) => KINDS[kind], exportOnly: true },
  {
    header: 'Traffic',
    value: ({ traffic }) => traffic && describeTraffic(traffic),
    exportOnly: true,
  },
  {
    header: 'Calling and called',
    value: ({ calling, called }) => `${dotted(calling)} > ${dotted(called)}`,
    cell: (call) => <Parties call={call} />,
  },
  connectionColumn,
  {
    header: 'Connected',
    sort: '-since',
    numeric: true,
    value: ({ since }) => since,
    cell: ({ since }) => <RelativeTime value={since} />,
  },
];

export function Calls({ device }: { device: Device }) {
  const canWrite = useCanWrite(device);
  const release = ({ key }: Call) =>
    openDialog(
      <ChangeDialog
        route="DELETE /devices/{id}/calls/{key}"
        request={{ params: { id: device.id, key } }}
        confirmLabel="Release"
        done="The call is released."
      />,
    );

  return (
    <DataGrid
      label="Calls"
      route="GET /devices/{id}/calls"
      params={{ id: device.id }}
      columns={columns}
      filters={[
        usePortFilter(device.id),
        { name: 'kind', label: 'Kind', options: optionsOf(KINDS) },
      ]}
      urlPrefix="calls"
      rowKey={({ key }) => key}
      expand={({ traffic, reverseTraffic, since }) => (
        <Facts
          facts={{
            'From the caller': traffic && describeTraffic(traffic),
            'To the caller': reverseTraffic && describeTraffic(reverseTraffic),
            Connected: <Time value={since} />,
          }}
        />
      )}
      rowActions={(call) => [
        canWrite &&
          call.releasable && {
            label: 'Release',
            icon: IconPhoneOff,
            danger: true,
            onClick: () => release(call),
          },
      ]}
      empty={{
        title: 'No calls',
        description: 'No SVC or soft PVC passes through this device now.',
      }}
    />
  );
}

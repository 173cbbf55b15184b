import { formatIdentifier } from '@atm-console/atm';
import { DEFAULT_SHAPER, type Device, type Shaper } from '@atm-console/contract';
import { ActionIcon, Group, Text, Tooltip } from '@mantine/core';
import { IconPencil, IconPlus, IconX } from '@tabler/icons-react';
import { ChangeDialog } from '../../components/change/change-dialog';
import { openDialog } from '../../components/ui/dialog';
import { DataGrid } from '../../components/grid/data-grid';
import type { Column } from '../../components/grid/types';
import { TextLink } from '../../components/ui/link';
import { optionsOf } from '../../components/ui/options';
import { paths } from '../../components/ui/paths';
import { usePortFilter } from '../../components/network/port-links';
import { StatusBadge } from '../../components/ui/status';
import { CellRate } from '../../components/network/traffic';
import { useCanWrite } from '../../components/network/use-can-write';
import { MemberDialog, RatesDialog, shaperName } from './shaper-dialogs';

function rateColumn(header: string, key: 'pcr' | 'scr'): Column<Shaper, never> {
  return {
    header,
    numeric: true,
    value: (shaper) => shaper[key],
    cell: ({ [key]: rate }) => (rate ? <CellRate value={rate} /> : null),
  };
}

function Members({ device, shaper }: { device: Device; shaper: Shaper }) {
  const canWrite = useCanWrite(device);
  if (shaper.number === DEFAULT_SHAPER)
    return <Text c="dimmed">Every channel that is in no other</Text>;

  return shaper.members.map(({ exists, connection, ...channel }) => {
    const name = formatIdentifier(channel);
    const params = {
      id: device.id,
      instance: shaper.instance,
      member: `${channel.vpi}.${channel.vci}`,
    };
    const dialog = (
      <ChangeDialog
        route="DELETE /devices/{id}/xylan/shapers/{instance}/members/{member}"
        request={{ params }}
        confirmLabel="Take it out"
      />
    );
    return (
      <Group key={name} gap="xs" wrap="nowrap">
        {name}
        {connection && (
          <TextLink href={paths.connection(connection.id)}>{connection.name || 'Unnamed'}</TextLink>
        )}
        {!exists && <StatusBadge tone="warning" label="No such VCL" plain />}
        {canWrite && (
          <Tooltip label="Take it out">
            <ActionIcon
              size="sm"
              aria-label={`Take ${name} out of ${shaperName(shaper)}`}
              onClick={() => openDialog(dialog)}
            >
              <IconX size={14} />
            </ActionIcon>
          </Tooltip>
        )}
      </Group>
    );
  });
}

export function Shapers({ device }: { device: Device }) {
  const canWrite = useCanWrite(device);
  const columns: Column<Shaper, never>[] = [
    { header: 'Shaper', value: ({ portName, number }) => `${portName} no. ${number}` },
    rateColumn('Peak', 'pcr'),
    rateColumn('Sustained', 'scr'),
    {
      header: 'Burst',
      help: 'In cells.',
      numeric: true,
      value: ({ mbs }) => (mbs === 0 ? null : mbs),
    },
    { header: 'CDV (µs)', numeric: true, value: ({ cdv }) => cdv },
    {
      header: 'Members',
      value: ({ members }) => members.map(formatIdentifier).join(' '),
      cell: (shaper) => <Members device={device} shaper={shaper} />,
    },
  ];

  return (
    <DataGrid
      label="Shapers"
      route="GET /devices/{id}/xylan/shapers"
      params={{ id: device.id }}
      columns={columns}
      filters={[
        usePortFilter(device.id),
        {
          name: 'inUse',
          label: 'Use',
          options: optionsOf({ true: 'In use', false: 'Spare' }),
          defaultValue: 'true',
        },
      ]}
      urlPrefix="shapers"
      rowKey={({ instance }) => instance}
      rowActions={(shaper) => [
        canWrite && {
          label: 'Set its rates',
          icon: IconPencil,
          onClick: () => openDialog(<RatesDialog device={device} shaper={shaper} />),
        },
        canWrite &&
          shaper.number !== DEFAULT_SHAPER && {
            label: 'Add a channel',
            icon: IconPlus,
            onClick: () => openDialog(<MemberDialog device={device} shaper={shaper} />),
          },
      ]}
      empty={{ title: 'No shapers', description: 'Only OC-3 and DS3/E3 adapter boards have them.' }}
    />
  );
}

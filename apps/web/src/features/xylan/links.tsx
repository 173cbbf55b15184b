import type { Device, XylanLink } from '@atm-console/contract';
import { Group } from '@mantine/core';
import {
  IconAdjustments,
  IconArrowMoveRight,
  IconChartLine,
  IconStethoscope,
} from '@tabler/icons-react';
import { connectionColumn } from '../../components/network/connection-column';
import { openDialog } from '../../components/ui/dialog';
import { formatNumber } from '../../components/ui/format';
import { DataGrid } from '../../components/grid/data-grid';
import type { Column, Columns } from '../../components/grid/types';
import { SettingsDialog, type SettingsGroup } from '../../components/mib/settings-dialog';
import { optionsOf } from '../../components/ui/options';
import { Facts } from '../../components/ui/panel';
import { linkName, ratesPath, usePortFilter } from '../../components/network/port-links';
import { LostCells } from '../../components/ui/tally';
import { useCanWrite } from '../../components/network/use-can-write';
import {
  FRAME_DISCARD,
  OAM_SETTINGS,
  POLICE_MODES,
  POLICING,
  PRIORITIES,
  SWITCH_LABELS,
  trafficSettings,
} from './link-settings';
import { MoveDialog } from './move-dialog';

const PREFIXES = { vc: 'xylnatmVcl', vp: 'xylnatmVpl' } as const;

const worded = (words: Record<string, string>, name: string) => (link: XylanLink) =>
  words[String(link.settings[name])] ?? link.settings[name];

function lossColumn(
  key: 'policed' | 'congested',
  header: string,
  help: string,
): Column<XylanLink, `-${typeof key}`> {
  return {
    header,
    help,
    sort: `-${key}`,
    numeric: true,
    value: (link) => link[key],
    cell: ({ [key]: lost, counts }) =>
      lost !== null && <LostCells lost={lost} received={Number(counts.RxCells ?? 0)} />,
  };
}

const columns: Columns<'GET /devices/{id}/xylan/links'> = [
  { header: 'Link', value: linkName },
  { header: 'Leads to', value: ({ destination }) => destination && linkName(destination) },
  connectionColumn,
  { header: 'Queue', value: worded(PRIORITIES, 'TransportPriority') },
  {
    header: 'Priority',
    help: '0 is the highest.',
    numeric: true,
    value: ({ settings }) => settings.UserPriority,
  },
  {
    header: 'Policing',
    help: 'What happens to cells beyond the contract.',
    value: worded(POLICING, 'StatsMode'),
  },
  { header: 'Shaper', numeric: true, value: ({ shaper }) => shaper },
  lossColumn(
    'policed',
    'Policed',
    'Cells discarded for breaking the contract, since the counters began.',
  ),
  lossColumn(
    'congested',
    'Congested',
    'Cells discarded for want of buffers, since the counters began.',
  ),
];

function Details({ link }: { link: XylanLink }) {
  const { settings, counts } = link;
  const count = (name: string) => {
    const value = counts[`${name}Cells`];
    return value === undefined ? '–' : formatNumber(Number(value));
  };
  const byPriority = (name: string) =>
    `${count(`${name}Clp0`)} with CLP 0, ${count(`${name}Clp1`)} with CLP 1`;
  return (
    <Group align="flex-start" gap={48}>
      <Facts
        facts={{
          Description: settings.ConnectionDescr,
          'In congestion, drops': worded(FRAME_DISCARD, 'AAL5Discard')(link),
          'First bucket': worded(POLICE_MODES, 'GcraAPoliceMode')(link),
          'Second bucket': worded(POLICE_MODES, 'GcraBPoliceMode')(link),
          'OAM and RM': Object.entries(SWITCH_LABELS)
            .flatMap(([name, label]) => (settings[name] === 'enable' ? label : []))
            .join('; '),
        }}
      />
      <Facts
        facts={{
          'Cells sent': count('Tx'),
          'Cells received': byPriority('Rx'),
          'Lost to congestion': byPriority('DxCong'),
          'Lost at the first bucket': byPriority('DxGcra'),
          'Lost at the second bucket': byPriority('DxGcraB'),
        }}
      />
    </Group>
  );
}

export function Links({ device }: { device: Device }) {
  const canWrite = useCanWrite(device);
  const canMove = (link: XylanLink) =>
    link.destination !== null && device.tables.includes(`${PREFIXES[link.level]}ModTable`);

  const editing = (link: XylanLink, subject: string, groups: readonly SettingsGroup[]) => () =>
    openDialog(
      <SettingsDialog
        title={`${subject} of ${linkName(link)}`}
        address={{ id: device.id, table: `${PREFIXES[link.level]}Table`, instance: link.instance }}
        prefix={PREFIXES[link.level]}
        values={link.settings}
        groups={groups}
      />,
    );

  return (
    <DataGrid
      label="Xylan links"
      route="GET /devices/{id}/xylan/links"
      params={{ id: device.id }}
      columns={columns}
      filters={[
        usePortFilter(device.id),
        { name: 'level', label: 'Level', options: optionsOf({ vc: 'VCLs', vp: 'VPLs' }) },
      ]}
      urlPrefix="links"
      rowKey={({ instance }) => instance}
      expand={(link) => <Details link={link} />}
      rowActions={(link) => [
        canWrite && {
          label: 'Priority and policing',
          icon: IconAdjustments,
          onClick: editing(link, 'Priority and policing', trafficSettings(link.level)),
        },
        canWrite && {
          label: 'OAM',
          icon: IconStethoscope,
          onClick: editing(link, 'OAM', OAM_SETTINGS),
        },
        canWrite &&
          canMove(link) && {
            label: 'Lead it elsewhere',
            icon: IconArrowMoveRight,
            onClick: () => openDialog(<MoveDialog device={device} link={link} />),
          },
        { label: 'Chart its rates', icon: IconChartLine, href: ratesPath(device.id, link) },
      ]}
      empty={{ title: 'No links', description: 'Make a connection through this switch first.' }}
    />
  );
}

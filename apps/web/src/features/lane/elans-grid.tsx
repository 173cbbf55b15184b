import type { Elan, LaneRole } from '@atm-console/contract';
import { Group, Stack } from '@mantine/core';
import { IconAffiliate } from '@tabler/icons-react';
import { DataGrid } from '../../components/grid/data-grid';
import type { Column, Columns } from '../../components/grid/types';
import { paths } from '../../components/ui/paths';
import { StatusBadge } from '../../components/ui/status';
import { describeTerms, ELAN_STATES, ROLES, SERVER_STATES, serverKey } from './words';

function serversColumn(role: LaneRole): Column<Elan, never> {
  const own = ({ servers }: Elan) => servers.filter((server) => server.role === role);
  return {
    header: ROLES[role],
    value: (elan) =>
      own(elan)
        .map(({ deviceName }) => deviceName)
        .join(', '),
    cell: (elan) => (
      <Group gap="xs" wrap="nowrap">
        {own(elan).map((server) =>
          server.state === 'up' ? (
            <span key={serverKey(server)}>{server.deviceName}</span>
          ) : (
            <StatusBadge
              key={serverKey(server)}
              tone={SERVER_STATES[server.state].tone}
              label={`${server.deviceName}: ${SERVER_STATES[server.state].label.toLowerCase()}`}
              stale={server.stale}
              plain
            />
          ),
        )}
      </Group>
    ),
  };
}

const ELAN_COLUMNS: Columns<'GET /lane/elans'> = [
  { header: 'Name', sort: 'name', value: ({ name }) => name },
  {
    header: 'State',
    sort: 'state',
    value: ({ state }) => ELAN_STATES[state].label,
    cell: ({ state, stale }) => <StatusBadge {...ELAN_STATES[state]} stale={stale} />,
  },
  { header: 'Type', value: describeTerms },
  ...(['lecs', 'les', 'bus'] as const).map(serversColumn),
  { header: 'Joined', sort: '-joined', numeric: true, value: ({ joined }) => joined },
  {
    header: 'Problems',
    sort: '-failing',
    value: (elan) => problemsOf(elan).join('; '),
    cell: (elan) => (
      <Stack gap={0} align="flex-start">
        {problemsOf(elan).map((label) => (
          <StatusBadge key={label} tone="warning" label={label} plain />
        ))}
      </Stack>
    ),
  },
];

function problemsOf({ failing, findings }: Elan): string[] {
  const titles = new Set(findings.map(({ title }) => title));
  return [...(failing > 0 ? [`${failing} cannot join`] : []), ...titles];
}

export function ElansGrid({ deviceId }: { deviceId?: string }) {
  return (
    <DataGrid
      label="Emulated LANs"
      route="GET /lane/elans"
      query={{ deviceId }}
      columns={ELAN_COLUMNS}
      rowKey={({ name }) => name}
      rowHref={({ name }) => paths.elan(name)}
      urlPrefix="elans"
      bare={deviceId !== undefined}
      empty={{
        icon: IconAffiliate,
        title: 'No emulated LANs',
        description:
          'They appear here once a device with a LECS, LES or BUS has been added and read.',
      }}
    />
  );
}

import type { Device } from '@atm-console/contract';
import { tableLabel } from '@atm-console/mib';
import { Code, Group, Text, Title } from '@mantine/core';
import { useApi } from '../../api';
import { DataGrid } from '../../components/grid/data-grid';
import type { Columns } from '../../components/grid/types';
import { TextLink } from '../../components/ui/link';
import { useUrlState } from '../../components/ui/location';
import { paths } from '../../components/ui/paths';
import { Loaded } from '../../components/ui/states';
import { StatusBadge } from '../../components/ui/status';
import { RelativeTime } from '../../components/ui/time';
import { TableGrid } from '../../components/mib/table-grid';

const columns: Columns<'GET /devices/{id}/tables'> = [
  {
    header: 'Table',
    value: (table) => tableLabel(table.name),
  },
  {
    header: 'What it holds',
    wrap: true,
    value: (table) => table.help,
    // A vendor's description may run to pages.
    cell: ({ help }) => (
      <Text inherit lineClamp={3}>
        {help}
      </Text>
    ),
  },
  {
    header: 'MIB name',
    value: ({ module, name }) => `${module}::${name}`,
    cell: ({ module, name }) => (
      <Text span size="xs" ff="monospace" c="dimmed" title={module}>
        {name}
      </Text>
    ),
    secondary: true,
  },
  { header: 'Rows', numeric: true, value: (table) => table.rowCount },
  {
    header: 'Read',
    numeric: true,
    value: (table) => table.polledAt,
    cell: ({ polledAt, stale }) => (
      <>
        {stale && <StatusBadge tone="warning" label="Stale" />}{' '}
        <RelativeTime value={polledAt} fallback="Never" />
      </>
    ),
  },
];

export function TablesTab({ device }: { device: Device }) {
  const [{ table }] = useUrlState();
  if (table) return <OneTable key={table} device={device} name={table} />;
  return (
    <DataGrid
      label="Tables"
      route="GET /devices/{id}/tables"
      params={{ id: device.id }}
      columns={columns}
      rowKey={({ name }) => name}
      rowHref={({ name }) => paths.table(device.id, name)}
      empty={{ title: 'No tables', description: 'Nothing has been read from this device yet.' }}
    />
  );
}

function OneTable({ device, name }: { device: Device; name: string }) {
  const definition = useApi('GET /mib/tables/{table}', { params: { table: name } });
  return (
    <>
      <div>
        <Group gap="xs">
          <TextLink href={paths.device(device.id, 'tables')}>All tables</TextLink>
          <Text c="dimmed">/</Text>
          <Title order={2}>{tableLabel(name)}</Title>
          <Code>{name}</Code>
        </Group>
        <Text c="dimmed" lineClamp={4}>
          {definition.data?.help}
        </Text>
      </div>
      <Loaded query={definition}>{(table) => <TableGrid device={device} table={table} />}</Loaded>
    </>
  );
}

import type { Import, ImportRow } from '@atm-console/contract';
import { Text } from '@mantine/core';
import { DataGrid } from '../../components/grid/data-grid';
import type { Columns, Filters } from '../../components/grid/types';
import { TextLink } from '../../components/ui/link';
import { paths } from '../../components/ui/paths';
import { StatusBadge } from '../../components/ui/status';
import { ROW_STATES } from './states';

type Route = 'GET /imports/{id}/rows';

const ACTIONS = { create: 'Create', update: 'Update' };

const filters: Filters<Route> = [
  {
    name: 'state',
    label: 'State',
    options: Object.entries(ROW_STATES).map(([value, { label }]) => ({ value, label })),
  },
];

export function RowsGrid({ job }: { job: Import }) {
  const pathOf = job.kind === 'devices' ? paths.device : paths.connection;
  const columns: Columns<Route> = [
    { header: 'Row', value: ({ row }) => row, numeric: true, help: 'As a spreadsheet numbers it' },
    {
      header: 'State',
      value: ({ state }) => state,
      cell: ({ state }) => <StatusBadge {...ROW_STATES[state]} />,
    },
    { header: 'Action', value: ({ action }) => action && ACTIONS[action], secondary: true },
    {
      header: 'Name',
      value: ({ name }) => name,
      cell: ({ name, subjectId }) =>
        subjectId ? <TextLink href={pathOf(subjectId)}>{name || 'Unnamed'}</TextLink> : name,
    },
    { header: 'Summary', value: ({ summary }) => summary, wrap: true, secondary: true },
    { header: 'Details', value: detailsText, cell: (row) => <Details {...row} />, wrap: true },
  ];

  return (
    <DataGrid
      label="Rows"
      route="GET /imports/{id}/rows"
      params={{ id: job.id }}
      columns={columns}
      filters={filters}
      rowKey={({ row }) => String(row)}
      empty={{ title: 'The file has no rows' }}
    />
  );
}

function detailsText({ errors, note }: ImportRow): string {
  const sentences = errors.map(({ column, message }) =>
    column ? `${column}: ${message}` : message,
  );
  return [...sentences, note ?? ''].join(' ').trim();
}

function Details({ errors, note, changeId }: ImportRow) {
  return (
    <>
      {errors.map(({ column, message }) => (
        <div key={`${column} ${message}`}>
          {column && (
            <Text span inherit fw={600}>
              {column}:{' '}
            </Text>
          )}
          {message}
        </div>
      ))}
      {note && <div>{note}</div>}
      {changeId && <TextLink href={paths.change(changeId)}>See the change</TextLink>}
    </>
  );
}

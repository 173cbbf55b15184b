import { Group, Input, Text } from '@mantine/core';
import { useState } from 'react';
import { NumberField } from '../../components/form/number-field';
import { readNumber, requiredNumberProblem, textOf } from '../../components/form/numbers';
import { DataGrid } from '../../components/grid/data-grid';
import type { Columns } from '../../components/grid/types';
import { useUrlState } from '../../components/ui/location';
import { Sections } from '../../components/mib/sections';
import { paths } from '../../components/ui/paths';
import { StatusBadge } from '../../components/ui/status';
import { Time } from '../../components/ui/time';
import { CONNECTION_STATUSES } from '../../components/network/connection-words';
import { connectionColumns } from './connection-columns';

const USUAL_DAYS = 30;
const MAX_DAYS = 3650;

const uncountedColumns: Columns<'GET /impact/idle'> = [
  ...connectionColumns,
  {
    header: 'State',
    value: ({ connection }) => connection.state,
    cell: ({ connection: { state, stale } }) => (
      <StatusBadge {...CONNECTION_STATUSES[state]} stale={stale} />
    ),
  },
];

const idleColumns: Columns<'GET /impact/idle'> = [
  ...uncountedColumns,
  {
    header: 'No cells since',
    value: ({ idleSince }) => idleSince,
    cell: ({ idleSince, everBusy }) => (
      <>
        <Time value={idleSince} />
        {!everBusy && ' or earlier'}
      </>
    ),
  },
  {
    header: 'Ever seen busy',
    value: ({ everBusy }) => (everBusy ? 'yes' : 'no'),
    exportOnly: true,
  },
];

const grid = {
  route: 'GET /impact/idle',
  rowKey: ({ connection }: { connection: { id: string } }) => connection.id,
  rowHref: ({ connection }: { connection: { id: string } }) => paths.connection(connection.id),
} as const;

export function IdleTab() {
  return (
    <Sections
      label="the report"
      sections={[
        { id: 'idle', label: 'Idle', content: <Idle /> },
        { id: 'uncounted', label: 'Without counters', content: <Uncounted /> },
      ]}
    />
  );
}

function Idle() {
  const [url, updateUrl] = useUrlState();
  const days = /^\d+$/.test(url.days ?? '') ? Math.min(Number(url.days), MAX_DAYS) : USUAL_DAYS;
  const [typed, setTyped] = useState(textOf(days));
  const problem = requiredNumberProblem(typed, 0, MAX_DAYS);

  function type(text: string) {
    setTyped(text);
    if (!requiredNumberProblem(text, 0, MAX_DAYS))
      void updateUrl({ days: textOf(readNumber(text)), page: '' });
  }

  return (
    <>
      <Group gap="xs">
        Candidates for retirement have carried no cells for
        <NumberField
          aria-label="Days without cells"
          size="xs"
          w={76}
          value={typed}
          error={problem !== undefined}
          onChange={(event) => type(event.currentTarget.value)}
        />
        days. A standby circuit is idle too, so ask before you delete one.
      </Group>
      {problem && <Input.Error role="alert">{problem}</Input.Error>}
      <DataGrid
        {...grid}
        label="idle circuits"
        query={{ days }}
        columns={idleColumns}
        empty={{
          title: 'None has been idle that long',
          description:
            'Only time for which the console has read the counters counts. 0 days lists all that are idle now.',
        }}
      />
    </>
  );
}

function Uncounted() {
  return (
    <>
      <Text>No device on their way counts these circuits’ cells, so they may be busy or idle.</Text>
      <DataGrid
        {...grid}
        label="circuits without counters"
        query={{ counted: false }}
        columns={uncountedColumns}
        empty={{ title: 'Every circuit is counted' }}
      />
    </>
  );
}

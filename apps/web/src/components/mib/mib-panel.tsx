import type { Device } from '@atm-console/contract';
import { isWritable } from '@atm-console/mib';
import type { ColumnName, MibTable, Row, TableName, ValuesOf } from '@atm-console/mib';
import { Button, Stack, Text, Title } from '@mantine/core';
import { IconPencil } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useApi } from '../../api';
import { openDialog } from '../ui/dialog';
import { ReadAt, StaleNotice } from '../ui/freshness';
import { Panel } from '../ui/panel';
import { Loaded } from '../ui/states';
import { useCanWrite } from '../network/use-can-write';
import { chosenColumns } from './columns';
import { RowDialog } from './row-dialog';
import { RowFacts } from './row-facts';
import { TableGrid, type TableLooks } from './table-grid';
import { conditionsOf, objectsHeld, useDeviceFacts, type TableAnswer } from './use-mib';

interface MibPanelProps<Name extends TableName> extends TableLooks<
  Row<ValuesOf<Name>>,
  ColumnName<Name>
> {
  device: Device;
  table: Name;
  title: string;
  description?: ReactNode;
  /** As labels and values, for the one row that `where` picks. Scalars are always shown so. */
  single?: boolean;
  /** Shown even while the device has no row in it, so that the first can be added. */
  always?: boolean;
}

type Untyped = TableLooks & {
  device: Device;
  table: MibTable;
  title: string;
  description?: ReactNode;
};

/** One of a device's tables as a titled part of a page. Nothing if the device lacks it. */
export function MibPanel<Name extends TableName>(props: MibPanelProps<Name>) {
  const { device, table: name, single, always } = props;
  const enabled = always === true || device.tables.includes(name);
  const definition = useApi('GET /mib/tables/{table}', { params: { table: name } }, { enabled });
  if (!enabled) return null;

  return (
    <Loaded query={definition}>
      {(table) => {
        // The server decodes rows by the catalogue from which their types are generated.
        const untyped = { ...props, table } as unknown as Untyped;
        return single || table.index.length === 0 ? (
          <OneRow {...untyped} />
        ) : (
          <ManyRows {...untyped} />
        );
      }}
    </Loaded>
  );
}

function ManyRows({ description, ...props }: Untyped) {
  return (
    <Stack component="section" gap="xs" miw={0} aria-label={props.title}>
      <div>
        <Title order={2}>{props.title}</Title>
        <Text component="div" c="dimmed">
          {description ?? props.table.help}
        </Text>
      </div>
      <TableGrid urlPrefix={props.table.name} pageSize={25} {...props} />
    </Stack>
  );
}

function OneRow(props: Untyped) {
  const { device, table, where } = props;
  const query = useApi('GET /devices/{id}/tables/{table}', {
    params: { id: device.id, table: table.name },
    query: { limit: 1, ...(where && { where: conditionsOf(where) }) },
  });
  return <Loaded query={query}>{(answer) => <RowPanel {...props} answer={answer} />}</Loaded>;
}

function RowPanel({ device, table, title, answer, ...looks }: Untyped & { answer: TableAnswer }) {
  const [row] = answer.items;
  const facts = useDeviceFacts(device, answer);
  const objects = objectsHeld(table, answer);
  const canEdit =
    useCanWrite(device) && objects.some(isWritable) && !looks.without?.includes('edit');
  if (!row) return null;

  const choices = looks.columns ?? objects.map(({ name }) => name);
  const noun = looks.noun ?? title;
  return (
    <Panel
      title={title}
      actions={
        <>
          <ReadAt polledAt={answer.polledAt} />
          {looks.actions}
          {canEdit && (
            <Button
              variant="default"
              size="xs"
              leftSection={<IconPencil size={14} />}
              aria-label={`Edit ${noun}`}
              onClick={() =>
                openDialog(<RowDialog {...{ device, table, objects, row, noun, facts }} />)
              }
            >
              Edit
            </Button>
          )}
        </>
      }
    >
      <Stack gap="sm">
        {looks.description && <Text c="dimmed">{looks.description}</Text>}
        <StaleNotice {...answer} />
        <RowFacts
          row={row}
          columns={chosenColumns(choices, table, objects, facts)}
          stale={answer.stale}
        />
      </Stack>
    </Panel>
  );
}

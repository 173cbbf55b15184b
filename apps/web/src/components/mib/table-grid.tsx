import type { Device } from '@atm-console/contract';
import { isWritable, lifecycleOf, tableLabel } from '@atm-console/mib';
import type { MibTable, Row, Values } from '@atm-console/mib';
import { Button } from '@mantine/core';
import { IconPencil, IconPlus, IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useApi } from '../../api';
import type { Actions } from '../ui/action-menu';
import { ChangeDialog } from '../change/change-dialog';
import { openDialog } from '../ui/dialog';
import { countOf } from '../ui/format';
import { DataGrid } from '../grid/data-grid';
import { Loaded, type EmptyProps } from '../ui/states';
import { Notice } from '../ui/status';
import { useCanWrite } from '../network/use-can-write';
import { chosenColumns, columnOf, filtersOf, type ColumnChoice } from './columns';
import { RowDialog } from './row-dialog';
import { RowFacts } from './row-facts';
import { conditionsOf, objectsHeld, useDeviceFacts, type TableAnswer } from './use-mib';

/** What makes a table fit its job. Without any, the catalogue decides everything. */
export interface TableLooks<Item = Row, Name extends string = string> {
  /** What the rows are, in the plural. */
  title?: string;
  /** What one row is, such as "summary address". */
  noun?: string;
  /** The others are seen when a row is unfolded. */
  columns?: readonly ColumnChoice<Item, Name>[];
  /** Only the rows with these values, which a new row gets too. */
  where?: Partial<Record<Name, string | number>>;
  /** The catalogue's forms to leave out, where the page has better ones. */
  without?: readonly ('create' | 'edit' | 'delete')[];
  rowActions?: (row: Item) => Actions;
  /** Buttons of size "xs". */
  actions?: ReactNode;
  empty?: EmptyProps;
  /** Keeps the state of several grids on one page apart in the URL. */
  urlPrefix?: string;
  pageSize?: number;
}

interface TableProps extends TableLooks {
  device: Device;
  table: MibTable;
}

/** Any table of any device, from its definition in the catalogue. */
export function TableGrid(props: TableProps) {
  const params = { id: props.device.id, table: props.table.name };
  const query = useApi('GET /devices/{id}/tables/{table}', { params, query: { limit: 1 } });

  return (
    <Loaded query={query}>
      {(outline) => (
        <>
          {outline.malformed.length > 0 && (
            <Notice tone="warning" title={`${countOf(outline.malformed.length, 'row')} left out`}>
              The device gave instances that do not fit this table’s index, such as{' '}
              {outline.malformed[0]}.
            </Notice>
          )}
          <Rows {...props} outline={outline} />
        </>
      )}
    </Loaded>
  );
}

function Rows({ device, table, outline, ...looks }: TableProps & { outline: TableAnswer }) {
  const { noun, without = [] } = looks;
  const where: Values = looks.where ?? {};
  const params = { id: device.id, table: table.name };
  const facts = useDeviceFacts(device, outline);
  const objects = objectsHeld(table, outline);
  const everyColumn = objects.map((object) => columnOf(table, object, facts));
  const columns = looks.columns ? chosenColumns(looks.columns, table, objects, facts) : everyColumn;

  const canWrite = useCanWrite(device);
  const canCreate = canWrite && lifecycleOf(table) !== undefined && !without.includes('create');
  const canEdit = canWrite && objects.some(isWritable) && !without.includes('edit');
  const canDelete = canWrite && lifecycleOf(table) !== undefined && !without.includes('delete');

  const edit = (row?: Row) =>
    openDialog(<RowDialog {...{ device, table, objects, row, noun, facts }} given={where} />);
  const remove = ({ instance }: Row) =>
    openDialog(
      <ChangeDialog
        route="DELETE /devices/{id}/tables/{table}/rows/{instance}"
        request={{ params: { ...params, instance } }}
        confirmLabel="Delete"
      />,
    );

  return (
    <DataGrid
      label={looks.title ?? `${tableLabel(table.name)} rows`}
      route="GET /devices/{id}/tables/{table}"
      params={params}
      query={looks.where && { where: conditionsOf(where) }}
      columns={columns}
      filters={table.index.length > 0 && !looks.where ? filtersOf(columns, objects, facts) : []}
      urlPrefix={looks.urlPrefix}
      pageSize={looks.pageSize}
      rowKey={(row) => row.instance}
      expand={(row) => (
        <RowFacts row={row} columns={everyColumn} more={{ Instance: row.instance }} />
      )}
      rowActions={(row) => [
        ...(looks.rowActions?.(row) ?? []),
        canEdit && { label: 'Edit', icon: IconPencil, onClick: () => edit(row) },
        canDelete && { label: 'Delete', icon: IconTrash, danger: true, onClick: () => remove(row) },
      ]}
      actions={
        <>
          {looks.actions}
          {canCreate && (
            <Button
              variant="default"
              size="xs"
              leftSection={<IconPlus size={14} />}
              onClick={() => edit()}
            >
              {noun ? `Add ${noun}` : 'Create a row'}
            </Button>
          )}
        </>
      }
      empty={
        looks.empty ?? {
          title: 'No rows',
          description: 'The device has nothing in this table.',
        }
      }
    />
  );
}

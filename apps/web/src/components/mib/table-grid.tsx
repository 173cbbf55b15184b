import type { Device } from '@atm-console/contract';
import { isWritable } from '@atm-console/mib';
import type { MibObject, MibTable, Row } from '@atm-console/mib';
import { Button, Text } from '@mantine/core';
import { IconPencil, IconPlus, IconTrash } from '@tabler/icons-react';
import { useApi } from '../../api';
import { AtmAddress } from '../atm-address';
import { ChangeDialog } from '../change/change-dialog';
import { openDialog } from '../dialog';
import { countOf, formatNumber } from '../format';
import { DataGrid } from '../grid/data-grid';
import type { Column, Filter } from '../grid/types';
import { Facts } from '../panel';
import { Loaded } from '../states';
import { Notice } from '../status';
import { useCanWrite } from '../use-can-write';
import { usePorts } from '../use-ports';
import { choicesOf, describeValue, isAtmAddress, isNumeric, namesPort, objectsOf } from './objects';
import { headingOf, tableLabel, type DeviceFacts } from './objects';
import { RowDialog } from './row-dialog';

const MOST_FILTERS = 3;

interface TableProps {
  device: Device;
  table: MibTable;
}

/** Any table of any device, from its definition in the catalogue alone. */
export function TableGrid({ device, table }: TableProps) {
  const params = { id: device.id, table: table.name };
  const outline = useApi('GET /devices/{id}/tables/{table}', { params, query: { limit: 1 } });

  return (
    <Loaded query={outline}>
      {({ columns, malformed, total, oidNames }) => (
        <>
          {malformed.length > 0 && (
            <Notice tone="warning" title={`${countOf(malformed.length, 'row')} left out`}>
              The device gave instances that do not fit this table’s index, such as {malformed[0]}.
            </Notice>
          )}
          <Rows
            device={device}
            table={table}
            oidNames={oidNames}
            objects={objectsOf(table).filter(
              ({ name, access }) =>
                total === 0 || access === 'write-only' || columns.includes(name),
            )}
          />
        </>
      )}
    </Loaded>
  );
}

/** `objects` are those of the table that this device has. */
function Rows({
  device,
  table,
  objects,
  oidNames,
}: TableProps & Pick<DeviceFacts, 'oidNames'> & { objects: MibObject[] }) {
  const params = { id: device.id, table: table.name };
  const facts = { bootedAt: device.bootedAt, ports: usePorts(device.id), oidNames };
  const columns = objects.map((object) => columnOf(table, object, facts));
  const canWrite = useCanWrite(device);
  const canCreate = canWrite && table.rowStatus !== undefined;

  const edit = (row?: Row) =>
    openDialog(<RowDialog device={device} table={table} objects={objects} row={row} />);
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
      label={`${tableLabel(table.name)} rows`}
      route="GET /devices/{id}/tables/{table}"
      params={params}
      columns={columns}
      filters={table.index.length > 0 ? filtersOf(table, objects, facts) : []}
      rowKey={(row) => row.instance}
      expand={(row) => <RowFacts row={row} columns={columns} />}
      rowActions={(row) => [
        canWrite &&
          objects.some(isWritable) && { label: 'Edit', icon: IconPencil, onClick: () => edit(row) },
        canCreate && { label: 'Delete', icon: IconTrash, danger: true, onClick: () => remove(row) },
      ]}
      actions={
        canCreate && (
          <Button
            variant="default"
            size="xs"
            leftSection={<IconPlus size={14} />}
            onClick={() => edit()}
          >
            Create a row
          </Button>
        )
      }
      empty={{ title: 'No rows', description: 'The device has nothing in this table.' }}
    />
  );
}

function columnOf(table: MibTable, object: MibObject, facts: DeviceFacts): Column<Row> {
  const { name, oid, help, syntax } = object;
  const value = ({ values }: Row) =>
    values[name] === undefined ? undefined : describeValue(object, values[name], facts);
  const isCount = /^(Counter|Gauge)/.test(syntax.type);

  return {
    header: headingOf(table, object),
    sort: name,
    numeric: isNumeric(object),
    value,
    cell: (row) => {
      const raw = String(row.values[name] ?? '');
      if (raw === '') return null;
      if (isAtmAddress(object)) return <AtmAddress value={raw} />;
      // Other numbers are mostly identifiers, which are not written with separators.
      return isCount && /^\d+$/.test(raw) ? formatNumber(BigInt(raw)) : String(value(row));
    },
    help: (
      <>
        {help}
        <Text mt={4} size="xs" ff="monospace">
          {name}
          <br />
          {oid}
        </Text>
      </>
    ),
  };
}

/** Filters for the first few objects that have a list of values to choose from. */
function filtersOf(table: MibTable, objects: MibObject[], facts: DeviceFacts): Filter<'where'>[] {
  return objects
    .filter((object) => namesPort(object) || object.syntax.enumeration)
    .slice(0, MOST_FILTERS)
    .map((object) => ({
      name: 'where',
      urlName: object.name,
      label: headingOf(table, object),
      options: choicesOf(object, facts).map(({ value, label }) => ({
        value: `${object.name}=${value}`,
        label,
      })),
    }));
}

function RowFacts({ row, columns }: { row: Row; columns: Column<Row>[] }) {
  const cells = columns.map(({ header, cell }) => [header, cell?.(row, { stale: false })] as const);
  return <Facts facts={{ ...Object.fromEntries(cells), Instance: row.instance }} />;
}

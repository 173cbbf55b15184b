import type { Device } from '@atm-console/contract';
import type { Row, TableName } from '@atm-console/mib';
import { MibPanel } from '../../components/mib/mib-panel';
import { Sections } from '../../components/mib/sections';
import { useMibRows } from '../../components/mib/use-mib';
import { CLIENT_CACHES, CLIENT_TABLES } from './client-tables';
import { ElansGrid } from './elans-grid';
import { ClientsGrid, ErrorsGrid } from './grids';
import { DIRECTORY_TABLES, LECS_TABLES } from './lecs-tables';
import { BUS_TABLES, LES_TABLES } from './server-tables';
import type { TableLook } from './table-look';
import { Troubles } from './troubles';

/** Each part is offered if the device has a row in one of the tables that `needs` names. */
const PARTS: { id: string; label: string; needs: TableName[]; tables: readonly TableLook[] }[] = [
  { id: 'lecs', label: 'LECS', needs: ['lecsConfTable', 'elanConfTable'], tables: LECS_TABLES },
  {
    id: 'rules',
    label: 'LECS rules',
    needs: ['lecsConfTable', 'elanConfTable'],
    tables: DIRECTORY_TABLES,
  },
  { id: 'les', label: 'LES', needs: ['lesConfGroup', 'lesConfTable'], tables: LES_TABLES },
  { id: 'bus', label: 'BUS', needs: ['busConfGroup', 'busConfTable'], tables: BUS_TABLES },
  { id: 'clients', label: 'Clients', needs: ['lecConfigTable'], tables: CLIENT_TABLES },
  { id: 'caches', label: 'Client addresses', needs: ['lecConfigTable'], tables: CLIENT_CACHES },
];

const LOG_CONTROLS: TableName[] = ['lecsErrCtlTable', 'lesErrCtlTable', 'busErrCtlTable'];

export function LaneTab({ device }: { device: Device }) {
  const has = (table: string) => device.tables.includes(table);
  const summary = (
    <>
      <Troubles deviceId={device.id} />
      <ElansGrid deviceId={device.id} />
      {has('lecStatusTable') && <ClientsGrid deviceId={device.id} />}
    </>
  );
  return (
    <Sections
      label="LAN emulation"
      sections={[
        { id: 'summary', label: 'Summary', content: summary },
        LOG_CONTROLS.some(has) && {
          id: 'errors',
          label: 'Error logs',
          content: <ErrorsGrid deviceId={device.id} />,
        },
        ...PARTS.filter(({ needs }) => needs.some(has)).map(({ id, label, tables }) => ({
          id,
          label,
          content: <Tables device={device} tables={tables} />,
        })),
      ]}
    />
  );
}

function Tables({ device, tables }: { device: Device; tables: readonly TableLook[] }) {
  const elans = useMibRows(device.id, 'elanConfTable').data?.items ?? [];
  return tables.map(({ columns, ...look }) => (
    <MibPanel<TableName>
      key={look.table}
      device={device}
      always={look.noun !== undefined}
      columns={columns?.map(({ value, ...column }) =>
        value ? { ...column, value: (row: Row) => value(row, { elans }) } : column,
      )}
      {...look}
    />
  ));
}

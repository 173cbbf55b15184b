import type { CrossConnect, Device } from '@atm-console/contract';
import { connectionColumn } from '../../components/network/connection-column';
import { DataGrid } from '../../components/grid/data-grid';
import type { Columns } from '../../components/grid/types';
import { optionsOf } from '../../components/ui/options';
import type { Status } from '../../components/ui/status';
import { NewConnectionButton } from './new-connection-button';
import {
  categoryFilter,
  placeName,
  operStatusColumn,
  statusFilter,
  statusOf,
  trafficColumns,
} from './shared-columns';

const LEVELS = { vc: 'Channel', vp: 'Path' };

function crossConnectStatus({
  adminStatus,
  lowToHighStatus,
  highToLowStatus,
}: CrossConnect): Status {
  const directions = [lowToHighStatus, highToLowStatus];
  if (directions.includes('up') && directions.includes('down')) {
    return { tone: 'serious', label: lowToHighStatus === 'down' ? 'Down A to B' : 'Down B to A' };
  }
  const operStatus = directions.includes('down')
    ? 'down'
    : directions.includes('unknown')
      ? 'unknown'
      : 'up';
  return statusOf({ adminStatus, operStatus });
}

const columns: Columns<'GET /devices/{id}/cross-connects'> = [
  { header: 'End A', help: 'The MIB’s low end.', sort: 'low', value: ({ low }) => placeName(low) },
  {
    header: 'End B',
    help: 'The MIB’s high end.',
    sort: 'high',
    value: ({ high }) => placeName(high),
  },
  operStatusColumn(crossConnectStatus),
  {
    header: 'Kind',
    value: ({ level, multipoint }) => `${LEVELS[level]}${multipoint ? ', multipoint' : ''}`,
  },
  ...trafficColumns(['A to B', 'B to A'], (item: CrossConnect) => [
    item.lowToHighTraffic,
    item.highToLowTraffic,
  ]),
  connectionColumn,
];

export function CrossConnectsTab({ device }: { device: Device }) {
  return (
    <DataGrid
      label="Cross-connects"
      route="GET /devices/{id}/cross-connects"
      params={{ id: device.id }}
      columns={columns}
      defaultSort="low"
      filters={[
        { name: 'level', label: 'Kind', options: optionsOf(LEVELS) },
        statusFilter,
        categoryFilter,
      ]}
      rowKey={({ level, instance }) => `${level}-${instance}`}
      actions={<NewConnectionButton device={device} />}
      empty={{ title: 'No cross-connects', description: 'They are made along with a connection.' }}
    />
  );
}

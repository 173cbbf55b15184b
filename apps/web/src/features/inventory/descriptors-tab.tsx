import { CATEGORY_NAMES, formatCellRate } from '@atm-console/atm';
import type { Device, TrafficDescriptor } from '@atm-console/contract';
import { Text } from '@mantine/core';
import { formatNumber } from '../../components/ui/format';
import { DataGrid } from '../../components/grid/data-grid';
import { statusColumn } from '../../components/grid/status-column';
import type { Columns } from '../../components/grid/types';
import type { Status } from '../../components/ui/status';
import { categoryFilter } from './shared-columns';

function amountOf({ unit, value }: TrafficDescriptor['parameters'][number]): string {
  if (unit === 'cells/s') return formatCellRate(value);
  return unit === '0.1 µs' ? `${formatNumber(value / 10)} µs` : `${formatNumber(value)} ${unit}`;
}

function categoryOf({ traffic, categoryInferred }: TrafficDescriptor): string | null {
  return traffic && `${CATEGORY_NAMES[traffic.category]}${categoryInferred ? ' (inferred)' : ''}`;
}

function statusOf({ active }: TrafficDescriptor): Status {
  return active ? { tone: 'good', label: 'Active' } : { tone: 'neutral', label: 'Not in service' };
}

const columns: Columns<'GET /devices/{id}/traffic-descriptors'> = [
  {
    header: 'Index',
    sort: 'index',
    numeric: true,
    value: ({ index }) => index,
    cell: ({ index }) => <b>{index}</b>,
  },
  {
    header: 'Category',
    help: 'Where a device reports no service category, it is inferred from the type and QoS class.',
    sort: 'category',
    value: categoryOf,
  },
  {
    header: 'Type',
    wrap: true,
    value: ({ title }) => title,
    cell: ({ title, type }) => <span title={type}>{title}</span>,
  },
  {
    header: 'Parameters',
    sort: '-pcr',
    wrap: true,
    value: ({ parameters }) => parameters.map((p) => `${p.meaning}: ${amountOf(p)}`).join('; '),
    cell: ({ parameters }) =>
      parameters.length > 0 &&
      parameters.map((parameter, position) => (
        <div key={position}>
          <Text span inherit c="dimmed">
            {parameter.meaning}:
          </Text>{' '}
          {amountOf(parameter)}
        </div>
      )),
  },
  { header: 'QoS class', numeric: true, value: ({ qosClass }) => qosClass },
  {
    header: 'Links',
    help: 'How many links use it.',
    sort: '-links',
    numeric: true,
    value: ({ links }) => links,
  },
  statusColumn('Status', statusOf),
  { header: 'Origin', value: ({ madeHere }) => (madeHere ? 'Made here' : 'Found') },
];

export function DescriptorsTab({ device }: { device: Device }) {
  return (
    <DataGrid
      label="Traffic descriptors"
      route="GET /devices/{id}/traffic-descriptors"
      params={{ id: device.id }}
      columns={columns}
      defaultSort="index"
      filters={[categoryFilter]}
      rowKey={({ index }) => String(index)}
      empty={{
        title: 'No traffic descriptors',
        description: 'They are made when a connection needs one.',
      }}
    />
  );
}

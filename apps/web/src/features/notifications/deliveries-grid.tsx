import type { Delivery } from '@atm-console/contract';
import { IconClock, IconSend } from '@tabler/icons-react';
import { DataGrid } from '../../components/grid/data-grid';
import type { Columns } from '../../components/grid/types';
import { optionsOf } from '../../components/ui/options';
import { StatusBadge, type Status } from '../../components/ui/status';
import { RelativeTime, Time } from '../../components/ui/time';

const STATES: Record<Delivery['state'], Status> = {
  pending: { tone: 'info', label: 'Pending', icon: IconClock },
  sent: { tone: 'good', label: 'Sent' },
  failed: { tone: 'bad', label: 'Failed' },
};

export function deliveryStatus({ state, problem }: Delivery): Status {
  if (!problem || state === 'failed') return STATES[state];
  return { tone: 'warning', label: state === 'pending' ? 'Retrying' : 'Sent to some' };
}

const columns: Columns<'GET /notifications/deliveries'> = [
  {
    header: 'Time',
    value: (delivery) => delivery.createdAt,
    cell: (delivery) => <Time value={delivery.createdAt} />,
  },
  {
    header: 'State',
    value: (delivery) => deliveryStatus(delivery).label,
    cell: (delivery) => <StatusBadge {...deliveryStatus(delivery)} />,
  },
  { header: 'Channel', value: (delivery) => delivery.channelName },
  { header: 'Subject', value: (delivery) => delivery.subject, wrap: true },
  { header: 'Tries', value: (delivery) => delivery.attempts, numeric: true, secondary: true },
  {
    header: 'Next try',
    value: (delivery) => delivery.nextAttemptAt,
    cell: (delivery) => <RelativeTime value={delivery.nextAttemptAt} />,
    secondary: true,
  },
  { header: 'Problem', value: (delivery) => delivery.problem, wrap: true },
];

export function DeliveriesGrid() {
  return (
    <DataGrid
      label="Messages"
      route="GET /notifications/deliveries"
      urlPrefix="messages"
      columns={columns}
      filters={[{ name: 'state', label: 'State', options: optionsOf(STATES) }]}
      pageSize={25}
      rowKey={(delivery) => delivery.id}
      empty={{
        icon: IconSend,
        title: 'No messages in the last 30 days',
        description: 'A message goes out a few seconds after an alarm is raised or cleared.',
      }}
    />
  );
}

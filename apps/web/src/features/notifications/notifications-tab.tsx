import type { Channel } from '@atm-console/contract';
import { Button, Title } from '@mantine/core';
import { IconBell, IconPencil, IconPlus, IconSend, IconTrash } from '@tabler/icons-react';
import { api } from '../../api';
import { ConfirmDialog } from '../../components/ui/confirm-dialog';
import { openDialog } from '../../components/ui/dialog';
import { countOf } from '../../components/ui/format';
import { DataGrid } from '../../components/grid/data-grid';
import type { Columns } from '../../components/grid/types';
import { notify, notifyError } from '../../components/ui/notify';
import { StatusBadge, type Status } from '../../components/ui/status';
import { RelativeTime } from '../../components/ui/time';
import { ChannelDialog } from './channel-dialog';
import { KINDS, THRESHOLDS } from './channel-values';
import { DeliveriesGrid, deliveryStatus } from './deliveries-grid';

function statusOf({ enabled, lastDelivery }: Channel): Status {
  if (!enabled) return { tone: 'neutral', label: 'Off' };
  return lastDelivery?.problem ? deliveryStatus(lastDelivery) : { tone: 'good', label: 'On' };
}

const columns: Columns<'GET /notifications/channels'> = [
  { header: 'Name', value: (channel) => channel.name, cell: (channel) => <b>{channel.name}</b> },
  {
    header: 'State',
    value: (channel) => statusOf(channel).label,
    cell: (channel) => <StatusBadge {...statusOf(channel)} />,
  },
  { header: 'By', value: ({ target }) => KINDS[target.kind], secondary: true },
  {
    header: 'To',
    value: ({ target }) => (target.kind === 'email' ? target.to.join(', ') : target.url),
    truncate: true,
    secondary: true,
  },
  { header: 'Alarms', value: (channel) => THRESHOLDS[channel.minSeverity], secondary: true },
  {
    header: 'Devices',
    value: ({ deviceIds }) => (deviceIds.length > 0 ? countOf(deviceIds.length, 'device') : 'All'),
    secondary: true,
  },
  {
    header: 'Waiting',
    help: 'Alarm events that are not yet in a message.',
    value: (channel) => channel.waiting,
    numeric: true,
  },
  {
    header: 'Last tried',
    value: ({ lastDelivery }) => lastDelivery?.lastAttemptAt,
    cell: ({ lastDelivery }) => <RelativeTime value={lastDelivery?.lastAttemptAt} />,
  },
];

export function NotificationsTab() {
  return (
    <>
      <Title order={2}>Channels</Title>
      <DataGrid
        label="Channels"
        route="GET /notifications/channels"
        columns={columns}
        rowKey={(channel) => channel.id}
        rowActions={(channel) => [
          { label: 'Edit', icon: IconPencil, onClick: () => edit(channel) },
          { label: 'Send a test', icon: IconSend, onClick: () => sendTest(channel) },
          { label: 'Remove', icon: IconTrash, danger: true, onClick: () => remove(channel) },
        ]}
        actions={
          <Button size="xs" leftSection={<IconPlus size={14} />} onClick={() => edit()}>
            Add a channel
          </Button>
        }
        empty={{
          icon: IconBell,
          title: 'Nobody is told of alarms',
          description: 'Add a channel to have them sent by e-mail or to a webhook.',
        }}
      />
      <Title order={2}>Messages</Title>
      <DeliveriesGrid />
    </>
  );
}

function edit(channel?: Channel) {
  openDialog(<ChannelDialog channel={channel} />);
}

function sendTest({ id, name, target }: Channel) {
  api('POST /notifications/test', { body: { target, channelId: id } }).then(
    ({ problem }) =>
      notify(`The test was delivered to ${name}. ${problem ?? ''}`, problem ? 'warning' : 'good'),
    notifyError,
  );
}

function remove({ id, name }: Channel) {
  openDialog(
    <ConfirmDialog
      title={`Remove ${name}?`}
      confirmLabel="Remove"
      danger
      onConfirm={() => api('DELETE /notifications/channels/{id}', { params: { id } })}
      done={`Removed ${name}.`}
    >
      It is told of no more alarms, and its messages are deleted, sent or not.
    </ConfirmDialog>,
  );
}

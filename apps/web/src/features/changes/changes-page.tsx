import { Text } from '@mantine/core';
import { IconHistory } from '@tabler/icons-react';
import { DataGrid } from '../../components/grid/data-grid';
import type { Columns } from '../../components/grid/types';
import { TextLink } from '../../components/ui/link';
import { useUrlState } from '../../components/ui/location';
import { optionsOf } from '../../components/ui/options';
import { Page } from '../../components/ui/page';
import { paths } from '../../components/ui/paths';
import { StatusBadge } from '../../components/ui/status';
import { Time } from '../../components/ui/time';
import { useDeviceOptions } from '../../components/network/use-devices';
import { AttentionNotice } from './attention';
import { CHANGE_STATUSES, statusOf } from './states';

const columns: Columns<'GET /changes'> = [
  { header: 'Change', wrap: true, value: ({ title }) => title },
  {
    header: 'State',
    sort: 'state',
    value: (change) => statusOf(change).label,
    cell: (change) => <StatusBadge {...statusOf(change)} />,
  },
  {
    header: 'When',
    sort: '-startedAt',
    value: ({ startedAt }) => startedAt,
    cell: ({ startedAt }) => <Time value={startedAt} />,
  },
  { header: 'Who', sort: 'actor', value: ({ actor }) => actor },
  {
    header: 'Devices',
    secondary: true,
    value: ({ devices }) => devices.map(({ name }) => name).join(', '),
  },
  { header: 'Why', wrap: true, secondary: true, value: ({ reason }) => reason },
  { header: 'Problem', exportOnly: true, value: ({ problem }) => problem },
];

export function ChangesPage() {
  const [{ connectionId, since: asked = '' }] = useUrlState();
  const since = Date.parse(asked) ? new Date(asked).toISOString() : undefined;
  const devices = useDeviceOptions();
  return (
    <Page
      title="Changes"
      description={
        (connectionId ?? since) && (
          <Text>
            Only those{' '}
            {connectionId ? (
              'of one connection'
            ) : (
              <>
                since <Time value={since} />
              </>
            )}
            .{' '}
            <TextLink href="/changes" underline="always">
              Show all
            </TextLink>
          </Text>
        )
      }
      actions={<TextLink href="/history">History of circuits, with outside changes</TextLink>}
    >
      <AttentionNotice />
      <DataGrid
        label="Changes"
        route="GET /changes"
        query={{ connectionId, since }}
        columns={columns}
        defaultSort="-startedAt"
        filters={[
          { name: 'state', label: 'State', options: optionsOf(CHANGE_STATUSES) },
          {
            name: 'deviceId',
            label: 'Device',
            options: devices,
          },
        ]}
        rowKey={({ id }) => id}
        rowHref={({ id }) => paths.change(id)}
        empty={{
          icon: IconHistory,
          title: 'No changes yet',
          description: 'Every write to a device is recorded here, with each SET and its outcome.',
        }}
      />
    </Page>
  );
}

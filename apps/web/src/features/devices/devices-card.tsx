import type { Device } from '@atm-console/contract';
import { Group, Stack, Text } from '@mantine/core';
import { useApi } from '../../api';
import { TextLink } from '../../components/ui/link';
import { Figure, Panel } from '../../components/ui/panel';
import { paths, withSearch } from '../../components/ui/paths';
import { Loaded } from '../../components/ui/states';
import { RelativeTime } from '../../components/ui/time';
import { DEVICE_STATUSES } from './device-facts';

const MOST_LISTED = 5;

function useDevicesIn(state: Device['state']) {
  return useApi('GET /devices', { query: { state, sort: '-lastSeenAt', limit: MOST_LISTED } });
}

export function DevicesCard() {
  const unreachable = useDevicesIn('unreachable');
  return (
    <Panel title="Devices" actions={<TextLink href="/devices">All devices</TextLink>}>
      <Stack gap="sm">
        <Group gap="xs">
          <StateFigure state="unreachable" />
          <StateFigure state="reachable" />
          <StateFigure state="pending" />
        </Group>
        <Loaded query={unreachable}>
          {({ items }) =>
            items.length === 0 ? (
              <Text c="dimmed">No device is unreachable.</Text>
            ) : (
              items.map((device) => <SilentDevice key={device.id} device={device} />)
            )
          }
        </Loaded>
      </Stack>
    </Panel>
  );
}

function StateFigure({ state }: { state: Device['state'] }) {
  const { label, tone } = DEVICE_STATUSES[state];
  const count = useDevicesIn(state).data?.total;
  return (
    <Figure label={label} tone={tone} value={count} href={withSearch('/devices', { state })} />
  );
}

function SilentDevice({ device }: { device: Device }) {
  return (
    <Group justify="space-between" wrap="nowrap">
      <TextLink href={paths.device(device.id)} fw={500} truncate>
        {device.name}
      </TextLink>
      <Text c="dimmed" flex="none">
        {device.lastSeenAt && 'Last answered '}
        <RelativeTime value={device.lastSeenAt} fallback="Has never answered" />
      </Text>
    </Group>
  );
}

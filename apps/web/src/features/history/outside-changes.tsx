import type { HistoryEntry } from '@atm-console/contract';
import { Group, Stack, Text } from '@mantine/core';
import { useApi } from '../../api';
import { countOf } from '../../components/format';
import { TextLink } from '../../components/link';
import { Panel } from '../../components/panel';
import { paths, withSearch } from '../../components/paths';
import { Loaded } from '../../components/states';
import { StatusBadge } from '../../components/status';
import { RelativeTime } from '../../components/time';
import { BeforeAndAfter, HISTORY_KINDS } from './entry';

const MOST_LISTED = 10;

export function OutsideChanges({ since }: { since: string }) {
  const query = { source: 'outside', since } as const;
  const read = useApi(
    'GET /history',
    { query: { ...query, limit: MOST_LISTED } },
    { keepPrevious: true },
  );
  const all = withSearch('/history', query);
  return (
    <Panel
      title="Outside changes in the shift"
      actions={<TextLink href={all}>Open the history</TextLink>}
    >
      <Loaded query={read}>
        {({ items, total }) => (
          <Stack gap="sm">
            {total === 0 && <Text c="dimmed">No circuit was seen to change from outside.</Text>}
            {items.map((entry) => (
              <Line key={entry.id} entry={entry} />
            ))}
            {total > items.length && (
              <TextLink href={all}>All {countOf(total, 'outside change')}</TextLink>
            )}
          </Stack>
        )}
      </Loaded>
    </Panel>
  );
}

function Line({ entry }: { entry: HistoryEntry }) {
  const { kind, title, connectionId, deviceName, at, afterRestart } = entry;
  return (
    <Group justify="space-between" wrap="nowrap" align="flex-start">
      <Stack gap={0} miw={0}>
        <TextLink href={paths.connection(connectionId)} fw={500} truncate title={title}>
          {title}
        </TextLink>
        <Text component="div" size="xs">
          <Text inherit c="dimmed">
            {deviceName}, <RelativeTime value={at} />
            {afterRestart && ', at a restart'}
          </Text>
          {kind === 'altered' && <BeforeAndAfter of={entry} />}
        </Text>
      </Stack>
      <StatusBadge plain {...HISTORY_KINDS[kind]} />
    </Group>
  );
}

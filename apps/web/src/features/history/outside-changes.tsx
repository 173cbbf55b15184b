import type { HistoryEntry } from '@atm-console/contract';
import { Stack, Text } from '@mantine/core';
import { useApi } from '../../api';
import { countOf } from '../../components/ui/format';
import { TextLink } from '../../components/ui/link';
import { LinkLine } from '../../components/ui/link-line';
import { Panel } from '../../components/ui/panel';
import { paths, withSearch } from '../../components/ui/paths';
import { Loaded } from '../../components/ui/states';
import { RelativeTime } from '../../components/ui/time';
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
    <LinkLine title={title} href={paths.connection(connectionId)} status={HISTORY_KINDS[kind]}>
      <Text inherit c="dimmed">
        {deviceName}, <RelativeTime value={at} />
        {afterRestart && ', at a restart'}
      </Text>
      {kind === 'altered' && <BeforeAndAfter of={entry} />}
    </LinkLine>
  );
}

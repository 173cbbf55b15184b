import type { Change, Connection } from '@atm-console/contract';
import { Group, Stack, Text } from '@mantine/core';
import { useApi } from '../../api';
import { TextLink } from '../../components/link';
import { Panel } from '../../components/panel';
import { paths, withSearch } from '../../components/paths';
import { Loaded } from '../../components/states';
import { StatusBadge } from '../../components/status';
import { RelativeTime } from '../../components/time';
import { AttentionNotice } from './attention';
import { statusOf } from './states';

const MOST_LISTED = 5;

export function ChangesCard() {
  return (
    <Panel title="Recent changes" actions={<TextLink href="/changes">All changes</TextLink>}>
      <Stack gap="sm">
        <AttentionNotice />
        <LatestChanges none="Nothing has been changed yet." />
      </Stack>
    </Panel>
  );
}

export function ConnectionChanges({ connection: { id } }: { connection: Connection }) {
  const all = withSearch('/changes', { connectionId: id });
  return (
    <Panel title="Changes" actions={<TextLink href={all}>All its changes</TextLink>}>
      <Stack gap="sm">
        <LatestChanges connectionId={id} none="It has not been changed from this console." />
      </Stack>
    </Panel>
  );
}

function LatestChanges({ connectionId, none }: { connectionId?: string; none: string }) {
  const read = useApi('GET /changes', { query: { connectionId, limit: MOST_LISTED } });
  return (
    <Loaded query={read}>
      {({ items }) =>
        items.length === 0 ? (
          <Text c="dimmed">{none}</Text>
        ) : (
          items.map((change) => <ChangeLine key={change.id} change={change} />)
        )
      }
    </Loaded>
  );
}

function ChangeLine({ change }: { change: Change }) {
  const { id, title, actor, startedAt, reason } = change;
  return (
    <Group justify="space-between" wrap="nowrap" align="flex-start">
      <Stack gap={0} miw={0}>
        <TextLink href={paths.change(id)} fw={500} truncate title={title}>
          {title}
        </TextLink>
        <Text size="xs" c="dimmed" truncate>
          {actor}, <RelativeTime value={startedAt} />
          {reason && `: ${reason}`}
        </Text>
      </Stack>
      <StatusBadge plain {...statusOf(change)} />
    </Group>
  );
}

import type { Change, Connection } from '@atm-console/contract';
import { Stack, Text } from '@mantine/core';
import { useApi } from '../../api';
import { countOf } from '../../components/ui/format';
import { TextLink } from '../../components/ui/link';
import { LinkLine } from '../../components/ui/link-line';
import { Panel } from '../../components/ui/panel';
import { paths, withSearch } from '../../components/ui/paths';
import { Loaded } from '../../components/ui/states';
import { RelativeTime } from '../../components/ui/time';
import { AttentionNotice } from './attention';
import { statusOf } from './states';

const MOST_LISTED = 5;
const MOST_IN_A_SHIFT = 12;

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

/** However long ago they were made. Nothing if there are none. */
export function UnsettledChanges() {
  const query = { state: 'needs-attention', limit: MOST_IN_A_SHIFT } as const;
  const { data } = useApi('GET /changes', { query });
  if (!data?.total) return null;
  return (
    <Panel title="Changes that need attention">
      <ChangeLines {...data} all={withSearch('/changes', { state: query.state })} />
    </Panel>
  );
}

export function ShiftChanges({ since }: { since: string }) {
  const query = { since, limit: MOST_IN_A_SHIFT };
  const read = useApi('GET /changes', { query }, { keepPrevious: true });
  const all = withSearch('/changes', { since });
  return (
    <Panel title="Changes in the shift" actions={<TextLink href={all}>Filter and export</TextLink>}>
      <Loaded query={read}>
        {(list) =>
          list.total === 0 ? (
            <Text c="dimmed">Nothing was changed from this console.</Text>
          ) : (
            <ChangeLines {...list} all={all} />
          )
        }
      </Loaded>
    </Panel>
  );
}

function ChangeLines({ items, total, all }: { items: Change[]; total: number; all: string }) {
  return (
    <Stack gap="sm">
      {items.map((change) => (
        <ChangeLine key={change.id} change={change} />
      ))}
      {total > items.length && <TextLink href={all}>All {countOf(total, 'change')}</TextLink>}
    </Stack>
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
    <LinkLine title={title} href={paths.change(id)} status={statusOf(change)}>
      <Text inherit c="dimmed" truncate>
        {actor}, <RelativeTime value={startedAt} />
        {reason && `: ${reason}`}
      </Text>
    </LinkLine>
  );
}

import type { Alarm, MaintenanceWindow, QueryOf } from '@atm-console/contract';
import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useApi } from '../../api';
import { TextLink } from '../../components/ui/link';
import { Panel } from '../../components/ui/panel';
import { Loaded } from '../../components/ui/states';
import { StatusBadge } from '../../components/ui/status';
import { Time } from '../../components/ui/time';
import { AlarmLines } from './alarm-lines';
import classes from './alarms.module.css';
import { alarmPath, MAINTENANCE_PATH, nameOf } from './facts';
import { Entry } from './history';
import { Section, useExtent } from './section';
import { NEEDING_A_PERSON } from './views';
import { describeTargets, WINDOW_STATUSES } from './window-facts';

const FIRST_LISTED = 10;

const NONE = <Text c="dimmed">None.</Text>;

export function OpenAlarms({ since }: { since: string }) {
  const standing = (alarm: Alarm) => <Standing alarm={alarm} since={since} />;
  return (
    <Panel title="Alarms still open" actions={<TextLink href="/alarms">All alarms</TextLink>}>
      <Stack>
        <Alarms title={NEEDING_A_PERSON.label} query={NEEDING_A_PERSON.query} more={standing} />
        <Alarms title="Shelved" query={{ cleared: false, shelved: true }} more={standing} />
        <Alarms
          title="In maintenance"
          query={{ cleared: false, inMaintenance: true, folded: false }}
          more={standing}
        />
      </Stack>
    </Panel>
  );
}

export function PastAlarms({ since }: { since: string }) {
  return (
    <Panel title="Alarms in the shift">
      <Stack>
        <Actions since={since} />
        <Alarms
          title="Cleared"
          query={{ clearedSince: since, folded: false, sort: '-clearedAt' }}
        />
      </Stack>
    </Panel>
  );
}

interface AlarmsProps {
  title: string;
  query: Partial<QueryOf<'GET /alarms'>>;
  more?: (alarm: Alarm) => ReactNode;
}

function Alarms({ title, query, more }: AlarmsProps) {
  const extent = useExtent(FIRST_LISTED);
  const request = { query: { ...query, limit: extent.limit } };
  const read = useApi('GET /alarms', request, { keepPrevious: true });
  return (
    <Section title={title} total={read.data?.total} extent={extent}>
      <Loaded query={read}>
        {({ items }) =>
          items.length === 0 ? NONE : <AlarmLines label={title} alarms={items} more={more} />
        }
      </Loaded>
    </Section>
  );
}

/** Whether anyone has it in hand, and the last word on it. */
function Standing({ alarm, since }: { alarm: Alarm; since: string }) {
  const { id, raisedAt, acknowledged, shelved, comments } = alarm;
  return (
    <Text component="div" size="xs" w="100%">
      <Text inherit c="dimmed">
        {raisedAt >= since ? 'Raised in the shift' : 'From an earlier shift'}
        {acknowledged ? `, acknowledged by ${acknowledged.by}` : ', not acknowledged'}
        {shelved && (
          <>
            , shelved by {shelved.by} until <Time value={shelved.until} />
          </>
        )}
      </Text>
      {comments > 0 && <LastComment id={id} />}
    </Text>
  );
}

function LastComment({ id }: { id: string }) {
  const request = { params: { id }, query: { kind: 'comment', limit: 1 } } as const;
  const comment = useApi('GET /alarms/{id}/history', request).data?.items[0];
  return (
    comment && (
      <div className={classes.said}>
        <b>{comment.actor}:</b> {comment.text}
      </div>
    )
  );
}

function Actions({ since }: { since: string }) {
  const extent = useExtent(FIRST_LISTED);
  const request = { query: { since, limit: extent.limit } };
  const read = useApi('GET /alarms/actions', request, { keepPrevious: true });
  return (
    <Section title="What people did and said" total={read.data?.total} extent={extent}>
      <Loaded query={read}>
        {({ items }) =>
          items.length === 0 ? (
            <Text c="dimmed">Nothing.</Text>
          ) : (
            <ol className={classes.lines}>
              {items.map(({ alarm, ...entry }) => (
                <Entry key={`${alarm.id} ${entry.position}`} {...entry}>
                  <TextLink href={alarmPath(alarm.id)} display="block">
                    {nameOf(alarm)}
                  </TextLink>
                </Entry>
              ))}
            </ol>
          )
        }
      </Loaded>
    </Section>
  );
}

export function ComingWindows() {
  const read = useApi('GET /maintenance-windows', { query: { ended: false, sort: 'startsAt' } });
  return (
    <Panel
      title="Maintenance under way or to come"
      actions={<TextLink href={MAINTENANCE_PATH}>All windows</TextLink>}
    >
      <Stack gap="sm">
        <Loaded query={read}>
          {({ items }) =>
            items.length === 0 ? NONE : items.map((one) => <WindowLine key={one.id} window={one} />)
          }
        </Loaded>
      </Stack>
    </Panel>
  );
}

function WindowLine({ window }: { window: MaintenanceWindow }) {
  const { name, state, startsAt, endsAt, createdBy } = window;
  return (
    <Group justify="space-between" wrap="nowrap" align="flex-start">
      <div>
        <Text fw={500}>{name}</Text>
        <Text size="xs" c="dimmed">
          <Time value={startsAt} /> to <Time value={endsAt} />, scheduled by {createdBy}
          <br />
          {describeTargets(window)}
        </Text>
      </div>
      <StatusBadge plain {...WINDOW_STATUSES[state]} />
    </Group>
  );
}

import type { AlarmEntry } from '@atm-console/contract';
import { Button, Group, Text, Textarea } from '@mantine/core';
import { useEffect, type PropsWithChildren } from 'react';
import { api, useApi, useCan } from '../../api';
import { useApiForm } from '../../components/form/use-api-form';
import { ProblemNotice } from '../../components/ui/problem-notice';
import { Loaded } from '../../components/ui/states';
import { Time } from '../../components/ui/time';
import classes from './alarms.module.css';
import { Section, useExtent } from './section';

const WORDS: Record<AlarmEntry['kind'], string> = {
  raised: 'Raised',
  changed: 'Changed',
  cleared: 'Cleared',
  acknowledged: 'Acknowledged',
  unacknowledged: 'Unacknowledged',
  shelved: 'Shelved',
  unshelved: 'Taken off the shelf',
  folded: 'Folded under its cause',
  unfolded: 'Outlasted its cause',
  'maintenance-began': 'Maintenance began',
  'maintenance-ended': 'Maintenance ended',
  comment: 'Comment',
};

/** `detail` is already on screen, so an entry that only repeats it is shown without it. */
export function History({ id, detail }: { id: string; detail: string }) {
  const extent = useExtent();
  const request = { params: { id }, query: { limit: extent.limit } };
  const history = useApi('GET /alarms/{id}/history', request, { keepPrevious: true });
  const canComment = useCan('operator');

  return (
    <Section title="History" total={history.data?.total} extent={extent}>
      {canComment && <CommentForm id={id} />}
      <Loaded query={history}>
        {({ items }) => (
          <ol className={classes.lines}>
            {items.map((entry) => (
              <Entry
                key={entry.position}
                {...entry}
                text={entry.text === detail ? '' : entry.text}
              />
            ))}
          </ol>
        )}
      </Loaded>
    </Section>
  );
}

/** Its children name the alarm, in a list that has the entries of several. */
export function Entry({ at, kind, actor, text, children }: PropsWithChildren<AlarmEntry>) {
  return (
    <li className={classes.entry}>
      <Text span c="dimmed">
        <Time value={at} />
      </Text>
      <div>
        <b>{WORDS[kind]}</b>
        {actor && ` by ${actor}`}
        {kind === 'shelved' && (
          <>
            {' until '}
            <Time value={text} />
          </>
        )}
        {children}
        {kind !== 'shelved' && text && <div className={classes.said}>{text}</div>}
      </div>
    </li>
  );
}

/** By alarm. A live update can take its row away while a comment is being typed. */
const drafts = new Map<string, string>();

function CommentForm({ id }: { id: string }) {
  const { form, onSubmit, pending, problem } = useApiForm({
    initialValues: { text: drafts.get(id) ?? '' },
    submit: (body) => api('POST /alarms/{id}/comments', { params: { id }, body }),
    onSuccess(): void {
      drafts.delete(id);
      form.setValues({ text: '' });
    },
  });
  const { text } = form.values;
  useEffect(() => void (text ? drafts.set(id, text) : drafts.delete(id)), [id, text]);

  return (
    <form noValidate onSubmit={onSubmit}>
      <Group gap="xs" wrap="nowrap" align="flex-start">
        <Textarea
          size="xs"
          flex={1}
          autosize
          aria-label="Comment"
          placeholder="What you found or did"
          {...form.getInputProps('text')}
        />
        <Button type="submit" size="xs" variant="default" loading={pending}>
          Comment
        </Button>
      </Group>
      <ProblemNotice error={problem} />
    </form>
  );
}

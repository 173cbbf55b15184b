import {
  Box,
  Button,
  Group,
  Pagination,
  Progress as Bar,
  Stack,
  Text,
  TextInput,
} from '@mantine/core';
import { IconProgress } from '@tabler/icons-react';
import { memo, useState, type ReactNode } from 'react';
import { Dialog, DialogButtons } from '../ui/dialog';
import { countOf, formatNumber } from '../ui/format';
import { ProblemNotice } from '../ui/problem-notice';
import { Notice, StatusBadge, type Status } from '../ui/status';
import { isDue, MOST_FAILURES_IN_A_ROW, needsReview, type Progress, type Task } from './batch';
import { PlanView } from './plan-view';
import { BATCH_PAGE, useBatch } from './use-batch';

const CANNOT: Status = { tone: 'bad', label: 'Cannot be done' };

const STATUSES: Record<Progress['state'], Status> = {
  ready: { tone: 'info', label: 'Ready' },
  waiting: { tone: 'neutral', label: 'To be planned' },
  running: { tone: 'info', label: 'Running', icon: IconProgress },
  done: { tone: 'good', label: 'Done' },
  settled: { tone: 'good', label: 'No longer needed' },
  blocked: CANNOT,
  unplannable: CANNOT,
  failed: { tone: 'bad', label: 'Failed' },
  unanswered: { tone: 'serious', label: 'Outcome not known' },
};

interface BatchDialogProps {
  title: string;
  tasks: readonly Task[];
  /** What one task is called, the list of them, and one that is done: "repair", "Repairs", "Repaired". */
  words: { one: string; list: string; done: string };
  /** What the button says, for this many tasks. */
  confirmLabel: (count: number) => string;
  /** What to say of the whole batch. */
  children?: ReactNode;
}

/** Shows the plans of several changes, applies them one after another, and says how each ended. */
export function BatchDialog({ title, tasks, words, confirmLabel, children }: BatchDialogProps) {
  const batch = useBatch(tasks);
  const { items, isPlanning, isRunning, apply, halt } = batch;
  const [reason, setReason] = useState('');
  const due = items.filter(isDue);
  const plans = due.flatMap(({ plan }) => plan ?? []);
  const hasRun = items.some(({ state, attempt }) => state === 'done' || attempt);
  const interrupting = plans.filter((plan) => plan.interruptsTraffic).length;
  const common = (plans[0]?.warnings ?? []).filter((warning) =>
    plans.every((plan) => plan.warnings.includes(warning)),
  );
  const isAlike = interrupting > 0 && interrupting === plans.length;
  const held = hasRun && !isRunning ? due.filter(isHeld).length : 0;

  return (
    <Dialog title={title} size="xl" busy={isRunning}>
      {children}
      <Tally items={items} done={words.done} />
      {batch.gaveUp && (
        <Notice tone="bad">
          The batch stopped after {MOST_FAILURES_IN_A_ROW} failures in a row.
        </Notice>
      )}
      {held > 0 && (
        <Notice tone="warning">
          {countOf(held, `${words.one} waits`, `${words.one}s wait`)} for you to read the warnings.
        </Notice>
      )}
      {interrupting > 0 && (
        <Notice
          tone="serious"
          title={`${countOf(interrupting, `${words.one} interrupts`, `${words.one}s interrupt`)} traffic`}
        >
          {isAlike && common.join(' ')}
        </Notice>
      )}
      <Stack
        key={batch.page}
        component="ul"
        aria-label={words.list}
        gap="sm"
        m={0}
        p={0}
        pr={4}
        mah="34vh"
        tabIndex={0}
        style={{ overflowY: 'auto', listStyle: 'none' }}
      >
        {batch.shown.map((item) => (
          <Item
            key={item.task.key}
            item={item}
            done={words.done}
            cautions={cautionsOf(item, isAlike ? common : undefined)}
          />
        ))}
      </Stack>
      {items.length > BATCH_PAGE && (
        <Group justify="space-between" wrap="nowrap">
          <Text size="xs" c="dimmed">
            {plans.length < due.length &&
              'Those on other pages are planned when their turn comes. One that interrupts traffic or has a warning then waits for you.'}
          </Text>
          <Pagination
            size="sm"
            flex="none"
            total={Math.ceil(items.length / BATCH_PAGE)}
            value={batch.page}
            onChange={batch.setPage}
            getControlProps={(control) => ({ 'aria-label': `Go to the ${control} page` })}
          />
        </Group>
      )}
      {due.length > 0 && (
        <TextInput
          label="Reason"
          description="Optional. It is kept with each change."
          maxLength={500}
          value={reason}
          disabled={isRunning}
          onChange={(event) => setReason(event.currentTarget.value)}
        />
      )}
      <DialogButtons busy={isRunning} cancelLabel={hasRun ? 'Done' : 'Cancel'}>
        {isRunning && (
          <Button variant="default" onClick={halt}>
            Stop after this one
          </Button>
        )}
        {(due.length > 0 || isRunning) && (
          <Button
            color={interrupting > 0 ? 'red.9' : undefined}
            disabled={isPlanning}
            loading={isRunning}
            onClick={() => void apply(reason)}
          >
            {confirmLabel(due.length)}
          </Button>
        )}
      </DialogButtons>
    </Dialog>
  );
}

function isHeld({ state, plan }: Progress): boolean {
  return state === 'ready' && plan !== undefined && needsReview(plan);
}

/** `said` is what the dialog says of all its changes at once, if they all interrupt traffic. */
function cautionsOf({ state, plan }: Progress, said?: readonly string[]): string {
  if (state !== 'ready' || !plan || !needsReview(plan)) return '';
  const own = plan.warnings.filter((warning) => !said?.includes(warning));
  return [...(plan.interruptsTraffic && !said ? ['It interrupts traffic.'] : []), ...own].join(' ');
}

function statusOf(state: Progress['state'], done: string): Status {
  return state === 'done' ? { ...STATUSES.done, label: done } : STATUSES[state];
}

function Tally({ items, done }: { items: Progress[]; done: string }) {
  const counts = new Map(Object.values(STATUSES).map((status) => [status, 0]));
  for (const { state } of items)
    counts.set(STATUSES[state], (counts.get(STATUSES[state]) ?? 0) + 1);
  const parts = [...counts]
    .filter(([, count]) => count > 0)
    .map(([status, count]) => {
      const label = status === STATUSES.done ? done : status.label;
      return `${formatNumber(count)} ${label.toLowerCase()}`;
    });
  const tried = items.filter(({ state }) => state !== 'blocked');
  const over = tried.filter((item) => !isDue(item) && item.state !== 'running');
  return (
    <Stack gap={4}>
      <Text role="status">{parts.join(', ')}</Text>
      <Bar aria-label="Progress" value={(100 * over.length) / (tried.length || 1)} />
    </Stack>
  );
}

const Item = memo(function Item(props: { item: Progress; done: string; cautions: string }) {
  const { task, state, plan, error } = props.item;
  const [isUnfolded, setUnfolded] = useState(false);
  return (
    <li>
      <Group justify="space-between" wrap="nowrap" align="flex-start">
        <Text>{task.label}</Text>
        <StatusBadge {...statusOf(state, props.done)} />
      </Group>
      {task.obstacle && <Text c="dimmed">{task.obstacle}</Text>}
      {props.cautions && <Text c="var(--serious)">{props.cautions}</Text>}
      {plan && (
        <details onToggle={(event) => setUnfolded(event.currentTarget.open)}>
          <summary>
            {task.showsTitle ? plan.title : 'The plan'}:{' '}
            {plan.steps.length > 0 ? countOf(plan.steps.length, 'step') : 'nothing is sent'}
          </summary>
          {isUnfolded && (
            <Box py="xs" pl="md">
              <PlanView plan={plan} />
            </Box>
          )}
        </details>
      )}
      <ProblemNotice error={error} />
    </li>
  );
});

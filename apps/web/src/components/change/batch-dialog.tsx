import { Box, Button, Group, Progress as Bar, Stack, Text, TextInput } from '@mantine/core';
import { IconProgress } from '@tabler/icons-react';
import { memo, useState } from 'react';
import { Dialog, DialogButtons } from '../dialog';
import { countOf } from '../format';
import { ProblemNotice } from '../problem-notice';
import { Notice, StatusBadge, type Status } from '../status';
import { PlanView } from './plan-view';
import { isDue, useBatch, type Progress, type Task } from './use-batch';

const STATUSES: Record<Progress['state'], Status> = {
  planning: { tone: 'neutral', label: 'To be planned' },
  unplannable: { tone: 'bad', label: 'Cannot be done' },
  ready: { tone: 'info', label: 'Ready' },
  running: { tone: 'info', label: 'Running', icon: IconProgress },
  done: { tone: 'good', label: 'Done' },
  settled: { tone: 'good', label: 'No longer needed' },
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
}

/** Shows the plans of several changes, applies them one after another, and says how each ended. */
export function BatchDialog({ title, tasks, words, confirmLabel }: BatchDialogProps) {
  const { items, isRunning, apply, halt } = useBatch(tasks);
  const [reason, setReason] = useState('');
  const due = items.filter(isDue);
  const isPlanning = items.some(({ state }) => state === 'planning');
  const hasRun = items.some(({ state, attempt }) => state === 'done' || attempt);
  const interrupting = due.filter(({ plan }) => plan?.interruptsTraffic).length;
  const common = (due[0]?.plan?.warnings ?? []).filter((warning) =>
    due.every(({ plan }) => plan?.warnings.includes(warning)),
  );
  const isAlike = interrupting > 0 && interrupting === due.length;

  return (
    <Dialog title={title} size="xl" busy={isRunning}>
      <Tally items={items} done={words.done} />
      {interrupting > 0 && (
        <Notice
          tone="serious"
          title={`${countOf(interrupting, `${words.one} interrupts`, `${words.one}s interrupt`)} traffic`}
        >
          {isAlike && common.join(' ')}
        </Notice>
      )}
      <Stack
        component="ul"
        aria-label={words.list}
        gap="sm"
        m={0}
        p={0}
        pr={4}
        mah="45vh"
        tabIndex={0}
        style={{ overflowY: 'auto', listStyle: 'none' }}
      >
        {items.map((item) => (
          <Item
            key={item.task.key}
            item={item}
            done={words.done}
            cautions={cautionsOf(item, isAlike ? common : undefined)}
          />
        ))}
      </Stack>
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

/** `said` is what the dialog says of all its changes at once, if they all interrupt traffic. */
function cautionsOf({ state, plan }: Progress, said?: readonly string[]): string {
  if (state !== 'ready' || !plan) return '';
  const own = plan.warnings.filter((warning) => !said?.includes(warning));
  return [...(plan.interruptsTraffic && !said ? ['It interrupts traffic.'] : []), ...own].join(' ');
}

function statusOf(state: Progress['state'], done: string): Status {
  return state === 'done' ? { ...STATUSES.done, label: done } : STATUSES[state];
}

function Tally({ items, done }: { items: Progress[]; done: string }) {
  const count = (state: Progress['state']) => items.filter((item) => item.state === state).length;
  const toPlan = count('planning');
  const waiting = toPlan || count('ready') + count('running');
  const parts = (Object.keys(STATUSES) as Progress['state'][])
    .filter(count)
    .map((state) => `${count(state)} ${statusOf(state, done).label.toLowerCase()}`);
  return (
    <Stack gap={4}>
      <Text role="status">{parts.join(', ')}</Text>
      <Bar
        aria-label={toPlan ? 'Planning' : 'Applying'}
        value={100 * (1 - waiting / items.length)}
      />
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
      {props.cautions && <Text c="var(--serious)">{props.cautions}</Text>}
      {plan && (
        <details onToggle={(event) => setUnfolded(event.currentTarget.open)}>
          <summary>
            {task.showsTitle ? plan.title : 'The plan'}: {countOf(plan.steps.length, 'step')}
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

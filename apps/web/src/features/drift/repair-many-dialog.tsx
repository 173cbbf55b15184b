import type { Drift } from '@atm-console/contract';
import { Box, Button, Group, Progress, Stack, Text, TextInput } from '@mantine/core';
import { IconProgress } from '@tabler/icons-react';
import { memo, useState } from 'react';
import { PlanView } from '../../components/change/plan-view';
import { Dialog, DialogButtons } from '../../components/dialog';
import { countOf } from '../../components/format';
import { ProblemNotice } from '../../components/problem-notice';
import { Notice, StatusBadge, type Status } from '../../components/status';
import { isDue, useRepairs, type Repair } from './use-repairs';

const REPAIR_STATUSES: Record<Repair['state'], Status> = {
  planning: { tone: 'neutral', label: 'To be planned' },
  unplannable: { tone: 'bad', label: 'Cannot be done' },
  ready: { tone: 'info', label: 'Ready' },
  running: { tone: 'info', label: 'Running', icon: IconProgress },
  repaired: { tone: 'good', label: 'Repaired' },
  settled: { tone: 'good', label: 'No longer needed' },
  failed: { tone: 'bad', label: 'Failed' },
  unanswered: { tone: 'serious', label: 'Outcome not known' },
};

export function RepairManyDialog({ title, items }: { title: string; items: Drift[] }) {
  const { repairs, isRunning, apply, halt } = useRepairs(items);
  const [reason, setReason] = useState('');
  const due = repairs.filter(isDue);
  const isPlanning = repairs.some(({ state }) => state === 'planning');
  const hasRun = repairs.some(({ state, attempt }) => state === 'repaired' || attempt);
  const interrupting = due.filter(({ plan }) => plan?.interruptsTraffic).length;

  return (
    <Dialog title={title} size="xl" busy={isRunning}>
      <Tally repairs={repairs} />
      {interrupting > 0 && (
        <Notice
          tone="serious"
          title={`${countOf(interrupting, 'repair interrupts', 'repairs interrupt')} traffic`}
        />
      )}
      <Stack
        component="ul"
        aria-label="Repairs"
        gap="sm"
        m={0}
        p={0}
        pr={4}
        mah="45vh"
        tabIndex={0}
        style={{ overflowY: 'auto', listStyle: 'none' }}
      >
        {repairs.map((repair) => (
          <RepairItem key={repair.drift.id} repair={repair} />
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
            Apply {countOf(due.length, 'repair')}
          </Button>
        )}
      </DialogButtons>
    </Dialog>
  );
}

function Tally({ repairs }: { repairs: Repair[] }) {
  const count = (state: Repair['state']) =>
    repairs.filter((repair) => repair.state === state).length;
  const toPlan = count('planning');
  const waiting = toPlan || count('ready') + count('running');
  const parts = (Object.keys(REPAIR_STATUSES) as Repair['state'][])
    .filter(count)
    .map((state) => `${count(state)} ${REPAIR_STATUSES[state].label.toLowerCase()}`);
  return (
    <Stack gap={4}>
      <Text role="status">{parts.join(', ')}</Text>
      <Progress
        aria-label={toPlan ? 'Planning' : 'Repairing'}
        value={100 * (1 - waiting / repairs.length)}
      />
    </Stack>
  );
}

const RepairItem = memo(function RepairItem({ repair }: { repair: Repair }) {
  const { drift, state, plan, error } = repair;
  const [isUnfolded, setUnfolded] = useState(false);
  const cautions = [
    plan?.interruptsTraffic && 'It interrupts traffic.',
    ...(plan?.warnings ?? []),
  ].filter(Boolean);
  return (
    <li>
      <Group justify="space-between" wrap="nowrap" align="flex-start">
        <Text>
          <b>{drift.title}</b> · {drift.deviceName}
        </Text>
        <StatusBadge {...REPAIR_STATUSES[state]} />
      </Group>
      {state === 'ready' && cautions.length > 0 && (
        <Text c="var(--serious)">{cautions.join(' ')}</Text>
      )}
      {plan && (
        <details onToggle={(event) => setUnfolded(event.currentTarget.open)}>
          <summary>The plan: {countOf(plan.steps.length, 'step')}</summary>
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

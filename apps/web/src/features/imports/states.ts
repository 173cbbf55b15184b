import type { Import, ImportRowState } from '@atm-console/contract';
import { formatNumber } from '../../components/ui/format';
import type { Status } from '../../components/ui/status';

export const ROW_STATES: Record<ImportRowState, Status> = {
  invalid: { tone: 'bad', label: 'Invalid' },
  failed: { tone: 'bad', label: 'Failed' },
  doubtful: { tone: 'warning', label: 'Doubtful' },
  ready: { tone: 'info', label: 'Ready' },
  running: { tone: 'info', label: 'Running' },
  checked: { tone: 'good', label: 'Checked' },
  applied: { tone: 'good', label: 'Applied' },
  unchanged: { tone: 'neutral', label: 'Unchanged' },
};

export function statusOf({ state, dryRun, counts }: Import): Status {
  if (state === 'previewed') return { tone: 'neutral', label: 'Previewed' };
  if (state === 'running') return { tone: 'info', label: dryRun ? 'Checking' : 'Importing' };
  const label = `${dryRun ? 'Dry run' : 'Import'} ${state}`;
  if (state === 'finished' && counts.failed > 0)
    return { tone: 'bad', label: `${label} with failures` };
  return { tone: state === 'finished' ? 'good' : 'warning', label };
}

/** The states that some row is in, the worst first. */
export function statesOf({ counts }: Import): ImportRowState[] {
  return (Object.keys(ROW_STATES) as ImportRowState[]).filter((state) => counts[state] > 0);
}

/** "2 invalid, 40 ready" */
export function describeCounts(job: Import): string {
  return statesOf(job)
    .map((state) => `${formatNumber(job.counts[state])} ${state}`)
    .join(', ');
}

/** How many rows a run would work on. */
export function rowsToDo({ counts }: Import): number {
  return counts.ready + counts.checked + counts.doubtful + counts.failed;
}

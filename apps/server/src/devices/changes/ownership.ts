/** SNMP does not say who made a row, so that is judged from the journal and the row's values. */
import type { SetRecord } from '@atm-console/contract';
import type { Catalogue, Value, Values } from '@atm-console/mib';
import type { JournalEntry } from './step';
import { contradictions, isActive, statusColumn } from './writes';

type Direction = SetRecord['direction'];

/** Whether the SET is known to have taken effect. */
export function isConfirmed({ outcome }: SetRecord): boolean {
  return outcome === 'accepted' || outcome === 'reply-lost';
}

/**
 * Whose a row is that our SETs in this direction may have made. It is "unclear" if we did make one
 * and it has been altered since, or if it is half-made and not as we would have left it.
 */
export function ownerOf(
  catalogue: Catalogue,
  entry: JournalEntry,
  direction: Direction,
  live: Values,
): 'ours' | 'theirs' | 'unclear' {
  const { step, seen } = entry;
  const sets = entry.sets.filter((set) => set.direction === direction && set.outcome !== 'refused');
  if (sets.length === 0) return 'theirs';

  const sent = sets.reduce<Values>((all, { values }) => ({ ...all, ...values }), {});
  const status = statusColumn(catalogue, step) ?? '';
  const isWaiting = sent[status] === 'createAndWait';
  const isExplained = (column: string) => {
    if (column === status) return true;
    // An agent that shows other values than we set has still made the row for us.
    if (seen) return live[column] === seen[column];
    return !(column in sent) && (!isWaiting || isBlank(catalogue, column, live[column]));
  };
  const goal = (direction === 'apply' ? step.after : step.before) ?? {};
  const isAsLeft =
    contradictions(catalogue, step, live, goal).every(isExplained) &&
    !(isWaiting && isActive(catalogue, step, live));

  if (isAsLeft) return 'ours';
  return sets.some(isConfirmed) || (isWaiting && !isActive(catalogue, step, live))
    ? 'unclear'
    : 'theirs';
}

function isBlank(catalogue: Catalogue, column: string, value: Value | undefined): boolean {
  return !value || value === catalogue.findObject(column)?.default;
}

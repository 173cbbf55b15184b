import type { AlarmEntry } from '@atm-console/contract';
import { isSilenced, type Revision } from './lifecycle';

export type TransitionKind = 'raised' | 'changed' | 'cleared' | 'silenced' | 'unsilenced';

type HistoryEvent = Pick<AlarmEntry, 'kind' | 'text'>;

const isShelvedOrInWindow = ({ shelved_until, window_id }: Revision['after']) =>
  shelved_until !== null || window_id !== null;

function networkEvent({ before, after }: Revision) {
  const wasActive = before?.cleared_at === null;
  if (after.cleared_at !== null) return wasActive ? 'cleared' : undefined;
  if (!wasActive) return 'raised';
  const isSame = before.severity === after.severity && before.detail === after.detail;
  return isSame ? undefined : 'changed';
}

/** The transition that listeners are told of, if the revision makes one. */
export function transitionOf(revision: Revision): TransitionKind | undefined {
  const { before, after } = revision;
  const event = networkEvent(revision);
  if (!before || event === 'raised' || after.cleared_at !== null) return event;
  if (isSilenced(before) !== isSilenced(after))
    return isSilenced(after) ? 'silenced' : 'unsilenced';
  return isShelvedOrInWindow(before) && !isShelvedOrInWindow(after) ? 'changed' : event;
}

/** Setting or clearing one of these columns adds an entry to the history. */
const MARKS = [
  ['acknowledged_at', 'acknowledged', 'unacknowledged'],
  ['shelved_until', 'shelved', 'unshelved'],
  ['window_id', 'maintenance-began', 'maintenance-ended'],
  ['cause_id', 'folded', 'unfolded'],
] as const;

/** What a revision adds to the alarm's history. */
export function historyEventsOf(revision: Revision, isByPerson: boolean): HistoryEvent[] {
  const { before, after } = revision;
  const event = networkEvent(revision);
  const found: HistoryEvent[] = event
    ? [{ kind: event, text: event === 'cleared' ? '' : after.detail }]
    : [];
  if (!before || event === 'raised') return found;

  // A step of the host's clock also moves `shelved_until`, and that is not a new shelving.
  const isNews = (column: (typeof MARKS)[number][0]) =>
    before[column] !== after[column] &&
    (isByPerson || column !== 'shelved_until' || after[column] === null);
  const marks = MARKS.filter(([column]) => isNews(column)).map(([column, set, unset]) => ({
    kind: after[column] === null ? unset : set,
    text: column === 'shelved_until' ? (after[column] ?? '') : '',
  }));
  return [...found, ...marks];
}

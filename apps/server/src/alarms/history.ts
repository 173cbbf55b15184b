import type { AlarmEntry } from '@atm-console/contract';
import { isSilenced, type Revision } from './lifecycle';

export type TransitionKind = 'raised' | 'changed' | 'cleared' | 'silenced' | 'unsilenced';

type Happening = Pick<AlarmEntry, 'kind' | 'text'>;

const isSetAside = ({ shelved_until, window_id }: Revision['after']) =>
  shelved_until !== null || window_id !== null;

function networkEvent({ before, after }: Revision) {
  const wasActive = before?.cleared_at === null;
  if (after.cleared_at !== null) return wasActive ? 'cleared' : undefined;
  if (!wasActive) return 'raised';
  const isSame = before.severity === after.severity && before.detail === after.detail;
  return isSame ? undefined : 'changed';
}

/** The one thing that listeners are told of a revision, if it is news. */
export function transitionOf(revision: Revision): TransitionKind | undefined {
  const { before, after } = revision;
  const event = networkEvent(revision);
  if (!before || event === 'raised' || after.cleared_at !== null) return event;
  if (isSilenced(before) !== isSilenced(after))
    return isSilenced(after) ? 'silenced' : 'unsilenced';
  return isSetAside(before) && !isSetAside(after) ? 'changed' : event;
}

/** The columns whose coming and going is history, with the entry for each. */
const MARKS = [
  ['acknowledged_at', 'acknowledged', 'unacknowledged'],
  ['shelved_until', 'shelved', 'unshelved'],
  ['window_id', 'maintenance-began', 'maintenance-ended'],
  ['cause_id', 'folded', 'unfolded'],
] as const;

/** What a revision adds to the alarm's history. */
export function happeningsOf(revision: Revision, isByPerson: boolean): Happening[] {
  const { before, after } = revision;
  const event = networkEvent(revision);
  const found: Happening[] = event
    ? [{ kind: event, text: event === 'cleared' ? '' : after.detail }]
    : [];
  if (!before || event === 'raised') return found;

  // Only a person shelves. The end of a shelf also moves with the host's clock.
  const isNews = (column: (typeof MARKS)[number][0]) =>
    before[column] !== after[column] &&
    (isByPerson || column !== 'shelved_until' || after[column] === null);
  const marks = MARKS.filter(([column]) => isNews(column)).map(([column, set, unset]) => ({
    kind: after[column] === null ? unset : set,
    text: column === 'shelved_until' ? (after[column] ?? '') : '',
  }));
  return [...found, ...marks];
}

/** What a change does that no undo can take back. It is never passed off as rolled back. */
import type { Values } from '@atm-console/mib';
import type { DeviceChannel } from './channel';
import { isConfirmed } from './ownership';
import type { JournalEntry, Step } from './step';
import { contradictions, onlyActs } from './writes';

export function unrestorableColumns(step: Step, live: Values | null): string[] | undefined {
  const { before, after, unverified, incidental } = step;
  if (!before || !after || incidental) return undefined;
  const columns = Object.keys(after).filter(
    (name) => !(name in before) && !unverified?.includes(name) && live?.[name] !== after[name],
  );
  return columns.length > 0 ? columns : undefined;
}

function mayLast({ step, unrestorable }: JournalEntry): boolean {
  return step.after === null ? step.irreversible === true : unrestorable !== undefined;
}

/** Whether the row shows something that the step did, and that no SET can take back. */
export function isLasting(entry: JournalEntry, live: Values | null): boolean {
  const { step, unrestorable = [] } = entry;
  if (step.after === null) return mayLast(entry) && live === null;
  return unrestorable.some((name) => live?.[name] === step.after?.[name]);
}

/**
 * Whether the last SET of a change turns out to have landed for good, before anything was undone.
 * The devices are then as planned, and there is no way back.
 */
export async function hasRunItsCourse(channel: DeviceChannel, entries: readonly JournalEntry[]) {
  const last = entries.at(-1);
  if (last?.step.deviceId !== channel.device.id || !mayLast(last)) return false;
  const wasSent = last.sets.some(({ outcome }) => outcome !== 'refused');
  if (!wasSent || entries.some(({ state }) => state === 'undone')) return false;

  const { step } = last;
  const live = await channel.read(step.table, step.instance);
  const isAsPlanned =
    !live || !step.after || contradictions(channel.catalogue, step, live, step.after).length === 0;
  return isAsPlanned && isLasting(last, live);
}

/** Sentences on the actions that were carried out, which leave nothing in a row to undo. */
export function actionsTaken(entries: readonly JournalEntry[]): string[] {
  const isAction = (step: Step) =>
    step.before &&
    step.after &&
    onlyActs(step, step.after) &&
    (step.irreversible ?? Object.keys(step.before).length === 0);
  return entries
    .filter(
      ({ step, sets }) =>
        isAction(step) && sets.some((set) => set.direction === 'apply' && isConfirmed(set)),
    )
    .map(({ step }) => cannotBeUndone(step));
}

export function cannotBeUndone({ summary }: Step): string {
  return `“${summary}” was done, and cannot be undone.`;
}

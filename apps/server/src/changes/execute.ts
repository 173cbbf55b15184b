import type { Values } from '@atm-console/mib';
import type { Channel } from './channel';
import { driveRow, isActive } from './drive';
import type { Journal } from './journal';
import { StepFailure, type Guard, type JournalEntry, type Step } from './step';
import { contradictions } from './writes';

/** Checks the step's precondition on the live device, then carries the step out. */
export async function applyStep(channel: Channel, journal: Journal, entry: JournalEntry) {
  const { step } = entry;
  journal.mark(entry, 'started');
  const live = await channel.read(step.table, step.instance);
  const surprise = unexpected(step, live);
  if (surprise) throw new StepFailure('conflict', `On ${channel.device.name}, ${surprise}.`);

  await driveRow({ channel, journal, entry, direction: 'apply', goal: step.after }, live);
  journal.mark(entry, 'done');
}

function unexpected(step: Step, live: Values | null): string | undefined {
  const { before } = step;
  if (before === null) return live ? 'someone else has made this row' : undefined;
  if (live === null) return step.after === null ? undefined : 'the row is no longer there';

  const [column] = contradictions(step, live, before);
  return column && `${column} has become ${live[column]}, and was expected to be ${before[column]}`;
}

/** Takes the row back to how the step found it, and leaves alone whatever someone else did. */
export async function undoStep(channel: Channel, journal: Journal, entry: JournalEntry) {
  const { step } = entry;
  const live = await channel.read(step.table, step.instance);
  const goal = undoGoal(entry, live, channel.device.name);
  if (goal !== undefined)
    await driveRow({ channel, journal, entry, direction: 'undo', goal }, live);
  journal.mark(entry, 'undone');
}

function undoGoal(
  entry: JournalEntry,
  live: Values | null,
  device: string,
): Values | null | undefined {
  const { step, sets, seen } = entry;
  const { before, after } = step;
  if (live === null) return after === null ? before : undefined;
  const matches = (values: Values) => contradictions(step, live, values).length === 0;

  if (before === null) {
    // An agent that shows other values than we set has still made the row for us.
    const columns = Object.keys(after ?? {});
    const asSeen = seen && Object.fromEntries(columns.map((column) => [column, seen[column]]));
    const isOurs = !isActive(step, live) || matches(after ?? {}) || (asSeen && matches(asSeen));
    return isOurs ? null : undefined;
  }

  if (after === null) {
    const isHalfRestored = !isActive(step, live) && sets.some((set) => set.direction === 'undo');
    if (isHalfRestored || matches(before)) return before;
    throw new StepFailure(
      'conflict',
      `On ${device}, someone else has made another row in its place.`,
    );
  }

  if (step.remembers) return before;
  const byOthers = contradictions(step, live, after).filter(
    (column) => live[column] !== seen?.[column],
  );
  return Object.fromEntries(
    Object.entries(before).filter(([column]) => !byOthers.includes(column)),
  );
}

/** Refuses to go on if a row that the plan relies on, such as a port's name, has changed. */
export async function checkGuard(channel: Channel, { table, instance, values }: Guard) {
  const live = await channel.read(table, instance);
  const changed = Object.keys(values).find((column) => live?.[column] !== values[column]);
  if (changed) {
    throw new StepFailure(
      'conflict',
      `On ${channel.device.name}, ${changed}.${instance} is no longer “${values[changed]}”. Its ports may have been renumbered.`,
    );
  }
}

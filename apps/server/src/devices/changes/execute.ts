import type { Values } from '@atm-console/mib';
import { SnmpError } from '@atm-console/snmp';
import { requireTable } from '../polling';
import type { DeviceChannel } from './channel';
import { adapted } from './creation';
import { driveRow } from './drive';
import type { Journal } from './journal';
import { isLasting, unrestorableColumns } from './lasting';
import { ownerOf } from './ownership';
import { mayHaveApplied } from './refusals';
import { StepFailure, type Guard, type JournalEntry, type Step } from './step';
import { contradictions, restorable } from './writes';

/** Checks the step's precondition on the live device, then carries the step out. */
export async function applyStep(channel: DeviceChannel, journal: Journal, entry: JournalEntry) {
  const step = (entry.step = adapted(entry.step, channel.creations));
  try {
    await carryOut(channel, journal, entry);
  } catch (error) {
    if (!(error instanceof StepFailure)) throw error;
    if (step.possibleSvc && isAgentsOwn(error)) return journal.mark(entry, 'done');
    // The refusal may have shown that this agent needs the step done in another way.
    if (adapted(step, channel.creations) === step) throw error;
    await applyStep(channel, journal, entry);
  }
}

/** Whether the agent will not let the row be removed, rather than being unable to just now. */
function isAgentsOwn({ cause }: StepFailure): boolean {
  if (!(cause instanceof SnmpError) || mayHaveApplied(cause)) return false;
  return cause.refusal?.status !== 'resourceUnavailable';
}

async function carryOut(channel: DeviceChannel, journal: Journal, entry: JournalEntry) {
  const { step } = entry;
  journal.mark(entry, 'started');
  const live = await channel.read(step.table, step.instance);
  const surprise = unexpected(channel, step, live);
  if (surprise) throw conflict(channel, surprise);

  if (live && step.hidden) {
    const shown = Object.entries(restorable(requireTable(step.table, channel.catalogue), live));
    entry.revealed = Object.fromEntries(shown.filter(([name]) => step.hidden?.includes(name)));
  }
  entry.unrestorable = unrestorableColumns(step, live);
  await driveRow({ channel, journal, entry, direction: 'apply', goal: step.after }, live);
  journal.mark(entry, 'done');
}

function unexpected(channel: DeviceChannel, step: Step, live: Values | null): string | undefined {
  const { before } = step;
  if (before === null) return live ? 'someone else has made this row' : undefined;
  if (live === null) return step.after === null ? undefined : 'the row is no longer there';

  const [column] = contradictions(channel.catalogue, step, live, before);
  return column && `${column} has become ${live[column]}, and was expected to be ${before[column]}`;
}

/**
 * Takes the row back to how the step found it, and leaves alone whatever someone else did. A step
 * with a lasting effect is not marked as undone.
 */
export async function undoStep(channel: DeviceChannel, journal: Journal, entry: JournalEntry) {
  const { step } = entry;
  const live = await channel.read(step.table, step.instance);
  const driveTo = (goal: Values | null) =>
    driveRow({ channel, journal, entry, direction: 'undo', goal }, live);

  if (step.before === null) {
    if (live && isOursToRemove(channel, entry, live)) await driveTo(null);
  } else if (step.after === null && !step.irreversible) {
    if (live) refuseReplacement(channel, entry, step.before, live);
    const link = step.possibleSvc;
    const wasSvc = link && !(await channel.read(link.table, link.instance));
    if (!wasSvc) await driveTo({ ...entry.revealed, ...step.before });
  } else if (live && step.after) {
    await driveTo(
      step.remembers ? step.before : revertible(channel, entry, step.before, step.after, live),
    );
  }
  if (!isLasting(entry, live)) journal.mark(entry, 'undone');
}

function isOursToRemove(channel: DeviceChannel, entry: JournalEntry, live: Values): boolean {
  const { table, instance, inUseIf } = entry.step;
  const owner = ownerOf(channel.catalogue, entry, 'apply', live);
  if (owner === 'theirs') return false;
  if (owner === 'unclear')
    throw conflict(channel, `someone else has altered or replaced row ${instance} of ${table}`);
  if (inUseIf && live[inUseIf])
    throw conflict(channel, `someone else has begun to use row ${instance} of ${table}`);
  return true;
}

function refuseReplacement(
  channel: DeviceChannel,
  entry: JournalEntry,
  before: Values,
  live: Values,
) {
  const { step } = entry;
  if (contradictions(channel.catalogue, step, live, before).length === 0) return;
  if (ownerOf(channel.catalogue, entry, 'undo', live) === 'ours') return;
  throw conflict(channel, `someone else has made another row ${step.instance} of ${step.table}`);
}

/** The former values of the columns that nobody else has set since. */
function revertible(
  channel: DeviceChannel,
  { step, seen }: JournalEntry,
  before: Values,
  after: Values,
  live: Values,
) {
  const byOthers = contradictions(channel.catalogue, step, live, after).filter(
    (name) => live[name] !== seen?.[name],
  );
  return Object.fromEntries(Object.entries(before).filter(([name]) => !byOthers.includes(name)));
}

/** Refuses to go on if a row that the plan relies on, such as a port's name, has changed. */
export async function checkGuard(channel: DeviceChannel, { table, instance, values }: Guard) {
  const live = await channel.read(table, instance);
  const changed = Object.keys(values).find((column) => live?.[column] !== values[column]);
  if (!changed) return;
  throw conflict(
    channel,
    `${changed}.${instance} is no longer “${values[changed]}”. Its ports may have been renumbered`,
  );
}

function conflict({ device }: DeviceChannel, what: string): StepFailure {
  return new StepFailure('conflict', `On ${device.name}, ${what}.`);
}

import type { SetRecord } from '@atm-console/contract';
import type { Values } from '@atm-console/mib';
import type { SnmpError } from '@atm-console/snmp';
import { setTimeout as pause } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { requireTable } from '../polling/read';
import type { Channel } from './channel';
import type { Journal } from './journal';
import { StepFailure, type JournalEntry, type Step, type Write } from './step';
import { describeRefusal, mayHaveApplied, mayRejectCreationStyle } from './refusals';
import {
  contradictions,
  lifecycleOf,
  nextWrite,
  sendsUnverified,
  type Creation,
  type Progress,
} from './writes';

/** How often a SET is sent in all, while reading shows each time that it never arrived. */
const MAX_LOST_REQUESTS = 3;

/** No row needs this many. It ends the dispute with an agent that keeps undoing our values. */
const MAX_WRITES = 12;

/** A slow agent acknowledges a SET first and shows its effect a moment later. */
const READ_BACK_PAUSES_MS = [100, 400, 1000];

export interface Drive {
  readonly channel: Channel;
  readonly journal: Journal;
  readonly entry: JournalEntry;
  readonly direction: SetRecord['direction'];
  readonly goal: Values | null;
}

/**
 * Sends SETs until a row, last read as `live`, reads back as the goal. Each is journalled before
 * it is sent, and none is sent again until reading has shown that it did not take effect.
 */
export async function driveRow(drive: Drive, live: Values | null): Promise<void> {
  const { channel, entry, goal } = drive;
  const { step } = entry;
  const proven = channel.creations.get(step.table);
  const trouble: Trouble = { lost: 0 };
  let progress: Progress = {
    live,
    creation: proven ?? 'createAndGo',
    // An action is not repeated by an undo, but a row that is made again needs all its columns.
    unverifiedSent: drive.direction === 'undo' && live !== null,
  };

  for (let count = 0; count < MAX_WRITES; count++) {
    const write = nextWrite(step, goal, progress);
    if (!write) {
      if (live === null && goal !== null && isActive(step, goal)) {
        channel.creations.set(step.table, progress.creation);
      }
      return;
    }
    progress = await attempt(drive, write, progress, trouble);
  }
  throw notAsSet(drive, progress.live);
}

interface Trouble {
  /** SETs that got no reply and had no effect when the row was read. They may still arrive. */
  lost: number;
  /** The refusal of the first way of making the row, once the other is being tried. */
  firstRefusal?: StepFailure;
}

async function attempt(drive: Drive, write: Write, progress: Progress, trouble: Trouble) {
  const { channel, journal, entry, direction } = drive;
  const record = await journal.announce(entry, direction, write);
  const error = await channel.send(write, entry.step.instance);

  if (!error) {
    record.outcome = 'accepted';
    return readBack(drive, write, progress);
  }
  if (error.kind === 'refused' || error.kind === 'security') {
    return afterRefusal(drive, { write, record, error }, progress, trouble);
  }
  return afterSilence(drive, { write, record, error }, progress, trouble);
}

interface Attempt {
  readonly write: Write;
  readonly record: SetRecord;
  readonly error: SnmpError;
}

async function readBack(drive: Drive, write: Write, progress: Progress): Promise<Progress> {
  for (const pauseMs of [0, ...READ_BACK_PAUSES_MS]) {
    if (pauseMs > 0) await pause(pauseMs);
    const next = advanced(drive, write, progress, await readLive(drive));
    if (!isDeepStrictEqual(nextWrite(drive.entry.step, drive.goal, next), write)) return next;
  }
  throw notAsSet(drive, await readLive(drive));
}

async function afterSilence(drive: Drive, sent: Attempt, progress: Progress, trouble: Trouble) {
  const { write, record } = sent;
  const { step } = drive.entry;
  const { name } = drive.channel.device;
  record.outcome = 'unknown';
  record.detail = 'No reply came.';

  const live = await readLive(drive);
  if (tookEffect(step, write, progress.live, live)) {
    refuseIfAnothers(drive, progress.live, live, record);
    record.outcome = 'reply-lost';
    record.detail = 'No reply came, but reading the row showed that it was applied.';
    return advanced(drive, write, progress, live);
  }
  if (Object.keys(write.values).every((column) => step.unverified?.includes(column))) {
    const detail = `${name} did not reply, and reading cannot show whether it acted, so the SET was not repeated.`;
    throw new StepFailure('silence', detail);
  }

  record.outcome = 'request-lost';
  record.detail = 'No reply came, and reading the row showed that it was not applied.';
  if (++trouble.lost < MAX_LOST_REQUESTS) return { ...progress, live };
  throw new StepFailure(
    'refusal',
    `${name} answers reads but ignores SETs. Check its write community, and the access list that goes with it.`,
  );
}

async function afterRefusal(drive: Drive, sent: Attempt, progress: Progress, trouble: Trouble) {
  const { write, record, error } = sent;
  const { channel, journal, entry } = drive;
  const reason = describeRefusal(error, Object.keys(write.values));
  const failure = new StepFailure('refusal', `${channel.device.name} refused ${reason}.`);
  record.outcome = mayHaveApplied(error) ? 'unknown' : 'refused';
  record.detail = `Refused ${reason}.`;
  await journal.flush();

  const live = await channel.read(entry.step.table, entry.step.instance).catch(() => undefined);
  if (live === undefined) throw failure;

  if (!tookEffect(entry.step, write, progress.live, live)) {
    record.outcome = 'refused';
  } else if (trouble.lost > 0) {
    // An earlier copy arrived late, and this one was refused for repeating it.
    refuseIfAnothers(drive, progress.live, live, record);
    return advanced(drive, write, progress, live);
  } else if (record.outcome === 'refused' && progress.live === null) {
    throw taken(drive);
  }

  const otherWay = otherCreation(drive, write);
  if (otherWay && live === null && mayRejectCreationStyle(error) && !trouble.firstRefusal) {
    trouble.firstRefusal = failure;
    return { ...progress, creation: otherWay };
  }
  throw progress.live === null ? (trouble.firstRefusal ?? failure) : failure;
}

/** The other way of making the row, unless the way just refused has worked on this table before. */
function otherCreation({ channel, entry: { step } }: Drive, write: Write): Creation | undefined {
  const column = requireTable(step.table).rowStatus;
  const isUnproven = column && !channel.creations.has(step.table);
  return isUnproven && write.values[column] === 'createAndGo' ? 'createAndWait' : undefined;
}

async function readLive({ channel, entry }: Drive): Promise<Values | null> {
  return channel.read(entry.step.table, entry.step.instance);
}

function advanced(
  { entry }: Drive,
  write: Write,
  progress: Progress,
  live: Values | null,
): Progress {
  if (live) entry.seen = live;
  const unverifiedSent = progress.unverifiedSent || sendsUnverified(entry.step, write);
  return { ...progress, live, unverifiedSent };
}

function tookEffect(step: Step, write: Write, earlier: Values | null, live: Values | null) {
  if (earlier === null || live === null) return earlier !== live;
  return Object.keys(write.values).some(
    (column) => !step.unverified?.includes(column) && live[column] !== earlier[column],
  );
}

/** A row that appeared while our SET went unanswered is ours only if it is what we asked for. */
function refuseIfAnothers(
  drive: Drive,
  earlier: Values | null,
  live: Values | null,
  record: SetRecord,
) {
  const { entry, goal } = drive;
  if (earlier !== null || live === null || goal === null) return;

  const column = requireTable(entry.step.table).rowStatus;
  const isOurs =
    column && record.values[column] === 'createAndWait'
      ? !isActive(entry.step, live)
      : contradictions(entry.step, live, record.values).every(
          (name) => name === statusColumn(entry.step),
        );
  if (isOurs) return;

  for (const set of entry.sets.filter(({ direction }) => direction === drive.direction)) {
    set.outcome = 'refused';
    set.detail = 'It had no effect: another manager had made the row.';
  }
  throw taken(drive);
}

function statusColumn(step: Step): string | undefined {
  return lifecycleOf(requireTable(step.table))?.column;
}

export function isActive(step: Step, values: Values): boolean {
  return (values[statusColumn(step) ?? ''] ?? 'active') === 'active';
}

function taken({ channel }: Drive): StepFailure {
  return new StepFailure(
    'conflict',
    `Someone else has just made this row on ${channel.device.name}.`,
  );
}

function notAsSet({ channel, entry, goal }: Drive, live: Values | null): StepFailure {
  const accepted = `${channel.device.name} accepted the SET, but`;
  if (!live || !goal) {
    return new StepFailure('refusal', `${accepted} the row ${live ? 'is still' : 'is not'} there.`);
  }
  const wrong = Object.keys(goal)
    .filter((column) => live[column] !== goal[column] && !entry.step.unverified?.includes(column))
    .map((column) => `${column} reads back as ${live[column] ?? 'absent'}, not ${goal[column]}`);
  return new StepFailure('refusal', `${accepted} ${wrong.join(', and ')}.`);
}

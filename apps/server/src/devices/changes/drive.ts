import type { SetRecord } from '@atm-console/contract';
import type { Values } from '@atm-console/mib';
import type { SnmpError } from '@atm-console/snmp';
import { setTimeout as pause } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import type { DeviceChannel } from './channel';
import { isUnsupportedValue, refusesSuspension } from './creation';
import type { Journal } from './journal';
import { ownerOf } from './ownership';
import { describeRefusal, mayHaveApplied } from './refusals';
import { StepFailure, type JournalEntry, type Step, type Write } from './step';
import {
  contradictions,
  isActive,
  nextWrite,
  onlyActs,
  sendsUnverified,
  type Progress,
} from './writes';

/** How often one SET is sent, while reading shows each time that it never arrived. */
const MAX_LOST_REQUESTS = 3;

/** No row needs this many. It ends the dispute with an agent that keeps undoing our values. */
const MAX_WRITES = 16;

/** A slow agent acknowledges a SET first and shows its effect a moment later. */
const READ_BACK_PAUSES_MS = [100, 400, 1000];

interface Drive {
  readonly channel: DeviceChannel;
  readonly journal: Journal;
  readonly entry: JournalEntry;
  readonly direction: SetRecord['direction'];
  readonly goal: Values | null;
}

interface State extends Progress {
  /** Copies of the next SET that got no reply and had no effect. They may still arrive. */
  readonly lost: number;
  /** The refusal of the first way of making the row, once the other is being tried. */
  readonly firstRefusal?: StepFailure;
}

interface Sent {
  readonly write: Write;
  readonly record: SetRecord;
}

/**
 * Sends SETs until a row, last read as `live`, reads back as the goal. Each is journalled before
 * it is sent, and none is sent again until reading has shown that it did not take effect.
 */
export async function driveRow(drive: Drive, live: Values | null): Promise<void> {
  const { channel, entry, direction, goal } = drive;
  const { step } = entry;
  let state: State = {
    live,
    creation: channel.creations.preferred(step.table),
    unverifiedSent: direction === 'undo' && !undoOwesUnverified(drive, live),
    lost: 0,
  };

  for (let count = 0, write; (write = nextWrite(channel.catalogue, step, goal, state)); count++) {
    if (count === MAX_WRITES) throw notAsSet(drive, state.live);
    state = await attempt(drive, write, state);
  }
  if (!live && goal && isActive(channel.catalogue, step, goal))
    channel.creations.worked(step.table, state.creation);
}

/** An undo repeats no action, but it gives a new row all its columns, and puts back a known value. */
function undoOwesUnverified(
  { channel, entry: { step }, goal }: Drive,
  live: Values | null,
): boolean {
  if (live === null) return true;
  if (step.after === null) return !isActive(channel.catalogue, step, live);
  return (step.unverified ?? []).some((name) => goal && name in goal && goal[name] !== live[name]);
}

async function attempt(drive: Drive, write: Write, state: State): Promise<State> {
  const { channel, journal, entry, direction } = drive;
  const record = await journal.announce(entry, direction, write);
  const error = await channel.send(write, entry.step.instance);

  if (!error) return afterAcceptance(drive, { write, record }, state);
  if (error.kind === 'refused' || error.kind === 'security')
    return afterRefusal(drive, { write, record }, state, error);
  return afterSilence(drive, { write, record }, state);
}

async function afterAcceptance(drive: Drive, { write, record }: Sent, state: State) {
  record.outcome = 'accepted';
  for (const pauseMs of [0, ...READ_BACK_PAUSES_MS]) {
    if (pauseMs > 0) await pause(pauseMs);
    const next = advanced(drive, write, state, await readAfter(drive, write, state));
    if (
      !isDeepStrictEqual(
        nextWrite(drive.channel.catalogue, drive.entry.step, drive.goal, next),
        write,
      )
    )
      return next;
  }
  throw notAsSet(drive, await readLive(drive));
}

async function afterSilence(drive: Drive, sent: Sent, state: State): Promise<State> {
  const { write, record } = sent;
  const { step } = drive.entry;
  const { name } = drive.channel.device;
  record.outcome = 'unknown';
  record.detail = 'No reply came.';

  const live = await readAfter(drive, write, state);
  if (tookEffect(drive, write, state.live, live)) {
    if (live && !state.live) refuseIfAnothers(drive, live);
    record.outcome = 'reply-lost';
    record.detail = 'No reply came, but reading the row showed that it was applied.';
    return advanced(drive, write, state, live);
  }
  if (onlyActs(step, write.values)) {
    const detail = `${name} did not reply, and reading cannot show whether it acted, so the SET was not repeated.`;
    throw new StepFailure('doubt', detail);
  }
  if (isReplaced(step, state.live, live)) throw taken(drive);

  record.outcome = 'request-lost';
  record.detail = 'No reply came, and reading the row showed that it was not applied.';
  if (state.lost + 1 < MAX_LOST_REQUESTS) return { ...state, live, lost: state.lost + 1 };
  throw new StepFailure(
    'refusal',
    `${name} answers reads but ignores SETs. Check its write community, and the access list that goes with it.`,
  );
}

async function afterRefusal(drive: Drive, sent: Sent, state: State, error: SnmpError) {
  const { write, record } = sent;
  const { channel, journal, entry } = drive;
  const reason = describeRefusal(channel.catalogue, error, write.values);
  const failure = new StepFailure('refusal', `${channel.device.name} refused ${reason}.`, {
    cause: error,
  });
  record.outcome = mayHaveApplied(error) ? 'unknown' : 'refused';
  record.detail = `Refused ${reason}.`;
  if (refusesSuspension(error, write.values, drive.goal)) channel.creations.cannotSuspend = true;
  await journal.flush();

  const live = await readLive(drive).catch(() => undefined);
  if (live === undefined) throw failure;

  if (!tookEffect(drive, write, state.live, live)) {
    record.outcome = 'refused';
  } else if (state.lost > 0) {
    // An earlier copy arrived late, and this one was refused for repeating it.
    if (live && !state.live) refuseIfAnothers(drive, live);
    return advanced(drive, write, state, live);
  } else if (record.outcome === 'refused' && !state.live) {
    throw taken(drive);
  }
  if (state.live || live) throw failure;

  if (state.firstRefusal) throw isUnsupportedValue(error) ? state.firstRefusal : failure;
  const other = { ...state, firstRefusal: failure, creation: otherCreation(drive, state, error) };
  if (isDeepStrictEqual(nextWrite(channel.catalogue, entry.step, drive.goal, other), write))
    throw failure;
  return other;
}

function otherCreation({ channel, entry }: Drive, { creation }: State, error: SnmpError) {
  return channel.creations.alternative(entry.step.table, creation, error) ?? creation;
}

function readLive({ channel, entry }: Drive): Promise<Values | null> {
  return channel.read(entry.step.table, entry.step.instance);
}

/** An action leaves nothing to read back, so it does not fail for a reading that does. */
function readAfter(drive: Drive, { values }: Write, state: State): Promise<Values | null> {
  const reading = readLive(drive);
  return onlyActs(drive.entry.step, values) ? reading.catch(() => state.live) : reading;
}

function advanced({ entry }: Drive, write: Write, state: State, live: Values | null): State {
  if (live) entry.seen = live;
  const unverifiedSent = state.unverifiedSent || sendsUnverified(entry.step, write);
  return { ...state, live, unverifiedSent, lost: 0 };
}

function tookEffect(
  { channel, entry: { step } }: Drive,
  write: Write,
  earlier: Values | null,
  live: Values | null,
) {
  if (earlier === null || live === null) return earlier !== live;
  const { unverified, actedIf } = step;
  const showsAction = (row: Values) =>
    actedIf && contradictions(channel.catalogue, step, row, actedIf).length === 0;
  if (showsAction(live) && !showsAction(earlier)) return true;
  return Object.keys(write.values).some(
    (column) => !unverified?.includes(column) && live[column] !== earlier[column],
  );
}

/** The row may have been destroyed after all, and its place taken while we waited for the reply. */
function isReplaced(step: Step, earlier: Values | null, live: Values | null): boolean {
  const columns = Object.keys({ ...step.before, ...step.after });
  return columns.some(
    (name) => !step.unverified?.includes(name) && live?.[name] !== earlier?.[name],
  );
}

/**
 * A row that appeared while our SET went unanswered is ours unless it plainly is not. One that is
 * only "unclear" at this moment is a row that waits with the agent's own defaults.
 */
function refuseIfAnothers(drive: Drive, live: Values): void {
  const { entry, direction } = drive;
  if (ownerOf(drive.channel.catalogue, entry, direction, live) !== 'theirs') return;

  for (const set of entry.sets.filter((set) => set.direction === direction)) {
    set.outcome = 'refused';
    set.detail = 'It had no effect: another manager had made the row.';
  }
  throw taken(drive);
}

function taken({ channel: { device } }: Drive): StepFailure {
  return new StepFailure('conflict', `Someone else has just made this row on ${device.name}.`);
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

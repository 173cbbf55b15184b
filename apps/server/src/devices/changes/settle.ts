import type { Leftover } from '@atm-console/contract';
import { isoTime } from '../../platform/clock';
import type { Context } from '../../platform/context';
import { fromJson, toJson } from '../../platform/store';
import { isStillKnown } from '../polling';
import { requireDevice } from '../registry';
import type { DeviceChannel } from './channel';
import { conclude } from './conclude';
import { checkGuard, undoStep } from './execute';
import { leftoverOf, openJournal, toUndo, type Journal } from './journal';
import { actionsTaken, cannotBeUndone, hasRunItsCourse } from './lasting';
import { openChannels, type EngineDependencies } from './dependencies';
import type { Plan } from './model';
import { loadEntries, requireChange, unsettledChanges, updateChange } from './repository';
import type { ChangeRow } from './schema';
import { StepFailure, type Guard } from './step';
import { NOT_AS_KNOWN } from './planning-context';

const CUT_SHORT = 'The console stopped before the change had ended.';

type Circumstances = { problem?: string } & Pick<Plan, 'sideEffects' | 'commit'>;

/**
 * Undoes a change on these devices, whose locks the caller holds. It ends as rolled back if
 * nothing is left on any device, and otherwise as needing attention. One that turns out to have
 * done all that it planned, irrevocably, ends as applied.
 */
export async function rollBack(
  dependencies: EngineDependencies,
  journal: Journal,
  channels: readonly DeviceChannel[],
  { problem, sideEffects, commit }: Circumstances = {},
): Promise<ChangeRow> {
  const { db, clock } = dependencies.context;
  const change = await requireChange(db, journal.changeId);
  const failures = new Map<string, StepFailure>();
  let isApplied = false;

  for (const channel of inUndoOrder(channels, journal)) {
    const outcome = await undoOn(dependencies, channel, journal, fromJson(change.guards));
    isApplied = outcome === 'applied';
    if (outcome === 'applied') break;
    if (outcome) failures.set(channel.device.id, outcome);
  }

  const ending = {
    ...(isApplied ? APPLIED : afterUndo(change, journal, [...failures.values()], problem)),
    ended_at: isoTime(clock.now()),
  };
  const silent = [...failures].filter(([, { kind }]) => kind === 'silence').map(([id]) => id);
  await conclude(dependencies, {
    journal,
    channels,
    silent: new Set(silent),
    sideEffects,
    async store(trx) {
      await updateChange(trx, change.id, ending);
      if (isApplied) await commit?.(trx, change.id);
    },
  });
  return { ...change, ...ending };
}

const APPLIED = {
  state: 'applied',
  problem: null,
  undo_problem: null,
  leftovers: toJson<Leftover[]>([]),
} as const;

function afterUndo(change: ChangeRow, journal: Journal, failures: StepFailure[], problem?: string) {
  const names = new Map(fromJson(change.devices).map(({ id, name }) => [id, name]));
  const leftovers = toUndo(journal.entries).map((entry) =>
    leftoverOf(entry, names.get(entry.step.deviceId) ?? ''),
  );
  const remarks = [...failures.map(({ message }) => message), ...actionsTaken(journal.entries)];
  return {
    state: leftovers.length > 0 ? 'needs-attention' : 'rolled-back',
    problem: problem ?? change.problem ?? CUT_SHORT,
    undo_problem: remarks.join(' ') || null,
    awaits_contact: failures.some(({ kind }) => kind !== 'silence') ? 0 : 1,
    leftovers: toJson(leftovers),
  } as const;
}

/** The device that was written to last comes first. */
function inUndoOrder(channels: readonly DeviceChannel[], { entries }: Journal): DeviceChannel[] {
  const lastWritten = ({ device }: DeviceChannel) =>
    entries.findLastIndex(({ step, sets }) => step.deviceId === device.id && sets.length > 0);
  return channels.toSorted((a, b) => lastWritten(b) - lastWritten(a));
}

/** Stops at the first step whose undo fails, because the earlier ones carry it. */
async function undoOn(
  { context }: EngineDependencies,
  channel: DeviceChannel,
  journal: Journal,
  guards: readonly Guard[],
) {
  const isHere = ({ deviceId }: { deviceId: string }) => deviceId === channel.device.id;
  const entries = toUndo(journal.entries).filter(({ step }) => isHere(step));
  const [latest] = entries;
  if (!latest) return undefined;

  try {
    await requireKnownBox(context, channel);
    for (const guard of guards.filter(isHere)) await checkGuard(channel, guard);
    if (await hasRunItsCourse(channel, journal.entries)) {
      journal.mark(latest, 'done');
      return 'applied';
    }
    for (const entry of entries) await undoStep(channel, journal, entry);
  } catch (error) {
    if (!(error instanceof StepFailure)) throw error;
    return new StepFailure(error.kind, `It could not be undone: ${error.message}`);
  }
  const lasting = entries.find(({ state }) => state !== 'undone');
  return lasting && new StepFailure('refusal', cannotBeUndone(lasting.step));
}

/** An undo waits, as for a silent device, until a poll has found the right box and believed it. */
async function requireKnownBox(context: Context, { device: { id, name }, client }: DeviceChannel) {
  const device = await requireDevice(context.db, id);
  const isKnown = await isStillKnown({ context, device, client });
  if (isKnown === true) return;
  const cause = isKnown ? isKnown.message : NOT_AS_KNOWN;
  throw new StepFailure('silence', `${name} could not be read. ${cause}`);
}

/** Takes up a change's journal from the store, and undoes what is left on these devices. */
export async function settleChange(
  dependencies: EngineDependencies,
  changeId: string,
  deviceIds: readonly string[],
) {
  // Another of its devices may have had all that was left, or someone may have dismissed it.
  const { state } = await requireChange(dependencies.context.db, changeId);
  if (state === 'applied' || state === 'rolled-back') return;

  const entries = await loadEntries(dependencies.context.db, changeId);
  const journal = openJournal(dependencies.context, changeId, entries);
  for (const entry of entries) {
    const last = entry.sets.at(-1);
    if (last?.outcome === 'sent') Object.assign(last, { outcome: 'unknown', detail: CUT_SHORT });
    if (entry.state === 'started') journal.mark(entry, 'failed');
    else if (last?.outcome === 'unknown') journal.mark(entry, entry.state);
  }
  await rollBack(dependencies, journal, await openChannels(dependencies, deviceIds));
}

/**
 * Settles the changes that have left something on a device whose lock the caller holds. An undo
 * that the device refused is tried again only when `everything` is asked for.
 */
export async function settleDevice(
  dependencies: EngineDependencies,
  deviceId: string,
  everything: boolean,
) {
  for (const change of await unsettledChanges(dependencies.context.db, deviceId)) {
    const isLeftHere =
      change.state === 'running' ||
      fromJson(change.leftovers).some((left) => left.deviceId === deviceId);
    if (isLeftHere && (everything || change.awaits_contact))
      await settleChange(dependencies, change.id, [deviceId]);
  }
}

import { isoTime } from '../clock';
import { fromJson, toJson } from '../store/json';
import type { ChangeRow } from '../store/schema/changes';
import type { Channel } from './channel';
import { conclude } from './conclude';
import { checkGuard, undoStep } from './execute';
import { leftoverOf, openJournal, toUndo, type Journal } from './journal';
import { openChannels, type Machinery } from './machinery';
import type { Plan } from './model';
import { loadEntries, requireChange, unsettledChanges, updateChange } from './repository';
import { StepFailure, type Guard } from './step';

const CUT_SHORT = 'The console stopped before the change had ended.';

/**
 * Undoes a change on these devices, whose locks the caller holds. It ends as rolled back if
 * nothing is left on any device, and otherwise as needing attention.
 */
export async function rollBack(
  machinery: Machinery,
  journal: Journal,
  channels: readonly Channel[],
  { problem, sideEffects }: { problem?: string } & Pick<Plan, 'sideEffects'> = {},
): Promise<ChangeRow> {
  const { db, clock } = machinery.context;
  const change = await requireChange(db, journal.changeId);
  const failures = new Map<string, StepFailure>();

  for (const channel of channels) {
    const failure = await undoOn(channel, journal, fromJson(change.guards));
    if (failure) failures.set(channel.device.id, failure);
  }

  const names = new Map(fromJson(change.devices).map(({ id, name }) => [id, name]));
  const leftovers = toUndo(journal.entries).map((entry) =>
    leftoverOf(entry, names.get(entry.step.deviceId) ?? ''),
  );
  const refusals = [...failures.values()].filter(({ kind }) => kind !== 'silence');
  const ending = {
    state: leftovers.length > 0 ? 'needs-attention' : 'rolled-back',
    ended_at: isoTime(clock.now()),
    problem: problem ?? change.problem ?? CUT_SHORT,
    undo_problem: Array.from(failures.values(), ({ message }) => message).join(' ') || null,
    awaits_contact: refusals.length > 0 ? 0 : 1,
    leftovers: toJson(leftovers),
  } as const;

  const silent = [...failures].filter(([, { kind }]) => kind === 'silence').map(([id]) => id);
  await conclude(machinery, {
    journal,
    channels,
    silent: new Set(silent),
    sideEffects,
    store: (trx) => updateChange(trx, change.id, ending),
  });
  return { ...change, ...ending };
}

/** Stops at the first step that cannot be undone, because the earlier ones carry it. */
async function undoOn(channel: Channel, journal: Journal, guards: readonly Guard[]) {
  const isHere = ({ deviceId }: { deviceId: string }) => deviceId === channel.device.id;
  const entries = toUndo(journal.entries).filter(({ step }) => isHere(step));
  if (entries.length === 0) return undefined;

  try {
    for (const guard of guards.filter(isHere)) await checkGuard(channel, guard);
    for (const entry of entries) await undoStep(channel, journal, entry);
    return undefined;
  } catch (error) {
    if (!(error instanceof StepFailure)) throw error;
    return new StepFailure(error.kind, `It could not be undone: ${error.message}`);
  }
}

/** Takes up a change's journal from the store, and undoes what is left on one device. */
export async function settleChange(machinery: Machinery, changeId: string, deviceId: string) {
  const entries = await loadEntries(machinery.context.db, changeId);
  const journal = openJournal(machinery.context, changeId, entries);
  for (const entry of entries) {
    const last = entry.sets.at(-1);
    if (last?.outcome === 'sent') Object.assign(last, { outcome: 'unknown', detail: CUT_SHORT });
    if (entry.state === 'started') journal.mark(entry, 'failed');
    else if (last?.outcome === 'unknown') journal.mark(entry, entry.state);
  }
  await rollBack(machinery, journal, await openChannels(machinery, [deviceId]));
}

/**
 * Settles the changes that have left something on a device whose lock the caller holds. An undo
 * that the device refused is tried again only when `everything` is asked for.
 */
export async function settleDevice(machinery: Machinery, deviceId: string, everything: boolean) {
  for (const change of await unsettledChanges(machinery.context.db, deviceId)) {
    if (everything || change.awaits_contact) await settleChange(machinery, change.id, deviceId);
  }
}

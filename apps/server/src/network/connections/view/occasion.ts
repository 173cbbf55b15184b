/** What can be told, from how a device was read, of why its circuits are not as they were. */
import { unsettledChanges } from '../../../devices/changes';
import { BOOT_MS, type Update } from '../../../devices/polling';
import type { DeviceRow } from '../../../devices/registry';
import { isoTime } from '../../../platform/clock';
import type { Dialects } from '../../inventory';
import type { Cause } from '../history/entries';
import type { Occasion } from './absences';

export const NO_READING: Occasion = { restarted: false, isSweep: false, isOwnDoing: false };

/** A reading of other columns, such as the descriptors in use, finds the links that have gone too. */
export function readsAllLinks(dialects: Dialects, { readings }: Update): boolean {
  const linkTables: readonly string[] = dialects.tablesOf('links');
  return readings.some(
    ({ table, extent }) =>
      (extent === 'whole' || extent === 'status') && linkTables.includes(table),
  );
}

/**
 * Whether only the circuits around what differs need be looked at. A poll looks at them all, and
 * so does an update that follows other work on the record than a change's.
 */
export function isNarrow(dialects: Dialects, update: Update): boolean {
  const { previous, afterChange, changeId } = update;
  const wasWhole = dialects.circuitTables.every((table) => previous.state(table)?.polled_at);
  return wasWhole && (afterChange ? changeId !== undefined : !readsAllLinks(dialects, update));
}

export async function occasionOf(dialects: Dialects, update: Update): Promise<Occasion> {
  const { db, device, previous, changeId } = update;
  // A table that could not be read at the first poll after a restart shows its losses later.
  const isFromBefore = dialects.circuitTables.some((table) => {
    const { polled_at: polledAt, problem } = previous.state(table) ?? {};
    const isReadNow = problem && !update.state(table)?.problem;
    return isReadNow && polledAt && device.booted_at && polledAt < device.booted_at;
  });
  // After a long stop of the console, an uptime may have grown in spite of a restart.
  const hasBootedSince =
    Date.parse(device.booted_at ?? '') > Date.parse(previous.device.last_seen_at ?? '');
  // An undo that is yet to come may bring back what has gone.
  const isSettled = (await unsettledChanges(db, device.id)).length === 0;
  const isComplete = dialects.circuitTables.every((table) => !update.state(table)?.problem);
  return {
    restarted: update.rebooted || hasBootedSince || isFromBefore,
    isSweep: isSettled && isComplete && readsAllLinks(dialects, update),
    isOwnDoing: isSettled && changeId !== undefined,
  };
}

/** What the first reading of a device finds was not added: the history starts with it. */
export function causeOf(
  dialects: Dialects,
  update: Update,
  { restarted }: Occasion,
): Cause | undefined {
  const { previous, changeId, now } = update;
  const isFirstReading = dialects.circuitTables.some(
    (table) => !previous.state(table)?.polled_at && update.state(table)?.polled_at,
  );
  const isFirst = previous.device.history_starts_at === null;
  if (isFirst || (isFirstReading && previous.device.surveyed_at !== null)) return undefined;
  if (!changeId && !restarted && wasFirstReadWhileBooting(previous.device)) return undefined;
  return { at: isoTime(now), changeId, afterRestart: restarted && changeId === undefined };
}

/** It has never been read but in its first minutes, so what it shows next may have been there all along. */
function wasFirstReadWhileBooting({
  booted_at,
  history_starts_at,
  last_seen_at,
}: DeviceRow): boolean {
  const upMsAt = (time: string | null) => Date.parse(time ?? '') - Date.parse(booted_at ?? '');
  return upMsAt(history_starts_at) >= 0 && upMsAt(last_seen_at) < BOOT_MS;
}

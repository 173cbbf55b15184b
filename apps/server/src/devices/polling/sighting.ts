/** One request that tells whether the box on record still answers, and has run on without a break. */
import { SnmpError } from '@atm-console/snmp';
import { fromJson } from '../../platform/store';
import type { DeviceRow, KnownBox } from '../registry';
import { continuityOf, lastUptime, restartedBetween } from './continuity';
import { asSerial } from './identity';
import type { Reading, Scope } from './model';
import { havePortsComeOrGone, havePortsGoneMeanwhile } from './port-changes';
import { differingTables } from './repository';
import type { Uptime } from './uptime';
import { readScopes, readWithUptime, type PollContext } from './read-device';

export interface Sighting {
  readonly uptime?: Uptime;
  /** If not, it takes a full poll to tell what has happened. */
  readonly isAsKnown: boolean;
}

export function boxOnRecord(device: DeviceRow): KnownBox | undefined {
  const { identity, uptime, last_seen_at, clock_era, booted_at } = device;
  return identity
    ? { identity: fromJson(identity), uptime, last_seen_at, clock_era, booted_at }
    : undefined;
}

/** A dead device costs this one time-out, and not one for each table. */
export async function sight(
  pollContext: PollContext,
  box: KnownBox | undefined,
): Promise<Sighting | SnmpError> {
  const { sysObjectId, sysName, serial } = box?.identity ?? {};
  const answer = await readWithUptime(pollContext, [
    ...(sysObjectId === undefined ? [] : [['sysObjectID', '0'] as const]),
    ...(sysName === undefined ? [] : [['sysName', '0'] as const]),
    ...(serial ? [['entPhysicalSerialNum', serial.instance] as const] : []),
  ]);
  if (answer instanceof SnmpError) return answer;

  const { context } = pollContext;
  const { uptime, values } = answer;
  const earlier = box && lastUptime(box);
  const hasBreak =
    earlier &&
    uptime &&
    (restartedBetween(context, earlier, uptime) ||
      continuityOf(context, box, uptime) === 'impossible');
  const isAsKnown =
    !hasBreak &&
    values.sysObjectID?.toString() === sysObjectId &&
    values.sysName?.toString() === sysName &&
    asSerial(values.entPhysicalSerialNum) === serial?.number;
  return { uptime, isAsKnown };
}

/** Whether what was just read can be stored, and what is about to be sent reaches the right box. */
export async function isStillKnown(pollContext: PollContext): Promise<boolean | SnmpError> {
  if (pollContext.device.doubt) return false;
  const sighting = await sight(pollContext, boxOnRecord(pollContext.device));
  return sighting instanceof SnmpError ? sighting : sighting.isAsKnown;
}

/**
 * Reads some rows. What differs from the store counts only on the box and the ports on record, for
 * neither a restart nor a pulled card may be seen one row at a time.
 */
export async function readNarrowly(
  pollContext: PollContext,
  scopes: readonly Scope[],
): Promise<Reading[] | SnmpError | 'needs a poll'> {
  const { readings, silence } = await readScopes(pollContext, scopes);
  if (silence) return silence;
  if ((await differingTables(pollContext.context.db, pollContext.device.id, readings)).size === 0)
    return readings;
  if (
    (await havePortsComeOrGone(pollContext, readings)) ||
    (await havePortsGoneMeanwhile(pollContext, readings))
  )
    return 'needs a poll';
  const isKnown = await isStillKnown(pollContext);
  if (isKnown instanceof SnmpError) return isKnown;
  return isKnown ? readings : 'needs a poll';
}

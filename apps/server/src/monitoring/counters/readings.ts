/** How far a poll's counters can be trusted. */
import type { Update } from '../../devices/polling';
import type { TableStateRow } from '../../devices/registry';
import type { ReadTime } from './model';

/** Whether the device has the table. A table that could not be read is assumed to exist. */
export function isHeld({ row_count, problem }: TableStateRow): boolean {
  return row_count > 0 || problem !== null;
}

/** The rows were read between the device's answer to the poll's first request and now. */
export function readTimeOf({ device, now }: Update): ReadTime {
  const slackMs = Math.round((now - Date.parse(device.last_seen_at ?? '')) / 2) || 0;
  return { at: now - slackMs, slackMs };
}

/** Port names must be current, or a renumbered port would get another port's history. */
export function arePortsCertain(update: Update): boolean {
  const states = [update.state('ifTable'), update.state('ifXTable')];
  return !states.some((state) => state?.problem && state.row_count > 0);
}

/** No rate may be taken across a restart, or from before the device fell silent. */
export function isInterrupted({ device, rebooted, changed }: Update): boolean {
  return rebooted || (device.state === 'unreachable' && changed.size > 0);
}

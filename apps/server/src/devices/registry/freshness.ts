import type { Freshness } from '@atm-console/contract';
import type { TableName } from '@atm-console/mib';
import { ageOf } from '../../platform/clock';
import type { Context } from '../../platform/context';

/** Data is stale once it has missed this many polls, and time for a slow one to finish. */
const MISSED_POLLS = 3;
const SLOW_POLL_MS = 30_000;

export function freshnessOf(
  { clock, settings }: Context,
  cadence: 'status' | 'full',
  polledAt: string | null,
  problem: string | null,
): Freshness {
  const interval = cadence === 'status' ? settings.statusIntervalMs : settings.fullIntervalMs;
  const complete = polledAt !== null && problem === null;
  const stale =
    !complete || ageOf(Date.parse(polledAt), clock.now()) > MISSED_POLLS * interval + SLOW_POLL_MS;
  return { polledAt, complete, stale, problem };
}

/**
 * The freshness of a view: as old as its device's status, and as complete as its own tables.
 * Those that are read rarely count only for completeness. Ask before reading the view, or a poll
 * that is stored in between would vouch for the rows that it replaced.
 */
export async function freshnessOfTables(
  context: Context,
  device: { id: string; problem: string | null },
  tables: readonly TableName[],
  rarelyRead: readonly TableName[] = [],
): Promise<Freshness> {
  const all = await context.db
    .selectFrom('table_states')
    .select(['table_name', 'row_count', 'checked_at', 'problem'])
    .where('device_id', '=', device.id)
    .where('table_name', 'in', [...tables, ...rarelyRead])
    .execute();
  const states = all.filter((state) => tables.some((table) => table === state.table_name));
  if (states.length === 0) return freshnessOf(context, 'status', null, device.problem);

  const problem = all.find((state) => state.problem !== null)?.problem ?? null;
  const held = states.filter((state) => state.row_count > 0);
  const [oldest] = held.map((state) => state.checked_at ?? '').sort();
  if (oldest !== undefined) return freshnessOf(context, 'status', oldest || null, problem);

  // Tables that the device lacks may be looked for only when every table is read.
  const newest = states
    .map((state) => state.checked_at ?? '')
    .sort()
    .at(-1);
  return freshnessOf(context, 'full', newest || null, problem);
}

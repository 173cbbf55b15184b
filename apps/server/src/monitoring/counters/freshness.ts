import type { Freshness } from '@atm-console/contract';
import type { TableName } from '@atm-console/mib';
import { loadStates } from '../../devices/polling';
import type { DeviceRow } from '../../devices/registry';
import { ageOf } from '../../platform/clock';
import type { Context } from '../../platform/context';
import { cadenceOf } from './model';

/** The freshness of tables that are read whole at the counters' pace. */
export async function freshnessOfCounters(
  { db, clock, settings }: Context,
  device: DeviceRow,
  tables: readonly TableName[],
): Promise<Freshness> {
  const all = await loadStates(db, device.id, tables);
  const states = tables.flatMap((table) => all.get(table) ?? []);
  const held = states.filter((state) => state.row_count > 0);
  // Tables that the device lacks are looked for only when every table is read.
  const polledAt = (held.length > 0 ? held : states).map((state) => state.polled_at).sort()[0];
  if (!polledAt) return { polledAt: null, complete: false, stale: true, problem: device.problem };

  const problem = states.find((state) => state.problem !== null)?.problem ?? null;
  const isOverdue =
    held.length > 0 && ageOf(Date.parse(polledAt), clock.now()) > cadenceOf(settings).outageMs;
  return { polledAt, complete: problem === null, stale: problem !== null || isOverdue, problem };
}

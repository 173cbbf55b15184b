import { catalogue } from '@atm-console/mib/builtin';
import type { TableStateRow } from '../store/schema/devices';
import type { Scope, Watch } from './model';

export const EVERY_TABLE: readonly Scope[] = catalogue.tables.map(({ name }) => ({ table: name }));

/**
 * What a status poll reads: the watched tables that are due, of the modules that the device has.
 * An empty table of such a module is included, since another manager may give it rows.
 */
export function statusScopes(
  watches: readonly Watch[],
  states: ReadonlyMap<string, TableStateRow>,
  now: number,
): Scope[] {
  const held = [...states.values()].filter((state) => state.row_count > 0 || state.problem);
  const modules = new Set(held.map((state) => catalogue.findTable(state.table_name)?.module));
  const scopes = new Map<string, Scope>();

  for (const { table, columns, everyMs, only } of watches) {
    const state = states.get(table);
    if (only && !(state && only(state.device_id, state))) continue;
    const lastRead = Date.parse((columns ? state?.checked_at : state?.polled_at) ?? '');
    const isRecent = everyMs !== undefined && now - lastRead < everyMs;
    if (isRecent || !modules.has(catalogue.table(table).module)) continue;

    // Only a whole reading can make an incomplete table complete again.
    const others = scopes.has(table) ? scopes.get(table)?.columns : [];
    const merged = columns && others && !state?.problem && [...new Set([...others, ...columns])];
    scopes.set(table, merged ? { table, columns: merged } : { table });
  }
  return [...scopes.values()];
}

import type { Catalogue } from '@atm-console/mib';
import { ageOf } from '../../platform/clock';
import type { TableStateRow } from '../registry';
import type { Scope, Watch } from './model';

export function everyTable({ tables }: Catalogue): Scope[] {
  return tables.map(({ name }) => ({ table: name }));
}

/**
 * What a status poll reads: the watched tables that are due, of the modules that the device has.
 * An empty table of such a module is included, since another manager may give it rows. So is a
 * table that was never asked for, as happens when its module has just been uploaded.
 */
export function statusScopes(
  catalogue: Catalogue,
  watches: readonly Watch[],
  states: ReadonlyMap<string, TableStateRow>,
  now: number,
): Scope[] {
  const held = [...states.values()].filter((state) => state.row_count > 0 || state.problem);
  const modules = new Set(held.map((state) => catalogue.findTable(state.table_name)?.module));
  const unasked = everyTable(catalogue).filter(({ table }) => !states.has(table));
  const scopes = new Map(unasked.map((scope) => [scope.table, scope]));

  for (const { table, columns, everyMs, only } of watches) {
    const state = states.get(table);
    if (only && !(state && only(state.device_id, state))) continue;
    const lastRead = Date.parse((columns ? state?.checked_at : state?.polled_at) ?? '');
    const isRecent = everyMs !== undefined && ageOf(lastRead, now) < everyMs;
    if (isRecent || !modules.has(catalogue.table(table).module)) continue;

    // Only a whole reading can make an incomplete table complete again.
    const others = scopes.has(table) ? scopes.get(table)?.columns : [];
    const merged = columns && others && !state?.problem && [...new Set([...others, ...columns])];
    scopes.set(table, merged ? { table, columns: merged } : { table });
  }
  return [...scopes.values()];
}

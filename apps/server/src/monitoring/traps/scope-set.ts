import type { Scope } from '../../devices/polling';

/** Above this many parts of a table, one walk of it is cheaper. It also bounds the set. */
const MAX_PARTS = 24;

/** Scopes that wait to be read, with no two alike. */
export interface ScopeSet {
  add(scopes?: readonly Scope[]): void;
  /** Empties the set. */
  take(): Scope[];
}

export function createScopeSet(): ScopeSet {
  const tables = new Map<string, Map<string, Scope> | 'whole'>();

  function add(scope: Scope): void {
    const { table, instance, prefix, columns } = scope;
    const parts = tables.get(table) ?? new Map<string, Scope>();
    if (parts === 'whole') return;
    const key = instance ?? (prefix ? `${prefix}.` : columns?.join());
    if (key) parts.set(key, scope);
    tables.set(table, key && parts.size <= MAX_PARTS ? parts : 'whole');
  }

  return {
    add: (scopes) => scopes?.forEach(add),
    take() {
      const scopes = [...tables].flatMap(([table, parts]) =>
        parts === 'whole' ? [{ table }] : [...parts.values()],
      );
      tables.clear();
      return scopes;
    },
  };
}

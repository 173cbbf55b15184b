/** Writes the history, in the transaction that stores what it tells of. */
import { insertAll, searchText, toJson, type Db } from '../../../platform/store';
import type { Intent } from '../circuit';
import type { CircuitRow } from '../schema';
import { endsOf } from './facts';
import type { CircuitVersion, HistoryRow } from './schema';

export interface Happening {
  readonly row: Pick<CircuitRow, 'id' | 'part_of' | 'device_id'>;
  readonly before: CircuitVersion | null;
  readonly after: CircuitVersion | null;
  readonly isRepeat?: boolean;
}

export interface Cause {
  readonly at: string;
  /** Absent for what was done from outside. */
  readonly changeId?: string;
  readonly afterRestart?: boolean;
}

export function versionOf(
  { name, customer, notes, origin, pins }: Omit<CircuitVersion, keyof Intent>,
  intent: Intent,
): CircuitVersion {
  return { ...intent, name, customer, notes, origin, pins };
}

export function kindOf(before: unknown, after: unknown): HistoryRow['kind'] {
  if (!before) return 'added';
  return after ? 'altered' : 'removed';
}

export async function appendHistory(db: Db, happenings: readonly Happening[], cause: Cause) {
  if (happenings.length === 0) return;
  const { at, changeId = null, afterRestart } = cause;
  const change = await db
    .selectFrom('changes')
    .select('actor')
    .where('id', '=', changeId ?? '')
    .executeTakeFirst();
  const latest = await db
    .selectFrom('circuit_history')
    .select(({ fn }) => fn.max('id').as('id'))
    .executeTakeFirst();
  const wordsOf = (version: CircuitVersion | null) =>
    version ? [version.name, version.customer, endsOf(version)] : [];

  const rows = happenings.map(({ row, before, after, isRepeat }, position): HistoryRow => ({
    id: (latest?.id ?? 0) + position + 1,
    at,
    device_id: row.device_id,
    circuit_id: row.id,
    connection_id: row.part_of ?? row.id,
    kind: kindOf(before, after),
    change_id: changeId,
    actor: change?.actor ?? null,
    after_restart: afterRestart ? 1 : 0,
    is_repeat: isRepeat ? 1 : 0,
    earlier: before && toJson(before),
    later: after && toJson(after),
    search: searchText(...new Set([before, after].flatMap(wordsOf)), change?.actor),
  }));
  await insertAll(db, 'circuit_history', rows);
}

import { HOSTS_APART_MS } from '../clock';
import type { Db } from '../store';
import type { EraRow } from './schema';

/** Newest first. */
export function loadEras(db: Db, limit?: number): Promise<EraRow[]> {
  const all = db.selectFrom('clock_eras').selectAll().orderBy('id', 'desc');
  return (limit ? all.limit(limit) : all).execute();
}

/**
 * Stores a stretch that one process has watched, and gives the era that it is part of. Other
 * processes may have noticed the same step, or have started since. `db` is a transaction.
 */
export async function storeStretch(db: Db, stretch: EraRow): Promise<EraRow> {
  const [latest] = await loadEras(db, 1);
  if (!latest || latest.id < stretch.id) return insert(db, stretch);

  const joins =
    latest.ended_ms >= stretch.started_ms - HOSTS_APART_MS &&
    latest.ended_ms <= stretch.ended_ms + HOSTS_APART_MS;
  if (!joins) {
    const jump_ms = stretch.started_ms - latest.ended_ms;
    return insert(db, { ...stretch, id: latest.id + 1, cause: 'step', jump_ms, confirmed: 0 });
  }
  const ended_ms = Math.max(latest.ended_ms, stretch.ended_ms);
  await db.updateTable('clock_eras').set({ ended_ms }).where('id', '=', latest.id).execute();
  return { ...latest, ended_ms };
}

async function insert(db: Db, era: EraRow): Promise<EraRow> {
  await db.insertInto('clock_eras').values(era).execute();
  return era;
}

/** Moves an era's end to when its clock stepped, unless another process has seen more of it. */
export async function closeEra(db: Db, { id, ended_ms }: EraRow): Promise<void> {
  await db
    .updateTable('clock_eras')
    .set({ ended_ms })
    .where('id', '=', id)
    .where('ended_ms', '<', ended_ms)
    .execute();
}

export async function confirmEras(db: Db, ids: readonly number[]): Promise<void> {
  await db.updateTable('clock_eras').set({ confirmed: 1 }).where('id', 'in', ids).execute();
}

export async function deleteErasBefore(db: Db, time: string): Promise<void> {
  await db.deleteFrom('clock_eras').where('ended_ms', '<', Date.parse(time)).execute();
}

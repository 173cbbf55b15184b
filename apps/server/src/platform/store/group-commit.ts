import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Db } from './schema';

type Work = (db: Db) => Promise<void>;

const groups = new WeakMap<Db, { readonly works: Work[]; readonly committed: Promise<void> }>();

/**
 * Runs work in a transaction that it shares with whatever else is asked for in this turn of the
 * event loop, so that all wait for the disk once. If that fails, each runs again by itself: the
 * work must do nothing but write to the store.
 */
export async function commitTogether(db: Db, work: Work): Promise<void> {
  const group = groups.get(db) ?? openGroup(db);
  group.works.push(work);
  try {
    await group.committed;
  } catch (error) {
    if (group.works.length === 1) throw error;
    await db.transaction().execute(work);
  }
}

function openGroup(db: Db) {
  const works: Work[] = [];
  const committed = nextTurn().then(() => {
    groups.delete(db);
    return db.transaction().execute(async (trx) => {
      for (const work of works) await work(trx);
    });
  });
  groups.set(db, { works, committed });
  return { works, committed };
}

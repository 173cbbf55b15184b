import type { AuditEntry, QueryOf } from '@atm-console/contract';
import { hasWords, pageOf, searchText, type Db } from '../store';

export async function appendEntry(store: Db, entry: Omit<AuditEntry, 'id'>): Promise<void> {
  const { actor, address, act, subject, detail } = entry;
  const search = searchText(actor, address, act, subject, detail);
  await store.transaction().execute(async (db) => {
    const last = await db
      .selectFrom('audit')
      .select(({ fn }) => fn.max('id').as('id'))
      .executeTakeFirst();
    await db
      .insertInto('audit')
      .values({ ...entry, id: (last?.id ?? 0) + 1, search })
      .execute();
  });
}

export async function deleteEntriesBefore(db: Db, time: string): Promise<void> {
  await db.deleteFrom('audit').where('at', '<', time).execute();
}

export function listEntries(db: Db, query: QueryOf<'GET /audit'>) {
  let select = db.selectFrom('audit').selectAll().where(hasWords(query.q, 'search'));
  if (query.outcome) select = select.where('outcome', '=', query.outcome);
  return pageOf(select.orderBy('id', 'desc'), query, (row) => row);
}

import type { Kysely } from 'kysely';
import { inBatches } from './batches';
import type { Database, Db } from './schema';
import type { View } from './schema/view';

type ViewRow = Omit<View<unknown>, 'data'> & { data: string };

export type ViewName = {
  [Name in keyof Database]: Database[Name] extends ViewRow ? Name : never;
}[keyof Database];

/** Makes a device's part of a view equal to `rows`, writing only what differs. */
export async function syncView<Name extends ViewName>(
  db: Db,
  name: Name,
  deviceId: string,
  rows: readonly (Omit<Database[Name], 'device_id'> & Omit<ViewRow, 'device_id'>)[],
): Promise<{ changed: boolean }> {
  const views = db as unknown as Kysely<Record<string, ViewRow>>;
  const view: string = name;
  const stored = await views
    .selectFrom(view)
    .select(['key', 'data'])
    .where('device_id', '=', deviceId)
    .execute();

  const outdated = new Map(stored.map(({ key, data }) => [key, data]));
  const fresh: ViewRow[] = [];
  for (const row of rows) {
    if (outdated.get(row.key) === row.data) outdated.delete(row.key);
    else fresh.push({ ...row, device_id: deviceId });
  }

  await inBatches([...outdated.keys()], (keys) =>
    views.deleteFrom(view).where('device_id', '=', deviceId).where('key', 'in', keys),
  );
  await inBatches(fresh, (batch) => views.insertInto(view).values(batch));
  return { changed: outdated.size + fresh.length > 0 };
}

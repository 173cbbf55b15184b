import type { Kysely } from 'kysely';
import { inBatches, insertAll } from './batches';
import type { Database, Db } from './schema';
import type { View } from './view-model';

type ViewRow = Omit<View<unknown>, 'data'> & { data: string };

type ViewName = {
  [Name in keyof Database]: Database[Name] extends ViewRow ? Name : never;
}[keyof Database];

type Keyed = ReadonlySet<string> | ReadonlyMap<string, unknown>;

/** Makes a device's part of a view, or only some keys of it, equal to `rows`. */
export async function syncView<Name extends ViewName>(
  db: Db,
  name: Name,
  deviceId: string,
  rows: Iterable<Omit<Database[Name], 'device_id'> & Omit<ViewRow, 'device_id'>>,
  { only, except }: { only?: Keyed; except?: ReadonlySet<string> } = {},
): Promise<{ changed: boolean }> {
  const views = db as unknown as Kysely<Record<string, ViewRow>>;
  const view: string = name;
  if (only?.size === 0) return { changed: false };
  const select = views.selectFrom(view).select(['key', 'data']).where('device_id', '=', deviceId);
  const stored = await (only ? select.where('key', 'in', [...only.keys()]) : select).execute();

  const outdated = new Map(stored.map(({ key, data }) => [key, data]));
  except?.forEach((key) => outdated.delete(key));
  const altered: ViewRow[] = [];
  let isAnyNew = false;
  // New rows are stored as they are made, so that a large view is never held whole.
  function* added(): Generator<ViewRow> {
    for (const row of rows) {
      const before = outdated.get(row.key);
      isAnyNew ||= before === undefined;
      if (before === undefined) yield { device_id: deviceId, ...row };
      else if (before === row.data) outdated.delete(row.key);
      else altered.push({ device_id: deviceId, ...row });
    }
  }

  await insertAll(views, view, added());
  await inBatches([...outdated.keys()], (keys) =>
    views.deleteFrom(view).where('device_id', '=', deviceId).where('key', 'in', keys),
  );
  await insertAll(views, view, altered);
  return { changed: isAnyNew || outdated.size > 0 };
}

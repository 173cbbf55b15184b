import type { ModuleText } from '@atm-console/mib/uploads';
import { fromJson, inBatches, toJson, type Db } from '../../platform/store';

export interface StoredModule {
  readonly text: ModuleText;
  readonly position: number;
  readonly uploadedAt: string;
  readonly uploadedBy: string;
  /** Why it did not compile at this start. It is not stored. */
  readonly problem?: string;
}

export async function loadModules(db: Db): Promise<StoredModule[]> {
  const rows = await db.selectFrom('mib_modules').selectAll().orderBy('position').execute();
  return rows.map(({ data, position, uploaded_at, uploaded_by }) => ({
    text: fromJson(data),
    position,
    uploadedAt: uploaded_at,
    uploadedBy: uploaded_by,
  }));
}

/** Replaces any of the same names. */
export async function saveModules(db: Db, modules: readonly StoredModule[]): Promise<void> {
  const rows = modules.map(({ text, position, uploadedAt, uploadedBy }) => ({
    name: text.name,
    position,
    uploaded_at: uploadedAt,
    uploaded_by: uploadedBy,
    data: toJson(text),
  }));
  const names = rows.map(({ name }) => name);
  await deleteModules(db, names);
  await inBatches(rows, (batch) => db.insertInto('mib_modules').values(batch));
}

export function deleteModules(db: Db, names: readonly string[]): Promise<void> {
  return inBatches(names, (batch) => db.deleteFrom('mib_modules').where('name', 'in', batch));
}

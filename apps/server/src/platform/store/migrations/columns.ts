import type { ColumnDefinitionBuilder, Kysely } from 'kysely';

export const required = (column: ColumnDefinitionBuilder) => column.notNull();

export const primaryKey = (column: ColumnDefinitionBuilder) => column.notNull().primaryKey();

/** A reference to a row's owner, with which the row is deleted. */
export const ownedBy = (table: string) => (column: ColumnDefinitionBuilder) =>
  column.notNull().references(`${table}.id`).onDelete('cascade');

/** Starts a table with the columns that `syncView` needs. */
export function createView(db: Kysely<unknown>, name: string) {
  return db.schema
    .createTable(name)
    .addColumn('device_id', 'text', ownedBy('devices'))
    .addColumn('key', 'text', required)
    .addColumn('data', 'text', required)
    .addPrimaryKeyConstraint(`${name}_key`, ['device_id', 'key']);
}

export async function createIndex(db: Kysely<unknown>, table: string, ...columns: string[]) {
  await db.schema
    .createIndex([table, ...columns].join('_'))
    .on(table)
    .columns(columns)
    .execute();
}

import type { ColumnName, TableName } from '@atm-console/mib';

/** One with a `noun` is shown even while it is empty, so that its first row can be added. */
export interface TableLook {
  table: TableName;
  title: string;
  noun?: string;
  columns?: { name: ColumnName<TableName>; header: string }[];
}

/** The columns to show, by their headers. The others are seen when a row is unfolded. */
export function look<Name extends TableName>(
  table: Name,
  title: string,
  headers?: Partial<Record<ColumnName<Name>, string>>,
  noun?: string,
): TableLook {
  const columns =
    headers &&
    Object.entries<string>(headers as Record<string, string>).map(([name, header]) => ({
      name: name as ColumnName<TableName>,
      header,
    }));
  return { table, title, noun, columns };
}

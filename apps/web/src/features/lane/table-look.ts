import type { ColumnName, Row, TableName, ValuesOf } from '@atm-console/mib';

/** What a cell may need beside its own row. */
export interface LaneFacts {
  elans: readonly Row<ValuesOf<'elanConfTable'>>[];
}

export interface ColumnLook {
  header: string;
  /** In place of the value as the MIB gives it. */
  value?: (row: Row, facts: LaneFacts) => string | number | undefined;
}

/** One with a `noun` is shown even while it is empty, so that its first row can be added. */
export interface TableLook {
  table: TableName;
  title: string;
  noun?: string;
  columns?: ({ name: ColumnName<TableName> } & ColumnLook)[];
}

/** The columns to show, most by a header alone. The others are seen when a row is unfolded. */
export function look<Name extends TableName>(
  table: Name,
  title: string,
  shown?: Partial<Record<ColumnName<Name>, string | ColumnLook>>,
  noun?: string,
): TableLook {
  const columns =
    shown &&
    Object.entries(shown as Record<string, string | ColumnLook>).map(([name, column]) => ({
      name: name as ColumnName<TableName>,
      ...(typeof column === 'string' ? { header: column } : column),
    }));
  return { table, title, noun, columns };
}

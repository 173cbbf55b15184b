import type { Row } from '@atm-console/mib';
import type { ReactNode } from 'react';
import type { Column } from '../grid/types';
import { Facts } from '../ui/panel';

interface RowFactsProps {
  row: Row;
  columns: readonly Column<Row>[];
  stale?: boolean;
  more?: Record<string, ReactNode>;
}

/** One row, with its columns beneath each other. */
export function RowFacts({ row, columns, stale = false, more }: RowFactsProps) {
  const cells = columns.map(
    ({ header, cell, value }) =>
      [header, cell ? cell(row, { stale }) : (value(row) ?? null)] as const,
  );
  return <Facts facts={{ ...Object.fromEntries(cells), ...more }} />;
}

import type { ReactNode } from 'react';
import classes from './idsl.module.css';

interface SmallTableProps {
  headers: readonly string[];
  /** The columns from this position on hold numbers. */
  numericFrom?: number;
  /** The first cell of a row names it. */
  rows: readonly { key: string | number; cells: readonly ReactNode[] }[];
}

/** A few rows inside a panel, with none of a grid's sorting and paging. */
export function SmallTable({ headers, rows, numericFrom = Infinity }: SmallTableProps) {
  const alignment = (column: number) => ({ 'data-numeric': column >= numericFrom || undefined });
  return (
    <table className={classes.table}>
      <thead>
        <tr>
          {headers.map((header, column) => (
            <th key={header} scope="col" {...alignment(column)}>
              {header}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ key, cells: [name, ...cells] }) => (
          <tr key={key}>
            <th scope="row">{name}</th>
            {cells.map((cell, position) => (
              <td key={position} {...alignment(position + 1)}>
                {cell}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

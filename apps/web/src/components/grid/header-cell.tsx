import { Tooltip, UnstyledButton } from '@mantine/core';
import { IconArrowDown, IconArrowUp, IconSelector } from '@tabler/icons-react';
import classes from './grid.module.css';
import type { Column } from './types';
import type { GridState } from './use-grid-state';

const ARROWS = { ascending: IconArrowUp, descending: IconArrowDown, none: IconSelector };

const reversed = (sort: string) => (sort.startsWith('-') ? sort.slice(1) : `-${sort}`);

export function HeaderCell<Item>({ column, state }: { column: Column<Item>; state: GridState }) {
  const { header, help, sort, numeric, secondary } = column;
  const active = sort && (state.sort === sort || state.sort === reversed(sort));
  const order = active ? (state.sort?.startsWith('-') ? 'descending' : 'ascending') : 'none';
  const Arrow = ARROWS[order];

  const heading = sort ? (
    <UnstyledButton
      className={classes.heading}
      onClick={() => state.setSort(state.sort === sort ? reversed(sort) : sort)}
    >
      {header}
      <Arrow size={13} aria-hidden />
    </UnstyledButton>
  ) : (
    <span className={classes.heading} tabIndex={help ? 0 : undefined}>
      {header}
    </span>
  );

  return (
    <th
      scope="col"
      aria-sort={active ? order : undefined}
      data-numeric={numeric}
      data-secondary={secondary}
    >
      {help ? <Tooltip label={help}>{heading}</Tooltip> : heading}
    </th>
  );
}

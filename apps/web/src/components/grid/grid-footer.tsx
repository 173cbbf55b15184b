import { Group, NativeSelect, Pagination, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { countOf, formatNumber } from '../ui/format';
import classes from './grid.module.css';
import { PAGE_SIZES, type GridState } from './use-grid-state';

interface GridFooterProps {
  state: GridState;
  total: number;
  children: ReactNode;
}

export function GridFooter({ state, total, children }: GridFooterProps) {
  const { page, size } = state;
  const pages = Math.ceil(total / size);
  const range = [(page - 1) * size + 1, Math.min(page * size, total)].map(formatNumber).join('–');
  const sizes = [...new Set([...PAGE_SIZES, size])].sort((a, b) => a - b);

  return (
    <Group className={classes.footer} gap="md">
      <Text size="xs" c="dimmed" role="status">
        {pages > 1 && `${range} of `}
        {countOf(total, 'row')}
      </Text>
      {children}
      {total > Math.min(...sizes) && (
        <Group ml="auto" gap="sm">
          <NativeSelect
            size="xs"
            aria-label="Rows on a page"
            data={sizes.map((rows) => ({ value: String(rows), label: `${rows} a page` }))}
            value={size}
            onChange={(event) => state.setSize(event.currentTarget.value)}
          />
          <Pagination
            size="sm"
            hideWithOnePage
            total={pages}
            value={page}
            onChange={state.setPage}
            getControlProps={(control) => ({ 'aria-label': `Go to the ${control} page` })}
          />
        </Group>
      )}
    </Group>
  );
}

import { Button, Stack, Title } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { formatNumber } from '../../components/ui/format';
import { LARGEST_PAGE } from '../../components/grid/export-button';

const FIRST_FEW = 6;
const MORE = 50;

/** How much of a long list to read. It grows as the user asks for more. */
export function useExtent(first = FIRST_FEW) {
  const [limit, setLimit] = useState(first);
  return { limit, extend: () => setLimit(Math.min(limit + MORE, LARGEST_PAGE)) };
}

interface SectionProps {
  title: string;
  total: number | undefined;
  extent: ReturnType<typeof useExtent>;
  children: ReactNode;
}

/** A titled list, of which more can be asked for. */
export function Section({ title, total = 0, extent, children }: SectionProps) {
  return (
    <Stack component="section" aria-label={title} gap={8} miw={0}>
      <Title order={3} fz="sm">
        {title}
        {total > 0 && ` (${formatNumber(total)})`}
      </Title>
      {children}
      {extent.limit < Math.min(total, LARGEST_PAGE) && (
        <Button variant="default" size="compact-xs" mr="auto" onClick={extent.extend}>
          Show more
        </Button>
      )}
    </Stack>
  );
}

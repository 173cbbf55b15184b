import { Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { TextLink } from './link';
import { StatusBadge, type Status } from './status';

interface LinkLineProps {
  title: string;
  href: string;
  status: Status;
  /** Small print beneath the title. */
  children: ReactNode;
}

/** One entry of a short list in a panel. */
export function LinkLine({ title, href, status, children }: LinkLineProps) {
  return (
    <Group justify="space-between" wrap="nowrap" align="flex-start">
      <Stack gap={0} miw={0}>
        <TextLink href={href} fw={500} truncate title={title}>
          {title}
        </TextLink>
        <Text component="div" size="xs">
          {children}
        </Text>
      </Stack>
      <StatusBadge plain {...status} />
    </Group>
  );
}

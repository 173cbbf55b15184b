import { atmAddressParts, formatAtmAddress } from '@atm-console/atm';
import { describeOwner } from '@atm-console/contract';
import { Box, Group, Text } from '@mantine/core';
import { CopyButton } from '../ui/copy-button';
import { usePathParam } from '../ui/location';
import { useAddressOwner } from './use-address-owner';

interface AtmAddressProps {
  /** In hex. */
  value: string;
  /** Without its owner, where the page names that already. */
  bare?: boolean;
}

/**
 * An ATM address in dotted groups, with the ESI standing out. Its owner is named beneath it, or on
 * the owner's own pages only on hover.
 */
export function AtmAddress({ value, bare = false }: AtmAddressProps) {
  const parts = atmAddressParts(value);
  const dotted = formatAtmAddress(value);
  const owner = useAddressOwner(value, !bare);
  const isAtHome = owner?.deviceId === usePathParam('id');
  const owned = owner && !bare ? describeOwner(owner) : undefined;
  const titled = (part: string) => [part, owned].filter(Boolean).join(' · ');

  return (
    <Box component="span" display="inline-block">
      <Group component="span" gap={4} wrap="nowrap">
        <Text span ff="monospace" size="xs">
          {parts ? (
            <>
              <Text span inherit c="dimmed" title={titled('Network prefix')}>
                {parts.prefix}.
              </Text>
              <wbr />
              <b title={titled('End system identifier (ESI)')}>{parts.esi}</b>
              <Text span inherit c="dimmed" title={titled('Selector')}>
                .{parts.selector}
              </Text>
            </>
          ) : (
            dotted
          )}
        </Text>
        <CopyButton value={dotted} label="Copy the address" />
      </Group>
      {owned && !isAtHome && (
        <Text span display="block" size="xs" c="dimmed" fw={400}>
          {owned}
        </Text>
      )}
    </Box>
  );
}

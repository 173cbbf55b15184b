import { atmAddressParts, formatAtmAddress } from '@atm-console/atm';
import { Group, Text } from '@mantine/core';
import { CopyButton } from './copy-button';

/** An ATM address, given in hex, in dotted groups. The ESI stands out between the other parts. */
export function AtmAddress({ value }: { value: string }) {
  const parts = atmAddressParts(value);
  const dotted = formatAtmAddress(value);
  return (
    <Group component="span" display="inline-flex" gap={4} wrap="nowrap">
      <Text span ff="monospace" size="xs">
        {parts ? (
          <>
            <Text span inherit c="dimmed" title="Network prefix">
              {parts.prefix}.
            </Text>
            <wbr />
            <b title="End system identifier (ESI)">{parts.esi}</b>
            <Text span inherit c="dimmed" title="Selector">
              .{parts.selector}
            </Text>
          </>
        ) : (
          dotted
        )}
      </Text>
      <CopyButton value={dotted} label="Copy the address" />
    </Group>
  );
}

import { Group, Text } from '@mantine/core';

export function Brand() {
  return (
    <Group gap={10} wrap="nowrap">
      <img src="/favicon.svg" width={26} height={26} alt="" />
      <Text fw={650} fz={15} textWrap="nowrap">
        ATM Console
      </Text>
    </Group>
  );
}

import { ROLES, type Role } from '@atm-console/contract';
import { Radio, Stack, type RadioGroupProps } from '@mantine/core';

export const ROLE_FACTS: Record<Role, { label: string; description: string }> = {
  viewer: { label: 'Viewer', description: 'Sees everything, and changes nothing.' },
  operator: { label: 'Operator', description: 'Also provisions circuits and handles alarms.' },
  administrator: { label: 'Administrator', description: 'Also manages devices, users and tokens.' },
};

export function RoleField(props: Omit<RadioGroupProps, 'children'>) {
  return (
    <Radio.Group label="Role" {...props}>
      <Stack gap="xs" my={6}>
        {ROLES.map((role) => (
          <Radio key={role} value={role} {...ROLE_FACTS[role]} />
        ))}
      </Stack>
    </Radio.Group>
  );
}

import type { PlanPreview } from '@atm-console/contract';
import { Code, Group, List, Stack, Text } from '@mantine/core';
import { CopyButton } from '../ui/copy-button';
import { Notice } from '../ui/status';

/** What a change will do: its effect on traffic, its warnings, and its steps in words. */
export function PlanView({ plan }: { plan: PlanPreview }) {
  const commands = plan.steps.flatMap((step) => step.commands).join('\n');
  return (
    <Stack gap="sm">
      {plan.interruptsTraffic ? (
        <Notice tone="serious" title="This interrupts traffic" />
      ) : (
        plan.warnings.length === 0 && <Text c="dimmed">No traffic is interrupted.</Text>
      )}
      {plan.warnings.map((warning) => (
        <Notice key={warning} tone="warning">
          {warning}
        </Notice>
      ))}
      {plan.steps.length === 0 ? (
        <Text>Nothing has to be sent to a device.</Text>
      ) : (
        <List type="ordered" size="sm" spacing={6} aria-label="Steps">
          {plan.steps.map((step, position) => (
            <List.Item key={position}>
              {step.summary}{' '}
              <Text span inherit c="dimmed">
                · {step.deviceName}
              </Text>
            </List.Item>
          ))}
        </List>
      )}
      {commands && (
        <details>
          <summary>The same as snmpset commands</summary>
          <Group mt="xs" gap={4} align="flex-start" wrap="nowrap">
            <Code block flex={1} mah={260} tabIndex={0} style={{ whiteSpace: 'pre-wrap' }}>
              {commands}
            </Code>
            <CopyButton value={commands} label="Copy the commands" />
          </Group>
        </details>
      )}
    </Stack>
  );
}

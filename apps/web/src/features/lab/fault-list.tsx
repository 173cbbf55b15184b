import type { LabScenario } from '@atm-console/contract';
import { Box, Button, Group, Text } from '@mantine/core';
import { useAction, useApi, useCan } from '../../api';
import { TextLink } from '../../components/ui/link';
import { notifyError } from '../../components/ui/notify';
import { paths, withSearch } from '../../components/ui/paths';
import { StatusBadge } from '../../components/ui/status';
import classes from './lab.module.css';

/** The page on which a fault shows best. */
function whereToWatch({ kind, ifIndex = 0 }: LabScenario, deviceId: string) {
  switch (kind) {
    case 'noise':
    case 'cut-loop':
      return { label: 'Watch the line', href: paths.idslLine(deviceId, ifIndex) };
    case 'port-failure':
    case 'trunk-cut':
      return { label: 'Watch the alarms', href: '/alarms' };
    case 'silence':
    case 'replacement':
    case 'outside-edit':
      return { label: 'Watch the device', href: paths.device(deviceId) };
    case 'reboot':
      return { label: 'Watch its rates', href: paths.device(deviceId, 'rates') };
    case 'lost-configuration':
      return { label: 'Watch the drift', href: withSearch('/drift', { deviceId }) };
  }
}

export function FaultList({ faults, onLeave }: { faults: LabScenario[]; onLeave: () => void }) {
  const devices = useApi('GET /devices').data?.items ?? [];
  const canOperate = useCan('operator');

  return (
    <ul className={classes.faults}>
      {faults.map((fault) => {
        const device = devices.find(({ name }) => name === fault.deviceName);
        const watch = device && whereToWatch(fault, device.id);
        return (
          <li key={fault.id}>
            <Box flex={1}>
              <Group gap="xs">
                <Text fw={600}>{fault.title}</Text>
                {fault.active && <StatusBadge tone="warning" label="Active" plain />}
              </Group>
              <Text size="xs" c="dimmed">
                {fault.description}{' '}
                {watch && (
                  <TextLink
                    href={watch.href}
                    underline="always"
                    display="inline-block"
                    onClick={onLeave}
                  >
                    {watch.label}
                  </TextLink>
                )}
              </Text>
            </Box>
            {canOperate && <FaultSwitch fault={fault} />}
          </li>
        );
      })}
    </ul>
  );
}

function FaultSwitch({ fault: { id, title, active } }: { fault: LabScenario }) {
  const action = useAction(`POST /lab/scenarios/{id}/${active ? 'mend' : 'trigger'}`, {
    onError: notifyError,
  });
  const label = active ? 'Mend' : 'Trigger';
  return (
    <Button
      size="xs"
      w={76}
      variant={active ? 'filled' : 'default'}
      aria-label={`${label}: ${title}`}
      onClick={() => action.mutate({ params: { id } })}
    >
      {label}
    </Button>
  );
}

import { Button, Popover, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { IconFlask } from '@tabler/icons-react';
import { useApi } from '../../api';
import { Loaded } from '../../components/ui/states';
import { FaultList } from './fault-list';

/** A reboot ends by itself, and no event says so. */
const WHILE_ACTIVE_MS = 2000;

/** The demo's control in the top bar. A console that manages a real network has none. */
export function FaultsButton() {
  const lab = useApi('GET /lab');
  return lab.data?.present ? <Faults /> : null;
}

function Faults() {
  const [opened, { toggle, close }] = useDisclosure();
  const faults = useApi('GET /lab/scenarios');
  const active = faults.data?.items.filter((fault) => fault.active).length ?? 0;
  useApi('GET /lab/scenarios', {}, { enabled: active > 0, refetchInterval: WHILE_ACTIVE_MS });

  return (
    <Popover
      opened={opened}
      onDismiss={close}
      position="bottom-end"
      shadow="md"
      trapFocus
      returnFocus
    >
      <Popover.Target>
        <Button
          variant={active > 0 ? 'light' : 'default'}
          size="xs"
          px="xs"
          flex="none"
          aria-label={active > 0 ? `Demo faults, ${active} active` : 'Demo faults'}
          onClick={toggle}
        >
          <IconFlask size={16} aria-hidden />
          <Text span inherit ml={6} visibleFrom="sm">
            Demo faults{active > 0 && `, ${active} active`}
          </Text>
        </Button>
      </Popover.Target>
      <Popover.Dropdown
        w="min(34rem, 100vw - 1rem)"
        mah="calc(100dvh - 4rem)"
        style={{ overflowY: 'auto' }}
      >
        <Text c="dimmed" mb="xs">
          This network is simulated. Break something, and watch the console find out.
        </Text>
        <Loaded query={faults}>
          {({ items }) => <FaultList faults={items} onLeave={close} />}
        </Loaded>
      </Popover.Dropdown>
    </Popover>
  );
}

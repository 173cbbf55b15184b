import type { Level } from '@atm-console/atm';
import type { Device } from '@atm-console/contract';
import { Button } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { AppLink } from '../../components/ui/link';
import { paths } from '../../components/ui/paths';
import { useCanWrite } from '../../components/network/use-can-write';

interface NewConnectionButtonProps {
  device: Device;
  level?: Level;
  portKey?: string;
}

/** Opens the wizard with what the grid already knows. */
export function NewConnectionButton({ device, level, portKey }: NewConnectionButtonProps) {
  if (!useCanWrite(device)) return null;
  return (
    <Button
      component={AppLink}
      href={paths.newConnection({ level, deviceId: device.id, portKey })}
      variant="default"
      size="xs"
      aria-label="New connection"
      leftSection={<IconPlus size={14} />}
    >
      New
    </Button>
  );
}

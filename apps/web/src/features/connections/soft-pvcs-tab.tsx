import type { Device } from '@atm-console/contract';
import { Button } from '@mantine/core';
import { IconPlus, IconRoute } from '@tabler/icons-react';
import { AppLink } from '../../components/ui/link';
import { paths } from '../../components/ui/paths';
import { useCanWrite } from '../../components/network/use-can-write';
import { ConnectionsGrid } from './connections-grid';

export function SoftPvcsTab({ device }: { device: Device }) {
  const canWrite = useCanWrite(device);
  const here = { kind: 'soft-pvc', deviceId: device.id } as const;
  return (
    <ConnectionsGrid
      label="Soft PVCs"
      query={here}
      actions={
        canWrite && (
          <Button
            component={AppLink}
            href={paths.newConnection(here)}
            size="xs"
            leftSection={<IconPlus size={14} />}
          >
            New soft PVC
          </Button>
        )
      }
      empty={{
        icon: IconRoute,
        title: 'No soft PVC starts here',
        description:
          'One that only ends here is listed at the switch that calls, and among this one’s links.',
      }}
    />
  );
}

import type { Device } from '@atm-console/contract';
import { Button } from '@mantine/core';
import { IconTool } from '@tabler/icons-react';
import { AppLink } from '../../components/ui/link';
import { Page } from '../../components/ui/page';
import { AlarmGrid } from './alarm-grid';
import { MAINTENANCE_PATH } from './facts';
import { useDeviceOptions } from '../../components/network/use-devices';
import { useView, ViewChooser } from './views';

export function AlarmsPage() {
  const devices = { name: 'deviceId', label: 'Device', options: useDeviceOptions() } as const;
  return (
    <Page
      title="Alarms"
      actions={
        <Button
          component={AppLink}
          href={MAINTENANCE_PATH}
          variant="default"
          leftSection={<IconTool size={16} />}
        >
          Maintenance windows
        </Button>
      }
    >
      <ViewChooser />
      <AlarmGrid view={useView()} moreFilters={[devices]} />
    </Page>
  );
}

export function AlarmsTab({ device }: { device: Device }) {
  const scope = { deviceId: device.id };
  return (
    <>
      <ViewChooser scope={scope} />
      <AlarmGrid view={useView()} scope={scope} />
    </>
  );
}

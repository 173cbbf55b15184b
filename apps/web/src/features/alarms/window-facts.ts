import type { MaintenanceWindow } from '@atm-console/contract';
import { IconClock, IconTool } from '@tabler/icons-react';
import type { Status } from '../../components/ui/status';

export const WINDOW_STATUSES: Record<MaintenanceWindow['state'], Status> = {
  scheduled: { tone: 'neutral', label: 'Scheduled', icon: IconClock },
  open: { tone: 'info', label: 'Open', icon: IconTool },
  ended: { tone: 'neutral', label: 'Ended' },
};

/** "duluth-core ATM1/1, ely-edge" */
export function describeTargets({ targets }: MaintenanceWindow): string {
  return targets
    .map(({ deviceName, portName = '' }) => `${deviceName} ${portName}`.trim())
    .join(', ');
}

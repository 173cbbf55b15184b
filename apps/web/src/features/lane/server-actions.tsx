import type { LaneAction, LaneServer } from '@atm-console/contract';
import { IconPlayerPlay, IconPlayerStop } from '@tabler/icons-react';
import { ActionMenu } from '../../components/ui/action-menu';
import { ChangeDialog } from '../../components/change/change-dialog';
import { openDialog } from '../../components/ui/dialog';
import { serverName } from './words';

export const ACTION_LABELS: Record<LaneAction, string> = {
  start: 'Start',
  'shut-down': 'Shut down',
  'enable-log': 'Enable',
  'disable-log': 'Disable',
  'clear-log': 'Clear',
};

export function actOn({ deviceId, role, index }: LaneServer, action: LaneAction): void {
  openDialog(
    <ChangeDialog
      route="POST /lane/servers/{deviceId}/{role}/{index}/actions"
      request={{ params: { deviceId, role, index: String(index) }, body: { action } }}
      confirmLabel={ACTION_LABELS[action]}
    />,
  );
}

export function ServerMenu({ server }: { server: LaneServer }) {
  const action = server.state === 'shut-down' ? 'start' : 'shut-down';
  return (
    <ActionMenu
      compact
      label={`Actions for the ${serverName(server)}`}
      actions={[
        server.writable && {
          label: ACTION_LABELS[action],
          icon: action === 'start' ? IconPlayerPlay : IconPlayerStop,
          role: 'operator',
          danger: action === 'shut-down',
          onClick: () => actOn(server, action),
        },
      ]}
    />
  );
}

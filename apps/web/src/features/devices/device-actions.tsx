import type { Device } from '@atm-console/contract';
import { IconPencil, IconTrash } from '@tabler/icons-react';
import { api } from '../../api';
import type { Action } from '../../components/action-menu';
import { ConfirmDialog } from '../../components/confirm-dialog';
import { openDialog } from '../../components/dialog';
import { notify } from '../../components/notify';
import { DeviceDialog } from './device-dialog';

export function editDevice(device?: Device): void {
  openDialog(<DeviceDialog device={device} />);
}

export function reportPoll({ name, state, complete, problem }: Device): void {
  if (state === 'reachable' && complete) notify(`Read ${name}.`);
  else notify(`${name} could not be read whole. ${problem ?? ''}`, 'warning');
}

export function administration(device: Device, onRemoved?: () => Promise<void>): Action[] {
  const remove = () =>
    openDialog(
      <ConfirmDialog
        title={`Remove ${device.name}?`}
        confirmLabel="Remove"
        danger
        onConfirm={() => api('DELETE /devices/{id}', { params: { id: device.id } }).then(onRemoved)}
        done={`Removed ${device.name}.`}
      >
        The console stops watching it, and forgets its credentials and the names and notes of its
        connections. Nothing on the device is changed: its circuits keep carrying traffic.
      </ConfirmDialog>,
    );
  return [
    { label: 'Edit', icon: IconPencil, role: 'administrator', onClick: () => editDevice(device) },
    { label: 'Remove', icon: IconTrash, role: 'administrator', danger: true, onClick: remove },
  ];
}

import type { Device } from '@atm-console/contract';
import { IconPencil, IconTrash } from '@tabler/icons-react';
import type { Action } from '../../components/ui/action-menu';
import { openDialog } from '../../components/ui/dialog';
import { notify } from '../../components/ui/notify';
import { DeviceDialog } from './device-dialog';
import { RemoveDialog } from './remove-dialog';

export function editDevice(device?: Device): void {
  openDialog(<DeviceDialog device={device} />);
}

export function reportPoll({ name, state, complete, problem }: Device): void {
  if (state === 'reachable' && complete) notify(`Read ${name}.`);
  else notify(`${name} could not be read whole. ${problem ?? ''}`, 'warning');
}

export function administration(device: Device, onRemoved?: () => Promise<void>): Action[] {
  const remove = () => openDialog(<RemoveDialog device={device} onRemoved={onRemoved} />);
  return [
    { label: 'Edit', icon: IconPencil, role: 'administrator', onClick: () => editDevice(device) },
    { label: 'Remove', icon: IconTrash, role: 'administrator', danger: true, onClick: remove },
  ];
}

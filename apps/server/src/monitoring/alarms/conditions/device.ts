import type { ChangeRow } from '../../../devices/changes';
import type { DeviceRow } from '../../../devices/registry';
import { fromJson } from '../../../platform/store';
import type { Condition } from './condition';

export function unreachability({ state, problem }: DeviceRow): Condition[] {
  if (state !== 'unreachable') return [];
  return [
    {
      type: 'device-unreachable',
      resource: 'device',
      severity: 'critical',
      subject: '',
      detail: problem ?? 'It does not answer.',
      ports: [],
    },
  ];
}

/** A change alarms on each device where it has left something. */
export function changesLeft(deviceId: string, changes: readonly ChangeRow[]): Condition[] {
  const isLeftHere = ({ state, leftovers }: ChangeRow) =>
    state === 'needs-attention' && fromJson(leftovers).some((left) => left.deviceId === deviceId);

  return changes.filter(isLeftHere).map(({ id, title, awaits_contact }) => ({
    type: 'change-needs-attention',
    resource: `change ${id}`,
    severity: 'major',
    subject: title,
    detail: awaits_contact
      ? 'It failed and has left rows on the device. They are removed when the device answers.'
      : 'It failed, and the device refuses to undo it. Retry it, or tidy up and dismiss it.',
    changeId: id,
    ports: [],
  }));
}

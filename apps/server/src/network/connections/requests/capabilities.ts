import { bothWays, type Descriptor, type Traffic } from '@atm-console/atm';
import { fieldProblem } from '../../../platform/problem';
import type { LiveDevice } from '../planning/live';

/** The descriptor for a contract in the device's dialect. */
function descriptorOn(device: LiveDevice, field: string, traffic: Traffic): Descriptor {
  const descriptor = device.inventory.dialect.descriptorFor(traffic);
  if (descriptor) return descriptor;

  const [name, lack] = traffic.category === 'abr' ? ['category', 'ABR'] : ['cdvt', 'CDVT'];
  const message = `The traffic descriptors of ${device.name} are from before ${lack}, and cannot hold it.`;
  throw fieldProblem(422, { field: `${field}.${name}`, message });
}

export interface Contract {
  readonly traffic: Traffic;
  readonly reverseTraffic: Traffic;
}

export function descriptorsOn(device: LiveDevice, { traffic, reverseTraffic }: Contract) {
  return {
    forward: descriptorOn(device, 'traffic', traffic),
    reverse: descriptorOn(device, 'reverseTraffic', reverseTraffic),
  };
}

/** The descriptors that an edit replaces. New forward traffic brings its backward traffic along. */
export function editedDescriptors(device: LiveDevice, edit: Partial<Contract>, multipoint = false) {
  const { traffic, reverseTraffic } = edit;
  if (traffic) return descriptorsOn(device, bothWays(traffic, reverseTraffic, multipoint));
  return reverseTraffic && { reverse: descriptorOn(device, 'reverseTraffic', reverseTraffic) };
}

/** Refuses an AAL that the device's dialect has no value for. */
export function checkAalType(device: LiveDevice, type: string | undefined): void {
  const message = type && device.inventory.dialect.whyNotAal(type, device.name);
  if (message) throw fieldProblem(422, { field: 'aal.type', message });
}

import { bothWays, type Descriptor, type Traffic } from '@atm-console/atm';
import { encodeValue, ValueError } from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import { fieldProblem } from '../../problem';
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
  const column = device.inventory.dialect.links.vc.aal?.type;
  if (!type || !column) return;
  // The catalogue has the later edition of the column.
  if (type === 'aal2' && device.inventory.dialect.name === 'rfc1695') {
    const message = `The links of ${device.name} are from before AAL2, and cannot have it.`;
    throw fieldProblem(422, { field: 'aal.type', message });
  }
  try {
    encodeValue(catalogue.object(column).syntax, type);
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    throw fieldProblem(422, {
      field: 'aal.type',
      message: `On ${device.name} this ${error.message}.`,
    });
  }
}

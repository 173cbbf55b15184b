import {
  describeTraffic,
  DESCRIPTOR_TYPES,
  formatAtmAddress,
  formatIdentifier,
  trafficOf,
  type Descriptor,
} from '@atm-console/atm';
import { levelOf, nameOf, type Call, type Circuit, type Inventory, type Place } from '../inventory';

export const KIND_WORDS = {
  'cross-connect': 'cross-connect',
  'soft-pvc': 'soft PVC',
  terminated: 'terminated link',
} as const;

/** Two descriptors that differ in anything have different names. */
export function descriptorName(descriptor: Descriptor | null | undefined): string {
  if (!descriptor) return 'unknown traffic';
  const { type, parameters, qosClass, frameDiscard } = descriptor;
  const more = [
    type,
    ...DESCRIPTOR_TYPES[type].parameters.map(({ of }, at) => !of && `CLP=0 peak ${parameters[at]}`),
    qosClass && `QoS class ${qosClass}`,
    frameDiscard === false && 'no frame discard',
  ];
  return `${describeTraffic(trafficOf(descriptor))} [${more.filter(Boolean).join(', ')}]`;
}

/** "VCL ATM1/1 0/32" */
export function linkName(inventory: Inventory, place: Place): string {
  return `${levelOf(place) === 'vc' ? 'VCL' : 'VPL'} ${nameOf(inventory, place)}`;
}

export function crossConnectName(inventory: Inventory, from: Place, to: Place): string {
  return `cross-connect from ${nameOf(inventory, from)} to ${nameOf(inventory, to)}`;
}

export function targetName({ address, target }: Pick<Call, 'address' | 'target'>): string {
  const where = address ? formatAtmAddress(address) : 'no address';
  return target ? `${where} ${formatIdentifier(target)}` : where;
}

export function callName(
  inventory: Inventory,
  from: Place,
  call: Pick<Call, 'address' | 'target'>,
) {
  return `soft PVC from ${nameOf(inventory, from)} to ${targetName(call)}`;
}

/** "cross-connect “Depot 7”", or by its ends if it has no name. */
export function circuitName(inventory: Inventory, circuit: Circuit, name: string): string {
  const kind = KIND_WORDS[circuit.kind];
  if (name) return `${kind} “${name}”`;

  const [leaf] = circuit.kind === 'cross-connect' && !circuit.multipoint ? circuit.leaves : [];
  if (leaf) return crossConnectName(inventory, circuit.from, leaf.place);
  return `${circuit.multipoint ? 'multipoint ' : ''}${kind} on ${nameOf(inventory, circuit.from)}`;
}

/** "PVC “Depot 7”", or by its ends if it has no name. */
export function pvcName(name: string, [from, to]: readonly string[]): string {
  return name ? `PVC “${name}”` : `PVC from ${from} to ${to}`;
}

export function labellingTitle(subject: string, before: { name: string }, after: { name: string }) {
  return after.name === before.name
    ? `Edit the customer or notes of ${subject}`
    : `Name ${subject} “${after.name}”`;
}

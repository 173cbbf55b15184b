import { noCells, type ServiceCategory, type Traffic, type TrafficParameter } from './traffic';

interface ParameterMeaning {
  /** The part of a contract that this is, unless a contract has no place for it. */
  readonly of?: TrafficParameter;
  readonly meaning: string;
  readonly unit: 'cells/s' | 'cells' | '0.1 µs';
}

const rate = (meaning: string, of?: TrafficParameter): ParameterMeaning => ({
  of,
  meaning,
  unit: 'cells/s',
});
const PCR = rate('Peak cell rate, all cells', 'pcr');
const PCR0 = rate('Peak cell rate, CLP=0 cells');
const PCR0_TAG = rate('Peak cell rate, CLP=0 cells; the excess is tagged');
const SCR = rate('Sustainable cell rate, all cells', 'scr');
const SCR0 = rate('Sustainable cell rate, CLP=0 cells', 'scr');
const SCR0_TAG = rate('Sustainable cell rate, CLP=0 cells; the excess is tagged', 'scr');
const MCR = rate('Minimum cell rate', 'mcr');
const MBS: ParameterMeaning = { of: 'mbs', meaning: 'Maximum burst size', unit: 'cells' };
const CDVT: ParameterMeaning = {
  of: 'cdvt',
  meaning: 'Cell delay variation tolerance',
  unit: '0.1 µs',
};

const type = (title: string, ...parameters: ParameterMeaning[]) => ({ title, parameters });

/** The descriptor types of ATM-TC-MIB (RFC 2514), and what their parameters mean, in order. */
export const DESCRIPTOR_TYPES = {
  atmNoTrafficDescriptor: type('Best effort'),
  atmNoClpNoScr: type('Peak rate', PCR),
  atmClpNoTaggingNoScr: type('Peak rates by priority', PCR, PCR0),
  atmClpTaggingNoScr: type('Peak rates by priority, tagging', PCR, PCR0_TAG),
  atmNoClpScr: type('Peak and sustainable rate', PCR, SCR, MBS),
  atmClpNoTaggingScr: type('Sustainable rate for CLP=0', PCR, SCR0, MBS),
  atmClpTaggingScr: type('Sustainable rate for CLP=0, tagging', PCR, SCR0_TAG, MBS),
  atmClpNoTaggingMcr: type('Peak and minimum rate', PCR, CDVT, MCR),
  atmClpTransparentNoScr: type('CBR.1', PCR, CDVT),
  atmClpTransparentScr: type('VBR.1', PCR, SCR, MBS, CDVT),
  atmNoClpTaggingNoScr: type('UBR.2, tagging', PCR, CDVT),
  atmNoClpNoScrCdvt: type('Peak rate with tolerance', PCR, CDVT),
  atmNoClpScrCdvt: type('Peak and sustainable rate with tolerance', PCR, SCR, MBS, CDVT),
  atmClpNoTaggingScrCdvt: type('VBR.2', PCR, SCR0, MBS, CDVT),
  atmClpTaggingScrCdvt: type('VBR.3, tagging', PCR, SCR0_TAG, MBS, CDVT),
};
export type DescriptorType = keyof typeof DESCRIPTOR_TYPES;

export function isDescriptorType(name: string): name is DescriptorType {
  return Object.hasOwn(DESCRIPTOR_TYPES, name);
}

/** A contract as a switch holds it. */
export interface Descriptor {
  readonly type: DescriptorType;
  /** One for each parameter that the type uses. */
  readonly parameters: readonly number[];
  /** Absent on an agent from before RFC 2515, which has only the QoS class. */
  readonly category?: ServiceCategory;
  readonly qosClass?: number;
  /** Whether the switch may drop whole frames under congestion. Absent where either will do. */
  readonly frameDiscard?: boolean;
}

/** QoS classes 1 to 3 serve service classes A to C of UNI 3.1, and 0 is best effort. */
const QOS_CLASSES = { ubr: 0, cbr: 1, rtVbr: 2, nrtVbr: 3 } as const;

/** Reads a descriptor as a contract. Without a category, the type and QoS class tell it. */
export function trafficOf(descriptor: Descriptor): Traffic {
  const values: Partial<Record<TrafficParameter, number>> = {};
  DESCRIPTOR_TYPES[descriptor.type].parameters.forEach(({ of }, position) => {
    const value = descriptor.parameters[position];
    if (of && value) values[of] = value;
  });
  const category = descriptor.category ?? inferCategory(descriptor);
  // Switches also use a peak rate of 0 for UBR without a limit.
  return hasZeroPeak(descriptor) && category !== 'ubr'
    ? noCells(category)
    : { category, ...values };
}

/** Reads one direction of a circuit. A zero rate opposite a real contract means that it is unused. */
export function directionOf(descriptor: Descriptor, opposite: Descriptor | null): Traffic {
  const traffic = trafficOf(descriptor);
  const isUnused = hasZeroPeak(descriptor) && opposite !== null && !hasZeroPeak(opposite);
  return isUnused ? noCells(traffic.category) : traffic;
}

function hasZeroPeak({ parameters }: Descriptor): boolean {
  return parameters[0] === 0;
}

function inferCategory(descriptor: Descriptor): ServiceCategory {
  const at = DESCRIPTOR_TYPES[descriptor.type].parameters.findIndex(({ of }) => of === 'scr');
  const isVariable =
    descriptor.parameters[at] || (at >= 0 && hasZeroPeak(descriptor) && descriptor.qosClass);
  if (descriptor.type === 'atmClpNoTaggingMcr') return 'abr';
  if (isVariable) return descriptor.qosClass === QOS_CLASSES.rtVbr ? 'rtVbr' : 'nrtVbr';
  return descriptor.qosClass === QOS_CLASSES.cbr ? 'cbr' : 'ubr';
}

/** The descriptor for an RFC 2515 agent. It prefers the types that UNI 3.x ports also take. */
export function descriptorFor(traffic: Traffic): Descriptor {
  const chosen = typeFor(traffic);
  const parameters = DESCRIPTOR_TYPES[chosen].parameters.map(({ of }) => (of && traffic[of]) ?? 0);
  return { type: chosen, parameters, category: traffic.category };
}

/** The descriptor for an RFC 1695 agent, or nothing: those have neither ABR nor CDVT. */
export function classicDescriptorFor(traffic: Traffic): Descriptor | undefined {
  if (traffic.category === 'abr' || traffic.cdvt) return undefined;
  const { type, parameters } = descriptorFor(traffic);
  return { type, parameters, qosClass: QOS_CLASSES[traffic.category] };
}

/** RFC 1695 has the first seven types, and tells the category by the QoS class. */
export function fitsRfc1695({ type, category }: Descriptor): boolean {
  return category !== 'abr' && Object.keys(DESCRIPTOR_TYPES).indexOf(type) < 7;
}

/** The same contract for an agent with or without service categories, where it can hold it. */
export function translated(descriptor: Descriptor, hasCategories: boolean): Descriptor {
  const { type, parameters } = descriptor;
  const { category } = trafficOf(descriptor);
  if (hasCategories === (descriptor.category !== undefined)) return descriptor;
  if (hasCategories) return { type, parameters, category };
  if (category === 'abr' || !fitsRfc1695(descriptor)) return descriptor;
  return { type, parameters, qosClass: QOS_CLASSES[category] };
}

function typeFor({ category, pcr, cdvt }: Traffic): DescriptorType {
  if (category === 'abr') return 'atmClpNoTaggingMcr';
  if (pcr === undefined) return 'atmNoTrafficDescriptor';
  if (category === 'rtVbr' || category === 'nrtVbr')
    return cdvt ? 'atmNoClpScrCdvt' : 'atmNoClpScr';
  return cdvt ? 'atmNoClpNoScrCdvt' : 'atmNoClpNoScr';
}

/** Whether a circuit that wants one descriptor can use another that a switch already holds. */
export function servesAs(held: Descriptor, wanted: Descriptor): boolean {
  return (
    held.type === wanted.type &&
    wanted.parameters.every((value, position) => held.parameters[position] === value) &&
    (wanted.category === undefined || held.category === wanted.category) &&
    (wanted.qosClass === undefined || (held.qosClass ?? 0) === wanted.qosClass) &&
    (wanted.frameDiscard === undefined || (held.frameDiscard ?? true) === wanted.frameDiscard)
  );
}

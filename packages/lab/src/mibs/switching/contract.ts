/** What a traffic descriptor means, from ATM-TC-MIB's clauses. */
import type { Demand } from '../../equipment/port-load';
import {
  RFC_1695_TYPES,
  TYPES,
  type Category,
  type DescriptorType,
  type TrafficSpec,
} from '../../spec/traffic';

type Parameter = 'pcr' | 'pcr0' | 'scr' | 'mbs' | 'mcr' | 'cdvt';

export interface Contract extends Partial<Record<Parameter, number>> {
  readonly type: DescriptorType;
  /** Where the agent has no such column, the one that the type and QoS class imply. */
  readonly category: string;
}

/** The two directions of a link, as seen from the switch. */
export interface Contracts {
  readonly receive: Contract;
  readonly transmit: Contract;
}

/** UNI 3.1's classes for its service classes A, B and C. 0 is best effort. */
export const QOS_CLASSES: Readonly<Record<string, number>> = { cbr: 1, rtVbr: 2, nrtVbr: 3 };

export const isKnownType = (name: string, classic: boolean): name is DescriptorType =>
  Object.hasOwn(classic ? RFC_1695_TYPES : TYPES, name);

export const descriptorTypes = (classic: boolean) =>
  Object.keys(classic ? RFC_1695_TYPES : TYPES) as DescriptorType[];

export const parameterNames = (type: DescriptorType): readonly Parameter[] => TYPES[type];

export const parametersOf = (contract: Contract): number[] =>
  parameterNames(contract.type).map((name) => contract[name] ?? 0);

export function contractOf(
  type: DescriptorType,
  parameters: readonly number[],
  qosClass: number,
  category?: string,
): Contract {
  const names = parameterNames(type);
  const variable: Category = qosClass === QOS_CLASSES.rtVbr ? 'rtVbr' : 'nrtVbr';
  const peakOnly: Category = qosClass === QOS_CLASSES.cbr ? 'cbr' : 'ubr';
  return {
    ...Object.fromEntries(names.map((name, i) => [name, parameters[i]])),
    type,
    category: category ?? (names.includes('scr') ? variable : peakOnly),
  };
}

export function contractFor(traffic: TrafficSpec): Contract {
  if (traffic.type) return { ...traffic, type: traffic.type };
  if (traffic.mcr !== undefined) return { ...traffic, type: 'atmClpNoTaggingMcr' };
  return { ...traffic, type: traffic.scr === undefined ? 'atmNoClpNoScr' : 'atmNoClpScr' };
}

/** The nearest that an RFC 1695 agent can come to a contract. */
export function asClassic(contract: Contract): Contract {
  if (Object.hasOwn(RFC_1695_TYPES, contract.type)) return contract;
  const type = contract.scr === undefined ? 'atmNoClpNoScr' : 'atmNoClpScr';
  return contractOf(type, parametersOf(contract), QOS_CLASSES[contract.category] ?? 0);
}

/** Equal for contracts that are equal. */
export const signature = (contract: Contract): string =>
  [contract.type, contract.category, ...parametersOf(contract)].join();

export const reversed = ({ receive, transmit }: Contracts): Contracts => ({
  receive: transmit,
  transmit: receive,
});

export const equalContracts = (a: Contracts, b: Contracts): boolean =>
  signature(a.receive) === signature(b.receive) && signature(a.transmit) === signature(b.transmit);

/** Why a contract is not self-consistent, and the number of the parameter at fault, if one is. */
export function flawIn(contract: Contract): { reason: string; parameter?: number } | undefined {
  const { pcr = 0, category } = contract;
  const names = parameterNames(contract.type);
  for (const [i, name] of names.entries()) {
    const value = contract[name] ?? 0;
    const least = pcr > 0 && (name === 'scr' || name === 'mbs') ? 1 : 0;
    const most = name === 'mbs' || name === 'cdvt' ? Infinity : pcr;
    if (value < least) return { reason: `${name} is below ${least}`, parameter: i + 1 };
    if (value > most) return { reason: `${name} is above the peak cell rate`, parameter: i + 1 };
  }
  // A direction with no cells, as from a multipoint leaf, fits any category.
  const fits =
    pcr === 0 ||
    category === 'other' ||
    (names.includes('scr') === category.endsWith('Vbr') &&
      names.includes('mcr') === (category === 'abr'));
  return fits ? undefined : { reason: `${contract.type} does not describe ${category} traffic` };
}

function guaranteedRate({ category, pcr = 0, scr, mcr }: Contract): number {
  return category === 'cbr' ? pcr : (scr ?? mcr ?? 0);
}

export const demandOf = ({ receive, transmit }: Contracts): Demand => ({
  receive: guaranteedRate(receive),
  transmit: guaranteedRate(transmit),
});

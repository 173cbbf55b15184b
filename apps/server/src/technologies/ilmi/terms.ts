/** The settings that a port offers its neighbour, and the conflicts between two ports' settings. */
import type { PortTerms, TermConflict } from '@atm-console/contract';
import type { Value, ValuesOf } from '@atm-console/mib';
import { inWords } from './rows';

const NONE = 'None';
const END_SYSTEM = 'End system';
const SWITCH = 'Switch';
const PUBLIC = 'Public';
const SYMMETRIC = 'Symmetric';

const UNI_VERSIONS = {
  version2point0: 'UNI 2.0',
  version3point0: 'UNI 3.0',
  version3point1: 'UNI 3.1',
  version4point0: 'UNI 4.0',
  unsupported: NONE,
};
const ILMI_VERSIONS = { unsupported: 'UNI 3.x ILMI', version4point0: 'ILMI 4.0' };
const NNI_SIGNALLING = { unsupported: NONE, iisp: 'IISP', pnniVersion1point0: 'PNNI 1.0' };
const DEVICE_TYPES = { user: END_SYSTEM, node: SWITCH };
const UNI_TYPES = { public: PUBLIC, private: 'Private' };
const SIDES = { user: 'User', network: 'Network', symmetric: SYMMETRIC };
const SIGNALLING = {
  ituDss2: 'DSS2',
  atmfUni3Dot0: 'UNI 3.0',
  atmfUni3Dot1: 'UNI 3.1',
  atmfUni4Dot0: 'UNI 4.0',
  atmfIispUni3Dot0: 'IISP on UNI 3.0',
  atmfIispUni3Dot1: 'IISP on UNI 3.1',
  atmfIispUni4Dot0: 'IISP on UNI 4.0',
  atmfPnni1Dot0: 'PNNI 1.0',
  atmfBici2Dot0: 'B-ICI 2.0',
  atmfUniPvcOnly: NONE,
  atmfNniPvcOnly: NONE,
};

export function layerTerms(layer: ValuesOf<'atmfAtmLayerTable'>): PortTerms {
  return {
    vpiBits: layer.atmfAtmLayerMaxVpiBits?.toString(),
    vciBits: layer.atmfAtmLayerMaxVciBits?.toString(),
    uniVersion: inWords(UNI_VERSIONS, layer.atmfAtmLayerUniVersion),
    // ILMI 4.0: an agent without this object speaks an earlier version.
    ilmiVersion: inWords(ILMI_VERSIONS, layer.atmfAtmLayerIlmiVersion ?? 'unsupported'),
    nniSignalling: inWords(NNI_SIGNALLING, layer.atmfAtmLayerNniSigVersion),
    deviceType: inWords(DEVICE_TYPES, layer.atmfAtmLayerDeviceType),
    uniType: inWords(UNI_TYPES, layer.atmfAtmLayerUniType),
  };
}

/** "other" and "autoConfig" say only that nothing is settled yet, and so give no term. */
export function runningTerms(extension: ValuesOf<'atmInterfaceExtTable'>): PortTerms {
  const settled = (words: Record<string, string>, value: Value = '') => words[value];
  return {
    signalling: settled(SIGNALLING, extension.atmIntfActualType),
    side: settled(SIDES, extension.atmIntfActualSide),
  };
}

type Term = keyof PortTerms;
/** Describes the conflict between two ends' values of one setting, if there is one. */
type ConflictRule = (a: string, b: string, ends: readonly PortTerms[]) => string | false;

const narrower =
  (identifier: string): ConflictRule =>
  (a, b) =>
    a !== b &&
    `A ${identifier} above ${(2 ** Math.min(Number(a), Number(b)) - 1).toLocaleString('en')} can be provisioned at only one end, and its cells are lost.`;

const areSwitches = (ends: readonly PortTerms[]) =>
  ends.every(({ deviceType }) => deviceType === SWITCH);

const RULES: Record<Term, ConflictRule> = {
  vpiBits: narrower('VPI'),
  vciBits: narrower('VCI'),
  uniVersion: (a, b) =>
    a !== b &&
    ([a, b].includes(NONE)
      ? 'One end has no UNI signalling, so no UNI call can cross.'
      : `UNI calls fail unless the newer end falls back to ${a < b ? a : b}.`),
  ilmiVersion: (a, b) =>
    a !== b && 'The ends cannot settle their sides and signalling by ILMI; set them by hand.',
  nniSignalling: (a, b, ends) =>
    a !== b &&
    areSwitches(ends) &&
    'Calls between the switches fail unless both use the older one.',
  signalling: (a, b) => a !== b && 'The ends run different signalling now, so calls fail.',
  deviceType: (a, b) =>
    a === END_SYSTEM &&
    b === END_SYSTEM &&
    'Both ends take the user side, so neither hands out a prefix or answers signalling.',
  uniType: (a, b, ends) =>
    a === PUBLIC &&
    b === PUBLIC &&
    areSwitches(ends) &&
    'Both ends take the network side of a public UNI; one of them must be private.',
  side: (a, b) =>
    (a === SYMMETRIC || b === SYMMETRIC ? a !== b : a === b) &&
    'Signalling needs a user side facing a network side, or two symmetric ends.',
};

/** A term that only one end reports is no conflict. */
export function conflictsBetween(near: PortTerms, far: PortTerms): TermConflict[] {
  return (Object.keys(RULES) as Term[]).flatMap((term) => {
    const [a, b] = [near[term], far[term]];
    const effect = a !== undefined && b !== undefined && RULES[term](a, b, [near, far]);
    return effect ? [{ term, effect }] : [];
  });
}

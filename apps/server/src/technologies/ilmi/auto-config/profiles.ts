/** The AAL profiles of ATM-FORUM-AUTO-CONFIG, in words. */
import type { Setting } from '@atm-console/contract';
import { enumerationLabel, type ObjectName, type TableName, type Values } from '@atm-console/mib';
import type { Snapshot } from '../../../devices/polling';
import { inWords, quantity, setting } from '../rows';

/** An object, what to call it, and its unit. */
type ProfileField = readonly [object: ObjectName, label: string, unit?: string];

interface Aal {
  readonly name: string;
  /** The first is the profile itself, and the others add to its rows. */
  readonly tables: readonly [TableName, ...TableName[]];
  readonly lines: readonly ProfileField[];
}

const framing = (aal: 'AAL34' | 'AAL5'): ProfileField[] => [
  [`atmf${aal}MaxCpcsSduSizeForward`, 'Largest frame in', 'octets'],
  [`atmf${aal}MaxCpcsSduSizeBackward`, 'Largest frame out', 'octets'],
  [`atmf${aal}AALMode`, 'Mode'],
  [`atmf${aal}SscsType`, 'SSCS'],
];

export const AALS: Readonly<Record<string, Aal>> = {
  aal1: {
    name: 'AAL1',
    tables: ['atmfAAL1ProfileTable'],
    lines: [
      ['atmfAAL1Subtype', 'Subtype'],
      ['atmfAAL1CBRRate', 'Rate'],
      ['atmfAAL1ClkRecoveryType', 'Clock recovery'],
      ['atmfAAL1FEC', 'Error correction'],
      ['atmfAAL1SDT', 'Structured'],
      ['atmfAAL1PartiallyFilledCells', 'Cell fill', 'octets'],
      ['atmfAAL1CellLossIntegrPeriod', 'Starvation alarm after', 'ms'],
    ],
  },
  aal2: {
    name: 'AAL2',
    tables: [
      'atmfAAL2CommonProfileTable',
      'atmfAAL2TrunkingProfileTable',
      'atmfAAL2LESProfileTable',
    ],
    lines: [
      ['atmfAAL2ConfigResponsibility', 'Configured by'],
      ['atmfAAL2CpsMaxMultiplexedChannels', 'Most channels'],
      ['atmfAAL2SscsPcmEncoding', 'PCM encoding'],
      ['atmfAAL2ApplicationIdentifier', 'Application ID'],
      ['atmfAAL2CpsMaxSduLength', 'Largest packet', 'octets'],
      ['atmfAAL2SscsMaxSssarSduLength', 'Largest message', 'octets'],
      ['atmfAAL2SscsSstedStatus', 'Error detection'],
      ['atmfAAL2SscsSsadtStatus', 'Assured transfer'],
      ['atmfAAL2SscopSduLength', 'Largest SSCOP message', 'octets'],
      ['atmfAAL2SscopUuFieldLength', 'Largest SSCOP user field', 'octets'],
      ['atmfAAL2SscsServiceCategory', 'Carries'],
      ['atmfAAL2SscsAudioServiceTransport', 'Audio'],
      ['atmfAAL2SscsProfileSource', 'Codec profile from'],
      ['atmfAAL2SscsIeeeOui', 'Codec profile OUI'],
      ['atmfAAL2SscsPredefinedProfileIdentifier', 'Codec profile'],
      ['atmfAAL2SscsFaxDemodulationTransport', 'Fax demodulation'],
      ['atmfAAL2SscsCasSignalingTransport', 'CAS'],
      ['atmfAAL2SscsDtmfDigitPacketTransport', 'DTMF digits'],
      ['atmfAAL2SscsMfR1DigitPacketTransport', 'MF-R1 digits'],
      ['atmfAAL2SscsMfR2DigitPacketTransport', 'MF-R2 digits'],
      ['atmfAAL2SscsCircuitModeDataTransport', 'Circuit mode data'],
      ['atmfAAL2SscsCircuitModeDataNumChannels', 'Circuit mode rate', '× 64 kbit/s'],
      ['atmfAAL2SscsFrameModeDataTransport', 'Frame mode data'],
      ['atmfAAL2SscsFrameModeDataMaxLength', 'Largest data frame', 'octets'],
      ['atmfAAL2Vcci', 'Trunk VCCI'],
      ['atmfAAL2SignalingVcci', 'Signalling VCCI'],
      ['atmfAAL2CpsCIDLowerLimit', 'Lowest CID'],
      ['atmfAAL2CpsCIDUpperLimit', 'Highest CID'],
      ['atmfAAL2CpsOptimisation', 'Packing'],
    ],
  },
  aal34: {
    name: 'AAL3/4',
    tables: ['atmfAAL34ProfileTable'],
    lines: [
      ...framing('AAL34'),
      ['atmfAAL34MIDRangeLow', 'Lowest MID'],
      ['atmfAAL34MIDRangeHigh', 'Highest MID'],
    ],
  },
  aal5: {
    name: 'AAL5',
    tables: ['atmfAAL5ProfileTable', 'atmfAAL5ProfileExtensionTable'],
    lines: [...framing('AAL5'), ['atmfAAL5Vcci', 'Signalling VCCI']],
  },
};

/** Objects that mean something only while another has a certain value. */
const CONDITIONS: Partial<Record<ObjectName, readonly [ObjectName, string]>> = {
  atmfAAL2SscsIeeeOui: ['atmfAAL2SscsProfileSource', 'other'],
  atmfAAL2SscopSduLength: ['atmfAAL2SscsSsadtStatus', 'selected'],
  atmfAAL2SscopUuFieldLength: ['atmfAAL2SscsSsadtStatus', 'selected'],
  atmfAAL2SscsCircuitModeDataNumChannels: ['atmfAAL2SscsCircuitModeDataTransport', 'enabled'],
  atmfAAL2SscsFrameModeDataMaxLength: ['atmfAAL2SscsFrameModeDataTransport', 'enabled'],
};

const WORDS = {
  true: 'Yes',
  false: 'No',
  null: 'None',
  srts: 'SRTS',
  noFEC: 'None',
  highQualityAuto: 'High-quality audio',
  lesEoc: 'The loop emulation EOC',
  itut: 'ITU-T',
  aLaw: 'A-law',
  ulaw: 'µ-law',
  singleCpsPacketPerCpsPduNoOverlap: 'One packet in each cell',
  multipleCpsPacketsPerCpsPduWithOverlap: 'Packets share cells',
};

/** The values of each of an AAL's profiles, by index. */
export async function loadProfiles(
  snapshot: Snapshot,
  { tables: [main, ...extensions] }: Aal,
): Promise<Map<string, Values>> {
  const rows = await snapshot.rows(main);
  const profiles = new Map(rows.map(({ instance, values }) => [instance, values as Values]));
  for (const table of extensions) {
    for (const { instance, values } of await snapshot.rows(table)) {
      const profile = profiles.get(instance);
      if (profile) profiles.set(instance, { ...profile, ...values });
    }
  }
  return profiles;
}

export function settingsOf({ lines }: Aal, values: Values): Setting[] {
  return lines
    .filter(([object]) => applies(object, values))
    .flatMap(([object, label, unit]) => setting(label, object, describe(object, values, unit)));
}

function applies(object: ObjectName, values: Values): boolean {
  const { atmfAAL2ConfigResponsibility: responsible = 'ilmi' } = values;
  if (responsible !== 'ilmi') return object === 'atmfAAL2ConfigResponsibility';
  const [other, needed] = CONDITIONS[object] ?? [];
  return !other || (values[other] ?? needed) === needed;
}

function describe(object: ObjectName, values: Values, unit?: string): string | undefined {
  const value = values[object];
  if (typeof value === 'string')
    return value in WORDS ? inWords(WORDS, value) : enumerationLabel(value);
  if (object === 'atmfAAL2SscsIeeeOui') return value?.toString(16).padStart(6, '0');
  return quantity(value, unit);
}

/** Reads ILMI's traffic descriptors and ABR parameters. */
import {
  DESCRIPTOR_TYPES,
  formatCellRate,
  SERVICE_CATEGORIES,
  trafficOf,
  type DescriptorType,
} from '@atm-console/atm';
import type { IlmiConnection, Setting } from '@atm-console/contract';
import type { Value, Values } from '@atm-console/mib';
import { asNumber } from '../../network/inventory';
import { inWords, nodeNamed, quantity, setting } from './rows';

export type Group = 'atmfVpc' | 'atmfVcc';
type Direction = 'Transmit' | 'Receive';

/** The type of ATM-TC-MIB that has the same parameters. UNI 3.x leaves each CDVT at 0. */
const EQUIVALENTS: Partial<Record<string, DescriptorType>> = {
  atmfNoDescriptor: 'atmNoTrafficDescriptor',
  atmfPeakRate: 'atmNoClpNoScr',
  atmfNoClpNoScr: 'atmNoClpNoScrCdvt',
  atmfClpNoTaggingNoScr: 'atmClpNoTaggingNoScr',
  atmfClpTaggingNoScr: 'atmClpTaggingNoScr',
  atmfNoClpScr: 'atmNoClpScrCdvt',
  atmfClpNoTaggingScr: 'atmClpNoTaggingScrCdvt',
  atmfClpTaggingScr: 'atmClpTaggingScrCdvt',
  atmfClpNoTaggingMcr: 'atmClpNoTaggingMcr',
};

const PARAMETERS = [1, 2, 3, 4, 5] as const;
const YES_OR_NO = { true: 'Yes', false: 'No' };
const QOS_CATEGORIES = {
  other: 'Other',
  deterministic: 'Deterministic',
  statistical: 'Statistical',
  unspecified: 'Unspecified',
};

export function directionOf(
  group: Group,
  direction: Direction,
  values: Values,
): IlmiConnection['transmit'] {
  const prefix = `${group}${direction}` as const;
  const oid = values[`${prefix}TrafficDescriptorType`];
  const type = EQUIVALENTS[nodeNamed(oid) ?? ''];
  const parameters = PARAMETERS.map(
    (n) => asNumber(values[`${prefix}TrafficDescriptorParam${n}`]) ?? 0,
  );
  const qosClass = asNumber(values[`${prefix}QoSClass`]);
  const category = categoryOf(group, values, type);
  const plain = (label: string, object: Parameters<typeof setting>[1], words = {}) =>
    setting(label, object, inWords(words, values[object]));

  return {
    traffic: type ? trafficOf({ type, parameters, category, qosClass }) : null,
    settings: [
      ...setting(
        'Descriptor type',
        `${prefix}TrafficDescriptorType`,
        type ? DESCRIPTOR_TYPES[type].title : oid?.toString(),
      ),
      ...PARAMETERS.flatMap((n) => {
        const [label, value] = describeParameter(type, n, parameters[n - 1] ?? 0);
        return setting(label, `${prefix}TrafficDescriptorParam${n}`, value);
      }),
      ...plain('QoS class', `${prefix}QoSClass`),
      ...plain('QoS category', `${group}QoSCategory`, QOS_CATEGORIES),
      ...plain('Best effort', `${group}BestEffortIndicator`, YES_OR_NO),
      ...plain('Frame discard', `atmfVcc${direction}FrameDiscard`, YES_OR_NO),
    ],
  };
}

/** Without a category, ILMI 4.0's best effort indicator tells UBR from CBR. */
function categoryOf(group: Group, values: Values, type: DescriptorType | undefined) {
  const stated = SERVICE_CATEGORIES.find((each) => each === values[`${group}ServiceCategory`]);
  const bestEffort = values[`${group}BestEffortIndicator`];
  if (stated || bestEffort === undefined || type !== 'atmNoClpNoScrCdvt') return stated;
  return bestEffort === 'true' ? 'ubr' : 'cbr';
}

function describeParameter(
  type: DescriptorType | undefined,
  n: number,
  value: number,
): [label: string, value?: string] {
  const known = type && DESCRIPTOR_TYPES[type].parameters[n - 1];
  if (!known) return [`Parameter ${n}`, value === 0 ? undefined : quantity(value)];
  if (known.unit === 'cells/s') return [known.meaning, formatCellRate(value)];
  if (known.unit === 'cells') return [known.meaning, quantity(value, 'cells')];
  return [known.meaning, value === 0 ? undefined : quantity(value / 10, 'µs')];
}

/** The labels spell their numbers out: nrm32, trm12point5, cdfOneOver16, rifOne. */
function figureIn(label: Value | undefined, unit = ''): string | undefined {
  if (typeof label !== 'string') return label?.toString();
  const figure = label.slice(3).replace('One', '1').replace('Over', '/').replace('point', '.');
  return `${figure} ${unit}`.trim();
}

export function abrOf(group: Group, values: Values): Setting[] {
  const prefix = `${group}AbrTransmit` as const;
  const [icr, adtf] = [asNumber(values[`${prefix}Icr`]), asNumber(values[`${prefix}Adtf`])];
  const figure = (label: string, name: 'Nrm' | 'Trm' | 'Cdf' | 'Rif' | 'Rdf', unit?: string) =>
    setting(label, `${prefix}${name}`, figureIn(values[prefix + name], unit));
  return [
    ...setting('Initial rate (ICR)', `${prefix}Icr`, icr === undefined ? icr : formatCellRate(icr)),
    ...figure('Increase factor (RIF)', 'Rif'),
    ...figure('Decrease factor (RDF)', 'Rdf'),
    ...figure('Cutoff factor (CDF)', 'Cdf'),
    ...figure('Cells per RM cell (Nrm)', 'Nrm'),
    ...figure('Longest RM interval (Trm)', 'Trm', 'ms'),
    ...setting('Idle time (ADTF)', `${prefix}Adtf`, quantity(adtf && adtf * 10, 'ms')),
    ...setting('Unanswered RM cells (CRM)', `${prefix}Crm`, quantity(values[`${prefix}Crm`])),
  ];
}

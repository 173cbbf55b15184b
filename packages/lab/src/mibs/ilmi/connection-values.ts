/** A connection's contracts in ILMI's terms, from the comments of ATM-FORUM-TC-MIB. */
import type { NodeName, Values } from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import { asClassic, type Contract, QOS_CLASSES } from '../switching/contract';
import type { Connection } from './entity';

export type Group = 'atmfVpc' | 'atmfVcc';

const PARAMETERS = [1, 2, 3, 4, 5];

function descriptorOf(contract: Contract, lineRate: number): [NodeName, ...number[]] {
  const { type, pcr = lineRate, pcr0, scr, mbs = 0, mcr, cdvt = 0 } = contract;
  const tags = type.startsWith('atmClpTagging');
  if (mcr !== undefined) return ['atmfClpNoTaggingMcr', pcr, cdvt, mcr];
  if (pcr0 !== undefined)
    return [tags ? 'atmfClpTaggingNoScr' : 'atmfClpNoTaggingNoScr', pcr, pcr0];
  if (scr === undefined) return ['atmfNoClpNoScr', pcr, cdvt];
  const untagged = type.startsWith('atmClpNoTagging') ? 'atmfClpNoTaggingScr' : 'atmfNoClpScr';
  return [tags ? 'atmfClpTaggingScr' : untagged, pcr, scr, mbs, cdvt];
}

function directionValues(prefix: string, contract: Contract, lineRate: number): Values {
  const [type, ...parameters] = descriptorOf(contract, lineRate);
  return {
    [`${prefix}TrafficDescriptorType`]: catalogue.oid(type),
    ...Object.fromEntries(
      PARAMETERS.map((n) => [`${prefix}TrafficDescriptorParam${n}`, parameters[n - 1] ?? 0]),
    ),
    [`${prefix}QoSClass`]: QOS_CLASSES[contract.category] ?? 0,
  };
}

/** Every column but the state. UNI 3.1 knows neither ABR nor CDVT. */
export function attributesOf(
  group: Group,
  connection: Connection,
  { lineRate, uni31 }: { lineRate: number; uni31: boolean },
): Values {
  const inEdition = (contract: Contract) => (uni31 ? asClassic(contract) : contract);
  const { category } = connection.transmit;
  const graded = category === 'cbr' ? 'deterministic' : 'statistical';
  const discards = String(category === 'ubr' || category === 'abr');
  return {
    ...directionValues(`${group}Transmit`, inEdition(connection.transmit), lineRate),
    ...directionValues(`${group}Receive`, inEdition(connection.receive), lineRate),
    [`${group}QoSCategory`]: category in QOS_CLASSES ? graded : 'unspecified',
    [`${group}BestEffortIndicator`]: String(category === 'ubr'),
    [`${group}ServiceCategory`]: category,
    ...(group === 'atmfVcc' && {
      atmfVccTransmitFrameDiscard: discards,
      atmfVccReceiveFrameDiscard: discards,
    }),
  };
}

/** The MIB's defaults. A source starts at a tenth of its peak rate, and never below its minimum. */
export function abrValuesOf(group: Group, { pcr = 0, mcr = 0 }: Contract): Values {
  const values = {
    Icr: Math.max(mcr, Math.floor(pcr / 10)),
    Nrm: 'nrm32',
    Trm: 'trm100',
    Cdf: 'cdfOneOver16',
    Rif: 'rifOneOver16',
    Rdf: 'rdfOneOver16',
    Adtf: 50,
    Crm: 524_288,
  };
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [`${group}AbrTransmit${name}`, value]),
  );
}

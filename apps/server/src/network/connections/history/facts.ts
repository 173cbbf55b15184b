/** A circuit in words that do not depend on how its device numbers its ports and rows. */
import { aalName, directionOf } from '@atm-console/atm';
import type { CircuitDifference, CircuitRecord } from '@atm-console/contract';
import {
  describePlace,
  levelOf,
  type Branch,
  type Call,
  type Place,
  type TerminatedCircuit,
} from '../../inventory';
import { facing, leavesOf, type Intent } from '../circuit';
import { withChosenTargets } from '../intent';
import { descriptorName, KIND_WORDS, targetName } from '../names';
import type { CircuitVersion } from './schema';

type Version = Intent & Partial<CircuitVersion>;

const FIELDS = [
  ...['Name', 'Customer', 'Notes', 'Kind', 'From', 'To', 'Admin status'],
  ...['Traffic', 'Backward traffic', 'Traffic of other links', 'AAL', 'Retries'],
] as const;

type Facts = Record<(typeof FIELDS)[number], string>;

const nameIn = ({ portNames }: Intent, place: Place) =>
  describePlace(portNames[place.portKey] ?? '', place);

function aalInWords(aal: TerminatedCircuit['aal']): string {
  if (!aal) return '';
  return aal.sduSize === undefined
    ? aalName(aal)
    : `${aalName(aal)}, SDUs of ${aal.sduSize} octets`;
}

function retryInWords({ interval, limit, threshold }: Call['retry']): string {
  const words = [
    interval !== undefined && `interval ${interval} s`,
    limit !== undefined && `limit ${limit || 'none'}`,
    threshold !== undefined && `threshold ${threshold}`,
  ];
  return words.filter(Boolean).join(', ');
}

/** Which end of a cross-connect is the low one depends on ifIndexes, so this goes by names. */
function factsOf(version: Version): Facts {
  const { circuit, name = '', customer = '', notes = '' } = version;
  const leafName = (leaf: Branch | Call) =>
    'place' in leaf ? nameIn(version, leaf.place) : targetName(leaf);
  const leaves = leavesOf(circuit).toSorted((a, b) => compare(leafName(a), leafName(b)));
  const ends = [nameIn(version, circuit.from), leaves.map(leafName).join(', ')] as const;
  const isPair = circuit.kind === 'cross-connect' && !circuit.multipoint;
  const turned = isPair && compare(...ends) > 0;
  const { forward, reverse } = facing(circuit, turned);
  const down = leaves.filter(({ enabled }) => !enabled);
  const isDown = circuit.kind === 'terminated' ? !circuit.enabled : down.length === leaves.length;
  const ownTraffic = leaves.flatMap((leaf) =>
    'traffic' in leaf && leaf.traffic
      ? `${leafName(leaf)} receives ${descriptorName(leaf.traffic.receive)}, transmits ${descriptorName(leaf.traffic.transmit)}`
      : [],
  );
  const retries = leaves.map((leaf) => ('retry' in leaf ? retryInWords(leaf.retry) : ''));

  return {
    Name: name,
    Customer: customer,
    Notes: notes,
    Kind: `${circuit.multipoint ? 'multipoint ' : ''}${KIND_WORDS[circuit.kind]}`,
    From: ends[turned ? 1 : 0],
    To: ends[turned ? 0 : 1],
    'Admin status': isDown
      ? 'down'
      : ['up', ...down.map((leaf) => `down to ${leafName(leaf)}`)].join(', '),
    Traffic: descriptorName(forward),
    'Backward traffic': descriptorName(reverse),
    'Traffic of other links': ownTraffic.join('; '),
    AAL: circuit.kind === 'terminated' ? aalInWords(circuit.aal) : '',
    Retries: [...new Set(retries)].join('; '),
  };
}

const { compare } = new Intl.Collator('en', { numeric: true });

/** The far switch's choice of a VPI/VCI is no edit. */
export function differencesBetween(
  before: Version | null | undefined,
  after: Version | null | undefined,
): CircuitDifference['differences'] {
  const settled = before && {
    ...before,
    circuit: withChosenTargets(before.circuit, after?.circuit),
  };
  const [earlier, later] = [settled, after].map((version) => version && factsOf(version));
  return FIELDS.map((field) => ({
    field,
    before: earlier?.[field] ?? '',
    after: later?.[field] ?? '',
  })).filter((one) => one.before !== one.after);
}

/** What a circuit is known by on its device, whatever its id. */
export function endsOf(version: Version): string {
  const { Kind, From, To } = factsOf(version);
  const { kind, multipoint } = version.circuit;
  return kind === 'cross-connect' && !multipoint
    ? `${Kind} from ${From} to ${To}`
    : `${Kind} on ${From}`;
}

export function toRecord(version: CircuitVersion): CircuitRecord {
  const { circuit, portNames, name, customer, notes } = version;
  const { kind, multipoint, forward, reverse } = circuit;
  const link = ({ portKey, vpi, vci }: Place) => ({ portName: portNames[portKey] ?? '', vpi, vci });
  const leaves = leavesOf(circuit).map((leaf) => ({
    ...('place' in leaf ? link(leaf.place) : { atmAddress: leaf.address, ...leaf.target }),
    enabled: leaf.enabled,
  }));
  return {
    ...{ kind, level: levelOf(circuit.from), multipoint, name, customer, notes },
    enabled: kind === 'terminated' ? circuit.enabled : leaves.every(({ enabled }) => enabled),
    from: link(circuit.from),
    leaves,
    traffic: forward && directionOf(forward, reverse),
    reverseTraffic: reverse && directionOf(reverse, forward),
    retry: kind === 'soft-pvc' ? (circuit.leaves[0]?.retry ?? null) : null,
    aal: kind === 'terminated' ? (circuit.aal ?? null) : null,
  };
}

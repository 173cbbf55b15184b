import type { Trunk } from '@atm-console/contract';
import type { AdvertisedLink } from '../model';
import { isTwoWay } from './claims';
import { knownAs } from './directory';
import type { Knowledge } from './knowledge';
import type { End, Resolver } from './resolver';
import type { Wire } from './wiring';

type Verdict = Pick<Trunk, 'state' | 'reason'>;

const UP: Verdict = { state: 'up', reason: null };
const down = (reason: string): Verdict => ({ state: 'down', reason });
const unknown = (reason: string): Verdict => ({ state: 'unknown', reason });

/** Where the ends disagree the worse one counts, since a trunk needs both. */
export const WORST_FIRST = ['down', 'unknown', 'up'] as const;

export const isOutside = ({ claims, record }: Wire): boolean =>
  claims.some(({ source }) => source === 'pnni')
    ? claims.some(({ outside }) => outside)
    : (record?.outside ?? false);

/** The devices at its ends decide. Only where neither can speak do other devices' maps. */
export function judge(wire: Wire, knowledge: Knowledge, network: Resolver): Verdict {
  if (wire.contradicted) return down('The devices report another trunk on one of its ports.');
  const [from, to] = wire.ends;
  const verdict =
    worstOf([askDevice(wire, from, to, network), askDevice(wire, to, from, network)]) ??
    worstOf(wire.ends.map((end) => askMap(wire, end, knowledge, network)));

  if (wire.claims.length > 0) return verdict ?? unknown('No device that answers can see it.');
  return verdict?.state === 'down' ? verdict : down('No device reports it any more.');
}

function worstOf(verdicts: readonly (Verdict | undefined)[]): Verdict | undefined {
  for (const state of WORST_FIRST) {
    const verdict = verdicts.find((candidate) => candidate?.state === state);
    if (verdict) return verdict;
  }
  return undefined;
}

function askDevice(wire: Wire, end: End, far: End, network: Resolver): Verdict | undefined {
  const ownReport = network.ownReportAt(end.node);
  if (!ownReport?.fresh) return undefined;
  const { port } = end;
  const place = `${ownReport.name} ${port?.name ?? ''}`.trim();
  if (port?.oper === 'down') return down(`${place} is down.`);

  const isPnni =
    wire.claims.some(({ source }) => source === 'pnni') ||
    wire.record?.ends.every(({ pnniPortId }) => pnniPortId !== undefined);
  if (isPnni && port?.link) {
    if (!isTwoWay(port.link)) return down(`PNNI hellos are not two-way on ${place}.`);
    const { remoteNodeId = '' } = port.link;
    const farReport = network.ownReportAt(far.node);
    const agrees = far.node.keys.includes(`pnni:${remoteNodeId}`) || farReport?.nodes[remoteNodeId];
    return agrees ? UP : unknown(`${place} reports another neighbour.`);
  }

  if (wire.claims.some(({ source }) => source !== 'pnni'))
    return port?.oper === 'up' ? UP : undefined;
  const listsLinks = ownReport.ports.some(({ link }) => link);
  return isPnni && listsLinks ? down(`${ownReport.name} does not list this PNNI link.`) : undefined;
}

function askMap(
  wire: Wire,
  end: End,
  knowledge: Knowledge,
  network: Resolver,
): Verdict | undefined {
  const advert = knowledge.adverts.get(pnniIdAt(end, network) ?? '');
  if (!advert?.fresh || advert.links.length === 0 || end.pnniPortId === undefined) return undefined;
  if (advertisedAt(end, knowledge, network)) return UP;
  // An uplink may have a port ID of its own, so its absence proves nothing.
  const isHorizontal = !isOutside(wire) && wire.claims.some(({ source }) => source === 'pnni');
  return isHorizontal ? down('PNNI does not advertise it in both directions.') : undefined;
}

export function pnniIdAt({ node }: Pick<End, 'node'>, network: Resolver): string | undefined {
  const ownReport = network.ownReportAt(node);
  return (ownReport && network.pnniIdsOf(ownReport)[0]) ?? knownAs(node, 'pnni');
}

export function advertisedAt(
  end: End,
  knowledge: Knowledge,
  network: Resolver,
): AdvertisedLink | undefined {
  const advert = knowledge.adverts.get(pnniIdAt(end, network) ?? '');
  return advert?.links.find(({ portId }) => portId === end.pnniPortId);
}

import type { Trunk } from '@atm-console/contract';
import type { Drawing, Evidence, ReportedLink, OwnReport } from '../model';
import type { Knowledge } from './knowledge';
import type { End, Resolver } from './resolver';

/** Somebody's word that two ports are joined. */
export interface Claim {
  readonly ends: readonly [End, End];
  readonly source: Trunk['sources'][number];
  /** It is made by the device at its first end. */
  readonly firstHand: boolean;
  readonly outside?: boolean;
  readonly drawing?: Drawing;
}

const TWO_WAY = ['twoWayInside', 'twoWayOutside', 'commonOutside'];

/** An agent without the hello state names a neighbour only while it hears one. */
export function isTwoWay({ hello, remoteNodeId }: ReportedLink): boolean {
  return hello === undefined ? remoteNodeId !== undefined : TWO_WAY.includes(hello);
}

/** Every claim, the most credible first. */
export function gatherClaims(evidence: Evidence, knowledge: Knowledge, network: Resolver): Claim[] {
  const reported = (fresh: boolean) => {
    const ownReports = evidence.ownReports.filter((ownReport) => ownReport.fresh === fresh);
    return [
      ...mutualFirst(ownReports.flatMap((ownReport) => linkClaims(ownReport, network))),
      ...mutualFirst(ownReports.flatMap((ownReport) => neighbourClaims(ownReport, network))),
      ...advertisedClaims(knowledge, network, fresh),
    ];
  };
  const drawn = evidence.drawings.map((drawing): Claim => {
    const [from, to] = drawing.ends;
    const ends = [network.drawnEnd(from), network.drawnEnd(to)] as const;
    return { ends, source: 'drawn', firstHand: false, drawing };
  });
  return [...reported(true), ...reported(false), ...drawn];
}

function linkClaims(ownReport: OwnReport, network: Resolver): Claim[] {
  const ownIds = network.pnniIdsOf(ownReport);
  return ownReport.ports.flatMap((port) => {
    const { link } = port;
    if (!link?.remoteNodeId) return [];
    const far = network.pnniEnd(link.remoteNodeId, link.remotePortId, ownIds);
    const ends = [network.ownEnd(ownReport, port), far] as const;
    return { ends, source: 'pnni', firstHand: true, outside: link.outside };
  });
}

function neighbourClaims(ownReport: OwnReport, network: Resolver): Claim[] {
  return ownReport.ports.flatMap((port) => {
    const far = network.neighbourEnd(ownReport, port);
    if (!far) return [];
    return { ends: [network.ownEnd(ownReport, port), far], source: 'ilmi', firstHand: true };
  });
}

/** An uplink, or a link of a logical group node, sums up trunks and is none itself. */
function advertisedClaims(knowledge: Knowledge, network: Resolver, fresh: boolean): Claim[] {
  const claims: Claim[] = [];
  for (const [origin, advert] of knowledge.adverts) {
    if (advert.fresh !== fresh || knowledge.isLogical(origin)) continue;
    for (const { uplink, portId, remoteNodeId, remotePortId } of advert.links) {
      if (uplink || knowledge.isLogical(remoteNodeId)) continue;
      const near = network.pnniEnd(origin, portId, [remoteNodeId]);
      const far = network.pnniEnd(remoteNodeId, remotePortId, [origin]);
      claims.push({ ends: [near, far], source: 'pnni', firstHand: false });
    }
  }
  return claims;
}

/** Two devices that name each other outweigh a third that names one of them. */
function mutualFirst(claims: readonly Claim[]): Claim[] {
  const farPorts = new Map(claims.map(({ ends: [near, far] }) => [near.port, far.port]));
  const isMutual = ({ ends: [near, far] }: Claim) => farPorts.get(far.port) === near.port;
  const isHeard = ({ ends: [{ port }] }: Claim) => !port?.link || isTwoWay(port.link);
  const weight = (claim: Claim) => Number(isHeard(claim)) * 2 + Number(isMutual(claim));
  return [3, 2, 1, 0].flatMap((wanted) => claims.filter((claim) => weight(claim) === wanted));
}

import { nodeIdParts, peerGroupIdOf, peerGroupPrefix } from '@atm-console/atm';
import type { AdvertisedLink, Evidence, NodeFacts, ReportedLink, OwnReport } from '../model';

/** A peer group's level is at most the 104 bits of a network prefix. */
const MAX_LEVEL = 104;

/** The best account of each PNNI node. */
export interface Knowledge {
  readonly facts: ReadonlyMap<string, NodeFacts>;
  readonly adverts: ReadonlyMap<string, { fresh: boolean; links: readonly AdvertisedLink[] }>;
  isLeader(nodeId: string): boolean;
  /** Whether it is a logical group node, which is no piece of equipment. */
  isLogical(nodeId: string): boolean;
}

/** Fresh beats stale; then a node's own report beats a learnt map; then later news beats earlier. */
export function gatherKnowledge({ ownReports, learntMaps }: Evidence): Knowledge {
  const facts = new Map<string, NodeFacts>();
  const adverts = new Map<string, { fresh: boolean; links: readonly AdvertisedLink[] }>();

  const learn = (id: string, more: NodeFacts) => facts.set(id, withDefaults(facts.get(id), more));
  const hear = (id: string, links: readonly AdvertisedLink[], fresh: boolean) => {
    if (!adverts.has(id)) adverts.set(id, { fresh, links });
  };

  for (const fresh of [true, false]) {
    for (const ownReport of ownReports) {
      if (ownReport.fresh === fresh)
        Object.entries(ownReport.nodes).forEach(([id, f]) => learn(id, f));
      if (ownReport.mapFresh !== fresh) continue;
      for (const [id, links] of Object.entries(ownReport.advertised)) hear(id, links, fresh);
    }
    for (const { map } of learntMaps.filter((heard) => heard.fresh === fresh)) {
      for (const [id, advert] of Object.entries(map)) {
        learn(id, advert.facts);
        hear(id, advert.links, fresh);
      }
    }
  }

  for (const ownReport of ownReports) {
    for (const { link } of ownReport.ports) {
      if (link?.remoteNodeId)
        learn(link.remoteNodeId, inferred(ownReport, link, link.remoteNodeId));
      if (link?.upnodeId)
        learn(link.upnodeId, { lowest: false, peerGroupId: link.commonPeerGroupId });
    }
  }
  for (const { parentNodeId, parentPeerGroupId } of [...facts.values()]) {
    if (parentNodeId) learn(parentNodeId, { lowest: false, peerGroupId: parentPeerGroupId });
  }
  for (const [origin, { links }] of adverts) {
    for (const { remoteNodeId, uplink } of links) {
      if (facts.has(remoteNodeId)) continue;
      // A horizontal link never leaves its peer group.
      learn(remoteNodeId, uplink ? {} : { peerGroupId: facts.get(origin)?.peerGroupId });
    }
  }

  const elected = new Set([...facts.values()].map(({ leaderId }) => leaderId));
  const logical = new Set(
    [...facts].filter(([id, { lowest }]) => !(lowest ?? !namesAGroup(id))).map(([id]) => id),
  );
  return {
    facts,
    adverts,
    isLeader: (id) => facts.get(id)?.leader ?? elected.has(id),
    isLogical: (id) => logical.has(id),
  };
}

function withDefaults(known: NodeFacts | undefined, more: NodeFacts): NodeFacts {
  if (!known) return more;
  return {
    peerGroupId: known.peerGroupId ?? more.peerGroupId,
    atmAddress: known.atmAddress ?? more.atmAddress,
    lowest: known.lowest ?? more.lowest,
    leader: known.leader ?? more.leader,
    leaderId: known.leaderId ?? more.leaderId,
    restrictedTransit: known.restrictedTransit ?? more.restrictedTransit,
    overloaded: known.overloaded ?? more.overloaded,
    parentNodeId: known.parentNodeId ?? more.parentNodeId,
    parentPeerGroupId: known.parentPeerGroupId ?? more.parentPeerGroupId,
  };
}

/** What a link table alone tells of the neighbour. */
function inferred(ownReport: OwnReport, link: ReportedLink, remoteNodeId: string): NodeFacts {
  const parts = nodeIdParts(remoteNodeId);
  const atmAddress = parts.kind === 'lowest' ? parts.address : undefined;
  if (!link.outside) {
    return {
      lowest: true,
      atmAddress,
      peerGroupId: Object.values(ownReport.nodes)[0]?.peerGroupId,
    };
  }

  // The upnode may stand for a group further up than the neighbour's own.
  const upper = link.upnodeId && groupNamedBy(link.upnodeId);
  const isOwnGroup = upper && peerGroupPrefix(upper).bits === parts.level;
  const byDefault = atmAddress && peerGroupIdOf(parts.level, atmAddress);
  return { lowest: true, atmAddress, peerGroupId: isOwnGroup ? upper : byDefault };
}

/** The group within a logical group node's ID, if that has the usual form. */
export function groupNamedBy(nodeId: string): string | undefined {
  const parts = nodeIdParts(nodeId);
  if (parts.kind !== 'group' || !nodeId.endsWith('00')) return undefined;
  const { bits } = peerGroupPrefix(parts.childPeerGroupId);
  return bits > parts.level && bits <= MAX_LEVEL ? parts.childPeerGroupId : undefined;
}

const namesAGroup = (nodeId: string) => groupNamedBy(nodeId) !== undefined;

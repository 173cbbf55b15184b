import { formatPeerGroupId, peerGroupPrefix } from '@atm-console/atm';
import type { LogicalLink, PeerGroup, TopologyNode, Trunk } from '@atm-console/contract';
import type { Hierarchy } from '../model';
import { groupNamedBy, type Knowledge } from './knowledge';

export function describeHierarchy(
  knowledge: Knowledge,
  nodes: readonly TopologyNode[],
  trunks: readonly Trunk[],
): Hierarchy {
  const peerGroups = describeGroups(knowledge, nodes);
  return { peerGroups, logicalLinks: unexplainedLinks(knowledge, nodes, trunks, peerGroups) };
}

function describeGroups(knowledge: Knowledge, nodes: readonly TopologyNode[]): PeerGroup[] {
  const groups = new Map<string, PeerGroup>();
  function groupOf(id: string): PeerGroup {
    const [name, level] = [formatPeerGroupId(id), peerGroupPrefix(id).bits];
    const group = groups.get(id) ?? { id, name, level, parentId: null, logicalNodeId: null };
    groups.set(id, group);
    return group;
  }
  new Set(nodes.map(({ peerGroupId }) => peerGroupId)).forEach((id) => id && groupOf(id));

  const ledGroups = new Map(
    [...knowledge.facts.values()].map(({ parentNodeId, peerGroupId }) => [
      parentNodeId,
      peerGroupId,
    ]),
  );
  for (const [nodeId, { peerGroupId }] of knowledge.facts) {
    const childId = knowledge.isLogical(nodeId) && (ledGroups.get(nodeId) ?? groupNamedBy(nodeId));
    if (!childId) continue;
    const child = groupOf(childId);
    // Each possible leader holds a logical node in reserve; the elected one's is in use.
    if (child.logicalNodeId === null || ledGroups.has(nodeId)) child.logicalNodeId = nodeId;
    // A parent's level is always lower, which also keeps a confused agent from making a cycle.
    if (peerGroupId && peerGroupPrefix(peerGroupId).bits < child.level)
      child.parentId ??= groupOf(peerGroupId).id;
  }
  return [...groups.values()].sort((a, b) => (a.id < b.id ? -1 : 1));
}

/** The advertised links into other groups that no known trunk accounts for. */
function unexplainedLinks(
  knowledge: Knowledge,
  nodes: readonly TopologyNode[],
  trunks: readonly Trunk[],
  groups: readonly PeerGroup[],
): LogicalLink[] {
  const parents = new Map([
    ...groups.map(({ id, parentId }) => [id, parentId] as const),
    ...nodes.map(({ id, peerGroupId }) => [id, peerGroupId] as const),
  ]);
  const lineage = (id?: string | null): string[] => (id ? [id, ...lineage(parents.get(id))] : []);

  const explained = new Set<string>();
  function explain(a: string, b: string): void {
    if (parents.get(a) === parents.get(b) && !groupIds.has(a) && !groupIds.has(b)) return;
    for (const from of lineage(a)) {
      for (const to of lineage(b)) explained.add(`${from}/${to}`).add(`${to}/${from}`);
    }
  }
  const groupIds = new Set(groups.map(({ id }) => id));
  trunks.forEach(({ from, to }) => explain(from.nodeId, to.nodeId));

  const byPnniId = new Map([
    ...nodes.map(({ id, pnniNodeId }) => [pnniNodeId, id] as const),
    ...groups.map(({ id, logicalNodeId }) => [logicalNodeId, id] as const),
  ]);
  // A border node's uplink says more than the link between groups that is made from it.
  const adverts = [...knowledge.adverts]
    .filter(([, { fresh }]) => fresh)
    .sort(([a], [b]) => Number(knowledge.isLogical(a)) - Number(knowledge.isLogical(b)));

  const links: LogicalLink[] = [];
  for (const [origin, advert] of adverts) {
    for (const { remoteNodeId } of advert.links) {
      const [from, to] = [byPnniId.get(origin), byPnniId.get(remoteNodeId)];
      if (!from || !to || !groupIds.has(to) || lineage(from).includes(to)) continue;
      if (explained.has(`${from}/${to}`)) continue;
      links.push({ id: `${from}/${to}`, from, to });
      explain(from, to);
    }
  }
  return links;
}

import type { PeerGroup, Topology } from '@atm-console/contract';

export interface Regions {
  /** The peer groups that are drawn, outer ones first. */
  readonly groups: readonly PeerGroup[];
  /** The regions around a node or a group, from the inside out. */
  around(id: string): string[];
  /** The ids of the nodes in a region, at any depth. */
  membersOf(groupId: string): string[];
}

/** A group that only encloses all the others would be a frame around the map, and is left out. */
export function regionsOf({ nodes, peerGroups, logicalLinks }: Topology): Regions {
  const parents = new Map([
    ...peerGroups.map(({ id, parentId }) => [id, parentId] as const),
    ...nodes.map(({ id, peerGroupId }) => [id, peerGroupId] as const),
  ]);
  function ancestorsOf(id: string): string[] {
    const parent = parents.get(id);
    return parent ? [parent, ...ancestorsOf(parent)] : [];
  }

  const linked = logicalLinks.flatMap(({ from, to }) => [from, to]);
  const innermost = new Set([...nodes.flatMap(({ peerGroupId }) => peerGroupId ?? []), ...linked]);
  const childrenOf = (id: string) => peerGroups.filter(({ parentId }) => parentId === id);
  const isInUse = (id: string): boolean =>
    innermost.has(id) || childrenOf(id).some((child) => isInUse(child.id));
  const isFrame = ({ id }: PeerGroup) =>
    !innermost.has(id) && childrenOf(id).length > 0 && siblingsAbove(id) === 0;
  const siblingsAbove = (id: string) =>
    [id, ...ancestorsOf(id)].filter(
      (own) => peerGroups.filter((other) => other.parentId === parents.get(own)).length > 1,
    ).length;

  const groups = peerGroups
    .filter((group) => isInUse(group.id) && !isFrame(group))
    .sort((a, b) => a.level - b.level);
  const members = new Map(groups.map(({ id }) => [id, [] as string[]]));
  const around = (id: string) => ancestorsOf(id).filter((group) => members.has(group));
  for (const { id } of nodes) around(id).forEach((group) => members.get(group)?.push(id));

  return { groups, around, membersOf: (groupId) => members.get(groupId) ?? [] };
}

/** Groups differ in the last digits of their prefixes: "…1000.02/96". */
export function shortNameOf({ name }: PeerGroup): string {
  const digits = name.split('.');
  return digits.length > 3 ? `…${digits.slice(-2).join('.')}` : name;
}

/** Peer groups, their leaders, and the logical group nodes that leaders run (PNNI 1.0, 5.10). */
import { ancestry, type Node, type NodeSettings, type PeerGroup, type Router } from './model';

export type Pair = readonly [Node, Node];

export const startNode = (router: Router, settings: NodeSettings, child?: PeerGroup): Node => ({
  ...settings,
  router,
  child,
  links: [],
  group: { members: [] },
});

export const arePeers = (a: Node, b: Node): boolean =>
  a.level === b.level && a.peerGroupId === b.peerGroupId;

/** The ancestors of two nodes in the lowest peer group that they have in common. */
export function meeting([a, b]: Pair): Pair | undefined {
  const theirs = ancestry(b);
  for (const mine of ancestry(a)) {
    const peer = theirs.find((other) => arePeers(mine, other));
    if (peer) return peer === mine ? undefined : [mine, peer];
  }
  return undefined;
}

/**
 * Forms groups from the bottom up, as each level's leaders bring the next into being.
 * `joined` has the lowest nodes that can exchange routing data. Returns every node that runs.
 */
export function formHierarchy(lowest: readonly Node[], joined: readonly Pair[]): Node[] {
  const running = [...lowest];
  for (let level = Math.max(...lowest.map((node) => node.level)); level >= 0; level--) {
    const nodes = running.filter((node) => node.level === level);
    if (nodes.length === 0) continue;
    for (const members of partitions(nodes, joined.map(meeting))) {
      const group: PeerGroup = { members, leader: elect(members) };
      for (const member of members) member.group = group;
      group.parent = startParent(group, running);
      if (group.parent) running.push(group.parent);
    }
  }
  return running;
}

function partitions(nodes: readonly Node[], pairs: readonly (Pair | undefined)[]): Node[][] {
  const neighbours = new Map(nodes.map((node) => [node, [] as Node[]]));
  for (const pair of pairs) if (pair) neighbours.get(pair[0])?.push(pair[1]);
  const left = new Set(nodes);
  const found: Node[][] = [];
  for (const first of left) {
    const members = new Set([first]);
    for (const member of members) {
      left.delete(member);
      for (const next of neighbours.get(member) ?? []) members.add(next);
    }
    found.push([...members]);
  }
  return found;
}

/** The highest priority wins, and then the highest node ID. */
function elect(members: readonly Node[]): Node | undefined {
  return members
    .filter(({ priority, router }) => priority > 0 && !router.faults().overloaded)
    .sort((a, b) => b.priority - a.priority || (a.id < b.id ? 1 : -1))[0];
}

function startParent(group: PeerGroup, running: readonly Node[]): Node | undefined {
  if (!group.leader) return undefined;
  const { router, parentIndex, level } = group.leader;
  const settings = router.nodes().find(({ index }) => index === parentIndex);
  const taken = running.some((node) => node.router === router && node.index === parentIndex);
  if (!settings || settings.lowest || settings.level >= level || taken) return undefined;
  return startNode(router, settings, group);
}

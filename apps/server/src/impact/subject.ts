import type { Topology, Trunk, TrunkEnd } from '@atm-console/contract';
import { notFound, Problem } from '../problem';

/** A trunk or a node whose loss is being considered. */
export interface Subject {
  readonly name: string;
  readonly nodeId?: string;
  /** The node's, if it is managed. */
  readonly deviceId?: string;
  /** Those that go with it. */
  readonly trunks: readonly Trunk[];
}

export interface SubjectQuery {
  readonly trunkId?: string;
  readonly nodeId?: string;
}

export function trunkName({ nodes }: Topology, { from, to }: Trunk): string {
  const nameOf = ({ nodeId, portName }: TrunkEnd) =>
    `${nodes.find(({ id }) => id === nodeId)?.name ?? ''} ${portName}`.trim();
  return `${nameOf(from)} – ${nameOf(to)}`;
}

export function subjectOf(topology: Topology, query: SubjectQuery): Subject {
  const { trunkId, nodeId } = query;
  if (trunkId && !nodeId) {
    const trunk = topology.links.find(({ id }) => id === trunkId);
    if (!trunk) throw notFound('trunk', trunkId);
    return { name: trunkName(topology, trunk), trunks: [trunk, ...tunnelsIn(topology, trunk)] };
  }
  if (!nodeId || trunkId) throw new Problem(422, 'Give either a trunkId or a nodeId.');

  const node = topology.nodes.find(({ id }) => id === nodeId);
  if (!node) throw notFound('node', nodeId);
  const trunks = topology.links.filter(({ from, to }) => [from.nodeId, to.nodeId].includes(nodeId));
  return { name: node.name, nodeId, deviceId: node.deviceId ?? undefined, trunks };
}

/** The trunks that are VP tunnels with an end on this one. */
function tunnelsIn({ links }: Topology, { from, to }: Trunk): Trunk[] {
  const isOnIt = ({ deviceId, tunnel }: TrunkEnd) =>
    [from, to].some((end) => end.deviceId === deviceId && end.portKey === tunnel?.portKey);
  return links.filter((other) => isOnIt(other.from) || isOnIt(other.to));
}

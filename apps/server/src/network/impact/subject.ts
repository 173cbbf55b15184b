import type { Topology, Trunk, TrunkEnd } from '@atm-console/contract';
import { notFound, Problem } from '../../platform/problem';
import type { Tunnels } from '../trace';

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

export function subjectOf(topology: Topology, tunnels: Tunnels, query: SubjectQuery): Subject {
  const { trunkId, nodeId } = query;
  if (trunkId && !nodeId) {
    const trunk = topology.links.find(({ id }) => id === trunkId);
    if (!trunk) throw notFound('trunk', trunkId);
    return { name: trunkName(topology, trunk), trunks: [trunk, ...(tunnels.get(trunkId) ?? [])] };
  }
  if (!nodeId || trunkId) throw new Problem(422, 'Give either a trunkId or a nodeId.');

  const node = topology.nodes.find(({ id }) => id === nodeId);
  if (!node) throw notFound('node', nodeId);
  const own = topology.links.filter(({ from, to }) => [from.nodeId, to.nodeId].includes(nodeId));
  const trunks = [...own, ...(tunnels.get(nodeId) ?? [])];
  return { name: node.name, nodeId, deviceId: node.deviceId ?? undefined, trunks };
}

/** The trunks that a call has taken so far, as its look-up goes from device to device. */
import type { Traffic } from '@atm-console/atm';
import type { LookUp, Topology, TopologyNode, Trunk, TrunkEnd } from '@atm-console/contract';
import { findPath, type PathRequest, type PathResult } from './paths';

type Hop = LookUp['hops'][number];

export interface Call {
  readonly traffic: Traffic;
  readonly reverseTraffic?: Traffic | null | undefined;
}

export class Journey {
  readonly hops: Hop[] = [];
  /** Where the call has got to. */
  at: TopologyNode;
  private readonly topology: Topology;
  private readonly call: Call;

  constructor(topology: Topology, start: TopologyNode, call: Call) {
    this.topology = topology;
    this.at = start;
    this.call = call;
  }

  /** Goes to the nearest of some nodes by PNNI's best path, or says why it cannot. */
  routeTo(goals: readonly TopologyNode[]): string | undefined {
    return this.travel('pnni', this.pnniPath(goals));
  }

  /** Where `routeTo` would end. */
  nearestOf(goals: readonly TopologyNode[]): TopologyNode | undefined {
    const path = this.pnniPath(goals);
    const endId = path.found && (path.hops.at(-1)?.entry.nodeId ?? this.at.id);
    return goals.find(({ id }) => id === endId);
  }

  /** What would stop `routeTo`. */
  obstacleTo(goals: readonly TopologyNode[]): string | undefined {
    const path = this.pnniPath(goals);
    return path.found ? undefined : path.message;
  }

  /** The trunks on these ports of the present node. A live trunk hides a port's vanished ones. */
  trunksOn(portKeys: readonly string[]): Trunk[] {
    const isOn = (portKey: string) => (end: TrunkEnd) =>
      end.nodeId === this.at.id && end.portKey === portKey;
    return portKeys.flatMap(
      (key) => this.topology.links.find(({ from, to }) => [from, to].some(isOn(key))) ?? [],
    );
  }

  /** Crosses one of the present node's trunks, or says why none will do. */
  crossOneOf(trunks: readonly Trunk[]): string | undefined {
    const farEnds = trunks.map(({ from, to }) => (from.nodeId === this.at.id ? to : from).nodeId);
    const path = this.path({ toNodeId: farEnds, usable: (trunk) => trunks.includes(trunk) });
    return this.travel('static', path);
  }

  private pnniPath(goals: readonly TopologyNode[]): PathResult {
    const restricted = this.topology.nodes.filter((node) => node.restrictedTransit);
    return this.path({
      toNodeId: goals.map(({ id }) => id),
      noTransitNodeIds: restricted.map(({ id }) => id),
      usable: ({ sources }) => sources.includes('pnni'),
    });
  }

  private path(way: Omit<PathRequest, 'fromNodeId' | 'traffic'>): PathResult {
    const { traffic, reverseTraffic } = this.call;
    return findPath(this.topology, { ...way, traffic, reverseTraffic, fromNodeId: this.at.id });
  }

  private travel(routedBy: Hop['routedBy'], path: PathResult): string | undefined {
    if (!path.found) return path.message;

    for (const { trunk, exit, entry, weight } of path.hops) {
      const from = placeOf(this.at, exit.portName);
      this.at = this.topology.nodes.find(({ id }) => id === entry.nodeId) ?? this.at;
      this.hops.push({
        trunkId: trunk.id,
        from,
        to: placeOf(this.at, entry.portName),
        routedBy,
        weight: routedBy === 'pnni' ? weight : null,
        availableCellRate: exit.metrics[this.call.traffic.category]?.availableCellRate ?? null,
        stale: trunk.state === 'unknown',
      });
    }
    return undefined;
  }
}

export function placeOf({ id, name, deviceId }: TopologyNode, portName?: string): Hop['from'] {
  return { nodeId: id, name, deviceId, portName: portName || null };
}

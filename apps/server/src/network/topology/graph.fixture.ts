import type { Topology, Trunk } from '@atm-console/contract';
import type { Harness } from '../../testing';

export async function topologyOf({ api }: Harness): Promise<Topology> {
  return (await api('GET', '/topology')).body as Topology;
}

/** "a ATM1/1 - b ATM1/2", with its ends in alphabetical order. */
export function labelOf({ nodes }: Topology, { from, to }: Trunk): string {
  const ends = [from, to].map(
    ({ nodeId, portName }) => `${nodes.find(({ id }) => id === nodeId)?.name} ${portName}`,
  );
  return ends.sort().join(' - ');
}

/** Each trunk as "a ATM1/1 - b ATM1/2: up (pnni, ilmi)", sorted. */
export async function trunksOf(harness: Harness): Promise<string[]> {
  const topology = await topologyOf(harness);
  const describe = (trunk: Trunk) =>
    `${labelOf(topology, trunk)}: ${trunk.state} (${trunk.sources.join(', ')})`;
  return topology.links.map(describe).sort();
}

import type { Topology, TopologyNode, Trunk, TrunkEnd } from '@atm-console/contract';
import { IconHelpCircle } from '@tabler/icons-react';
import type { Status } from '../../components/ui/status';

export const SOURCE_NAMES: Record<Trunk['sources'][number], string> = {
  pnni: 'PNNI',
  ilmi: 'ILMI',
  drawn: 'Drawn',
};

export const sourcesOf = ({ sources }: Trunk) =>
  sources.map((name) => SOURCE_NAMES[name]).join(', ');

export const kindOf = ({ kind }: Trunk) => (kind === 'tunnel' ? 'VP tunnel' : 'Physical');

export function nodeStatus({ deviceId, stale }: TopologyNode): Status {
  if (!deviceId) return { tone: 'neutral', label: 'Not managed', icon: IconHelpCircle };
  return stale ? { tone: 'bad', label: 'No fresh data' } : { tone: 'good', label: 'Answering' };
}

export function rolesOf(node: TopologyNode): string {
  const roles = [
    node.leader && 'Leader',
    node.border && 'Border node',
    node.restrictedTransit && 'No transit',
    node.overloaded && 'Database overload',
  ];
  return roles.filter(Boolean).join(', ');
}

export const nameOf = ({ nodes }: Topology, { nodeId }: TrunkEnd) =>
  nodes.find(({ id }) => id === nodeId)?.name ?? '';

/** "duluth-core ATM1/2" */
export const placeOf = (topology: Topology, end: TrunkEnd) =>
  `${nameOf(topology, end)} ${end.portName}`.trim();

export const titleOf = (topology: Topology, { from, to }: Trunk) =>
  `${nameOf(topology, from)} – ${nameOf(topology, to)}`;

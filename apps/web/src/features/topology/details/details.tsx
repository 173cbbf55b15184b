import type { Shown } from '../use-view';
import { GroupDetails } from './group';
import { NodeDetails } from './node';
import { TrunkDetails } from './trunk';

/** The side panel for whatever is chosen, or nothing. */
export function Details(shown: Shown) {
  const { nodes, links, peerGroups } = shown.topology;
  const isChosen = ({ id }: { id: string }) => id === shown.view.selectedId;

  const trunk = links.find(isChosen);
  if (trunk) return <TrunkDetails key={trunk.id} {...shown} trunk={trunk} />;
  const node = nodes.find(isChosen);
  if (node) return <NodeDetails key={node.id} {...shown} node={node} />;
  const group = peerGroups.find(isChosen);
  return group && <GroupDetails key={group.id} {...shown} group={group} />;
}

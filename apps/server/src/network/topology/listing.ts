import type { QueryOf, Topology } from '@atm-console/contract';
import { pageOfItems, searchText } from '../../platform/store';
import { WORST_FIRST } from './merge/state';

export function listNodes({ nodes }: Topology, query: QueryOf<'GET /topology/nodes'>) {
  const members = nodes.filter(
    (node) => !query.peerGroupId || node.peerGroupId === query.peerGroupId,
  );
  return pageOfItems(members, query, ({ name, managementAddress, pnniNodeId }) =>
    searchText(name, managementAddress, pnniNodeId),
  );
}

export function listTrunks({ nodes, links }: Topology, query: QueryOf<'GET /topology/trunks'>) {
  const names = new Map(nodes.map(({ id, name }) => [id, name]));
  const trunks = WORST_FIRST.filter((state) => state === (query.state ?? state))
    .flatMap((state) => links.filter((trunk) => trunk.state === state))
    .filter(({ sources }) => !query.source || sources.includes(query.source));
  return pageOfItems(trunks, query, ({ from, to, note }) =>
    searchText(names.get(from.nodeId), from.portName, names.get(to.nodeId), to.portName, note),
  );
}

import type { Topology } from '@atm-console/contract';
import type { Db } from '../store/schema';

export function loadTopology(_db: Db): Promise<Topology> {
  return Promise.resolve({ nodes: [], links: [], peerGroups: [], logicalLinks: [] });
}

export function wiringRevision(_db: Db): Promise<string> {
  return Promise.resolve('');
}

import type { NetworkSpec } from '../spec';

export function withLane(network: NetworkSpec): NetworkSpec {
  return network;
}

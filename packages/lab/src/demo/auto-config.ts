import type { NetworkSpec } from '../spec';

export function withAutoConfig(network: NetworkSpec): NetworkSpec {
  return network;
}

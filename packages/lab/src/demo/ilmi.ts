import type { NetworkSpec } from '../spec';

export function withIlmi(network: NetworkSpec): NetworkSpec {
  return network;
}

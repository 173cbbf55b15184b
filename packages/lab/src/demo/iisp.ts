import type { NetworkSpec } from '../spec';

export function withIisp(network: NetworkSpec): NetworkSpec {
  return network;
}

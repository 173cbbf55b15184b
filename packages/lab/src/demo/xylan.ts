import type { NetworkSpec } from '../spec';

export function withXylanSettings(network: NetworkSpec): NetworkSpec {
  return network;
}

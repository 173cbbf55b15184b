import type { NetworkSpec } from '../spec';

export function withAtm2(network: NetworkSpec): NetworkSpec {
  return network;
}

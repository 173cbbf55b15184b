import type { IispSpec } from '../../spec/iisp';
import type { NetworkSpec } from '../../spec';
import { SHELF } from './sites';

const UPLINK = 201;
const SHELF_PREFIX = '47000580ffdd00000010000210';

const IISP: IispSpec = {
  prefix: SHELF_PREFIX,
  routes: [
    { prefix: '47000580ffdd', bits: 48, ifIndex: UPLINK },
    // The operator's block for equipment under test, which customers must not call.
    { prefix: '47000580ffdde0', bits: 51 },
    { prefix: '', bits: 0, ifIndex: UPLINK, disabled: true },
  ],
  networkPrefixes: [0, 401, 402].map((port) => ({ port, prefix: SHELF_PREFIX })),
};

/** The shelf sends every call for the operator's own addresses up its trunk. */
export function withIisp(network: NetworkSpec): NetworkSpec {
  const devices = network.devices.map((spec) =>
    spec.name === SHELF ? { ...spec, iisp: IISP } : spec,
  );
  return { ...network, devices };
}

import { endSystem, trunk } from '../builders';
import type { IlmiPortSpec, IlmiSpec } from '../../spec/ilmi';
import type { DeviceSpec, NetworkSpec } from '../../spec';
import { ACCESS_PORT } from './auto-config';
import { BEMIDJI, ELY, HIBBING, SHELF, VIRGINIA } from './sites';

const { ifIndex: accessIfIndex, medium, vpiBits, vciBits, maxVpcs, maxVccs } = ACCESS_PORT;

/** It has no AAL3/4, and so turns one of its offers down. */
const ACCESS_DEVICE = endSystem('bemidji-iad', {
  location: 'Bemidji, Headwaters Technical College, annex',
  uptimeHours: 19 * 24,
  ports: { 1: { medium, vpiBits, vciBits, maxVpcs, maxVccs } },
  ilmi: { edition: 'both' },
  autoConfig: { abilities: { aals: ['aal1', 'aal2', 'aal5'] } },
});

const DULUTH_PREFIX = '47000580ffdd00000010000101';
const LECS = { kind: 'lecs', address: `${DULUTH_PREFIX}00a03e00000100` } as const;
const NAME_SERVER = { kind: 'ans', address: `${DULUTH_PREFIX}00000c5a1b0400` } as const;
const IISP: IlmiPortSpec = { nniSignalling: 'iisp' };

const AGENTS: Partial<Record<string, IlmiSpec>> = {
  [BEMIDJI]: {
    edition: 'both',
    services: [LECS, NAME_SERVER],
    ports: { 3: { endSystems: ['0020481c0a11', '0020481c0a27'] } },
  },
  [HIBBING]: { edition: 'ilmi4.0', services: [LECS], ports: { 4: IISP } },
  [VIRGINIA]: { edition: 'ilmi4.0', ports: { 3: IISP } },
  [ELY]: { edition: 'uni3.1', ports: { 4: { endSystems: ['00204819f3c2'] } } },
  [SHELF]: { edition: 'ilmi4.0', ports: { 201: IISP } },
};

const [ELY_TRUNK, ELY_VCI_BITS] = [1, 12];

function equipped(spec: DeviceSpec): DeviceSpec {
  const agent = AGENTS[spec.name];
  if (!agent) return spec;
  // ATM2-MIB tells of the same registrations.
  const registering = (spec.atm2?.endSystems ?? []).map(
    ({ ifIndex, esi }) => [ifIndex, { endSystems: [esi] }] as const,
  );
  const ilmi = { ...agent, ports: { ...Object.fromEntries(registering), ...agent.ports } };
  const ports = spec.ports.map((port) =>
    spec.name === ELY && port.ifIndex === ELY_TRUNK ? { ...port, vciBits: ELY_VCI_BITS } : port,
  );
  return { ...spec, ports, ilmi };
}

/** Both editions, an agent of ILMI proper, and the old switch at Ely at odds with its neighbour. */
export function withIlmi(network: NetworkSpec): NetworkSpec {
  return {
    ...network,
    devices: [...network.devices.map(equipped), ACCESS_DEVICE],
    trunks: [...(network.trunks ?? []), trunk(BEMIDJI, accessIfIndex, ACCESS_DEVICE.name, 1)],
  };
}

import type { OfferSpec, ServiceTypeSpec } from '../../spec/auto-config';
import type { CircuitSpec, DeviceSpec, NetworkSpec, PortSpec, TrafficSpec } from '../../spec';
import { BEMIDJI, SHELF } from './sites';

/** The port that `bemidji-edge` gains for a customer's access device. */
export const ACCESS_PORT: PortSpec = {
  ifIndex: 13,
  slot: 4,
  port: 1,
  name: 'ATM4/1',
  alias: 'Headwaters Technical College, annex',
  medium: 'ds3',
  vpiBits: 4,
  vciBits: 10,
  maxVpcs: 15,
  maxVccs: 64,
};

const [COLLEGE, EXCHANGE] = [3, 7];
const provider = 'Arrowhead Telephone';
/** Q.2931's codes for LLC, and for PPP and bridged Ethernet under TR 9577. */
const [LLC, PPP, BRIDGED] = ['0c', '0bcf', '0b800080c20007'];

const aal5 = (sduSize: number, more = {}) =>
  ({
    aal: 'aal5',
    profile: {
      atmfAAL5MaxCpcsSduSizeForward: sduSize,
      atmfAAL5MaxCpcsSduSizeBackward: sduSize,
      atmfAAL5AALMode: 'messageUnassured',
      atmfAAL5SscsType: 'null',
      ...more,
    },
  }) as const;

const aal2 = (more: OfferSpec['profile']) =>
  ({
    aal: 'aal2',
    profile: {
      atmfAAL2ConfigResponsibility: 'ilmi',
      atmfAAL2SscsMaxSssarSduLength: 493,
      atmfAAL2SscsSstedStatus: 'selected',
      atmfAAL2SscsSsadtStatus: 'notSelected',
      atmfAAL2SscsPcmEncoding: 'ulaw',
      ...more,
    },
  }) as const;

interface SoldService extends Omit<OfferSpec, 'ifIndex' | 'service'> {
  readonly service: Omit<ServiceTypeSpec, 'provider' | 'category'>;
  /** The port to which it is switched. */
  readonly to: number;
  readonly traffic: TrafficSpec;
}

const VOICE: TrafficSpec = { category: 'rtVbr', pcr: 2400, scr: 1200, mbs: 50 };

const SALES: readonly SoldService[] = [
  {
    name: 'Campus LAN',
    vpi: 2,
    vci: 35,
    to: COLLEGE,
    traffic: { category: 'abr', pcr: 23_585, mcr: 1180 },
    service: { name: 'Transparent LAN', client: 'Ethernet', layer2: LLC, layer3: BRIDGED },
    ...aal5(1536),
  },
  {
    name: 'PBX tie line',
    vpi: 2,
    vci: 36,
    to: EXCHANGE,
    traffic: { category: 'cbr', pcr: 4107 },
    service: { name: 'Leased line', subName: 'DS1', client: 'CES' },
    aal: 'aal1',
    profile: {
      atmfAAL1Subtype: 'circuitEmulationAsynchronous',
      atmfAAL1CBRRate: 1544,
      atmfAAL1ClkRecoveryType: 'srts',
      atmfAAL1FEC: 'noFEC',
      atmfAAL1SDT: 'false',
      atmfAAL1PartiallyFilledCells: 47,
      atmfAAL1CellLossIntegrPeriod: 2500,
    },
  },
  {
    name: 'Telephone lines',
    vpi: 2,
    vci: 37,
    to: EXCHANGE,
    traffic: VOICE,
    service: { name: 'Voice', subName: 'lines', client: 'Loop emulation' },
    ...aal2({
      atmfAAL2ApplicationIdentifier: 10,
      atmfAAL2CpsMaxMultiplexedChannels: 16,
      atmfAAL2SscsCasSignalingTransport: 'enabled',
      atmfAAL2SscsProfileSource: 'other',
      atmfAAL2SscsIeeeOui: 0x00a03e,
      atmfAAL2SscsPredefinedProfileIdentifier: 9,
      atmfAAL2CpsCIDUpperLimit: 31,
    }),
  },
  {
    name: 'Voice trunk',
    vpi: 2,
    vci: 38,
    to: EXCHANGE,
    traffic: VOICE,
    service: { name: 'Voice', subName: 'trunk', client: 'AAL2 trunking' },
    ...aal2({ atmfAAL2ApplicationIdentifier: 2, atmfAAL2Vcci: 1, atmfAAL2SignalingVcci: 2 }),
  },
  {
    name: 'Trunk signalling',
    vpi: 2,
    vci: 39,
    to: EXCHANGE,
    traffic: { category: 'cbr', pcr: 171 },
    service: { name: 'Voice', subName: 'signalling', client: 'CCS' },
    ...aal5(4096, { atmfAAL5SscsType: 'dataAssured', atmfAAL5Vcci: 2 }),
  },
  {
    name: 'Library catalogue',
    vpi: 2,
    vci: 40,
    to: COLLEGE,
    traffic: { category: 'nrtVbr', pcr: 3622, scr: 604, mbs: 210 },
    service: { name: 'Switched data', client: 'SMDS' },
    aal: 'aal34',
    profile: {
      atmfAAL34MaxCpcsSduSizeForward: 9188,
      atmfAAL34MaxCpcsSduSizeBackward: 9188,
      atmfAAL34MIDRangeLow: 1,
      atmfAAL34MIDRangeHigh: 16,
      atmfAAL34AALMode: 'messageUnassured',
      atmfAAL34SscsType: 'null',
    },
  },
  {
    name: 'Teaching path',
    vpi: 3,
    to: COLLEGE,
    traffic: { category: 'abr', pcr: 47_000, mcr: 2358 },
    service: { name: 'Virtual path', client: 'ATM' },
  },
];

function withAccessPort(spec: DeviceSpec): DeviceSpec {
  const { ifIndex } = ACCESS_PORT;
  const circuits = SALES.map(({ vpi, vci, to, traffic }): CircuitSpec => ({
    kind: 'cross-connect',
    from: { ifIndex, vpi, vci },
    to: [{ ifIndex: to, vpi, vci }],
    traffic,
  }));
  const offers = SALES.map(({ to, traffic: { category }, service, ...offer }) => ({
    ...offer,
    ifIndex,
    service: { ...service, provider, category },
  }));
  return {
    ...spec,
    ports: [...spec.ports, ACCESS_PORT],
    circuits: [...spec.circuits, ...circuits],
    autoConfig: { offers },
  };
}

function withLineOffers(spec: DeviceSpec): DeviceSpec {
  const service = {
    provider,
    name: 'Internet',
    client: 'PPP',
    category: 'ubr',
    layer3: PPP,
  } as const;
  const lines = new Set(
    spec.ports.filter(({ medium }) => medium === 'idsl').map(({ ifIndex }) => ifIndex),
  );
  const offers = spec.circuits
    .flatMap((circuit) => (circuit.kind === 'cross-connect' ? circuit.to : []))
    .filter(({ ifIndex }) => lines.has(ifIndex))
    .map((link) => ({ ...link, service, ...aal5(1502) }));
  return { ...spec, autoConfig: { offers } };
}

/** The shelf offers each line its PVC, and one switch offers an access device one of every AAL. */
export function withAutoConfig(network: NetworkSpec): NetworkSpec {
  const devices = network.devices.map((spec) => {
    if (spec.name === BEMIDJI) return withAccessPort(spec);
    return spec.name === SHELF ? withLineOffers(spec) : spec;
  });
  return { ...network, devices };
}

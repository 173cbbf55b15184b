/** Four ELANs under one LECS. One client is turned away, and one LES disagrees with the LECS. */
import { laneAddress, type Role } from '../../mibs/lane/addresses';
import type { LaneClientSpec, LaneSpec } from '../../spec/lane';
import type { NetworkSpec } from '../../spec';
import { BEMIDJI, BRAINERD, CAMPUS, CLOQUET, DEVICES, DULUTH, HIBBING, VIRGINIA } from './sites';

const CAMPUS_PREFIX = '47000580ffdd00000010000103';
const WHOLE_SWITCH = 'ff'.repeat(13) + '00'.repeat(7);
const TOKEN_RING = { lanType: 'aflane8025', frameSize: 'max4544' } as const;
const SCHOOLS_PORT = 3;

const MANAGEMENT_MACS = {
  [CLOQUET]: '02204810a102',
  [HIBBING]: '02204810a201',
  [VIRGINIA]: '02204810a202',
  [BRAINERD]: '02204810a301',
  [BEMIDJI]: '02204810a302',
};

/** Bemidji's processor card has been replaced, and the LECS knows only the old card's address. */
const NEW_CARD = '0220481c77e4';

const MILL_BRIDGE = { segment: 0x101, bridge: 1 };
const YARD_BRIDGE = { segment: 0x202, bridge: 1 };

function addressOf(name: string, role: Role, index = 1): string {
  const device = DEVICES.find((each) => each.name === name);
  if (!device) throw new Error(`The demo has no device ${name}.`);
  return laneAddress(device, role, index);
}

const management = (mac: string): LaneClientSpec => ({
  mac,
  elan: 'management',
  alias: 'In-band management',
});

const LANE: Partial<Record<string, LaneSpec>> = {
  [DULUTH]: {
    lecs: [
      {
        policies: [
          ['byMacAddr'],
          ['byRouteDescriptor', 'byPktSize'],
          ['byAtmAddr'],
          ['byElanName'],
        ],
      },
    ],
    elans: [
      {
        name: 'management',
        les: addressOf(DULUTH, 'les'),
        rules: Object.values(MANAGEMENT_MACS).map((mac) => ({ mac })),
        tlvs: { '00a03e01': '001e', '00a03e06': '00000078' },
      },
      {
        name: 'campus',
        // Its LES has 1516, which clients accept, so the ELAN runs with smaller frames than meant.
        frameSize: 'max4544',
        les: addressOf(CLOQUET, 'les'),
        rules: [{ address: CAMPUS_PREFIX + '00'.repeat(7), mask: WHOLE_SWITCH }],
      },
      {
        name: 'mill-ring',
        ...TOKEN_RING,
        les: addressOf(CLOQUET, 'les', 2),
        rules: [MILL_BRIDGE, YARD_BRIDGE, { frameSize: TOKEN_RING.frameSize }],
        tlvs: { '00a03e0b': '00a0' },
      },
      { name: 'schools', les: addressOf(BRAINERD, 'les'), rules: [{ name: 'schools' }] },
    ],
    les: [{ elan: 'management' }],
    bus: [{ elan: 'management' }],
  },
  [CLOQUET]: {
    les: [
      {
        elan: 'campus',
        bus: addressOf(HIBBING, 'bus'),
        errors: [{ address: `${CAMPUS_PREFIX}02608c3a11f200`, code: 4, hoursAgo: 52 }],
      },
      { elan: 'mill-ring', ...TOKEN_RING, logging: false },
    ],
    bus: [{ elan: 'mill-ring', logging: false }],
    clients: [
      { ...management(MANAGEMENT_MACS[CLOQUET]), tlvs: { '00a03e11': 'c0000202' } },
      {
        mac: '42204810b102',
        ...TOKEN_RING,
        routeDescriptor: MILL_BRIDGE,
        alias: 'Mill ring bridge',
      },
    ],
  },
  [HIBBING]: {
    les: [],
    bus: [
      {
        elan: 'campus',
        errors: [{ address: `${CAMPUS_PREFIX}02608c3a20c700`, code: 'badDataFrame', hoursAgo: 19 }],
      },
    ],
    clients: [management(MANAGEMENT_MACS[HIBBING])],
  },
  [VIRGINIA]: {
    clients: [
      management(MANAGEMENT_MACS[VIRGINIA]),
      {
        mac: '42204810b202',
        ...TOKEN_RING,
        routeDescriptor: YARD_BRIDGE,
        alias: 'Yard ring bridge',
      },
    ],
  },
  [BRAINERD]: {
    les: [{ elan: 'schools', ifIndex: SCHOOLS_PORT }],
    bus: [{ elan: 'schools', ifIndex: SCHOOLS_PORT }],
    clients: [management(MANAGEMENT_MACS[BRAINERD])],
    stations: [{ ifIndex: SCHOOLS_PORT, mac: '0200f4517a01', elan: 'schools', proxy: true }],
  },
  [BEMIDJI]: {
    clients: [management(NEW_CARD)],
    stations: [{ ifIndex: 3, mac: '0200f4517b14', elan: 'schools', proxy: true }],
  },
  [CAMPUS]: {
    prefix: CAMPUS_PREFIX,
    clientEdition: 1,
    clients: [{ mac: '0220da6e0410', proxy: true, alias: 'Campus Ethernet bridge' }],
    stations: [
      { ifIndex: 302, mac: '02608c3a11f2' },
      { ifIndex: 303, mac: '02608c3a20c7' },
      { ifIndex: 304, mac: '02608c3a2d09' },
    ],
  },
};

export function withLane(network: NetworkSpec): NetworkSpec {
  return {
    ...network,
    devices: network.devices.map((device) => ({ ...device, lane: LANE[device.name] })),
    scenarios: [
      ...(network.scenarios ?? []),
      // The LES and BUS of "schools" run in the schools' own router.
      { kind: 'port-failure', device: BRAINERD, ifIndex: SCHOOLS_PORT },
    ],
  };
}

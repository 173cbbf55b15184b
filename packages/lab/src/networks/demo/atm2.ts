import type { Values } from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import type { Atm2Spec } from '../../spec/atm2';
import type { CircuitSpec, DeviceSpec, NetworkSpec } from '../../spec';
import { BRAINERD, CLOQUET, DULUTH, HIBBING, VIRGINIA } from './sites';

const DULUTH_PREFIX = '47000580ffdd00000010000101';

const LECS: Values = {
  atmIlmiSrvcRegIndex: 0,
  atmIlmiSrvcRegServiceID: catalogue.oid('atmfSrvcRegLecs'),
  atmIlmiSrvcRegAddressIndex: 1,
  atmIlmiSrvcRegATMAddress: `${DULUTH_PREFIX}00a03e00000100`,
};

const AAL5 = { atmSigDescrParamAalType: 'aal5', atmSigDescrParamAalSscsType: 'null' };
const DESCRIPTORS: Values[] = [
  // Classical IP (RFC 1755), and a LAN emulation control channel.
  { atmSigDescrParamIndex: 1, ...AAL5, atmSigDescrParamBlliLayer2: 'iso88022' },
  {
    atmSigDescrParamIndex: 2,
    ...AAL5,
    atmSigDescrParamBlliLayer3: 'tr9577',
    atmSigDescrParamBlliSnapId: 'true',
    atmSigDescrParamBlliOuiPid: '00a03e0001',
  },
];

const USUAL_ROWS = { atmIlmiSrvcRegTable: [LECS], atmSigDescrParamTable: DESCRIPTORS };
const PVC_ONLY = { atmIntfConfigType: 'atmfUniPvcOnly', atmIntfIlmiAdminStatus: '00' };
const TUNNEL = { ifIndex: 8, vpi: 200 };

/** The tunnel, and a path to the test set that was shut down and left in place. */
const traffic = { category: 'cbr', pcr: 4717 } as const;
const CLOQUET_PATHS: CircuitSpec[] = [
  { kind: 'terminated', from: TUNNEL, traffic },
  {
    kind: 'cross-connect',
    from: { ifIndex: 7, vpi: 201 },
    to: [{ ifIndex: 8, vpi: 201 }],
    traffic,
    down: true,
  },
];

const SWITCHES: Partial<Record<string, Atm2Spec>> = {
  [DULUTH]: {
    pvcTraps: true,
    ports: { 9: PVC_ONLY, 10: PVC_ONLY },
    endSystems: [
      { ifIndex: 4, esi: '00000c5a1b04' },
      { ifIndex: 5, esi: '0020481a3c51' },
      { ifIndex: 6, esi: '0020481a77e0' },
    ],
    rows: {
      ...USUAL_ROWS,
      atmIlmiNetworkPrefixTable: [
        { ifIndex: 6, atmIlmiNetPrefixPrefix: '47000580ffdd00000010000181' },
      ],
      atmIfRegisteredAddrTable: [
        { ifIndex: 9, atmIfRegAddrAddress: `${DULUTH_PREFIX}0000a2c4090100` },
      ],
    },
  },
  [CLOQUET]: {
    tunnels: [TUNNEL],
    endSystems: [{ ifIndex: 5, esi: '0020481a77e8' }],
    rows: USUAL_ROWS,
  },
  [HIBBING]: {
    pvcTraps: true,
    endSystems: [{ ifIndex: 5, esi: '0020481b02d4' }],
    rows: USUAL_ROWS,
  },
  [BRAINERD]: { rows: USUAL_ROWS },
  [VIRGINIA]: { edition: 'draft', endSystems: [{ ifIndex: 4, esi: '00603e5adb11' }] },
};

function equipped(spec: DeviceSpec): DeviceSpec {
  const atm2 = SWITCHES[spec.name];
  const paths = spec.name === CLOQUET ? CLOQUET_PATHS : [];
  return atm2 ? { ...spec, atm2, circuits: [...spec.circuits, ...paths] } : spec;
}

/** Five of the switches have all of ATM2-MIB, one of them as its draft had it. */
export function withAtm2(network: NetworkSpec): NetworkSpec {
  return { ...network, devices: network.devices.map(equipped) };
}

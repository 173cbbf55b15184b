/** Three peer groups, one for each area, under one parent. Each has a leader and a stand-in. */
import type { PnniSpec } from '../../spec/pnni';
import type { NetworkSpec, SvcSpec } from '../../spec';
import {
  BEMIDJI,
  BRAINERD,
  CLOQUET,
  DULUTH,
  EVELETH,
  GRAND_RAPIDS,
  HIBBING,
  PARK_RAPIDS,
  prefix,
  PROCTOR,
  TWO_HARBORS,
  VIRGINIA,
  WALKER,
} from './sites';

const AREA_LEVEL = 96;
const OPERATOR_LEVEL = 76;

/** Against the default of 5040 for an OC-3. */
const OC12 = { weight: 1260 };
const STANDBY = { weight: 10_080 };
/** A slow way between two areas, which its token keeps apart from the fast one a level up. */
const BACK_ROAD = {
  weight: { cbr: 30_240, rtVbr: 30_240, nrtVbr: 15_120, abr: 15_120, ubr: 15_120 },
  aggregationToken: 7,
};

const stands = (priority: number, complex = false) => ({
  parents: [{ level: OPERATOR_LEVEL, priority, complex }],
});

const SWITCHES: Partial<Record<string, PnniSpec>> = {
  [DULUTH]: {
    ...stands(100),
    ports: { 1: OC12, 13: STANDBY },
    routes: [
      { prefix: prefix(1, 3), ifIndex: 3 },
      { prefix: '39840f80', bits: 29, ifIndex: 4 },
    ],
    transitNetworks: [{ id: '0555', ifIndex: 9 }],
  },
  [CLOQUET]: { ...stands(40), ports: { 1: OC12, 9: STANDBY } },
  [TWO_HARBORS]: { routes: [{ prefix: prefix(1, 6), ifIndex: 2 }] },
  [PROCTOR]: { restrictedTransit: true },
  [HIBBING]: {
    ...stands(100, true),
    routes: [{ prefix: '47000580ffdd00000010000210', ifIndex: 4 }],
  },
  [VIRGINIA]: { ...stands(40), routes: [{ prefix: prefix(2, 3), ifIndex: 3 }] },
  [GRAND_RAPIDS]: { ports: { 2: BACK_ROAD } },
  [EVELETH]: { map: false },
  [BRAINERD]: stands(100),
  [BEMIDJI]: stands(40),
  [WALKER]: { ports: { 3: BACK_ROAD } },
  [PARK_RAPIDS]: {},
};

const at = (device: string, ifIndex: number) => ({ device, ifIndex });
const CONFERENCE = { category: 'rtVbr', pcr: 3600, scr: 1800, mbs: 100 } as const;
const DATA = { category: 'ubr', pcr: 9434 } as const;

const SVCS: readonly SvcSpec[] = [
  { from: at(GRAND_RAPIDS, 3), to: at(DULUTH, 5), traffic: CONFERENCE },
  { from: at(EVELETH, 3), to: at(TWO_HARBORS, 3), traffic: DATA },
  { from: at(PROCTOR, 3), to: at(CLOQUET, 5), traffic: DATA },
  { from: at(PARK_RAPIDS, 2), to: at(WALKER, 5), traffic: CONFERENCE },
  { from: at(TWO_HARBORS, 4), to: at(PROCTOR, 4), traffic: DATA, path: true },
];

export function withPnni(network: NetworkSpec): NetworkSpec {
  const devices = network.devices.map((spec) => {
    const own = SWITCHES[spec.name];
    return own ? { ...spec, pnni: { level: AREA_LEVEL, domain: 'arrowhead', ...own } } : spec;
  });
  return { ...network, devices, svcs: [...(network.svcs ?? []), ...SVCS] };
}

import type { NetworkSpec, XylanSwitchSpec } from '../../spec';
import type { XylanSpec } from '../../spec/xylan';

const [TRUNK, LIBRARY, SCIENCE, OFFICES, VIDEO, RESIDENCES, LAKE_STATION] = [
  301, 302, 303, 304, 401, 402, 403,
];

/** Few enough for the shapers, which map 9 bits in all, to reach the VCIs from 100 up. */
const SHAPED_VPI_BITS = 2;

const call = (low: number, high: number, vci: number) => ({
  low: { ifIndex: low, vpi: 0, vci },
  high: { ifIndex: high, vpi: 0, vci },
  traffic: { category: 'ubr', pcr: 23_585 } as const,
});

const CAMPUS_SETTINGS: XylanSpec = {
  clockSources: [TRUNK, SCIENCE],
  busTimed: [VIDEO, LAKE_STATION],
  shaperSlots: [4],
  // The lake station is on a microwave hop that is far slower than its port.
  shapers: [
    {
      ifIndex: LAKE_STATION,
      number: 1,
      pcr: 7244,
      scr: 2416,
      mbs: 210,
      members: [100, 101].map((vci) => ({ vpi: 1, vci })),
    },
  ],
  svcs: [
    call(LIBRARY, SCIENCE, 900),
    call(LIBRARY, RESIDENCES, 901),
    {
      low: { ifIndex: LIBRARY, vpi: 250 },
      high: { ifIndex: SCIENCE, vpi: 250 },
      traffic: { category: 'cbr', pcr: 11_793 },
    },
  ],
  strayCells: { [SCIENCE]: 12 },
  congested: [OFFICES],
  overdriven: [{ ifIndex: LAKE_STATION, vpi: 1, vci: 102 }],
};

function equipped(spec: XylanSwitchSpec): XylanSwitchSpec {
  const ports = spec.ports.map((port) =>
    port.ifIndex === LAKE_STATION ? { ...port, vpiBits: SHAPED_VPI_BITS } : port,
  );
  return { ...spec, ...CAMPUS_SETTINGS, ports };
}

/** The campus switch gets clocks, shapers, a few calls, and one discard of each kind. */
export function withXylanSettings(network: NetworkSpec): NetworkSpec {
  const devices = network.devices.map((spec) =>
    spec.kind === 'xylan-switch' ? equipped(spec) : spec,
  );
  return { ...network, devices };
}

import { xylanSwitch } from '@atm-console/lab';
import type { Samples } from './sample.fixture';

const device = 'xylan';
const traffic = { category: 'cbr', pcr: 100 };

/** The values of columns that share a prefix. */
const named = (prefix, values) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [prefix + name, value]));

/** Descriptor 1 is that of the circuits which the switch starts with. */
const descriptor = (index) => [
  'atmxTrafficDescrParamTable',
  named('atmxTrafficDescr', { ParamIndex: index, Type: 'atmxNoClpNoScr', Param1: 100 * index }),
];

/** The samples of the VPL tables or of the VCL tables, which differ only by a VCI. */
function ofLevel(level, identifier) {
  const place = (PortIndex) => ({ SlotIndex: 3, PortIndex, ...identifier });
  const link = (port) => [
    `atmx${level}lTable`,
    named(`atmx${level}l`, {
      ...place(port),
      ReceiveTrafficDescrIndex: 1,
      TransmitTrafficDescrIndex: 1,
    }),
  ];
  const ends = { ...named('Low', place(1)), ...named('High', place(2)) };
  const modified = (PortIndex) => ({ SlotIndex: 3, PortIndex, ...named(`${level}l`, identifier) });
  const multicast = `xylnatm${level}CrossConnectMCastEnable`;
  return {
    [`atmx${level}lTable`]: {
      device,
      needs: [descriptor(2)],
      create: { ...link(1)[1], ...(level === 'Vc' && { atmxVccAalType: 'aal5' }) },
    },
    [`xylnatm${level}lTable`]: { device },
    [`atmx${level}CrossConnectTable`]: {
      device,
      needs: [link(1), link(2)],
      create: named(`atmx${level}CrossConnect`, ends),
    },
    [`xylnatm${level}CrossConnectTable`]: {
      device,
      needs: [descriptor(2)],
      create: named(`xylnatm${level}CrossConnect`, {
        ...ends,
        LowRxTrafficDescrIndex: 1,
        LowTxTrafficDescrIndex: 1,
        MCastEnable: level === 'Vc' ? 'enabled' : 'enable',
      }),
      createOnly: [multicast],
    },
    [`xylnatm${level}lModTable`]: {
      device,
      needs: [link(1)],
      create: named(`xylnatm${level}lMod`, { ...modified(1), ...named('Dest', modified(2)) }),
    },
  };
}

const circuits = [{ vpi: 100, vci: 40 }, { vpi: 101 }].map((identifier) => ({
  kind: 'terminated',
  from: { ifIndex: 404, ...identifier },
  traffic,
}));
const shapers = [{ ifIndex: 401, number: 1, pcr: 500, members: [{ vpi: 1, vci: 1 }] }];

export const xylan: Samples = {
  network: {
    devices: [xylanSwitch(device, { circuits, shaperSlots: [4], shapers, clockSources: [301] })],
  },
  tables: {
    atmxInterfaceConfTable: { device },
    atmxTrafficDescrParamTable: {
      device,
      create: descriptor(3)[1],
      editInactive: true,
    },
    ...ofLevel('Vp', { Vpi: 7 }),
    ...ofLevel('Vc', { Vpi: 0, Vci: 40 }),
    xylnatmInterfaceConfTable: {
      device,
      actions: ['Port', 'Chan', 'Slot'].map((what) => `xylnatmInterfaceClear${what}Stats`),
      edit: {
        xylnatmInterfaceAtmAddress: '47000580ffe1000000000000090020481a000100',
        xylnatmInterfaceLocalSrc: 'busLine19M',
      },
    },
    xylnatmILMIConfTable: { device },
    xylnatmClockingxCtrlTable: { device, instance: '2.1' },
    xylnatmClockingxCtrlGroup: { device },
    xylnatmTrafficShaperConfTable: { device },
    xylnatmTrafficShaperMemTable: {
      device,
      actions: ['xylnatmTrafficShaperMemVpiOper'],
      edit: { xylnatmTrafficShaperMemVpiOper: 'rem' },
    },
  },
};

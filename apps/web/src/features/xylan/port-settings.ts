/** The forms for xylnatmInterfaceConfTable and xylnatmILMIConfTable. */
import { formatAtmAddress, parseAtmAddress } from '@atm-console/atm';
import {
  PLAIN_TEXT,
  type SettingsGroup,
  type Spelling,
} from '../../components/mib/settings-dialog';

export const PORT_TYPES: Record<string, string> = {
  private: 'Private UNI',
  public: 'Public UNI',
  pnni10: 'PNNI 1.0',
  'nni-iisp-network': 'IISP, network side',
  'nni-iisp-user': 'IISP, user side',
  other: 'Other',
};

export const LOCAL_CLOCKS: Record<string, string> = {
  oscillator: 'Own oscillator',
  busLine19M: '19.44 MHz line',
  busLine8K: '8 kHz line',
};

export const ILMI_TYPES: Record<string, string> = {
  privateUNI: 'Private UNI',
  publicUNI: 'Public UNI',
  pnni: 'PNNI',
  iispNetwork: 'IISP, network side',
  iispUser: 'IISP, user side',
};

/** The column is text: the address's 40 hex digits. */
const ADDRESS: Spelling = {
  write: (hex) => (/^[\da-f]+$/i.test(hex) ? formatAtmAddress(hex) : hex),
  read(text) {
    const address = text.trim() === '' ? { hex: '' } : parseAtmAddress(text);
    return 'problem' in address ? address : { value: address.hex };
  },
};

const RESTARTS = 'The port may restart its signalling, which releases the calls on it.';
const SLIPS =
  'The line may lose synchronisation for a moment, or for good if its far end does not match.';
const onOff = { on: 'enable', off: 'disable' };

export const PORT_SETTINGS: readonly SettingsGroup[] = [
  {
    legend: 'Signalling',
    settings: {
      xylnatmInterfaceDescription: { label: 'Description', spelling: PLAIN_TEXT },
      xylnatmInterfaceAtmAddress: { label: 'ATM address', spelling: ADDRESS },
      xylnatmInterfaceType: { label: 'Type', choices: PORT_TYPES, caution: RESTARTS },
      xylnatmInterfaceUniVersion: {
        label: 'Version',
        choices: { uni30: 'UNI 3.0', uni31: 'UNI 3.1', uniIisp: 'IISP' },
        caution: RESTARTS,
      },
      xylnatmInterfaceIlmiState: { label: 'Run ILMI', ...onOff },
    },
  },
  {
    legend: 'Line',
    settings: {
      xylnatmInterfaceTimingMode: {
        label: 'Timing',
        description: 'Only one end of a line may loop its timing.',
        choices: { local: 'Local', loop: 'Looped from the received signal' },
        caution: SLIPS,
      },
      xylnatmInterfaceLocalSrc: {
        label: 'Local clock',
        description: 'OC-3 and OC-12 cannot use the 8 kHz line.',
        choices: LOCAL_CLOCKS,
        caution: SLIPS,
      },
      xylnatmInterfaceTransmissionType: {
        label: 'Framing',
        choices: {
          sonet3c: 'SONET STS-3c',
          sonet12c: 'SONET STS-12c',
          sdh: 'SDH',
          notApplicable: 'Not SONET or SDH',
        },
        caution: SLIPS,
      },
    },
  },
  {
    legend: 'Cut-over',
    settings: {
      xylnatmInterfaceCutOverSlot: { label: 'To slot', range: [1, 9] },
      xylnatmInterfaceCutOverPort: { label: 'To port', range: [1, 25] },
    },
  },
];

export const ILMI_SETTINGS: readonly SettingsGroup[] = [
  {
    legend: 'ILMI',
    settings: {
      xylnatmILMIConfILMIEnable: { label: 'Run ILMI', ...onOff },
      xylnatmILMIConfILMIPollEnable: { label: 'Check that the neighbour is still there', ...onOff },
    },
  },
  {
    legend: 'Auto-configuration',
    settings: {
      xylnatmILMIConfAutoCfgEnable: {
        label: 'Learn the port’s type from its neighbour',
        ...onOff,
        caution: RESTARTS,
      },
      xylnatmILMIConfAutoCfgTrigg: {
        label: 'Learn it when',
        choices: {
          phy: 'The line comes up',
          logic: 'The neighbour sends a trap',
          phyLogic: 'The line comes up, or a trap arrives',
        },
      },
      xylnatmILMIConfAutoCfgDfltIf: { label: 'Type if that fails', choices: ILMI_TYPES },
      xylnatmILMIConfAutoCfgDfltSigVer: {
        label: 'Version if that fails',
        choices: { uni30: 'UNI 3.0', uni31: 'UNI 3.1', uni40: 'UNI 4.0' },
      },
      xylnatmILMIConfAutoCfgCurIf: { label: 'Type now', choices: ILMI_TYPES, caution: RESTARTS },
    },
  },
];

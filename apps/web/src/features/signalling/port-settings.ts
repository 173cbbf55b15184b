/** The forms for atmInterfaceExtTable and atmSigSupportTable. */
import { HEADER_LIMITS } from '@atm-console/atm';
import type { Setting, SettingsGroup, Spelling } from '../../components/mib/settings-dialog';

export const PROTOCOLS: Record<string, string> = {
  autoConfig: 'Automatic, by ILMI',
  atmfUni3Dot0: 'UNI 3.0',
  atmfUni3Dot1: 'UNI 3.1',
  atmfUni4Dot0: 'UNI 4.0',
  atmfIispUni3Dot0: 'IISP over UNI 3.0',
  atmfIispUni3Dot1: 'IISP over UNI 3.1',
  atmfIispUni4Dot0: 'IISP over UNI 4.0',
  atmfPnni1Dot0: 'PNNI 1.0',
  atmfBici2Dot0: 'B-ICI 2.0',
  ituDss2: 'ITU DSS2',
  atmfUniPvcOnly: 'UNI, PVCs only',
  atmfNniPvcOnly: 'NNI, PVCs only',
};

export const ILMI_FUNCTIONS = [
  'ILMI itself',
  'Address registration',
  'Connectivity checks',
  'PVC management',
  'Signalling VCC negotiation',
];

const RESTARTS = 'The port may restart its signalling, which releases the calls on it.';
const MAX_INTEGER = 2 ** 31 - 1;

export const PORT_SETTINGS: readonly SettingsGroup[] = [
  {
    legend: 'Signalling',
    settings: {
      atmIntfConfigType: { label: 'Protocol', choices: PROTOCOLS, caution: RESTARTS },
      atmIntfConfigSide: {
        label: 'Side, on a UNI or IISP link',
        choices: { network: 'Network', user: 'User', other: 'Other' },
        caution: RESTARTS,
      },
      atmInterfaceConfMinSvccVci: {
        label: 'Lowest VCI for switched channels',
        range: [0, HEADER_LIMITS.maxVci],
      },
      atmInterfaceConfMaxSvccVpi: {
        label: 'Highest VPI for switched channels',
        range: [0, HEADER_LIMITS.maxVpi],
      },
      atmInterfaceConfMaxSvpcVpi: {
        label: 'Highest VPI for switched paths',
        range: [0, HEADER_LIMITS.maxVpi],
      },
    },
  },
  {
    legend: 'ILMI',
    settings: {
      atmIntfIlmiAdminStatus: {
        label: 'Functions',
        bits: ILMI_FUNCTIONS,
        caution:
          'Without ILMI and its address registration, end systems on the port cannot be called.',
      },
      atmIntfIlmiEstablishConPollIntvl: { label: 'Seek a neighbour every (s)', range: [1, 65_535] },
      atmIntfIlmiCheckConPollIntvl: {
        label: 'Check on it every (s, 0 for never)',
        range: [0, 65_535],
      },
      atmIntfIlmiConPollInactFactor: {
        label: 'Give it up after (missed checks)',
        range: [0, 65_535],
      },
      atmIntfIlmiPublicPrivateIndctr: {
        label: 'Present this end as',
        choices: { private: 'Private', public: 'Public', other: 'Other' },
      },
      atmIntfSigVccRxTrafficDescrIndex: {
        label: 'Traffic descriptor for signalling in',
        range: [0, MAX_INTEGER],
      },
      atmIntfSigVccTxTrafficDescrIndex: {
        label: 'Traffic descriptor for signalling out',
        range: [0, MAX_INTEGER],
      },
    },
  },
  {
    legend: 'PVC failures',
    settings: {
      atmIntfPvcFailuresTrapEnable: { label: 'Send a trap', on: 'true', off: 'false' },
      atmIntfPvcNotificationInterval: { label: 'At most one every (s)', range: [1, 3600] },
    },
  },
];

/** The column holds four ASCII digits, with a 0 in front of a code of three. */
export const CARRIER_CODE: Spelling = {
  write: (hex) => hex.replace(/../g, (octet) => String.fromCharCode(parseInt(octet, 16))),
  read(text) {
    const code = text.trim();
    if (!/^(\d{3,4})?$/.test(code)) return { problem: 'Enter three or four digits, or nothing.' };
    return { value: code && code.padStart(4, '0').replace(/\d/g, '3$&') };
  },
};

export const PASSED_ON = {
  atmSigSupportClgPtyNumDel: 'Calling number',
  atmSigSupportClgPtySubAddr: 'Calling subaddress',
  atmSigSupportCldPtySubAddr: 'Called subaddress',
  atmSigSupportAALInfo: 'AAL parameters',
  atmSigSupportHiLyrInfo: 'Application (B-HLI)',
  atmSigSupportLoLyrInfo: 'Protocol (B-LLI)',
  atmSigSupportBlliRepeatInd: 'Choice of protocols',
};

export const SUPPORT_SETTINGS: readonly SettingsGroup[] = [
  {
    legend: 'Pass on to the called end',
    settings: Object.fromEntries(
      Object.entries(PASSED_ON).map(([name, label]): [string, Setting] => [
        name,
        { label, on: 'enabled', off: 'disabled' },
      ]),
    ),
  },
  {
    legend: 'Calls that name no carrier',
    settings: { atmSigSupportPrefCarrier: { label: 'Carrier code', spelling: CARRIER_CODE } },
  },
];

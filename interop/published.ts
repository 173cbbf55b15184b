import { corpusPath } from './corpus';

/** Not ALL, which lets RFC1213-MIB's older definitions hide those of IF-MIB, and UNI 3.1's hide ILMI 4.0's. */
const MODULES = [
  ...['SNMPv2-MIB', 'IF-MIB', 'ENTITY-MIB', 'ATM-MIB', 'ATM2-MIB', 'ATM-SOFT-PVC-MIB', 'PNNI-MIB'],
  ...[
    'ATM-FORUM-ILMI40-MIB',
    'ATM-FORUM-ADDR-REG',
    'ATM-FORUM-AUTO-CONFIG',
    'PAIRGAIN-IISP-MIB',
    'AVIDIA-IDSL-MIB',
  ],
  ...[
    'XYLAN-CSM-MIB',
    ...['CLIENT', 'ELAN', 'LES', 'BUS'].map((part) => `LAN-EMULATION-${part}-MIB`),
  ],
];

const folders = [
  corpusPath('reference-mibs', 'modules'),
  corpusPath('reference-mibs', 'variants', 'lane-client-v2'),
  corpusPath('vendor-mibs', 'modules'),
];

/** Net-SNMP's options for loading the published modules, each in its latest edition. */
export const PUBLISHED_MIBS = ['-M', folders.join(':'), '-m', MODULES.join(':'), '-Pu'];

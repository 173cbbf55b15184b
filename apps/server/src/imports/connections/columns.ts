import { AAL_TYPES, ENCAPSULATIONS } from '@atm-console/contract';
import type { Values } from '../csv/write';
import type { Cells, Column } from '../model';

const RATE = 'in cells a second';

const COLUMN_LIST = [
  { header: 'Name', field: 'name', help: 'Also names a connection that is already there' },
  { header: 'Customer', field: 'customer', help: 'Whose it is' },
  {
    header: 'Kind',
    field: 'kind',
    aliases: ['Type'],
    required: true,
    help: 'pvc, cross-connect, soft-pvc or terminated',
  },
  { header: 'Level', field: 'level', help: 'vc, the default, or vp' },
  {
    header: 'From device',
    field: 'from.deviceId',
    aliases: ['Device'],
    required: true,
    help: 'The device’s name in the console',
  },
  {
    header: 'From port',
    field: 'from',
    required: true,
    help: 'Its name, “ifIndex 5” or “slot 3 port 1”',
  },
  {
    header: 'From VPI',
    field: 'from.vpi',
    aliases: ['From VPI/VCI'],
    required: true,
    help: 'The VPI, or both as in 8/35',
  },
  { header: 'From VCI', field: 'from.vci', help: 'Empty for a VP' },
  { header: 'To device', field: 'to.deviceId', help: 'The same device if empty' },
  { header: 'To port', field: 'to', help: 'Written like From port' },
  {
    header: 'To address',
    field: 'to.atmAddress',
    aliases: ['To ATM address', 'ATM address'],
    help: 'A soft PVC’s target, in place of a device and port',
  },
  {
    header: 'To VPI',
    field: 'to.vpi',
    aliases: ['To VPI/VCI'],
    help: 'For a soft PVC, empty lets the far switch choose',
  },
  { header: 'To VCI', field: 'to.vci', help: 'Written like From VCI' },
  {
    header: 'Path',
    field: 'path',
    help: 'The ports by which a PVC leaves each switch, as in north-1 ATM2/1 | hub ATM1/3. If empty, the console chooses',
  },
  {
    header: 'Multipoint',
    help: 'Yes makes each To column a list of leaves, as in ATM1/2 | ATM1/3',
  },
  {
    header: 'Category',
    field: 'traffic.category',
    aliases: ['Service category'],
    required: true,
    help: 'CBR, rt-VBR, nrt-VBR, ABR or UBR',
  },
  { header: 'PCR', field: 'traffic.pcr', help: `Peak cell rate, ${RATE}` },
  { header: 'SCR', field: 'traffic.scr', help: `Sustainable cell rate, ${RATE}` },
  { header: 'MBS', field: 'traffic.mbs', help: 'Maximum burst size, in cells' },
  { header: 'MCR', field: 'traffic.mcr', help: `Minimum cell rate, ${RATE}` },
  {
    header: 'CDVT',
    field: 'traffic.cdvt',
    help: 'Delay variation tolerance, in tenths of a microsecond',
  },
  {
    header: 'Reverse category',
    field: 'reverseTraffic.category',
    help: 'As Category; only if the other direction differs',
  },
  {
    header: 'Reverse PCR',
    field: 'reverseTraffic.pcr',
    help: 'As PCR; 0 for no backward traffic, the default if multipoint',
  },
  { header: 'Reverse SCR', field: 'reverseTraffic.scr', help: 'As SCR' },
  { header: 'Reverse MBS', field: 'reverseTraffic.mbs', help: 'As MBS' },
  { header: 'Reverse MCR', field: 'reverseTraffic.mcr', help: 'As MCR' },
  { header: 'Reverse CDVT', field: 'reverseTraffic.cdvt', help: 'As CDVT' },
  {
    header: 'Retry interval',
    field: 'retry.interval',
    help: 'Seconds between a soft PVC’s attempts',
  },
  {
    header: 'Retry limit',
    field: 'retry.limit',
    help: 'Attempts before it gives up; 0 for no limit',
  },
  {
    header: 'Retry threshold',
    field: 'retry.threshold',
    help: 'Failures before the switch counts one',
  },
  { header: 'AAL', field: 'aal.type', help: `Of a terminated VCL: ${AAL_TYPES.join(', ')}` },
  {
    header: 'Encapsulation',
    field: 'aal.encapsulation',
    help: `For AAL5, such as ${ENCAPSULATIONS[0]}`,
  },
  { header: 'SDU size', field: 'aal.sduSize', help: 'The largest AAL5 frame, in octets' },
  { header: 'Allow reserved VCI', field: 'allowReservedVci', help: 'Yes confirms a VCI below 32' },
  { header: 'Notes', field: 'notes', help: 'Any text' },
] as const;

export type Header = (typeof COLUMN_LIST)[number]['header'];

export const COLUMNS: readonly (Column<Header> & { field?: string })[] = COLUMN_LIST;

/** Separates the leaves in a multipoint row's To columns, and the ports of a path. */
export const LEAF_SEPARATOR = '|';

/** The column of a field, or else of the nearest one that holds it or that it holds. */
export function columnOf(field: string, cells: Cells<Header>): Header | null {
  const path = field.replace(/^leaves(\.\d+)?/, 'to');
  const { header } =
    COLUMNS.find((column) => column.field === path) ??
    COLUMNS.find((column) => column.field?.startsWith(`${path}.`)) ??
    COLUMNS.find((column) => path.startsWith(`${column.field}.`)) ??
    {};
  if (header === 'From VCI' && cells['From VPI']?.includes('/')) return 'From VPI';
  if (header === 'To VCI' && cells['To VPI']?.includes('/')) return 'To VPI';
  return header ?? null;
}

const from = { 'From device': 'north-1', 'From port': 'ATM1/1', 'From VPI': 8 };

export const SAMPLE: Values<Header>[] = [
  {
    Name: 'Depot voice',
    Kind: 'cross-connect',
    ...from,
    'From VCI': 35,
    'To port': 'ATM1/2',
    'To VPI': 8,
    'To VCI': 35,
    Category: 'CBR',
    PCR: 4717,
  },
  {
    Name: 'Depot data',
    Kind: 'soft-pvc',
    ...from,
    'From VCI': 36,
    'To device': 'south-1',
    'To port': 'ATM1/1',
    Category: 'nrt-VBR',
    PCR: 4000,
    SCR: 2000,
    MBS: 100,
  },
  {
    Name: 'Platform screens',
    Kind: 'cross-connect',
    ...from,
    'From VCI': 37,
    'To port': 'ATM1/2 | ATM1/3',
    'To VPI': 8,
    'To VCI': 37,
    Multipoint: 'yes',
    Category: 'UBR',
  },
];

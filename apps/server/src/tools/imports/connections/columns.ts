import { AAL_TYPES, ENCAPSULATIONS } from '@atm-console/contract';
import type { Values } from '@atm-console/files/csv';
import type { Cells, Column } from '../model';
import { CELLS, OCTETS, RATE, SECONDS, TOLERANCE } from '../units';

const IN_CELLS = 'in cells/s unless the header or the cell says kbit/s or Mbit/s';

const PEAK = ['PCR', 'Peak rate', 'Peak cell rate', 'Peak rate (PCR)'];
const SUSTAINABLE = ['SCR', 'Sustainable rate', 'Sustainable cell rate', 'Sustainable rate (SCR)'];
const BURST = ['MBS', 'Burst size', 'Maximum burst size', 'Burst size (MBS)'];
const MINIMUM = ['MCR', 'Minimum rate', 'Minimum cell rate', 'Minimum rate (MCR)'];
/** Under these names, the forms take it in microseconds. */
const TOLERANCES = ['Tolerance', 'Tolerance (CDVT)'];

const beside = (words: string[], names: string[]) =>
  words.flatMap((word) => names.flatMap((name) => [`${word} ${name}`, `${name} ${word}`]));
const forward = (names: string[]) => [...names, ...beside(['Forward'], names)];
const backward = (names: string[]) => beside(['Reverse', 'Backward'], names);
const inMicroseconds = (names: string[]) => Object.fromEntries(names.map((name) => [name, 'µs']));

const COLUMN_LIST = [
  {
    header: 'Name',
    field: 'name',
    inert: true,
    help: 'Also names a connection that is already there',
  },
  { header: 'Customer', field: 'customer', inert: true, help: 'Whose it is' },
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
    numeric: true,
    aliases: ['From VPI/VCI'],
    required: true,
    help: 'The VPI, or both as in 8/35',
  },
  { header: 'From VCI', field: 'from.vci', numeric: true, help: 'Empty for a VP' },
  {
    header: 'To device',
    field: 'to.deviceId',
    aliases: ['Target device'],
    resembles: /^ ?(to|target|far|destination)\b/i,
    help: 'The same device if empty',
  },
  { header: 'To port', field: 'to', aliases: ['Target port'], help: 'Written like From port' },
  {
    header: 'To address',
    field: 'to.atmAddress',
    aliases: ['To ATM address', 'ATM address', 'Target address'],
    resembles: /\bnsap\b/i,
    help: 'A soft PVC’s target, in place of a device and port',
  },
  {
    header: 'To VPI',
    field: 'to.vpi',
    numeric: true,
    resembles: /\b(vpi|vci)\b/i,
    aliases: ['To VPI/VCI'],
    help: 'For a soft PVC, empty lets the far switch choose',
  },
  { header: 'To VCI', field: 'to.vci', numeric: true, help: 'Written like From VCI' },
  {
    header: 'Path',
    field: 'path',
    resembles: /\b(via|route)\b/i,
    help: 'The ports by which a PVC leaves each switch, as in north-1 ATM2/1 | hub ATM1/3. If empty, the console chooses',
  },
  {
    header: 'Trunk VPI/VCI',
    field: 'trunkIdentifiers',
    help: 'What a PVC has on each trunk of its Path, if that is free, as in VPI 1 VCI 32 | VPI 1 VCI 40',
  },
  {
    header: 'Multipoint',
    aliases: ['Point-to-multipoint'],
    help: 'Yes makes each To column a list of leaves, as in ATM1/2 | ATM1/3',
  },
  {
    header: 'Category',
    field: 'traffic.category',
    aliases: ['Service category'],
    required: true,
    help: 'CBR, rt-VBR, nrt-VBR, ABR or UBR',
  },
  {
    header: 'PCR',
    field: 'traffic.pcr',
    aliases: forward(PEAK),
    resembles:
      /\b(pcr|scr|mcr|mbs|cdvt?|rates?|bandwidth|bw|speed|cir|peak|burst|traffic|[kmg]?bps|[kmg]?bits?|cells|cps|forward|backward|reverse|upstream|downstream|units?)\b/i,
    units: RATE,
    help: `Peak cell rate, ${IN_CELLS}`,
  },
  {
    header: 'SCR',
    field: 'traffic.scr',
    aliases: forward(SUSTAINABLE),
    units: RATE,
    help: 'Sustainable cell rate, written like PCR',
  },
  {
    header: 'MBS',
    field: 'traffic.mbs',
    aliases: forward(BURST),
    units: CELLS,
    help: 'Maximum burst size, in cells',
  },
  {
    header: 'MCR',
    field: 'traffic.mcr',
    aliases: forward(MINIMUM),
    units: RATE,
    help: 'Minimum cell rate, written like PCR',
  },
  {
    header: 'CDVT',
    field: 'traffic.cdvt',
    aliases: forward(['CDVT']),
    aliasesInUnit: inMicroseconds(forward(TOLERANCES)),
    units: TOLERANCE,
    help: 'Delay variation tolerance, in tenths of a microsecond unless the header or the cell says µs',
  },
  {
    header: 'Reverse category',
    field: 'reverseTraffic.category',
    aliases: backward(['Category', 'Service category']),
    help: 'As Category; only if the other direction differs. Backward may stand for Reverse',
  },
  {
    header: 'Reverse PCR',
    field: 'reverseTraffic.pcr',
    aliases: backward(PEAK),
    units: RATE,
    help: 'As PCR; 0 for no backward traffic, the default if multipoint',
  },
  {
    header: 'Reverse SCR',
    field: 'reverseTraffic.scr',
    aliases: backward(SUSTAINABLE),
    units: RATE,
    help: 'As SCR',
  },
  {
    header: 'Reverse MBS',
    field: 'reverseTraffic.mbs',
    aliases: backward(BURST),
    units: CELLS,
    help: 'As MBS',
  },
  {
    header: 'Reverse MCR',
    field: 'reverseTraffic.mcr',
    aliases: backward(MINIMUM),
    units: RATE,
    help: 'As MCR',
  },
  {
    header: 'Reverse CDVT',
    field: 'reverseTraffic.cdvt',
    aliases: backward(['CDVT']),
    aliasesInUnit: inMicroseconds(backward(TOLERANCES)),
    units: TOLERANCE,
    help: 'As CDVT',
  },
  {
    header: 'Rates in',
    importOnly: true,
    help: 'The unit of the row’s rates that name none: cells/s, kbit/s or Mbit/s',
  },
  {
    header: 'No backward traffic',
    importOnly: true,
    help: 'Yes is the same as a Reverse PCR of 0',
  },
  {
    header: 'Retry interval',
    field: 'retry.interval',
    units: SECONDS,
    resembles: /\bretr(y|ies)\b/i,
    help: 'Seconds between a soft PVC’s attempts',
  },
  {
    header: 'Retry limit',
    field: 'retry.limit',
    numeric: true,
    help: 'Attempts before it gives up; 0 for no limit',
  },
  {
    header: 'Retry threshold',
    field: 'retry.threshold',
    numeric: true,
    aliases: ['Alarm threshold'],
    help: 'Failures before the switch counts one',
  },
  {
    header: 'AAL',
    field: 'aal.type',
    aliases: ['AAL type'],
    resembles: /\b(aal|encap\w*|mtu|sdu)\b/i,
    help: `Of a terminated VCL: ${AAL_TYPES.join(', ')}`,
  },
  {
    header: 'Encapsulation',
    field: 'aal.encapsulation',
    help: `For AAL5, such as ${ENCAPSULATIONS[0]}`,
  },
  {
    header: 'SDU size',
    field: 'aal.sduSize',
    aliases: ['Largest frame'],
    units: OCTETS,
    help: 'The largest AAL5 frame, in octets',
  },
  {
    header: 'Admin state',
    field: 'enabled',
    aliases: ['Admin status'],
    resembles: /\b(admin|enabled|disabled|shutdown|down)\b/i,
    help: 'Down makes it taken down; up by default. For multipoint, it may be a list',
  },
  {
    header: 'Allow reserved VCI',
    field: 'allowReservedVci',
    aliases: ['Use reserved VCI'],
    help: 'Yes confirms a VCI below 32',
  },
  { header: 'Notes', field: 'notes', inert: true, help: 'Any text' },
  {
    header: 'State',
    inert: true,
    help: 'As it was at the export. “Taken down” counts if Admin state is empty',
  },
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

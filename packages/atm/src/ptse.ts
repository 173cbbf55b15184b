/** Decodes a PNNI topology state element (ATM Forum PNNI 1.0, section 5.14). */

import { formatPrefix } from './prefix';
import { CATEGORY_NAMES, SERVICE_CATEGORIES } from './traffic';

export type PtseField = { readonly label: string } & (
  | { readonly kind: 'node' | 'peer-group' | 'address' | 'text'; readonly value: string }
  | { readonly kind: 'number' | 'cell-rate'; readonly value: number }
);

/** A type, a length, fixed fields, and then further groups. The PTSE itself is one. */
export interface InformationGroup {
  readonly name: string;
  /** In octets, as its header says. */
  readonly length: number;
  readonly fields: readonly PtseField[];
  readonly groups: readonly InformationGroup[];
}

interface DecodedPtse {
  readonly groups: readonly InformationGroup[];
  /** It ends before its lengths say, as it does where an agent cuts it to fit a packet. */
  readonly truncated: boolean;
}

const HEADER_OCTETS = 4;
/** The top four bits of a type tell a node what to do with a group that it does not know. */
const TYPE_MASK = 0x0fff;
/** An uplink's metrics, in its attribute group, have optional parameters: five levels in all. */
const MAX_DEPTH = 6;

class Reader {
  /** More was asked for than there is. */
  overrun = false;
  private hex: string;

  constructor(hex: string) {
    this.hex = hex;
  }

  get left(): number {
    return this.hex.length / 2;
  }

  take(octets: number): string {
    this.overrun ||= octets > this.left;
    const taken = this.hex.slice(0, 2 * octets);
    this.hex = this.hex.slice(2 * octets);
    return taken;
  }

  number(octets: number): number {
    return parseInt(this.take(octets) || '0', 16);
  }
}

type Part = (reader: Reader) => PtseField[];

const skip =
  (octets: number): Part =>
  (reader) => {
    reader.take(octets);
    return [];
  };

const number =
  (label: string, octets: number, kind: 'number' | 'cell-rate' = 'number'): Part =>
  (reader) => [{ label, kind, value: reader.number(octets) }];

const IDENTIFIER_OCTETS = { node: 22, 'peer-group': 14, address: 20 };

const identifier =
  (label: string, kind: keyof typeof IDENTIFIER_OCTETS): Part =>
  (reader) => [{ label, kind, value: reader.take(IDENTIFIER_OCTETS[kind]) }];

/** `names` begin at the most significant bit. */
const flags =
  (label: string, octets: number, names: readonly string[]): Part =>
  (reader) => {
    const bits = reader.number(octets);
    const set = names.filter((_, position) => bits & (1 << (8 * octets - 1 - position)));
    return [{ label, kind: 'text', value: set.join(', ') || 'None' }];
  };

const ptseType: Part = (reader) => [
  { label: 'Type', kind: 'text', value: nameOf(reader.number(2)) },
];

/** Each prefix has a length octet and a fixed room. The list is padded to four octets. */
const prefixes: Part = (reader) => {
  const [room, count] = [reader.number(1), reader.number(2)];
  const fields: PtseField[] = [];
  while (fields.length < count && room > 0 && !reader.overrun) {
    const prefix = { bits: reader.number(1), hex: reader.take(room - 1) };
    fields.push({ label: 'Prefix', kind: 'text', value: formatPrefix(prefix) });
  }
  reader.take(Math.min(-(room * count) & 3, reader.left));
  return fields;
};

const VP_CAPABLE = flags('Flags', 2, ['Carries VPs']);
const REACHABILITY = [VP_CAPABLE, skip(2), number('Port', 4), number('Scope', 1), prefixes];
const METRICS = [
  flags(
    'Categories',
    2,
    SERVICE_CATEGORIES.map((category) => CATEGORY_NAMES[category]),
  ),
  skip(2),
  number('Administrative weight', 4),
  number('Maximum cell rate', 4, 'cell-rate'),
  number('Available cell rate', 4, 'cell-rate'),
  number('Transfer delay (µs)', 4),
  number('Delay variation (µs)', 4),
  number('Loss ratio, CLP 0 (10⁻ⁿ)', 2),
  number('Loss ratio, CLP 0+1 (10⁻ⁿ)', 2),
];
const NODAL_FLAGS = [
  'Leader',
  'Restricted transit',
  'Complex node',
  'Restricted branching',
  'No transit for elections',
];

/** By type. The contents of a group without parts are not looked into. */
const LAYOUTS: Partial<Record<number, readonly [name: string, ...parts: Part[]]>> = {
  34: ['Uplink information attribute', number('Sequence number', 4)],
  64: [
    'PTSE',
    ptseType,
    skip(2),
    number('Identifier', 4),
    number('Sequence number', 4),
    number('Checksum', 2),
    number('Remaining lifetime (s)', 2),
  ],
  96: [
    'Nodal state parameters',
    VP_CAPABLE,
    skip(2),
    number('Input port', 4),
    number('Output port', 4),
  ],
  97: [
    'Nodal information',
    identifier('ATM address', 'address'),
    number('Leadership priority', 1),
    flags('Flags', 1, NODAL_FLAGS),
    identifier('Preferred leader', 'node'),
  ],
  128: ['Outgoing resources', ...METRICS],
  129: ['Incoming resources', ...METRICS],
  160: [
    'Admission parameters',
    number('Cell rate margin', 4, 'cell-rate'),
    number('Variance factor (1/256)', 4),
  ],
  192: [
    'Next higher level',
    identifier('Parent node', 'node'),
    identifier('Parent’s address', 'address'),
    identifier('Parent peer group', 'peer-group'),
    identifier('Its leader', 'node'),
    skip(2),
  ],
  224: ['Internal reachable addresses', ...REACHABILITY],
  256: ['Exterior reachable addresses', ...REACHABILITY],
  288: [
    'Horizontal link',
    VP_CAPABLE,
    identifier('Remote node', 'node'),
    number('Remote port', 4),
    number('Local port', 4),
    number('Aggregation token', 4),
  ],
  289: [
    'Uplink',
    VP_CAPABLE,
    skip(2),
    identifier('Upnode', 'node'),
    identifier('Common peer group', 'peer-group'),
    number('Local port', 4),
    number('Aggregation token', 4),
    identifier('Upnode’s address', 'address'),
  ],
  304: ['Transit network'],
  640: ['System capabilities'],
};

const nameOf = (type: number) => LAYOUTS[type]?.[0] ?? `Type ${type}`;

/** Never throws: whatever can be read is given, and a field that is cut short is left out. */
export function decodePtse(hex: string): DecodedPtse {
  let truncated = false;

  function readGroups(reader: Reader, depth: number): InformationGroup[] {
    const groups: InformationGroup[] = [];
    while (reader.left >= HEADER_OCTETS && depth < MAX_DEPTH) {
      const [type, length] = [reader.number(2) & TYPE_MASK, reader.number(2)];
      // Some implementations pad with a whole word of zeros.
      if (length < HEADER_OCTETS) continue;
      const body = new Reader(reader.take(length - HEADER_OCTETS));
      const [, ...parts] = LAYOUTS[type] ?? [];
      const fields = parts.flatMap((part) => {
        const read = part(body);
        return body.overrun ? [] : read;
      });
      const inner = parts.length > 0 ? readGroups(body, depth + 1) : [];
      groups.push({ name: nameOf(type), length, fields, groups: inner });
    }
    truncated ||= reader.overrun;
    return groups;
  }

  const groups = readGroups(new Reader(hex), 0);
  return { groups, truncated };
}

import type { MibNode } from './model';

/** A word of a camel-case name. The first three lines keep whole what the last would cut up. */
const wordPattern = new RegExp(
  [
    'PV[cp][cl]s?|QoS|MCast|[eE]nd2[eE]nd',
    'L2H|H2L|F4F5',
    '[A-Z]{2,}s(?![a-z])',
    '[A-Z]+(?![a-z])\\d*|[A-Z]?[a-z]+\\d*|\\d+[a-z]*',
  ].join('|'),
  'g',
);

const acronyms = new Set(
  `aal abr atm cbr cdv cdvt clp cpcs crc ds efci gcra hc id idsl iisp ilmi ip lcd llc mbs mcr mtu
   nni nsap oam oid pcr plcp pnni prs pvc pvcc pvcl pvpc pvpl qsaal rm sar scr sdh sdu snmp sonet
   spvc sscs stp sts svc ubr uni utp vbr vc vcc vci vcl vp vpc vpi vpl`.split(/\s+/),
);

const wordings = new Map(
  Object.entries({
    addr: 'address',
    alt: 'alternate',
    bidirect: 'bidirectional',
    bkwd: 'backward',
    cfg: 'config',
    chan: 'channel',
    conf: 'configured',
    cong: 'congestion',
    conn: 'connection',
    cur: 'current',
    cust: 'customer',
    descr: 'descriptor',
    dest: 'destination',
    dflt: 'default',
    dx: 'discarded',
    encaps: 'encapsulation',
    end2end: 'end-to-end',
    end2endup: 'end-to-end up',
    endpt: 'endpoint',
    fwd: 'forward',
    h2l: 'high-to-low',
    if: 'interface',
    l2h: 'low-to-high',
    lgcl: 'logical',
    mc: 'multicast',
    mcast: 'multicast',
    net: 'network',
    nrt: 'non-real-time',
    phys: 'physical',
    pkt: 'packet',
    pkts: 'packets',
    qos: 'QoS',
    rt: 'real-time',
    src: 'source',
    subscr: 'subscriber',
    ucast: 'unicast',
    ver: 'version',
  }),
);

/** Where the rules would mislead. */
const exceptions = new Map(
  Object.entries({
    ifDescr: 'Description',
    sysDescr: 'Description',
    xylnatmVclConnectionDescr: 'Description',
    xylnatmVplConnectionDescr: 'Description',
    p2p: 'Point-to-point',
    p2mpRoot: 'Point-to-multipoint root',
    p2mpLeaf: 'Point-to-multipoint leaf',
    aal34: 'AAL3/4',
    noop: 'No action',
  }),
);

/** A heading for an object within a table: "Admin status" for atmVclAdminStatus. */
export function objectLabel(
  table: Pick<MibNode, 'name' | 'oid'>,
  object: Pick<MibNode, 'name' | 'oid'>,
): string {
  const words = split(object.name);
  const kept = object.oid.startsWith(`${table.oid}.`)
    ? dropPrefix(words, split(table.name))
    : shortenBorrowed(words);
  return exceptions.get(object.name) ?? phrase(kept);
}

/** "Establishment in progress" for establishmentInProgress. */
export function enumerationLabel(label: string): string {
  return exceptions.get(label) ?? phrase(split(label));
}

function split(name: string): string[] {
  return name.match(wordPattern) ?? [name];
}

/** A word may abbreviate the table's, as `sys` does `system`. The last word always stays. */
function dropPrefix(words: readonly string[], tableWords: readonly string[]): readonly string[] {
  const [first = '', ...rest] = words;
  const repeatsTable = tableWords[0]?.startsWith(first) && rest.length > 0;
  if (repeatsTable) return dropPrefix(rest, tableWords.slice(1));
  return words;
}

/** An index object from another table: atmVclVpi is just "VPI", while ifIndex needs both words. */
function shortenBorrowed(words: readonly string[]): readonly string[] {
  return words.slice(acronyms.has(words.at(-1)?.toLowerCase() ?? '') ? -1 : -2);
}

function phrase(words: readonly string[]): string {
  const text = words.map(spell).join(' ');
  return text.charAt(0).toUpperCase() + text.slice(1);
}

function spell(word: string): string {
  const lower = word.toLowerCase();
  const wording = wordings.get(lower);
  if (wording) return wording;
  const [, stem = lower, digits = ''] = /^([a-z]+)(\d*)$/.exec(lower) ?? [];
  if (acronyms.has(stem)) return word.toUpperCase();
  if (stem.endsWith('s') && acronyms.has(stem.slice(0, -1))) {
    return `${stem.slice(0, -1).toUpperCase()}s`;
  }
  if (/^[A-Z][A-Z\d]*s?$/.test(word) && !/^[A-Z]s$/.test(word)) return word;
  return digits ? `${stem} ${digits}` : lower;
}

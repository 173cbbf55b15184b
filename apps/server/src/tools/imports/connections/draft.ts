import {
  ENCAPSULATION_NAMES,
  EXACT_KIND_NAMES,
  HEADER_LIMITS,
  KIND_NAMES,
  LEVEL_NAMES,
  SERVICE_CATEGORIES,
  type Identifier,
  type Level,
  type Traffic,
} from '@atm-console/atm';
import {
  AAL_TYPES,
  connectionKindSchema,
  ENCAPSULATIONS,
  levelSchema,
} from '@atm-console/contract';
import {
  atmAddress,
  byName,
  fold,
  identifier,
  oneOf,
  present,
  readCells,
  Unreadable,
  wholeNumber,
  yesOrNo,
  type CellReader,
  type Parser,
} from '../cells';
import type { Cells } from '../model';
import { amount, CELLS, OCTETS, RATE, SECONDS, TOLERANCE, unitOf, withUnit } from '../units';
import { LEAF_SEPARATOR, type Header } from './columns';
import { findPortKey, type KnownDevices, type KnownDevice } from './known-devices';

type Reader = CellReader<Header>;

export interface DraftEnd {
  readonly deviceId?: string;
  readonly portKey?: string;
  readonly atmAddress?: string;
  readonly vpi?: number;
  readonly vci?: number;
  /** Of a leaf, where the row gives each its own admin state. */
  readonly enabled?: boolean;
}

/** What a row says. It may break the rules of a request, as a discovered connection may. */
export type Draft = ReturnType<typeof readDraft>;

const TO_COLUMNS = ['To device', 'To port', 'To address', 'To VPI', 'To VCI'] as const;

const DATE_AS_NUMBER =
  'This is too large for a VPI. A spreadsheet may have made a date of a value such as 8/35, ' +
  'and shown it as a number. Format the column as text, and enter it again.';

/** "Soft PVPC" and its like say the level too. */
const EXACT_KINDS = connectionKindSchema.options.flatMap((kind) =>
  levelSchema.options.map((level) => ({ kind, level, name: EXACT_KIND_NAMES[kind][level] })),
);

const kind = oneOf(connectionKindSchema.options, {
  spvc: 'soft-pvc',
  ...byName(KIND_NAMES),
  ...Object.fromEntries(EXACT_KINDS.map(({ name, kind }) => [name, kind])),
});
const level = oneOf(levelSchema.options, { ...byName(LEVEL_NAMES), channel: 'vc', path: 'vp' });
const category = oneOf(SERVICE_CATEGORIES, { 'vbr-rt': 'rtVbr', 'vbr-nrt': 'nrtVbr' });
const aalType = oneOf(AAL_TYPES);
const encapsulation = oneOf(
  ENCAPSULATIONS,
  byName<(typeof ENCAPSULATIONS)[number]>(ENCAPSULATION_NAMES),
);
const adminState = oneOf(['up', 'down'], { enabled: 'up', disabled: 'down', 'taken down': 'down' });
const rateUnit: Parser<string> = (text) =>
  unitOf(text, RATE)?.name ?? new Unreadable('Choose one of: cells/s, kbit/s, Mbit/s.');

export function readDraft(row: Reader, network: KnownDevices) {
  const { get, cells } = row;
  const basics = {
    kind: get('Kind', kind, 'Enter pvc, cross-connect, soft-pvc or terminated.'),
    level: readLevel(row),
    multipoint: get('Multipoint', yesOrNo) ?? false,
  };
  const site = get('From device', network.siteNamed, 'Enter the device’s name.');
  if (!cells['From VPI']) row.fail('From VPI', 'Enter the VPI.');
  const from: DraftEnd = {
    deviceId: site?.id,
    portKey: site && get('From port', (text) => findPortKey(site, text), 'Enter the port.'),
    ...readIdentifier(row, 'From', basics.level),
  };

  const leaves = splitLeaves(row, basics.multipoint).map((leaf) =>
    readFarEnd(readCells(leaf, row.errors), basics.level, network, site),
  );

  return {
    ...basics,
    labels: present({ name: cells.Name, customer: cells.Customer, notes: cells.Notes }),
    from,
    ...withAdminStates(row, leaves),
    path: get('Path', (text) => readPath(text, network)),
    trunkIdentifiers: get('Trunk VPI/VCI', trunkIdentifiers),
    ...readTraffic(row),
    retry: present({
      interval: get('Retry interval', amount(SECONDS)),
      limit: get('Retry limit', wholeNumber),
      threshold: get('Retry threshold', wholeNumber),
    }),
    aal: present({
      type: get('AAL', aalType),
      encapsulation: get('Encapsulation', encapsulation),
      sduSize: get('SDU size', amount(OCTETS)),
    }),
    allowReservedVci: get('Allow reserved VCI', yesOrNo),
  };
}

function readLevel({ get, fail, cells }: Reader): Level {
  const implied = EXACT_KINDS.find(({ name }) => fold(name) === fold(cells.Kind ?? ''));
  const stated = get('Level', level);
  if (implied && stated && stated !== implied.level)
    fail('Level', `Kind says ${implied.name}, whose level is ${implied.level}.`);
  return stated ?? implied?.level ?? 'vc';
}

function withAdminStates({ get, fail, cells }: Reader, leaves: readonly DraftEnd[]) {
  const listed = get('Admin state', eachOf(adminState));
  const wasDown = fold(cells.State ?? '').startsWith('takendown');
  const states = (listed ?? (wasDown ? ['down'] : [])).map((state) => state === 'up');
  if (states.length <= 1) return { leaves, enabled: states[0] };
  if (states.length !== leaves.length) fail('Admin state', 'Give one value, or one for each leaf.');
  return {
    leaves: leaves.map((leaf, at) => ({ ...leaf, enabled: states[at] })),
    enabled: undefined,
  };
}

function eachOf<T>(parse: Parser<T>): Parser<T[]> {
  return (text) => {
    const values = text.split(LEAF_SEPARATOR).map((part) => parse(part.trim()));
    return values.find((value) => value instanceof Unreadable) ?? (values as T[]);
  };
}

const trunkIdentifiers = eachOf<Identifier>((text) =>
  identifier(text.replace(/^vpi */i, '').replace(/,? *vci */i, '/')),
);

/** The To cells of each far end. A cell with one value gives it to every leaf. */
function splitLeaves({ cells, fail }: Reader, multipoint: boolean): Cells<Header>[] {
  const lists = TO_COLUMNS.flatMap((column) => {
    const text = cells[column];
    return text ? [{ column, values: multipoint ? text.split(LEAF_SEPARATOR) : [text] }] : [];
  });
  const count = Math.max(0, ...lists.map(({ values }) => values.length));
  const uneven = lists.find(({ values }) => values.length !== 1 && values.length !== count);
  if (uneven) {
    fail(uneven.column, `Give one value, or one for each of the ${count} leaves.`);
    return [];
  }
  return Array.from({ length: count }, (_, leaf) => {
    const own = lists.map(({ column, values }) => [column, (values[leaf] ?? values[0])?.trim()]);
    return Object.fromEntries(own.filter(([, text]) => text)) as Cells<Header>;
  });
}

function readFarEnd(
  row: Reader,
  level: Level,
  network: KnownDevices,
  near?: KnownDevice,
): DraftEnd {
  const site = row.cells['To device'] ? row.get('To device', network.siteNamed) : near;
  const portKey = site && row.get('To port', (text) => findPortKey(site, text));
  return {
    deviceId: portKey && site?.id,
    portKey,
    atmAddress: row.get('To address', atmAddress),
    ...readIdentifier(row, 'To', level),
  };
}

/** Each port follows its device's name. Both may have spaces, so the longest name that fits is taken. */
function readPath(text: string, { sites }: KnownDevices): DraftEnd[] | Unreadable {
  const exits: DraftEnd[] = [];
  for (const item of text.split(LEAF_SEPARATOR).map((part) => part.trim())) {
    const [site] = sites
      .filter(({ name }) => item.toLowerCase().startsWith(`${name.toLowerCase()} `))
      .sort((a, b) => b.name.length - a.name.length);
    if (!site)
      return new Unreadable(`“${item}” is not a device’s name followed by one of its ports.`);
    const portKey = findPortKey(site, item.slice(site.name.length).trim());
    if (portKey instanceof Unreadable) return portKey;
    exits.push({ deviceId: site.id, portKey });
  }
  return exits;
}

/** A path is never assumed: a VCI that was lost would otherwise switch a whole VP. */
function readIdentifier({ get, fail, cells }: Reader, end: 'From' | 'To', level: Level) {
  const both = get(`${end} VPI`, identifier);
  const vci = get(`${end} VCI`, wholeNumber);
  if (vci !== undefined && both?.vci !== undefined && vci !== both.vci) {
    fail(`${end} VCI`, `${end} VPI gives another VCI. Give it once.`);
  }
  if (level === 'vc' && both && both.vci === undefined && !cells[`${end} VCI`]) {
    if (both.vpi > HEADER_LIMITS.maxVpi) fail(`${end} VPI`, DATE_AS_NUMBER);
    else fail(`${end} VCI`, 'Enter the VCI, or put vp under Level.');
  }
  return { vpi: both?.vpi, vci: both?.vci ?? vci };
}

function readTraffic({ get, fail }: Reader): { traffic?: Traffic; reverseTraffic?: Traffic } {
  const unit = get('Rates in', rateUnit);
  const rate = (text: string) => amount(RATE)(withUnit(text, unit));
  const ratesOf = (prefix: '' | 'Reverse ') =>
    present({
      pcr: get(`${prefix}PCR`, rate),
      scr: get(`${prefix}SCR`, rate),
      mbs: get(`${prefix}MBS`, amount(CELLS)),
      mcr: get(`${prefix}MCR`, rate),
      cdvt: get(`${prefix}CDVT`, amount(TOLERANCE)),
    });
  const [forward, rates] = [get('Category', category), ratesOf('')];
  const isOneWay = get('No backward traffic', yesOrNo);
  const stated = ratesOf('Reverse ');
  if (isOneWay && stated?.pcr) fail('Reverse PCR', 'The row also says “No backward traffic”.');
  const reverseRates = isOneWay ? { ...stated, pcr: 0 } : stated;
  const reverse = get('Reverse category', category) ?? (reverseRates && forward);
  if (!forward && (rates ?? reverseRates) && !reverse) {
    fail('Category', 'Enter the category that the rates belong to.');
  }
  return {
    traffic: forward && { category: forward, ...rates },
    reverseTraffic: reverse && { category: reverse, ...reverseRates },
  };
}

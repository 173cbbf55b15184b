/** From the rows of a poll to one sample for each port and link. */
import type { Row, TableName, Values } from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import type { Update } from '../../devices/polling';
import { instanceOf, type HeldLink, type HeldPort, type Inventory } from '../../network/inventory';
import { groupPairs } from '../../platform/group-by';
import { MEASURES, perMeasure, type Counter, type Measure, type Sample } from './model';
import type { CounterRules } from './registry';
import { kindOf, type CounterSource } from './sources';

type RowOf = (table: TableName) => Values | undefined;

/** The tables that this update read to their end. Only they give counts. */
export function wholeReadings({ readings }: Update): Map<string, readonly Row[]> {
  return new Map(
    readings.flatMap((reading) =>
      reading.extent === 'whole' ? [[reading.table, reading.rows]] : [],
    ),
  );
}

/** The name under which each port's history is kept. Ports that share a name keep their keys. */
export function historyNames({ ports }: Inventory): Map<string, string> {
  const uses = new Map<string, number>();
  for (const { name } of ports.values()) uses.set(name, (uses.get(name) ?? 0) + 1);
  return new Map(
    Array.from(ports, ([key, { name }]) => [key, uses.get(name) === 1 ? name : `${name} #${key}`]),
  );
}

export async function samplesOf(
  rules: CounterRules,
  update: Update,
  inventory: Inventory,
): Promise<Sample[]> {
  const { sources, tablesOf, lastChangeColumns } = rules;
  const whole = wholeReadings(update);
  const kinds = (['port', 'vpl', 'vcl'] as const).filter((kind) =>
    tablesOf(kind).some((table) => whole.get(table)?.length),
  );
  const tables = new Map<TableName, Map<string, Values>>();
  for (const table of new Set(['ifXTable' as const, ...kinds.flatMap((kind) => tablesOf(kind))])) {
    const stored: readonly Row[] = whole.get(table) ?? (await update.rows(table));
    const rows = table === 'aal5VccTable' ? await onTheirLinks(stored, update, inventory) : stored;
    tables.set(table, new Map(rows.map(({ instance, values }) => [instance, values])));
  }

  const names = historyNames(inventory);
  const interfaceRow = (port: HeldPort, table: TableName) =>
    tables.get(table)?.get(String(port.ifIndex));

  function sample(port: HeldPort | undefined, link?: HeldLink): Sample[] {
    const kind = kindOf(link?.place ?? {});
    if (!port || !kinds.includes(kind)) return [];
    const instance = link ? instanceOf(link.place) : port.key;
    const rowOf: RowOf = (table) =>
      table === 'ifTable' || table === 'ifXTable'
        ? interfaceRow(port, table)
        : tables.get(table)?.get(instance);
    const counters = countersOf(sources[kind], rowOf, whole);
    if (!counters) return [];

    const discontinuity = interfaceRow(port, 'ifXTable')?.ifCounterDiscontinuityTime;
    return [
      {
        port: names.get(port.key) ?? port.name,
        link: instance.slice(port.key.length + 1),
        speed: port.speed,
        epoch: [port.key, discontinuity, link && lastChangeOf(link, lastChangeColumns)].join(),
        counters,
      },
    ];
  }

  const { ports, links } = inventory;
  return [
    ...[...ports.values()].flatMap((port) => sample(port)),
    ...[...links.values()].flatMap((link) => sample(ports.get(link.place.portKey), link)),
  ];
}

/** No MIB says when a link's counters began, but one that is made again has a new last change. */
function lastChangeOf({ lastChange, row: { values } }: HeldLink, columns: readonly string[]) {
  return lastChange ?? columns.flatMap((column) => values[column] ?? [])[0];
}

/** Undefined if there are no counters, or if the first measure's table was not read in this poll. */
function countersOf(
  sources: Record<Measure, CounterSource[]>,
  rowOf: RowOf,
  whole: ReadonlyMap<string, unknown>,
) {
  const found = perMeasure((measure) =>
    sources[measure]
      .map((source) => ({ isFresh: whole.has(source.table), counters: read(source, rowOf) }))
      .find(({ counters }) => counters.length > 0),
  );
  const foremost = MEASURES.map((measure) => found[measure]).find(Boolean);
  if (!foremost?.isFresh) return undefined;
  return perMeasure((measure) => (found[measure]?.isFresh ? found[measure].counters : []));
}

function read({ table, columns, bits }: CounterSource, rowOf: RowOf): Counter[] {
  const values = rowOf(table);
  if (!values) return [];
  return columns.flatMap((column) => {
    const digits = String(values[column]);
    if (!/^\d+$/.test(digits)) return [];
    const is64Bit = catalogue.findObject(column)?.syntax.type === 'Counter64';
    return { column, count: BigInt(digits), is64Bit, bits };
  });
}

/** aal5VccTable has the AAL5 layer's ifIndex, and the VCL that of some layer beneath it. */
async function onTheirLinks(rows: readonly Row[], update: Update, { ports, links }: Inventory) {
  if (rows.length === 0) return rows;
  const stack = (await update.rows('ifStackTable')).map(({ instance }) => instance.split('.'));
  const portKeys = new Map([...ports.values()].map(({ ifIndex, key }) => [String(ifIndex), key]));

  // 0 stands for "no layer" (RFC 2863).
  const beneath = groupPairs(
    stack.filter(([, lower]) => lower !== '0').map(([higher = '', lower = '']) => [higher, lower]),
  );

  return rows.flatMap(({ instance, values }) => {
    const [top = '', vpi, vci] = instance.split('.');
    const layers = new Set([top]);
    for (const layer of layers) {
      const link = `${portKeys.get(layer) ?? layer}.${vpi}.${vci}`;
      if (links.has(link)) return { instance: link, values };
      beneath.get(layer)?.forEach((lower) => layers.add(lower));
    }
    return [];
  });
}

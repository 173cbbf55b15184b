/** Stores each port's ILMI settings, so that all trunks can be checked with one query. */
import type { PortTerms } from '@atm-console/contract';
import type { TableName, Value, ValuesOf } from '@atm-console/mib';
import type { Snapshot, Update } from '../polling/model';
import { toJson } from '../store/json';
import type { Db } from '../store/schema';
import type { IlmiSettings } from '../store/schema/addresses';
import { syncView } from '../store/views';
import { byInstance } from './rows';
import { layerTerms, runningTerms } from './terms';

const SOURCES: readonly TableName[] = [
  'atmfPortTable',
  'atmfAtmLayerTable',
  'atmInterfaceConfTable',
  'atmxInterfaceConfTable',
  'atmInterfaceExtTable',
];

interface KnownPort {
  readonly key: string;
  readonly if_index: number | null;
  readonly name: string;
}

export async function storeSettings(update: Update): Promise<void> {
  // ifTable changes with its counters at every poll, but only ports that come and go matter here.
  const portsDiffer =
    update.state('ifTable')?.row_count !== update.previous.state('ifTable')?.row_count;
  if (!portsDiffer && !SOURCES.some((table) => update.changed.has(table))) return;
  const rows = (await settingsOfPorts(update.db, update)).map((settings) => ({
    key: settings.ilmiIndex === null ? `port ${settings.portKey}` : `ilmi ${settings.ilmiIndex}`,
    data: toJson(settings),
  }));
  const { changed } = await syncView(update.db, 'port_stances', update.device.id, rows);
  if (changed) update.publish('topology');
}

/** Many switches do not serve their ILMI tables over IP, so ATM-MIB and ATM2-MIB are read too. */
export async function settingsOfPorts(db: Db, snapshot: Snapshot): Promise<IlmiSettings[]> {
  const ports = await db
    .selectFrom('ports')
    .select(['key', 'if_index', 'name'])
    .where('device_id', '=', snapshot.device.id)
    .execute();
  const others = await otherTerms(snapshot);
  const physical = byInstance(await snapshot.rows('atmfPortTable'));
  const layers = byInstance(await snapshot.rows('atmfAtmLayerTable'));

  const byIlmi = [...new Set([...physical.keys(), ...layers.keys()])].map((instance) => {
    const [index, row, layer] = [Number(instance), physical.get(instance), layers.get(instance)];
    const port = portOf(ports, index, row);
    return {
      portKey: port?.key ?? null,
      name: port?.name ?? (row?.atmfPortMyIfName || unnamedPort(index)),
      ilmiIndex: index,
      terms: { ...others.get(port?.key ?? ''), ...definedIn(layer ? layerTerms(layer) : {}) },
    };
  });
  const covered = new Set(byIlmi.map(({ portKey }) => portKey));
  const rest = ports.flatMap(({ key, name }) => {
    const terms = others.get(key);
    return terms && !covered.has(key) ? [{ portKey: key, name, ilmiIndex: null, terms }] : [];
  });
  return [...byIlmi, ...rest];
}

export const unnamedPort = (index: number): string =>
  index === 0 ? 'Local port' : `Port ${index}`;

/** ILMI's own numbers need not be ifIndexes, but its name for a port must be the ifName. */
function portOf(
  ports: readonly KnownPort[],
  index: number,
  row: ValuesOf<'atmfPortTable'> | undefined,
): KnownPort | undefined {
  const ifIndex = index || row?.atmfPortMyIfIdentifier;
  return (
    ports.find(({ name }) => name === row?.atmfPortMyIfName) ??
    ports.find((port) => port.if_index === ifIndex)
  );
}

/** By port key. */
async function otherTerms(snapshot: Snapshot): Promise<Map<string, PortTerms>> {
  const terms = new Map<string, PortTerms>();
  const addBits = (key: string, vpi: Value | undefined, vci: Value | undefined) =>
    terms.set(key, { vpiBits: vpi?.toString(), vciBits: vci?.toString() });

  for (const { instance, values } of await snapshot.rows('atmxInterfaceConfTable')) {
    addBits(instance, values.atmxInterfaceMaxActiveVpiBits, values.atmxInterfaceMaxActiveVciBits);
  }
  for (const { instance, values } of await snapshot.rows('atmInterfaceConfTable')) {
    addBits(instance, values.atmInterfaceMaxActiveVpiBits, values.atmInterfaceMaxActiveVciBits);
  }
  for (const { instance, values } of await snapshot.rows('atmInterfaceExtTable')) {
    terms.set(instance, { ...terms.get(instance), ...runningTerms(values) });
  }
  return terms;
}

function definedIn(terms: PortTerms): PortTerms {
  return Object.fromEntries(Object.entries(terms).filter(([, value]) => value !== undefined));
}

/** Stores each port's ILMI settings, so that all trunks can be checked with one query. */
import type { PortTerms } from '@atm-console/contract';
import type { TableName, ValuesOf } from '@atm-console/mib';
import type { Snapshot, Update } from '../../devices/polling';
import { byInstance, inventoryOf, type Dialects } from '../../network/inventory';
import { syncView, toJson, type Db } from '../../platform/store';
import type { IlmiSettings } from '../../tools/addresses';
import { layerTerms, runningTerms } from './terms';

const SOURCES: readonly TableName[] = [
  'atmfPortTable',
  'atmfAtmLayerTable',
  'atmInterfaceExtTable',
];

interface KnownPort {
  readonly key: string;
  readonly if_index: number | null;
  readonly name: string;
}

export async function storeSettings(dialects: Dialects, update: Update): Promise<void> {
  // ifTable changes with its counters at every poll, but only ports that come and go matter here.
  const portsDiffer =
    update.state('ifTable')?.row_count !== update.previous.state('ifTable')?.row_count;
  const sources = [...SOURCES, ...dialects.tablesOf('ports')];
  if (!portsDiffer && !sources.some((table) => update.changed.has(table))) return;
  const rows = (await settingsOfPorts(update.db, dialects, update)).map((settings) => ({
    key: settings.ilmiIndex === null ? `port ${settings.portKey}` : `ilmi ${settings.ilmiIndex}`,
    data: toJson(settings),
  }));
  const { changed } = await syncView(update.db, 'port_stances', update.device.id, rows);
  if (changed) update.emit('topologyChanged');
}

/** Many switches do not serve their ILMI tables over IP, so ATM-MIB and ATM2-MIB are read too. */
export async function settingsOfPorts(
  db: Db,
  dialects: Dialects,
  snapshot: Snapshot,
): Promise<IlmiSettings[]> {
  const ports = await db
    .selectFrom('ports')
    .select(['key', 'if_index', 'name'])
    .where('device_id', '=', snapshot.device.id)
    .execute();
  const others = await otherTerms(dialects, snapshot);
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
async function otherTerms(dialects: Dialects, snapshot: Snapshot): Promise<Map<string, PortTerms>> {
  const terms = new Map<string, PortTerms>();
  for (const { key, limits } of (await inventoryOf(dialects, snapshot)).ports.values()) {
    const { vpiBits, vciBits } = limits ?? {};
    if (vpiBits !== undefined || vciBits !== undefined)
      terms.set(key, { vpiBits: vpiBits?.toString(), vciBits: vciBits?.toString() });
  }
  for (const { instance, values } of await snapshot.rows('atmInterfaceExtTable')) {
    terms.set(instance, { ...terms.get(instance), ...runningTerms(values) });
  }
  return terms;
}

function definedIn(terms: PortTerms): PortTerms {
  return Object.fromEntries(Object.entries(terms).filter(([, value]) => value !== undefined));
}

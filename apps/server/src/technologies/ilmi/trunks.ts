/** Sets the two ends of each trunk side by side. */
import {
  TERM_NAMES,
  type Disagreement,
  type IlmiEnd,
  type Topology,
  type Trunk,
  type TrunkEnd,
} from '@atm-console/contract';
import { loadTopology } from '../../network/topology';
import { fromJson, type Db } from '../../platform/store';
import type { IlmiSettings } from '../../tools/addresses';
import { pageAmong, type PageQuery } from './rows';
import { conflictsBetween } from './terms';

export async function listDisagreements(db: Db, query: PageQuery) {
  const topology = await loadTopology(db);
  const live = topology.links.filter(({ vanished }) => !vanished);
  const trunks = await compared(db, topology, live);
  return pageAmong(
    trunks.filter(({ conflicts }) => conflicts.length > 0),
    query,
    ({ from, to, conflicts }) => [
      ...[from, to].flatMap(({ deviceName, portName }) => [deviceName, portName]),
      ...conflicts.map(({ term }) => TERM_NAMES[term]),
    ],
  );
}

/** A device's trunks, each turned so that `from` is the device's own end. */
export async function trunksFrom(db: Db, deviceId: string): Promise<Disagreement[]> {
  const topology = await loadTopology(db);
  const own = topology.links
    .filter(({ vanished }) => !vanished)
    .flatMap((trunk) => [trunk, { ...trunk, from: trunk.to, to: trunk.from }])
    .filter(({ from }) => from.deviceId === deviceId);
  return compared(db, topology, own);
}

async function compared(
  db: Db,
  topology: Topology,
  trunks: readonly Trunk[],
): Promise<Disagreement[]> {
  const allSettings = await loadSettings(db, trunks);
  const nodes = new Map(topology.nodes.map((node) => [node.id, node]));
  const endOf = (end: TrunkEnd): IlmiEnd => {
    const node = nodes.get(end.nodeId);
    const settings = settingsAt(end, allSettings.get(end.deviceId ?? '') ?? []);
    return {
      deviceId: end.deviceId,
      deviceName: node?.name ?? '',
      portName: settings && end.portKey === null ? settings.name : end.portName,
      ilmiIndex: settings?.ilmiIndex ?? null,
      managementAddress: node?.managementAddress ?? null,
      terms: settings?.terms ?? {},
      stale: node?.stale ?? false,
    };
  };
  return trunks.map((trunk) => {
    const [from, to] = [endOf(trunk.from), endOf(trunk.to)];
    return { trunkId: trunk.id, from, to, conflicts: conflictsBetween(from.terms, to.terms) };
  });
}

/** An agent without IF-MIB has no port keys. Its port is found by name, unless it has only one. */
function settingsAt(end: TrunkEnd, allSettings: readonly IlmiSettings[]): IlmiSettings | undefined {
  if (end.portKey !== null) return allSettings.find(({ portKey }) => portKey === end.portKey);
  return allSettings.length === 1
    ? allSettings[0]
    : allSettings.find(({ name }) => name === end.portName);
}

async function loadSettings(
  db: Db,
  trunks: readonly Trunk[],
): Promise<Map<string, IlmiSettings[]>> {
  const ids = new Set(
    trunks.flatMap(({ from, to }) => [from.deviceId ?? [], to.deviceId ?? []]).flat(),
  );
  const allSettings = new Map(Array.from(ids, (id) => [id, new Array<IlmiSettings>()]));
  if (ids.size === 0) return allSettings;
  const rows = await db
    .selectFrom('port_stances')
    .select(['device_id', 'data'])
    .where('device_id', 'in', [...ids])
    .execute();
  for (const row of rows) allSettings.get(row.device_id)?.push(fromJson(row.data));
  return allSettings;
}

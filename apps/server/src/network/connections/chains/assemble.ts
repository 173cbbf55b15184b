import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { inBatches, selectByKeys, type Db } from '../../../platform/store';
import { isWatched, watched } from '../intent';
import type { CircuitRow } from '../schema';
import { deleteCircuits, insertCircuits, updateCircuits } from '../table';
import { gather } from './gather';
import { chainsOf, type Chain, type FarPortOf } from './link-up';
import { openTrunkPorts } from './trunk-ports';
import { pvcRow } from './whole';

/** A chain, and the id of its PVC. A circuit by itself has none. */
interface Group {
  readonly chain: Chain;
  readonly pvcId: string | null;
}

/** A circuit that now belongs to another connection. */
interface Move {
  readonly deviceId: string;
  readonly from: string;
  readonly to: string;
}

/**
 * Puts the PVCs together again around these circuits or PVCs, which have changed or gone. Its cost
 * follows their number, not the size of their devices.
 */
export async function assemble(db: Db, ids: readonly string[], trunks = openTrunkPorts(db)) {
  if (ids.length === 0) return;
  const members = await gather(db, trunks, ids);
  const formerIds = [...ids, ...members.flatMap(({ row }) => row.part_of ?? [])];
  const stored = await selectByKeys(formerIds, (batch) =>
    db.selectFrom('circuits').selectAll().where('id', 'in', batch).where('kind', '=', 'pvc'),
  );
  const former = new Map(stored.map((row) => [row.id, row]));
  const chains = chainsOf(members, trunks.farPortOf);
  await forget(db, chains.filter(isDismantled));
  const groups = withIds(
    chains.filter((chain) => !isDismantled(chain)),
    former,
  );

  const moves: Move[] = [];
  for (const group of groups) moves.push(...(await regroup(db, group, trunks.farPortOf)));
  await storePvcs(db, groups, former);
  await moveAlarms(db, moves);

  const kept = new Set(groups.map(({ pvcId }) => pvcId));
  const heirs = moves.filter(({ from }) => former.has(from) && !kept.has(from));
  for (const [from, to] of new Map(heirs.map((move) => [move.from, move.to])))
    await db
      .updateTable('changes')
      .set({ connection_id: to })
      .where('connection_id', '=', from)
      .execute();
}

/** The removed hops of a PVC that nobody named stay on record only while it has another. */
function isDismantled(chain: Chain): boolean {
  return chain.every(({ member: { row } }) => row.absence === 'removed' && !isWatched(row));
}

async function forget(db: Db, chains: readonly Chain[]): Promise<void> {
  const ids = chains.flat().map(({ member }) => member.row.id);
  await deleteCircuits(db, ids);
  await inBatches(ids, (batch) => db.deleteFrom('drift').where('id', 'in', batch));
}

/** The longest part of a PVC keeps its id. Of two that meet, one with a name does, or the longer. */
function withIds(chains: readonly Chain[], former: ReadonlyMap<string, CircuitRow>): Group[] {
  const given = new Set<string>();
  const isNamed = (id: string) => Number(Boolean(former.get(id)?.name));
  return chains
    .toSorted((a, b) => b.length - a.length)
    .map((chain) => {
      if (chain.length === 1) return { chain, pvcId: null };
      const ids = chain.flatMap(({ member }) => member.row.part_of ?? []);
      const hopsOf = (id: string) => ids.filter((other) => other === id).length;
      const [pvcId = randomUUID()] = ids
        .filter((id) => !given.has(id))
        .sort((a, b) => isNamed(b) - isNamed(a) || hopsOf(b) - hopsOf(a));
      given.add(pvcId);
      return { chain, pvcId };
    });
}

async function regroup(db: Db, { chain, pvcId }: Group, farPortOf: FarPortOf): Promise<Move[]> {
  const members = chain.map(({ member }) => member);
  // Once one hop is watched for drift, an edit of any other must show too.
  if (members.some(({ row }) => isWatched(row))) {
    for (const { row } of members.filter((member) => !isWatched(member.row)))
      await updateCircuits(db, [row.id], { intent: watched(row).intent });
  }
  // A PVC that nobody named is held together by pins only while its hops and trunks cannot do that.
  const pinnedIds = members.flatMap(({ row }) => (row.pins ? row.id : []));
  if (pinnedIds.length > 0 && members.every(({ row }) => !row.intent)) {
    const unpinned = members.map((member) => ({ ...member, pins: null }));
    if (chainsOf(unpinned, farPortOf).length === 1)
      await updateCircuits(db, pinnedIds, { pins: null });
  }

  const moved = members.map(({ row }) => row).filter((row) => row.part_of !== pvcId);
  const [first] = moved;
  if (!first) return [];
  const ids = moved.map(({ id }) => id);
  const to = pvcId ?? first.id;
  await updateCircuits(db, ids, { part_of: pvcId });
  await inBatches(ids, (batch) =>
    db.updateTable('connection_links').set({ connection_id: to }).where('circuit_id', 'in', batch),
  );
  return moved.map((row) => ({ deviceId: row.device_id, from: row.part_of ?? row.id, to }));
}

async function storePvcs(
  db: Db,
  groups: readonly Group[],
  former: ReadonlyMap<string, CircuitRow>,
) {
  const outdated = new Set(former.keys());
  const fresh: CircuitRow[] = [];
  for (const { chain, pvcId } of groups) {
    if (!pvcId) continue;
    const row = pvcRow(pvcId, chain, former.get(pvcId));
    if (isDeepStrictEqual(row, { ...former.get(pvcId) })) outdated.delete(pvcId);
    else fresh.push(row);
  }
  await deleteCircuits(db, [...outdated]);
  await insertCircuits(db, fresh);
}

/** An alarm on another device would otherwise lose its connection until that device is polled. */
async function moveAlarms(db: Db, moves: readonly Move[]): Promise<void> {
  const targets = new Map(moves.map(({ deviceId, from, to }) => [`${deviceId} ${from}`, to]));
  const alarms = await selectByKeys(
    moves.map(({ from }) => from),
    (batch) =>
      db
        .selectFrom('alarms')
        .select(['id', 'device_id', 'connection_id'])
        .where('connection_id', 'in', batch),
  );
  for (const alarm of alarms) {
    const to = targets.get(`${alarm.device_id} ${alarm.connection_id}`);
    if (to)
      await db
        .updateTable('alarms')
        .set({ connection_id: to })
        .where('id', '=', alarm.id)
        .execute();
  }
}

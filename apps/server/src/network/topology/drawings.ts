import type { DrawnTrunk, Trunk, TrunkEnd } from '@atm-console/contract';
import { randomUUID } from 'node:crypto';
import { fieldProblem, notFound, Problem } from '../../platform/problem';
import { fromJson, toJson, type Db } from '../../platform/store';
import { loadEvidence } from './evidence';
import { isKind } from './merge/directory';
import type { Drawing, DrawnEnd, Graph, TrunkRecord, OwnReport } from './model';
import { rebuild } from './rebuild';
import { loadGraph } from './repository';

type Side = 'from' | 'to';

/** Draws a new trunk, or with `trunkId` redraws one. */
export async function drawTrunk(
  db: Db,
  now: number,
  request: DrawnTrunk,
  trunkId?: string,
): Promise<Trunk> {
  const graph = await loadGraph(db);
  const id = trunkId === undefined ? randomUUID() : requireDrawing(graph, trunkId);
  const { ownReports } = await loadEvidence(db);
  const others = graph.trunks.filter(({ trunk }) => trunk.id !== trunkId);

  const [from, to] = (['from', 'to'] as const).map((side) => {
    const end = resolveEnd(side, request[side], graph, ownReports);
    refuseTakenPort(side, end, others, graph);
    return end;
  }) as [ResolvedEnd, ResolvedEnd];
  if (from.drawn.node === to.drawn.node && from.drawn.port === to.drawn.port) {
    throw fieldProblem(422, { field: 'to.portKey', message: 'Choose two different ports.' });
  }

  const drawing: Drawing = { id, ends: [from.drawn, to.drawn], note: request.note };
  const devices = { from_device_id: from.deviceId, to_device_id: to.deviceId };
  await db.deleteFrom('drawn_trunks').where('id', '=', id).execute();
  await db
    .insertInto('drawn_trunks')
    .values({ id, ...devices, data: toJson(drawing) })
    .execute();
  await rebuild(db, now);

  const record = (await loadGraph(db)).trunks.find(({ drawingId }) => drawingId === id);
  if (!record) throw new Problem(409, 'That trunk is drawn already.');
  return record.trunk;
}

/** Redraws a trunk with what the edit leaves out as it is. */
export async function editTrunk(db: Db, now: number, trunkId: string, edit: Partial<DrawnTrunk>) {
  const { from, to, note } = requireTrunk(await loadGraph(db), trunkId).trunk;
  const endOf = ({ nodeId, portKey, portName }: TrunkEnd) => ({
    nodeId,
    portKey: portKey ?? undefined,
    portName,
  });
  return drawTrunk(
    db,
    now,
    { from: endOf(from), to: endOf(to), note: note ?? '', ...edit },
    trunkId,
  );
}

export async function eraseTrunk(db: Db, now: number, trunkId: string): Promise<void> {
  const id = requireDrawing(await loadGraph(db), trunkId);
  await db.deleteFrom('drawn_trunks').where('id', '=', id).execute();
  await rebuild(db, now);
}

export async function dismissTrunk(db: Db, now: number, trunkId: string): Promise<void> {
  const graph = await loadGraph(db);
  const record = requireTrunk(graph, trunkId);
  if (record.drawingId) throw new Problem(409, 'This trunk was drawn. Delete it instead.');
  if (record.trunk.state !== 'down') {
    throw new Problem(409, 'Only a trunk that is down can be dismissed.');
  }
  const trunks = graph.trunks.map((other) =>
    other === record ? { ...record, dismissed: true } : other,
  );
  await rebuild(db, now, { ...graph, trunks });
}

function requireTrunk(graph: Graph, id: string): TrunkRecord {
  const record = graph.trunks.find(({ trunk, dismissed }) => trunk.id === id && !dismissed);
  if (!record) throw notFound('trunk', id);
  return record;
}

function requireDrawing(graph: Graph, trunkId: string): string {
  const { drawingId } = requireTrunk(graph, trunkId);
  if (!drawingId) throw new Problem(409, 'This trunk is reported by the devices; nobody drew it.');
  return drawingId;
}

interface ResolvedEnd {
  readonly drawn: DrawnEnd;
  readonly deviceId: string | null;
  readonly portKey?: string;
}

function resolveEnd(
  side: Side,
  { nodeId, name, portKey, portName = '' }: DrawnTrunk[Side],
  graph: Graph,
  ownReports: readonly OwnReport[],
): ResolvedEnd {
  const refuse = (field: string, message: string) =>
    fieldProblem(422, { field: `${side}.${field}`, message });

  const record = graph.nodes.find(({ node }) => (name ? node.name === name : node.id === nodeId));
  if (!record) {
    if (!name) throw refuse('nodeId', 'There is no such node.');
    return { drawn: { node: `name:${name}`, port: portName }, deviceId: null };
  }

  const ownReport = ownReports.find(({ deviceId }) => deviceId === record.node.deviceId);
  if (!ownReport) {
    // An address may pass to other equipment, so it is the last thing to go by.
    const [node = `name:${record.node.name}` as const] = record.keys.toSorted(
      (a, b) => Number(isKind(a, 'ip')) - Number(isKind(b, 'ip')),
    );
    return { drawn: { node, port: portName }, deviceId: null };
  }

  if (name) throw refuse('name', `${name} is a managed device. Choose it, and one of its ports.`);
  const port = ownReport.ports.find(({ key }) => key === portKey);
  if (!port) throw refuse('portKey', `Choose one of the ATM ports of ${ownReport.name}.`);
  const { deviceId } = ownReport;
  return { drawn: { node: `device:${deviceId}`, port: port.identity }, deviceId, portKey };
}

function refuseTakenPort(
  side: Side,
  { deviceId, portKey }: ResolvedEnd,
  trunks: readonly TrunkRecord[],
  graph: Graph,
): void {
  if (!deviceId) return;
  for (const { trunk, dismissed } of trunks) {
    const ends = [trunk.from, trunk.to];
    const near = ends.find((end) => end.deviceId === deviceId && end.portKey === portKey);
    if (!near || trunk.vanished || dismissed) continue;
    const farId = ends.find((end) => end !== near)?.nodeId;
    const far = graph.nodes.find(({ node }) => node.id === farId)?.node.name;
    const message = `${near.portName} already has a trunk to ${far}.`;
    throw fieldProblem(409, { field: `${side}.portKey`, message });
  }
}

/** A drawn trunk follows its port to another. */
export async function moveDrawings(
  db: Db,
  now: number,
  deviceId: string,
  names: ReadonlyMap<string, string>,
) {
  const moved = (end: DrawnEnd) =>
    end.node === `device:${deviceId}` ? { ...end, port: names.get(end.port) ?? end.port } : end;
  for (const { id, data } of await db.selectFrom('drawn_trunks').select(['id', 'data']).execute()) {
    const drawing = fromJson(data);
    const revised = toJson<Drawing>({
      ...drawing,
      ends: [moved(drawing.ends[0]), moved(drawing.ends[1])],
    });
    if (revised !== data)
      await db.updateTable('drawn_trunks').set({ data: revised }).where('id', '=', id).execute();
  }
  await rebuild(db, now);
}

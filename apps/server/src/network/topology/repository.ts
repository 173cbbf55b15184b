import type { Topology, Trunk } from '@atm-console/contract';
import { LRUCache } from 'lru-cache';
import { randomUUID } from 'node:crypto';
import { fromJson, inBatches, toJson, type Db, type Json } from '../../platform/store';
import { digestOf } from './digest';
import type { Graph } from './model';
import type { GraphPart } from './schema';

interface Stored {
  readonly graph: Graph;
  readonly topology: Topology;
  /** The rows of `topology_parts`. */
  readonly parts: ReadonlyMap<string, Json<GraphPart>>;
}

const NO_HIERARCHY = { peerGroups: [], logicalLinks: [] };
const ONLY_ROW = 1;

/** A revision is random and names one graph for ever, even if its transaction is rolled back. */
const revisions = new LRUCache<string, Stored>({ max: 4 });

/** The same object until the graph changes. It is shared: do not alter it. */
export async function loadTopology(db: Db): Promise<Topology> {
  return (await loadStored(db)).topology;
}

export async function loadGraph(db: Db): Promise<Graph> {
  return (await loadStored(db)).graph;
}

/** Changes when a trunk comes, goes or moves, and not with its state or metrics. */
export async function wiringRevision(db: Db): Promise<string> {
  const head = await db.selectFrom('topology_head').select('wiring').executeTakeFirst();
  return head?.wiring ?? '';
}

async function loadStored(db: Db): Promise<Stored> {
  const head = await db.selectFrom('topology_head').select('revision').executeTakeFirst();
  const cached = revisions.get(head?.revision ?? '');
  if (cached) return cached;

  // In one statement, since outside a transaction a poll could come between two.
  const rows = await db
    .selectFrom(['topology_head', 'topology_parts'])
    .select(['revision', 'key', 'data'])
    .execute();
  const parts = rows.map(({ data }) => fromJson(data));
  const graph = {
    nodes: parts.filter((part) => 'node' in part),
    trunks: parts.filter((part) => 'trunk' in part),
    hierarchy: parts.find((part) => 'peerGroups' in part) ?? NO_HIERARCHY,
  };
  const stored = present(graph, new Map(rows.map(({ key, data }) => [key, data])));
  revisions.set(rows[0]?.revision ?? '', stored);
  return stored;
}

/** Writes the parts that differ, and says whether there were any. Call it in a transaction. */
export async function saveGraph(db: Db, graph: Graph): Promise<boolean> {
  const earlier = (await loadStored(db)).parts;
  const parts = new Map([
    ...graph.nodes.map((part) => [part.node.id, toJson<GraphPart>(part)] as const),
    ...graph.trunks.map((part) => [part.trunk.id, toJson<GraphPart>(part)] as const),
    ['hierarchy', toJson<GraphPart>(graph.hierarchy)],
  ]);
  const outdated = [...earlier].filter(([key, data]) => parts.get(key) !== data);
  const written = [...parts].filter(([key, data]) => earlier.get(key) !== data);
  if (outdated.length + written.length === 0) return false;

  await inBatches(
    outdated.map(([key]) => key),
    (keys) => db.deleteFrom('topology_parts').where('key', 'in', keys),
  );
  await inBatches(written, (batch) =>
    db.insertInto('topology_parts').values(batch.map(([key, data]) => ({ key, data }))),
  );

  const stored = present(graph, parts);
  const head = { revision: randomUUID(), wiring: wiringOf(stored.topology.links) };
  await db
    .insertInto('topology_head')
    .values({ id: ONLY_ROW, ...head })
    .onConflict((conflict) => conflict.column('id').doUpdateSet(head))
    .execute();
  revisions.set(head.revision, stored);
  return true;
}

const byText = (a: string, b: string) => Number(a > b) - Number(a < b);

function present(graph: Graph, parts: Stored['parts']): Stored {
  const nodes = graph.nodes.filter(({ hidden }) => !hidden).map(({ node }) => node);
  const links = graph.trunks.filter(({ dismissed }) => !dismissed).map(({ trunk }) => trunk);
  nodes.sort((a, b) => byText(a.name, b.name) || byText(a.id, b.id));

  // By the nodes' names, so that a search that must break a tie does so alike on every console.
  const ranks = new Map(nodes.map(({ id }, rank) => [id, rank]));
  const byEnd = (a: Trunk['from'], b: Trunk['from']) =>
    (ranks.get(a.nodeId) ?? 0) - (ranks.get(b.nodeId) ?? 0) || a.portId - b.portId;
  links.sort(
    (a, b) =>
      Number(a.vanished) - Number(b.vanished) || byEnd(a.from, b.from) || byText(a.id, b.id),
  );
  return { graph, parts, topology: { nodes, links, ...graph.hierarchy } };
}

function wiringOf(links: readonly Trunk[]): string {
  const placeOf = ({ nodeId, deviceId, portKey, tunnel }: Trunk['from']) =>
    `${nodeId} ${deviceId} ${portKey} ${tunnel?.portKey} ${tunnel?.vpi}`;
  const lines = links.map(({ id, from, to }) => `${id} ${placeOf(from)} ${placeOf(to)}`);
  return digestOf(lines.sort().join('\n'));
}

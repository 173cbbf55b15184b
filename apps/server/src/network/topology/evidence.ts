import { LRUCache } from 'lru-cache';
import { fromJson, type Db, type Json } from '../../platform/store';
import { addressOf } from './host-addresses';
import type { Evidence, LearntMap, PnniMap, Report, OwnReport } from './model';

const NO_REPORT: Report = { ports: [], nodes: {}, advertised: {} };
const MAX_CACHED_CHARACTERS = 30_000_000;

/** Parsed reports and maps, by the digest of their text. */
const parsed = new LRUCache<string, Report | PnniMap>({ maxSize: MAX_CACHED_CHARACTERS });

type Head = Awaited<ReturnType<typeof loadHeads>>[number];

export async function loadEvidence(db: Db): Promise<Evidence> {
  const heads = await loadHeads(db);
  const ownReports: OwnReport[] = [];
  for (const head of heads) {
    const report = head.report_digest && (await loadParsed(db, head, 'report', head.report_digest));
    ownReports.push({
      ...(report || NO_REPORT),
      deviceId: head.id,
      name: head.name,
      host: head.host,
      address: addressOf(head.host),
      fresh: head.fresh === 1,
      mapFresh: head.map_fresh === 1,
    });
  }

  const drawings = await db.selectFrom('drawn_trunks').select('data').orderBy('id').execute();
  return {
    ownReports,
    learntMaps: await loadLearntMaps(db, heads),
    drawings: drawings.map(({ data }) => fromJson(data)),
  };
}

function loadHeads(db: Db) {
  return db
    .selectFrom('devices')
    .leftJoin('topology_reports', 'topology_reports.device_id', 'devices.id')
    .select(['id', 'name', 'host', 'fresh', 'map_fresh', 'report_digest', 'map_digest'])
    .select(['coverage', 'map_changed_at'])
    .orderBy('report_changed_at', 'desc')
    .orderBy('name')
    .execute();
}

/**
 * The members of a peer group all describe the same nodes, so only the best of their maps is read.
 * This keeps a merge in proportion to the network, rather than to the sum of its maps.
 */
async function loadLearntMaps(db: Db, heads: readonly Head[]): Promise<LearntMap[]> {
  const order = (head: Head) => `${head.map_fresh} ${head.map_changed_at}`;
  const best = heads.toSorted((a, b) => Number(order(b) > order(a)) - Number(order(b) < order(a)));
  const covered = new Set<string | null>();
  const learntMaps: LearntMap[] = [];

  for (const head of best) {
    if (!head.map_digest || covered.has(head.coverage)) continue;
    covered.add(head.coverage);
    const map = await loadParsed(db, head, 'map', head.map_digest);
    learntMaps.push({ fresh: head.map_fresh === 1, map });
  }
  return learntMaps;
}

interface Documents {
  report: Report;
  map: PnniMap;
}

async function loadParsed<Column extends keyof Documents>(
  db: Db,
  { id }: Head,
  column: Column,
  digest: string,
): Promise<Documents[Column]> {
  const cached = parsed.get(digest);
  if (cached) return cached as Documents[Column];

  const { text } = await db
    .selectFrom('topology_reports')
    .select(column === 'map' ? 'map as text' : 'report as text')
    .where('device_id', '=', id)
    .executeTakeFirstOrThrow();
  const document = fromJson(text as Json<Documents[Column]>);
  parsed.set(digest, document, { size: text.length });
  return document;
}

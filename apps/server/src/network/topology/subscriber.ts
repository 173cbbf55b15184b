import type { TableName } from '@atm-console/mib';
import type { Snapshot, Subscriber, Update, Watch } from '../../devices/polling';
import { freshnessOf, type DeviceRow } from '../../devices/registry';
import { isoTime } from '../../platform/clock';
import type { Context } from '../../platform/context';
import { toJson, type Db } from '../../platform/store';
import type { Dialects, NetworkContext } from '../inventory';
import { digestOf } from './digest';
import { renewAddress } from './host-addresses';
import type { Merger } from './merger';
import { MAP_TABLES, readMap } from './read-map';
import { readReport, REPORT_TABLES } from './read-report';
import type { ReportRow } from './schema';

/** Maps are large, and a device's own links do not wait for them. */
const MAP_INTERVAL_MS = 60_000;

const WATCHES: readonly Watch[] = [
  {
    table: 'atmInterfaceConfTable',
    columns: ['atmInterfaceMyNeighborIpAddress', 'atmInterfaceMyNeighborIfName'],
  },
  {
    table: 'pnniLinkTable',
    columns: ['pnniLinkHelloState', 'pnniLinkRemoteNodeId', 'pnniLinkRemotePortId'],
  },
  { table: 'pnniNodeTable', columns: ['pnniNodeId', 'pnniNodeDatabaseOverload'] },
  { table: 'pnniNodePglTable', columns: ['pnniNodePglState', 'pnniNodePeerGroupLeader'] },
  {
    table: 'pnniMapTable',
    columns: ['pnniMapRemoteNodeId', 'pnniMapRemotePortId', 'pnniMapMetricsTag'],
    everyMs: MAP_INTERVAL_MS,
  },
  {
    table: 'pnniMapNodeTable',
    columns: ['pnniMapNodeIAmLeader', 'pnniMapNodeDatabaseOverload'],
    everyMs: MAP_INTERVAL_MS,
  },
  {
    table: 'pnniMetricsTable',
    columns: ['pnniMetricsAdminWeight', 'pnniMetrics2'],
    everyMs: MAP_INTERVAL_MS,
  },
];

const STATE_TABLES: readonly TableName[] = ['ifTable', 'atmInterfaceConfTable', 'pnniLinkTable'];

/** Keeps each device's report, and merges the graph again when one has news. */
export function topologySubscriber(context: NetworkContext, merger: Merger): Subscriber {
  const { dialects } = context;
  const tables = [...dialects.portTables, ...REPORT_TABLES, ...MAP_TABLES];
  return {
    watches: WATCHES,

    async update(update) {
      const { db, device } = update;
      void renewAddress(device.host).then((isNew) => (isNew ? merger.mergeNow() : undefined));
      const earlier = await loadHead(db, device.id);
      const trust = trustIn(context, update);
      const isTrustSame = earlier?.fresh === trust.fresh && earlier.map_fresh === trust.map_fresh;
      if (isTrustSame && !update.touches(tables)) return;

      const row = { ...(await readRow(dialects, update, earlier)), ...trust };
      const isSame =
        earlier?.report_digest === row.report_digest && earlier.map_digest === row.map_digest;
      if (isTrustSame && isSame) return;

      await db
        .insertInto('topology_reports')
        .values(row)
        .onConflict((conflict) => conflict.column('device_id').doUpdateSet(row))
        .execute();
      await merger.onNews(update);
    },
  };
}

function isAnswering(context: Context, device: Pick<DeviceRow, 'state' | 'last_seen_at'>): boolean {
  const { stale } = freshnessOf(context, 'status', device.last_seen_at, null);
  return device.state === 'reachable' && !stale;
}

function trustIn(context: Context, snapshot: Snapshot): Pick<ReportRow, 'fresh' | 'map_fresh'> {
  const isWhole = (table: TableName) => !snapshot.state(table)?.problem;
  const answers = isAnswering(context, snapshot.device);
  return {
    fresh: answers && STATE_TABLES.every(isWhole) ? 1 : 0,
    map_fresh: answers && isWhole('pnniMapTable') ? 1 : 0,
  };
}

/** After the console has been stopped for long, nothing that it holds is fresh. */
export async function distrustOverdue(context: Context): Promise<void> {
  const { db } = context;
  const devices = await db.selectFrom('devices').select(['id', 'state', 'last_seen_at']).execute();
  const overdue = devices.filter((device) => !isAnswering(context, device)).map(({ id }) => id);
  if (overdue.length === 0) return;
  await db
    .updateTable('topology_reports')
    .set({ fresh: 0, map_fresh: 0 })
    .where('device_id', 'in', overdue)
    .execute();
}

function loadHead(db: Db, deviceId: string) {
  return db
    .selectFrom('topology_reports')
    .select(['fresh', 'map_fresh', 'report_digest', 'map_digest'])
    .select(['report_changed_at', 'map_changed_at'])
    .where('device_id', '=', deviceId)
    .executeTakeFirst();
}

/** The latest word counts most, so it must be dated last even if the clock was set back. */
async function timeOfNews({ db, now }: Update): Promise<number> {
  const latest = await db
    .selectFrom('topology_reports')
    .select(({ fn }) => fn.max<string | null>('report_changed_at').as('report'))
    .select(({ fn }) => fn.max<string | null>('map_changed_at').as('map'))
    .executeTakeFirstOrThrow();
  const time = Math.max(...Object.values(latest).map((one) => Date.parse(one ?? '') || 0));
  return time > now ? time + 1 : now;
}

async function readRow(
  dialects: Dialects,
  update: Update,
  earlier: Awaited<ReturnType<typeof loadHead>>,
) {
  const pnniMap = await readMap(update);
  const [report, map] = [toJson(await readReport(dialects, update, pnniMap)), toJson(pnniMap)];
  const [reportDigest, mapDigest] = [digestOf(report), digestOf(map)];
  const isSame = earlier?.report_digest === reportDigest && earlier.map_digest === mapDigest;
  const now = isoTime(isSame ? update.now : await timeOfNews(update));
  return {
    device_id: update.device.id,
    report,
    report_digest: reportDigest,
    report_changed_at: earlier?.report_digest === reportDigest ? earlier.report_changed_at : now,
    map,
    map_digest: mapDigest,
    map_changed_at: earlier?.map_digest === mapDigest ? earlier.map_changed_at : now,
    coverage: digestOf(Object.keys(pnniMap).join()),
  };
}

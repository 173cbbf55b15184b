import type { ServiceCategory } from '@atm-console/atm';
import type { TableName, Value } from '@atm-console/mib';
import type { Snapshot } from '../../devices/polling';
import { asNumber } from '../inventory';
import type { AdvertisedLink, Metrics, NodeFacts, PnniMap } from './model';
import { asFlag, asId, asPortId } from './pnni-values';

export const MAP_TABLES = [
  'pnniMapTable',
  'pnniMapNodeTable',
  'pnniMetricsTable',
] as const satisfies TableName[];

/** pnniMetricsClasses, from its least significant bit up. */
const CLASS_BITS: readonly ServiceCategory[] = ['ubr', 'abr', 'nrtVbr', 'rtVbr', 'cbr'];
const NOT_USED = 0xffffffff;

/** A leader shows a map for each of its nodes. They overlap, so the first row of a kind counts. */
export async function readMap(snapshot: Snapshot): Promise<PnniMap> {
  const metrics = await readMetrics(snapshot);
  const facts = await readFacts(snapshot);
  const links = new Map<string, Map<number, AdvertisedLink>>();

  for (const { values } of await snapshot.rows('pnniMapTable')) {
    const origin = asId(values.pnniMapOriginatingNodeId);
    const remoteNodeId = asId(values.pnniMapRemoteNodeId);
    const portId = asPortId(values.pnniMapOriginatingPortId);
    if (!origin || !remoteNodeId || !portId || values.pnniMapType === 'node') continue;

    const tagged = `${values.pnniNodeIndex}.${values.pnniMapMetricsTag}`;
    const ofOrigin = links.get(origin) ?? new Map<number, AdvertisedLink>();
    links.set(origin, ofOrigin);
    if (!facts.has(origin)) facts.set(origin, { peerGroupId: asId(values.pnniMapPeerGroupId) });
    if (ofOrigin.has(portId)) continue;
    ofOrigin.set(portId, {
      portId,
      uplink: values.pnniMapType === 'uplink',
      remoteNodeId,
      remotePortId: asPortId(values.pnniMapRemotePortId),
      outgoing: metrics.get(`${tagged}.outgoing`) ?? {},
      incoming: metrics.get(`${tagged}.incoming`) ?? {},
    });
  }

  // In one order, so that devices that agree have maps with the same digest.
  const origins = [...facts].sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(
    origins.map(([id, known]) => [
      id,
      { facts: known, links: [...(links.get(id)?.values() ?? [])] },
    ]),
  );
}

async function readFacts(snapshot: Snapshot): Promise<Map<string, NodeFacts>> {
  const facts = new Map<string, NodeFacts>();
  for (const { values } of await snapshot.rows('pnniMapNodeTable')) {
    const id = asId(values.pnniMapNodeId);
    if (!id || facts.has(id)) continue;
    facts.set(id, {
      peerGroupId: asId(values.pnniMapNodePeerGroupId),
      atmAddress: asId(values.pnniMapNodeAtmAddress),
      leader: asFlag(values.pnniMapNodeIAmLeader),
      restrictedTransit: asFlag(values.pnniMapNodeRestrictedTransit),
      overloaded: asFlag(values.pnniMapNodeDatabaseOverload),
      parentNodeId: asId(values.pnniMapNodeParentNodeId),
      parentPeerGroupId: asId(values.pnniMapNodeParentPeerGroupId),
    });
  }
  return facts;
}

/** By "node index.tag.direction". */
async function readMetrics(snapshot: Snapshot): Promise<Map<string, Metrics>> {
  const sets = new Map<string, Metrics>();
  const isCurrent = !snapshot.state('pnniMetricsTable')?.problem;
  for (const { values } of await snapshot.rows('pnniMetricsTable')) {
    if ((values.pnniMetricsRowStatus ?? 'active') !== 'active') continue;
    const key = `${values.pnniNodeIndex}.${values.pnniMetricsTag}.${values.pnniMetricsDirection}`;
    const set = sets.get(key) ?? {};
    sets.set(key, set);

    const classes = asNumber(values.pnniMetricsClasses) ?? 0;
    for (const category of CLASS_BITS.filter((_, bit) => classes & (1 << bit))) {
      set[category] ??= {
        weight: asMetric(values.pnniMetricsAdminWeight),
        maxCellRate: asMetric(values.pnniMetrics1),
        availableCellRate: isCurrent ? asMetric(values.pnniMetrics2) : null,
      };
    }
  }
  return sets;
}

function asMetric(value: Value | undefined): number | null {
  return value === NOT_USED ? null : (asNumber(value) ?? null);
}

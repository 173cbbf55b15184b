/** What one device does with a called address. */
import {
  formatPrefix,
  nodeIdParts,
  peerGroupWithin,
  prefixMatches,
  shortNodeId,
} from '@atm-console/atm';
import type { Freshness, LookUp, Port, Topology, TopologyNode } from '@atm-console/contract';
import { loadSnapshot, type Snapshot } from '../../devices/polling';
import { freshnessOf, requireDevice } from '../../devices/registry';
import type { Context } from '../../platform/context';
import type { Db } from '../../platform/store';
import { loadPorts } from '../inventory';
import { advertisements, REACHABILITY_TABLES, reachabilityOf, type Reach } from './reachability';

/** Among prefixes of one length, the first of these wins. */
const WAYS = ['attached', 'reject', 'exit', 'own', 'node', 'group', 'own-group'] as const;

/** A prefix that covers the address, with its target found in the network. */
export interface Match extends Reach {
  readonly way: (typeof WAYS)[number];
  /** The port, node or group, in words. */
  readonly name: string;
  readonly port?: Port | undefined;
  /** The advertiser, or the members of the group that advertises. */
  readonly nodes: readonly TopologyNode[];
}

export interface Decision {
  /** The longest matches that are in use. There are several if they are equally good. */
  readonly chosen: readonly Match[];
  readonly matches: readonly Match[];
  /** False if the device may well have routes that cannot be read. */
  readonly knowsRoutes: boolean;
  /** Whether it shows any, if only its own. */
  readonly showsRoutes: boolean;
  /** Whether it tells which addresses are on its ports. */
  readonly listsAddresses: boolean;
  readonly report: LookUp['decisions'][number];
}

export async function decide(
  context: Context,
  topology: Topology,
  node: TopologyNode & { deviceId: string },
  address: string,
): Promise<Decision> {
  const { db } = context;
  const snapshot = await snapshotFor(db, node.deviceId);
  const own = await reachabilityOf(snapshot);
  const lacksMap = node.pnniNodeId !== null && !own.some(({ source }) => source === 'advertised');
  const peer = lacksMap ? await peerWithMap(db, topology, node) : undefined;
  const showsRoutes = own.some(({ source }) => source !== 'address');
  const hidesLearnt = lacksMap && !peer && hasPnniTrunk(topology, node);
  const knowsRoutes = peer !== undefined || (showsRoutes && !hidesLearnt);

  const ports = await loadPorts(db, node.deviceId);
  const matches = distinct(
    [...own, ...(peer ? await advertisements(peer) : [])]
      .filter(
        ({ prefix, source }) =>
          prefixMatches(prefix, address) && (knowsRoutes || source === 'address'),
      )
      .map((reach) => ({ ...reach, ...resolve(reach, node, topology, ports) }))
      .sort((a, b) => b.prefix.bits - a.prefix.bits || WAYS.indexOf(a.way) - WAYS.indexOf(b.way)),
  );
  const best = matches.find(({ active }) => active);
  const chosen = matches.filter(
    ({ active, prefix, way }) => active && prefix.bits === best?.prefix.bits && way === best.way,
  );

  const freshness = (peer ? [snapshot, peer] : [snapshot]).map((s) =>
    freshnessOfRoutes(context, s),
  );
  return {
    chosen,
    matches,
    knowsRoutes,
    showsRoutes,
    listsAddresses: own.some(({ target }) => target.kind === 'attached' && target.ifIndex),
    report: {
      deviceId: node.deviceId,
      deviceName: node.name,
      mapFrom: peer?.device.name ?? null,
      matches: matches.map((match) => present(match, chosen)),
      ...(freshness.find(({ stale }) => stale) ?? freshnessOfRoutes(context, snapshot)),
    },
  };
}

const snapshotFor = async (db: Db, id: string) => loadSnapshot(db, await requireDevice(db, id));

/** The managed ones among some nodes, those with current data first. */
export function managedAmong(nodes: readonly TopologyNode[]) {
  return nodes
    .flatMap((node) => (node.deviceId === null ? [] : { ...node, deviceId: node.deviceId }))
    .sort((a, b) => Number(a.stale) - Number(b.stale));
}

/** Without one, a switch has learnt nothing, so its own routes are all that it has. */
function hasPnniTrunk({ links }: Topology, { id }: TopologyNode): boolean {
  return links.some(
    ({ from, to, state, sources }) =>
      state !== 'down' && sources.includes('pnni') && [from.nodeId, to.nodeId].includes(id),
  );
}

async function peerWithMap(db: Db, { nodes }: Topology, { peerGroupId }: TopologyNode) {
  const peers = nodes.filter((node) => peerGroupId && node.peerGroupId === peerGroupId);
  for (const { deviceId } of managedAmong(peers)) {
    const snapshot = await snapshotFor(db, deviceId);
    if (snapshot.state('pnniMapAddrTable')?.row_count) return snapshot;
  }
  return undefined;
}

function resolve(
  { target }: Reach,
  here: TopologyNode,
  topology: Topology,
  ports: readonly Port[],
): Omit<Match, keyof Reach> {
  if (target.kind === 'advertiser') return resolveAdvertiser(target.pnniNodeId, here, topology);
  const ifIndex = 'ifIndex' in target ? target.ifIndex : undefined;
  const port = ports.find((candidate) => candidate.ifIndex === ifIndex);
  const name = port?.name ?? (ifIndex ? `interface ${ifIndex}` : '');
  return { way: target.kind, name, port, nodes: [] };
}

function resolveAdvertiser(
  pnniNodeId: string,
  here: TopologyNode,
  topology: Topology,
): Omit<Match, keyof Reach> {
  if (pnniNodeId === here.pnniNodeId) return { way: 'own', name: '', nodes: [] };
  const nodes = topology.nodes.filter((node) => node.pnniNodeId === pnniNodeId);
  const parts = nodeIdParts(pnniNodeId);
  if (nodes.length > 0 || parts.kind === 'lowest') {
    return { way: 'node', name: nodes[0]?.name ?? shortNodeId(pnniNodeId), nodes };
  }

  const group = topology.peerGroups.find(({ logicalNodeId }) => logicalNodeId === pnniNodeId);
  const isMember = (node: TopologyNode) =>
    isInGroup(topology, node.peerGroupId, group?.id ?? parts.childPeerGroupId);
  const leader = topology.nodes.find((node) => node.leader && node.peerGroupId === group?.id);
  return {
    way: isMember(here) ? 'own-group' : 'group',
    name: leader ? `Group of ${leader.name}` : shortNodeId(pnniNodeId),
    nodes: topology.nodes.filter(isMember),
  };
}

/** By the parents that are known, since a group's ID need not begin as its parent's does. */
function isInGroup({ peerGroups }: Topology, innerId: string | null, outerId: string): boolean {
  const lineage = new Set(innerId === null ? [] : [innerId]);
  for (const id of lineage) {
    const parentId = peerGroups.find((group) => group.id === id)?.parentId;
    if (parentId) lineage.add(parentId);
    else if (peerGroupWithin(id, outerId)) return true;
  }
  return lineage.has(outerId);
}

/** One advertisement shows in several tables, and at each level of a leader. */
function distinct(matches: readonly Match[]): Match[] {
  const byMeaning = new Map<string, Match>();
  for (const match of matches) {
    const key = [match.prefix.bits, match.way, match.name, match.active].join();
    if (!byMeaning.has(key)) byMeaning.set(key, match);
  }
  return [...byMeaning.values()];
}

const LEADS_TO: Record<Match['way'], (name: string) => string> = {
  attached: (port) => port || 'This device itself',
  reject: () => 'Rejected',
  exit: (port) => `Out by ${port || 'an unknown port'}`,
  own: () => 'This device',
  node: (name) => name,
  group: (name) => name,
  'own-group': () => 'Its own peer group',
};

function present(match: Match, chosen: readonly Match[]): Decision['report']['matches'][number] {
  const { prefix, source, way, name, active } = match;
  const beaten = prefix.bits === chosen[0]?.prefix.bits ? 'outranked' : 'shorter';
  const verdict = chosen.includes(match) ? 'chosen' : active ? beaten : 'inactive';
  const leadsTo = LEADS_TO[way](name);
  return { prefix: formatPrefix(prefix), bits: prefix.bits, source, leadsTo, verdict };
}

/** As old as the oldest of the tables that have a say, and no better than the worst. */
function freshnessOfRoutes(context: Context, snapshot: Snapshot): Freshness {
  const { device } = snapshot;
  const states = REACHABILITY_TABLES.flatMap((table) => snapshot.state(table) ?? []);
  const held = states.filter(({ row_count }) => row_count > 0);
  const [oldest = device.surveyed_at] = held.map(({ checked_at }) => checked_at ?? '').sort();
  const problem =
    device.state === 'reachable'
      ? (states.find((state) => state.problem !== null)?.problem ?? null)
      : device.problem;
  return freshnessOf(context, 'full', oldest || null, problem);
}

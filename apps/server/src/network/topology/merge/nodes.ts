import { nodeIdParts } from '@atm-console/atm';
import type { NodeRecord, TrunkRecord } from '../model';
import { knownAs, type Entry } from './directory';
import type { Knowledge } from './knowledge';
import type { Resolver } from './resolver';
import { pnniIdAt } from './state';

interface Surroundings {
  readonly knowledge: Knowledge;
  readonly network: Resolver;
  readonly trunks: readonly TrunkRecord[];
  readonly previous: readonly NodeRecord[];
}

/** `reported` nodes are shown even without a trunk; `others` only while one leads to them. */
export function describeNodes(
  reported: ReadonlySet<Entry>,
  others: readonly Entry[],
  { knowledge, network, trunks, previous }: Surroundings,
): NodeRecord[] {
  const records = new Map(previous.map((record) => [record.node.id, record]));
  const endsOf = (some: readonly TrunkRecord[]) =>
    new Set(some.flatMap(({ trunk }) => [trunk.from.nodeId, trunk.to.nodeId]));
  const shown = trunks.filter(({ dismissed }) => !dismissed);
  const connected = endsOf(shown);
  const borders = endsOf(shown.filter(({ outside }) => outside));

  return Array.from(new Set([...reported, ...others]), (entry) => {
    const ownReport = network.ownReportAt(entry);
    const earlier = records.get(entry.id);
    const pnniNodeId = pnniIdAt({ node: entry }, network);
    const facts = knowledge.facts.get(pnniNodeId ?? '');
    const uplinks = knowledge.adverts.get(pnniNodeId ?? '')?.links.some(({ uplink }) => uplink);
    const deviceName = ownReport?.name ?? earlier?.deviceName;
    const address = ownReport?.host ?? knownAs(entry, 'ip');
    const remembered = pnniNodeId && !facts ? earlier?.node : undefined;

    return {
      node: {
        id: entry.id,
        name:
          ownReport?.name ?? knownAs(entry, 'name') ?? deviceName ?? address ?? esiOf(pnniNodeId),
        pnniNodeId: pnniNodeId ?? null,
        deviceId: ownReport?.deviceId ?? null,
        peerGroupId: facts?.peerGroupId ?? remembered?.peerGroupId ?? null,
        managementAddress: address ?? null,
        atmAddress: facts?.atmAddress ?? remembered?.atmAddress ?? null,
        leader: knowledge.isLeader(pnniNodeId ?? '') && pnniNodeId !== undefined,
        border: borders.has(entry.id) || (uplinks ?? false),
        restrictedTransit: facts?.restrictedTransit ?? false,
        overloaded: facts?.overloaded ?? false,
        stale: ownReport !== undefined && !ownReport.fresh,
      },
      keys: entry.keys,
      deviceName,
      hidden: !reported.has(entry) && !connected.has(entry.id),
    };
  });
}

/** "0060.3e5a.db01": the part of a node ID that is printed on the switch. */
function esiOf(pnniNodeId = ''): string {
  return nodeIdParts(pnniNodeId).esi.replace(/(.{4})(?=.)/g, '$1.');
}

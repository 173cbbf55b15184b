import type { Evidence, Graph } from '../model';
import { gatherClaims } from './claims';
import { describeHierarchy } from './hierarchy';
import { gatherKnowledge } from './knowledge';
import { createResolver, type Resolver } from './resolver';
import { describeNodes } from './nodes';
import { describeTrunk } from './trunks';
import { recognise, settleClaims, type Wire } from './wiring';

/** Merges what every device and operator says into one graph, which carries on from the last. */
export function mergeGraph(evidence: Evidence, previous: Graph, time: string): Graph {
  const knowledge = gatherKnowledge(evidence);
  const network = createResolver(evidence, knowledge, previous.nodes);
  const live = settleClaims(gatherClaims(evidence, knowledge, network));
  const vanished = recognise(live, previous.trunks, network).filter(
    isWorthKeeping(evidence, previous, network),
  );

  const wires = [...live, ...vanished];
  const trunks = wires.map((wire) => describeTrunk(wire, knowledge, network, time));

  const advertisers = [...knowledge.adverts.keys()].filter((id) => !knowledge.isLogical(id));
  const reported = new Set([
    ...evidence.ownReports.map(({ deviceId }) => network.directory.bind(`device:${deviceId}`)),
    ...advertisers.map((id) => network.directory.bind(`pnni:${id}`)),
  ]);
  const nodes = describeNodes(
    reported,
    wires.flatMap(({ ends }) => ends.map(({ node }) => node)),
    { knowledge, network, trunks, previous: previous.nodes },
  );

  const hierarchy = describeHierarchy(
    knowledge,
    nodes.filter(({ hidden }) => !hidden).map(({ node }) => node),
    trunks.filter(({ dismissed }) => !dismissed).map(({ trunk }) => trunk),
  );
  return { nodes, trunks, hierarchy };
}

/** A trunk has not failed if only its drawing, or the device that reported it, was deleted. */
function isWorthKeeping({ ownReports }: Evidence, previous: Graph, network: Resolver) {
  const managed = new Set(ownReports.map(({ deviceId }) => deviceId));
  const isRemoved = ({ deviceId }: { deviceId: string | null }) =>
    deviceId !== null && !managed.has(deviceId);
  const lostReport = previous.nodes.some(({ node }) => isRemoved(node));

  return ({ ends, record }: Wire): boolean => {
    if (!record || record.dismissed) return false;
    const { sources, vanished, from, to } = record.trunk;
    if (sources.every((source) => source === 'drawn')) return false;
    if (!vanished) return !lostReport;
    return ![from, to].some(isRemoved) || ends.some(({ node }) => network.ownReportAt(node));
  };
}

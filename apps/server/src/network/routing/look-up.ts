import { commonBits, formatPrefix } from '@atm-console/atm';
import type { LookUp, Topology, TopologyNode } from '@atm-console/contract';
import { requireDevice } from '../../devices/registry';
import type { Context } from '../../platform/context';
import { loadTopology } from '../topology';
import { decide, managedAmong, type Decision, type Match } from './decision';
import { Journey, placeOf, type Call } from './journey';
import { NETWORK_PREFIX_BITS } from './reachability';

interface LookUpRequest extends Call {
  readonly deviceId: string;
  /** In hex. */
  readonly address: string;
}

type Ending = Pick<LookUp, 'outcome' | 'message'> & Partial<Pick<LookUp, 'destination'>>;

/** The device whose tables to read next. It may lie ahead of the call, in another peer group. */
interface Next {
  readonly ask: TopologyNode;
  /** The length of the advertisement that brought the call to it. */
  readonly advertisedBits?: number;
}

interface Stage {
  readonly topology: Topology;
  readonly journey: Journey;
  readonly address: string;
  readonly node: TopologyNode;
  readonly decision: Decision;
}

/**
 * Predicts where a call goes. Each device takes its longest match: a static route leads over one
 * trunk to the next device, an advertisement along PNNI's best path to its node. A peer group
 * advertises only summaries, so one of its members is asked which node lies behind them.
 */
export async function lookUp(
  context: Context,
  request: LookUpRequest,
  known?: Topology,
): Promise<LookUp> {
  const { deviceId, address } = request;
  const device = await requireDevice(context.db, deviceId);
  const topology = known ?? (await loadTopology(context.db));
  const start = topology.nodes.find((node) => node.deviceId === deviceId);
  const decisions: LookUp['decisions'] = [];
  const answer = (ending: Ending, hops: LookUp['hops']): LookUp => {
    const stale = [...decisions, ...hops].some((part) => part.stale);
    return { address, destination: null, ...ending, hops, decisions, stale };
  };
  if (!start)
    return answer({ outcome: 'unknown', message: `${device.name} has not been read.` }, []);

  const journey = new Journey(topology, start, request);
  const asked = new Set<string>();
  let next: Next | Ending = { ask: start };
  while ('ask' in next) {
    const { ask: node, advertisedBits }: Next = next;
    const question = `${node.id} ${journey.at.id}`;
    if (asked.has(question)) {
      next = { outcome: 'loop', message: `The routes form a loop, which returns to ${node.name}.` };
    } else if (node.deviceId === null) {
      next = atUnmanaged(node, advertisedBits);
    } else {
      asked.add(question);
      const decision = await decide(
        context,
        topology,
        { ...node, deviceId: node.deviceId },
        address,
      );
      decisions.push(decision.report);
      next = follow({ topology, journey, address, node, decision }, advertisedBits);
    }
  }
  return answer(next, journey.hops);
}

function atUnmanaged(node: TopologyNode, advertisedBits: number | undefined): Ending {
  const destination = placeOf(node);
  return advertisedBits === undefined
    ? {
        outcome: 'leaves',
        destination,
        message: `It goes on to ${node.name}, which is not managed.`,
      }
    : { outcome: 'arrives', destination, message: `It goes to ${node.name}, which advertises it.` };
}

function follow(stage: Stage, advertisedBits = -1): Next | Ending {
  const { journey, node, decision } = stage;
  const [best] = decision.chosen;
  const isLearnt = best?.way === 'node' || best?.way === 'group' || best?.way === 'own-group';
  // A node passes on nothing that it advertises, unless it has a more exact route.
  if (advertisedBits >= 0 && (!best || best.prefix.bits < advertisedBits + Number(isLearnt))) {
    return withinOwnBlock(stage);
  }
  if (!best) return withoutMatch(stage);
  if (best.way === 'node') return towardsNode(stage, best);
  if (best.way === 'group') return towardsGroup(stage, best);
  if (best.way === 'own-group') {
    const block = `${formatPrefix(best.prefix)}, the summary of ${node.name}’s own peer group`;
    return unadvertised(stage, `It is within ${block}, but no switch there advertises it.`);
  }

  const obstacle = journey.routeTo([node]);
  if (obstacle) return { outcome: 'no-path', destination: placeOf(node), message: obstacle };
  if (best.way === 'own') return withinOwnBlock(stage);
  if (best.way === 'exit') return outByStaticRoute(stage, best);
  if (best.way === 'attached') return onPort(node, best);
  return {
    outcome: 'rejected',
    message: `${node.name} rejects calls to ${formatPrefix(best.prefix)}.`,
  };
}

function towardsNode({ journey, decision }: Stage, best: Match): Next | Ending {
  const advertisers = decision.chosen.flatMap(({ nodes }) => nodes);
  const [first] = advertisers;
  if (!first) return offTheMap(best);
  const obstacle = journey.routeTo(advertisers);
  return obstacle
    ? { outcome: 'no-path', destination: placeOf(first), message: obstacle }
    : { ask: journey.at, advertisedBits: best.prefix.bits };
}

function towardsGroup({ journey, decision }: Stage, best: Match): Next | Ending {
  const members = decision.chosen.flatMap(({ nodes }) => nodes);
  if (members.length === 0) return offTheMap(best);

  // Of several groups that advertise the prefix, the call takes the nearest.
  const nearest = journey.nearestOf(members);
  const group = decision.chosen.find(({ nodes }) => nearest && nodes.includes(nearest)) ?? best;
  const [ownReport] = managedAmong(group.nodes);
  if (ownReport) return { ask: ownReport };

  const obstacle = journey.routeTo(members);
  if (obstacle) return { outcome: 'no-path', message: obstacle };
  const message = `It enters ${group.name} at ${journey.at.name}. No switch of that group is managed.`;
  return { outcome: 'leaves', destination: placeOf(journey.at), message };
}

function offTheMap({ name }: Match): Ending {
  return { outcome: 'leaves', message: `It goes to ${name}, which is not on the map.` };
}

function outByStaticRoute({ journey, node, decision }: Stage, best: Match): Next | Ending {
  const trunks = journey.trunksOn(decision.chosen.flatMap(({ port }) => port?.key ?? []));
  if (trunks.length > 0) {
    const obstacle = journey.crossOneOf(trunks);
    return obstacle ? { outcome: 'no-path', message: obstacle } : { ask: journey.at };
  }
  const message = `It leaves ${node.name} by ${best.name || 'a static route'}, where no trunk is known.`;
  return (
    downPort(node, best) ?? { outcome: 'leaves', destination: placeOf(node, best.name), message }
  );
}

function onPort(node: TopologyNode, match: Match): Ending {
  const message = `It arrives at ${[node.name, match.name].join(' ').trim()}.`;
  const destination = placeOf(node, match.name);
  return downPort(node, match) ?? { outcome: 'arrives', destination, message };
}

function downPort(node: TopologyNode, { port }: Match): Ending | undefined {
  if (port?.operStatus !== 'down') return undefined;
  const message = `It leads to ${node.name} ${port.name}, which is down.`;
  return { outcome: 'no-path', destination: placeOf(node, port.name), message };
}

function withinOwnBlock({ node, decision }: Stage): Ending {
  const destination = placeOf(node);
  if (!decision.listsAddresses) {
    return { outcome: 'arrives', destination, message: `It arrives at ${node.name}.` };
  }
  const message = `It reaches ${node.name}, but none of the addresses that it lists on its ports is this one.`;
  return { outcome: 'unassigned', destination, message };
}

function withoutMatch(stage: Stage): Ending {
  const { node, decision, journey } = stage;
  if (!decision.knowsRoutes) {
    const lack = decision.showsRoutes ? 'does not show what PNNI has taught it' : 'shows no routes';
    const message = `${node.name} ${lack}, so the call cannot be followed from there.`;
    return { outcome: journey.hops.length > 0 ? 'leaves' : 'unknown', message };
  }
  const [idle] = decision.matches;
  const message = idle
    ? `${node.name} has no route in use for it: ${formatPrefix(idle.prefix)} matches, but is inactive.`
    : `${node.name} has no route to this address.`;
  return unadvertised(stage, message);
}

/** A switch that is cut off drops out of the others' tables, which then do not say why. */
function unadvertised({ topology, journey, address }: Stage, message: string): Ending {
  const owner = topology.nodes.find(
    ({ atmAddress, pnniNodeId }) =>
      pnniNodeId && commonBits(atmAddress ?? '', address) >= NETWORK_PREFIX_BITS,
  );
  const obstacle = owner && journey.at.pnniNodeId !== null && journey.obstacleTo([owner]);
  if (!obstacle) return { outcome: 'no-match', message };
  const cause = `It has the prefix of ${owner.name}, which cannot be reached. ${obstacle}`;
  return { outcome: 'no-path', destination: placeOf(owner), message: cause };
}

/** Gives each step of a route its state, and finds the step that is at fault. */
import type { TraceNode, TracePath, TraceSpot, TraceTrunk } from '@atm-console/contract';
import { describePlace, vanishedName } from '../inventory';
import {
  isCrossing,
  passagesOf,
  deviceLinkOf,
  type Crossing,
  type Passage,
  type Route,
  type Spot,
} from './model';
import type { TraceContext } from './context';

/**
 * A fault is a `cause` or only a `symptom`: the links on a cut trunk are down too, and so is a
 * call across it, but it is the trunk that needs mending.
 */
interface Fault {
  readonly rank: 'cause' | 'symptom';
  readonly problem: string;
}

const cause = (problem: string): Fault => ({ rank: 'cause', problem });
const symptom = (problem: string): Fault => ({ rank: 'symptom', problem });
const basisOf = ({ predicted }: Passage | Crossing) => (predicted ? 'predicted' : 'observed');

export async function describeRoute(network: TraceContext, route: Route): Promise<TracePath> {
  const described = [];
  for (const step of route) {
    described.push(isCrossing(step) ? describeTrunk(step) : await describeNode(network, step));
  }
  const ranks = described.map(({ fault }) => fault?.rank);
  const brokenAt = ranks.includes('cause') ? ranks.indexOf('cause') : ranks.indexOf('symptom');

  const passages = passagesOf(route);
  const isOpenEnded = (end: Passage | undefined, side: 'entry' | 'exit') =>
    end !== undefined && !end[side] && ['hidden', 'unmanaged', 'call'].includes(end.joint);
  return {
    steps: described.map(({ step }) => step),
    brokenAt: brokenAt < 0 ? null : brokenAt,
    complete: !isOpenEnded(passages[0], 'entry') && !isOpenEnded(passages.at(-1), 'exit'),
  };
}

function describeTrunk(crossing: Crossing): { step: TraceTrunk; fault?: Fault } {
  const { id: trunkId, state, reason } = crossing.trunk;
  const fault = state === 'down' ? cause(`The trunk is down. ${reason ?? ''}`.trim()) : undefined;
  const problem = fault?.problem ?? reason;
  return { step: { type: 'trunk', trunkId, state, basis: basisOf(crossing), problem }, fault };
}

async function describeNode(network: TraceContext, passage: Passage) {
  const { nodeId, deviceId, joint, inTunnel = false, callProblem } = passage;
  const entry = passage.entry && (await describeSpot(network, passage, passage.entry));
  const exit = passage.exit && (await describeSpot(network, passage, passage.exit));

  const faults = [
    jointFault(joint, (entry ?? exit)?.name ?? ''),
    callProblem === undefined ? undefined : symptom(callProblem),
    entry?.fault,
    exit?.fault,
  ];
  const fault = faults.find((one) => one?.rank === 'cause') ?? faults.find(Boolean);
  const isSeen = !passage.predicted && [entry, exit].some((end) => end?.spot.state === 'up');
  const connection = entry?.connection ?? exit?.connection;

  const step: TraceNode = {
    type: 'node',
    deviceId,
    name: network.nameOf(nodeId),
    entry: entry?.spot ?? null,
    exit: exit?.spot ?? null,
    joint,
    inTunnel,
    state: fault ? 'down' : isSeen ? 'up' : 'unknown',
    basis: basisOf(passage),
    problem: fault?.problem ?? null,
    stale: deviceId !== null && (await network.isStale(deviceId)),
    connection: connection ? { id: connection.id, name: connection.name } : null,
  };
  return { step, fault };
}

function jointFault(joint: Passage['joint'], link: string): Fault | undefined {
  if (joint === 'missing')
    return cause(`Cells arrive on ${link}, but the device has no such link.`);
  if (joint === 'unused') return cause(`${link} is joined to nothing.`);
  return joint === 'loop' ? cause(`The circuit comes back to ${link}: it is a loop.`) : undefined;
}

async function describeSpot(
  network: TraceContext,
  passage: Passage,
  { portKey, vpi, vci, ...rest }: Spot,
) {
  const { deviceId, inTunnel } = passage;
  const port = deviceId && portKey ? await network.port(deviceId, portKey) : undefined;
  const site = deviceLinkOf(passage, { portKey, vpi, vci: inTunnel ? undefined : vci });
  const link = site && (await network.link(site));

  const portName = port?.name ?? rest.portName ?? vanishedName(portKey ?? '') ?? portKey ?? '';
  const name = vpi === undefined ? portName : describePlace(portName, { vpi, vci });
  const isOnTrunkDown =
    deviceId && portKey && network.beyond(deviceId, portKey)?.trunk.state === 'down';

  function faultOf(): Fault | undefined {
    if (port?.adminStatus === 'down') return cause(`Port ${portName} is disabled.`);
    if (port?.operStatus === 'down')
      return (isOnTrunkDown ? symptom : cause)(`Port ${portName} is down.`);
    if (link?.adminStatus === 'down') return cause(`${name} has been taken down.`);
    return link?.operStatus === 'down' ? symptom(`${name} is down.`) : undefined;
  }

  const fault = faultOf();
  const state = fault ? 'down' : (link?.operStatus ?? 'unknown');
  const spot: TraceSpot = { portKey, portName, portAlias: port?.alias ?? '', vpi, vci, state };
  return { spot, name, fault, connection: site && (await network.connectionAt(site)) };
}

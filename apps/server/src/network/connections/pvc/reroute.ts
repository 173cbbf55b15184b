import type { Reroute } from '@atm-console/contract';
import type { Plan } from '../../../devices/changes';
import { isBelieved } from '../../../devices/registry';
import { fieldProblem, Problem } from '../../../platform/problem';
import type { Db } from '../../../platform/store';
import { capitalised } from '../../../platform/words';
import { samePlace, type NetworkContext, type Place } from '../../inventory';
import { crossConnectBetween, facing, placesOf } from '../circuit';
import { removalOf } from '../jobs/existing';
import { planMoves } from '../jobs/transition';
import type { CircuitJob } from '../planning/job';
import { requireConnection } from '../repository';
import { descriptorsOn } from '../requests/capabilities';
import type { CircuitRow, HopView } from '../schema';
import { writing } from '../store';
import { legsAlong, loadTrunkGraph, trunkWarnings, type TrunkGraph, type Leg } from './trunk-graph';
import { devicesOf, hopsOf, pvcJob, type ExistingPvc, type HeldHop } from './existing';
import { layOut, through, type Crossing } from './layout';
import { bestPath, portId, requireCapacity } from './paths';
import { reroutedRows } from './reroute-rows';
import { spanOf, trunksOf, type Span, type WithTunnels } from './span';
import { makeBeforeBreak } from './switch-over';

const BRIEF_GAP =
  'The new path is built first. Traffic stops only while the cross-connects at its ends are moved.';

interface Rerouting {
  readonly db: Db;
  readonly graph: TrunkGraph;
  readonly span: Span;
  readonly legs: readonly Leg[];
  /** Hops on devices that the new path avoids, and that cannot be written to. */
  readonly stranded: readonly HopView[];
}

export async function rerouteJob(
  context: NetworkContext,
  withTunnels: WithTunnels,
  id: string,
  request: Reroute,
): Promise<CircuitJob> {
  const { db } = context;
  const { avoid = {}, path } = request;
  const row = await requireConnection(db, id);
  const avoided = [avoid.trunkId ?? [], avoid.nodeId ?? []].flat();
  const span = spanOf(row, await withTunnels(avoided));
  const { from, to } = span.demand;
  const graph = await loadTrunkGraph(context);
  if (!path) checkAvoidance(graph, row, span, avoid);
  const legs = path
    ? legsAlong(graph, path, from.deviceId, to.deviceId)
    : bestPath(graph, span.demand);
  if (legs.length === span.hops.length - 1 && legs.every((leg) => keptOn(span, leg)))
    throw new Problem(409, 'The PVC is on that path already.');

  const needed = devicesOf([from, ...legs.map(({ entry }) => entry)]);
  const canWrite = ({ deviceId }: HopView) => {
    const device = graph.devices.get(deviceId);
    return needed.includes(deviceId) || (device?.writable && isBelieved(device));
  };
  const stranded = span.hops.filter((hop) => !canWrite(hop));
  const plan = async (pvc: ExistingPvc) => {
    if (!path) requireCapacity(await loadTrunkGraph(context), span.demand, legs);
    return planReroute(pvc, { db, graph, span, legs, stranded });
  };
  return pvcJob(db, row, plan, [...needed, ...devicesOf(span.hops.filter(canWrite))]);
}

function checkAvoidance(
  graph: TrunkGraph,
  row: CircuitRow,
  span: Span,
  { trunkId, nodeId }: NonNullable<Reroute['avoid']>,
) {
  const refusal = (field: string, message: string) =>
    fieldProblem(422, { field: `avoid.${field}`, message });
  const trunk = graph.topology.links.find(({ id }) => id === trunkId);
  const node = graph.topology.nodes.find(({ id }) => id === nodeId);
  if (trunkId && !trunk) throw refusal('trunkId', `There is no trunk “${trunkId}”.`);
  if (nodeId && !node) throw refusal('nodeId', `There is no node “${nodeId}”.`);

  const { from, to } = span.demand;
  const ends = [from, to, ...hopsOf(row).filter(({ entry, exit }) => !entry || !exit)];
  if (node && ends.some(({ deviceId }) => deviceId === node.deviceId))
    throw refusal('nodeId', `The PVC ends at ${node.name}, so it cannot avoid it.`);
  if (
    trunk &&
    [trunk.from, trunk.to].some((end) => [portId(from), portId(to)].includes(portId(end)))
  )
    throw refusal('trunkId', 'The PVC ends on this trunk, so it cannot avoid it.');

  const passes = span.hops.some(({ deviceId }) => deviceId === node?.deviceId);
  if (!passes && !trunksOf(graph, span).some((id) => span.demand.avoid.includes(id)))
    throw new Problem(409, `The PVC does not use ${node?.name ?? 'that trunk'}.`);
}

/** The VPI/VCI that the PVC has on a trunk which it already crosses in this direction. */
function keptOn({ hops }: Span, { exit, entry }: Leg) {
  return hops.find((hop, position) => {
    const next = hops[position + 1];
    const leaves = portId({ ...hop.exit, deviceId: hop.deviceId }) === portId(exit);
    return leaves && next && portId({ ...next.entry, deviceId: next.deviceId }) === portId(entry);
  })?.exit;
}

async function planReroute(pvc: ExistingPvc, rerouting: Rerouting): Promise<Plan> {
  const { row, name, deviceAt } = pvc;
  const { db, graph, span, legs, stranded } = rerouting;
  const { crossings, guards } = await layOut({ ...pvc, db }, span.ends, legs, (leg) =>
    keptOn(span, leg),
  );

  const old = pvc.hops.filter(({ circuit }) => circuit.kind === 'cross-connect');
  const hops = crossings.map((crossing) => newHop(crossing, old, span));
  const built = hops.filter(({ kept }) => !kept);
  const removals = old.filter((hop) => !hops.some(({ kept }) => kept === hop)).map(removalOf);
  const writes = await reroutedRows(db, row, hops, stranded);

  const plan = await planMoves(
    [
      ...built.map(({ device, circuit }) => ({
        device,
        current: null,
        wanted: circuit,
        setsTraffic: false,
      })),
      ...removals.map(({ move }) => move),
    ],
    {
      title: `Reroute ${name}${through(crossings) || ' over a direct trunk'}`,
      connectionId: row.id,
      choices: legs.map(({ trunk }) => trunk.id),
      guards: [...pvc.guards, ...guards],
      warnings: [
        BRIEF_GAP,
        ...trunkWarnings(graph, legs),
        ...removals.flatMap(({ warnings }) => warnings),
        ...stranded.map(
          ({ deviceId }) =>
            `${graph.nameOf(deviceId)} cannot be written to, so its cross-connect stays there. It is listed as a connection of its own, to be deleted later.`,
        ),
      ],
      commit: writing(writes),
    },
  );
  const pivots = new Set(built.filter(({ isPivot }) => isPivot).map(({ device }) => device.id));
  return { ...plan, steps: makeBeforeBreak(plan.steps, pivots, deviceAt) };
}

function newHop({ device, entry, exit }: Crossing, old: readonly HeldHop[], { demand }: Span) {
  const has = (hop: HeldHop, link: Place) =>
    hop.device === device && placesOf(hop.circuit).some((place) => samePlace(place, link));
  const sharing = old.filter((hop) => has(hop, entry) || has(hop, exit));
  const drifted = sharing.find(({ row }) => row.drift);
  if (drifted)
    throw new Problem(
      409,
      `${capitalised(drifted.name)} has drifted. Repair or accept that first.`,
    );

  // The descriptors of a switch of the same dialect keep what a contract cannot say, such as tagging.
  const alike = old.filter(
    (hop) => !hop.row.drift && hop.device.inventory.dialect.name === device.inventory.dialect.name,
  );
  const model = [...sharing, ...alike].find(({ circuit }) => circuit.forward && circuit.reverse);
  const descriptors = model
    ? facing(model.circuit, model.view.turned)
    : descriptorsOn(device, demand);
  const enabled = (sharing[0] ?? old[0])?.view.state !== 'disabled';
  const circuit = crossConnectBetween(entry, exit, descriptors, enabled);
  const kept = sharing.find((hop) => has(hop, entry) && has(hop, exit));
  return { device, circuit, kept, isPivot: sharing.length > 0 };
}

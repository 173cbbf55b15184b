import type { Affected, CustomerImpact, FarEnd, Outcome } from '@atm-console/contract';
import { groupBy } from '../../platform/group-by';
import type { NetworkContext } from '../inventory';
import type { Hop } from '../routing';
import type { TraceContext } from '../trace';
import { detoursAround, type FindDetour } from './detours';
import { channelsIn, endsOn, circuitsCarriedBy, type CarriedCircuit } from './carried-circuits';
import type { Subject } from './subject';

const WORST_FIRST: readonly Outcome[] = ['stranded', 'movable', 'reroutes'];

type Verdict = Pick<Affected, 'outcome' | 'reason'>;

const stranded = (reason: string): Verdict => ({ outcome: 'stranded', reason });
const worstFirst = (a: Verdict, b: Verdict) =>
  WORST_FIRST.indexOf(a.outcome) - WORST_FIRST.indexOf(b.outcome);

/** What the loss of the subject would do to each connection on it, worst first. */
export async function assess(context: NetworkContext, network: TraceContext, subject: Subject) {
  const { db } = context;
  const findDetour = await detoursAround(context, network, subject);
  // Soft PVCs take what they need by themselves, so the PVCs get what is left.
  const carriedCircuits = (await circuitsCarriedBy(db, network, subject)).sort(
    (a, b) => b.leaves.length - a.leaves.length,
  );
  const direct = carriedCircuits.map((carriedCircuit): Affected => {
    const { connection, predicted } = carriedCircuit;
    return { connection, predicted, ...verdictOn(network, subject, carriedCircuit, findDetour) };
  });

  const affected = new Map(direct.map((one) => [one.connection.id, one]));
  for (const path of direct.filter(({ connection }) => connection.level === 'vp')) {
    const reason = `It runs inside the path ${path.connection.name}`.trim() + '.';
    for (const connection of await channelsIn(db, network, path.connection)) {
      if (!affected.has(connection.id))
        affected.set(connection.id, { ...path, connection, reason });
    }
  }

  // Those that have a customer come first.
  const label = ({ connection }: Affected) =>
    `${Number(!connection.customer)} ${connection.customer} ${connection.name}`;
  return {
    affected: [...affected.values()].sort(
      (a, b) => worstFirst(a, b) || label(a).localeCompare(label(b), 'en', { numeric: true }),
    ),
    movableIds: direct.filter((one) => one.outcome === 'movable').map((one) => one.connection.id),
  };
}

function verdictOn(
  network: TraceContext,
  subject: Subject,
  carriedCircuit: CarriedCircuit,
  findDetour: FindDetour,
): Verdict {
  const { kind, from, leaves } = carriedCircuit.connection;
  const ends: FarEnd[] = kind === 'soft-pvc' ? [...carriedCircuit.leaves] : leaves;
  const here = subject.nodeId ? 'this node or on one of its trunks' : 'this trunk';
  if ([from, ...ends].some((end) => endsOn(subject, end))) return stranded(`It ends on ${here}.`);

  const verdicts = ends.map((end): Verdict => {
    const nodeId = end.deviceId
      ? network.nodeIdOf(end.deviceId)
      : carriedCircuit.calledNodeIds?.get(end);
    if (!nodeId) return stranded('Its far end is not managed, so no other path is known.');
    const detour = findDetour(carriedCircuit, nodeId);
    return 'hops' in detour
      ? { outcome: kind === 'pvc' ? 'movable' : 'reroutes', reason: wayOf(network, detour.hops) }
      : stranded(detour.problem);
  });
  return verdicts.sort(worstFirst)[0] ?? stranded(`It ends on ${here}.`);
}

function wayOf(network: TraceContext, hops: readonly Hop[]): string {
  const via = hops.slice(1).map(({ exit }) => network.nameOf(exit.nodeId));
  return via.length > 0 ? `By way of ${via.join(', ')}.` : 'Over a direct trunk.';
}

export function tally(affected: readonly Affected[]): Omit<CustomerImpact, 'customer'> {
  const counts = { stranded: 0, movable: 0, reroutes: 0 };
  for (const { outcome } of affected) counts[outcome] += 1;
  return counts;
}

/** Those with the most stranded connections first. */
export function customersOf(affected: readonly Affected[]): CustomerImpact[] {
  const groups = groupBy(affected, ({ connection }) => connection.customer);
  return Array.from(groups, ([customer, theirs]) => ({ customer, ...tally(theirs) })).sort(
    (a, b) => b.stranded - a.stranded || a.customer.localeCompare(b.customer),
  );
}

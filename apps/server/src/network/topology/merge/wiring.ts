import { groupBy } from '../../../platform/group-by';
import type { ReportedPort, TrunkRecord } from '../model';
import type { Claim } from './claims';
import type { End, Resolver } from './resolver';

/** A trunk while the graph is being merged. It has vanished if it has no claims. */
export interface Wire {
  ends: readonly [End, End];
  readonly claims: Claim[];
  /** What the last graph held of it. `ends` are in the same order. */
  record?: TrunkRecord;
  /** It was drawn, but the devices say that its port leads elsewhere. */
  readonly contradicted?: boolean;
}

type Ends = Wire['ends'];
/** What an end occupies. No two trunks that are still reported share one. */
type Socket = ReportedPort | string;
type Sockets = Map<Socket | undefined, Wire>;

function socketOf({ node, port, pnniPortId }: End): Socket | undefined {
  return port ?? (pnniPortId === undefined ? undefined : `${node.id}/${pnniPortId}`);
}

const isAt = (a: End, b: End) => socketOf(a) !== undefined && socketOf(a) === socketOf(b);
const reversed = ([a, b]: Ends): Ends => [b, a];

/** How many ends `other` shares with a trunk between the same nodes, and which way round. */
function compare(ends: Ends, other: Ends): { shared: number; flipped: boolean } {
  const count = ([a, b]: Ends) =>
    a.node === ends[0].node && b.node === ends[1].node
      ? Number(isAt(a, ends[0])) + Number(isAt(b, ends[1]))
      : -1;
  const [straight, crossed] = [count(other), count(reversed(other))];
  return { shared: Math.max(straight, crossed), flipped: crossed > straight };
}

/** Adds what `more` knows of an end, unless it speaks of another port. */
function enrich(end: End, more: End): End {
  if (end.port || (socketOf(end) !== undefined && !isAt(end, more) && socketOf(more))) return end;
  return {
    node: end.node,
    port: more.port,
    pnniPortId: end.pnniPortId ?? more.pnniPortId,
    portName: end.portName || more.portName,
  };
}

function absorb(wire: Wire, other: Ends): void {
  const [a, b] = compare(wire.ends, other).flipped ? reversed(other) : other;
  wire.ends = [enrich(wire.ends[0], a), enrich(wire.ends[1], b)];
}

function occupy(sockets: Sockets, wire: Wire): void {
  for (const socket of wire.ends.map(socketOf)) {
    if (socket !== undefined && !sockets.has(socket)) sockets.set(socket, wire);
  }
}

/** Folds claims into trunks. A claim to a port that a more credible one holds is overruled. */
export function settleClaims(claims: readonly Claim[]): Wire[] {
  const wires: Wire[] = [];
  const sockets: Sockets = new Map();

  for (const claim of claims) {
    const [near, far] = claim.ends.map((end) => sockets.get(socketOf(end)));
    const rival = near ?? far;
    if (!rival) {
      const wire = { ends: claim.ends, claims: [claim] };
      wires.push(wire);
      occupy(sockets, wire);
    } else if (rival === (far ?? near) && compare(rival.ends, claim.ends).shared > 0) {
      rival.claims.push(claim);
      absorb(rival, claim.ends);
      occupy(sockets, rival);
    } else if (claim.drawing) {
      wires.push({ ends: claim.ends, claims: [claim], contradicted: true });
    }
  }
  return pairHalves(wires);
}

/** Two devices that see each other once each, but not by which port, share one trunk. */
function pairHalves(wires: Wire[]): Wire[] {
  const halves = groupBy(
    wires.filter(({ ends, claims }) => claims[0]?.firstHand && !socketOf(ends[1])),
    ({ ends: [near, far] }) => `${near.node.id}/${far.node.id}`,
  );
  const paired = new Set<Wire>();
  for (const [half, ...others] of halves.values()) {
    if (!half || others.length > 0 || paired.has(half)) continue;
    const [near, far] = half.ends;
    const [twin, ...rest] = halves.get(`${far.node.id}/${near.node.id}`) ?? [];
    if (!twin || twin === half || rest.length > 0) continue;
    absorb(half, twin.ends);
    half.claims.push(...twin.claims);
    paired.add(twin);
  }
  return wires.filter((wire) => !paired.has(wire));
}

/**
 * Gives each trunk its record from the last graph, and returns those that have vanished. One end
 * in common is enough, so a trunk is still itself after its other port has moved or been renumbered.
 */
export function recognise(
  wires: Wire[],
  records: readonly TrunkRecord[],
  network: Resolver,
): Wire[] {
  const sockets: Sockets = new Map();
  wires.forEach((wire) => occupy(sockets, wire));

  let unmatched = records.flatMap((record) => remember(record, network) ?? []);
  for (const least of [2, 1]) {
    unmatched = unmatched.filter((past) => {
      const wire = past.ends
        .map((end) => sockets.get(socketOf(end)))
        .find((next) => next && !next.record && compare(next.ends, past.ends).shared >= least);
      if (wire) carryOn(wire, past);
      return !wire;
    });
  }

  const redrawn = recogniseDrawings(wires, records);
  return unmatched.filter((past) => !redrawn.has(past.record) && !isDisproved(past, sockets));
}

function carryOn(wire: Wire, past: Remembered): void {
  wire.record = past.record;
  if (compare(past.ends, wire.ends).flipped) wire.ends = reversed(wire.ends);
  // Of a trunk that is only drawn, the operator's last word is all there is to know.
  if (!wire.claims[0]?.drawing) absorb(wire, past.ends);
}

/** A drawn trunk is still itself after both of its ends were changed. Returns their records. */
function recogniseDrawings(
  wires: Wire[],
  records: readonly TrunkRecord[],
): Set<TrunkRecord | undefined> {
  const taken = new Set(wires.map(({ record }) => record));
  const free = records.filter((record) => record.drawingId && !taken.has(record));
  for (const wire of wires.filter(({ record }) => !record)) {
    const isItsOwn = ({ drawingId }: TrunkRecord) =>
      wire.claims.some(({ drawing }) => drawing?.id === drawingId);
    wire.record = free.find(isItsOwn);
  }
  return new Set(wires.map(({ record }) => record));
}

type Remembered = Wire & { record: TrunkRecord };

function remember(record: TrunkRecord, network: Resolver): Remembered | undefined {
  const [from, to] = ([0, 1] as const).map((side) => {
    const { nodeId, portName } = side === 0 ? record.trunk.from : record.trunk.to;
    const node = network.directory.successorOf(nodeId);
    return node && network.endAt(node, { ...record.ends[side], portName });
  });
  return from && to && { ends: [from, to], claims: [], record };
}

/** A device that never reported this trunk reports another on its port: it was a rumour. */
function isDisproved({ ends, record }: Remembered, sockets: Sockets): boolean {
  return ends.some((end, side) => {
    const successor = sockets.get(socketOf(end));
    return successor && !record.ends[side]?.witnessed && isReportedAt(successor, end);
  });
}

export function isReportedAt({ claims }: Wire, end: End): boolean {
  return claims.some(({ firstHand, ends: [near] }) => firstHand && near.port === end.port);
}

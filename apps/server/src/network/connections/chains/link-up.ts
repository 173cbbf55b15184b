/** Finds which circuits, each on one device, are the hops of one PVC. */
import { instanceOf } from '../../inventory';
import { isWatched } from '../intent';
import type { CircuitRow, ConnectionView, EndView, Pins, TrunkPeer } from '../schema';

export interface Member {
  readonly row: CircuitRow;
  readonly view: ConnectionView;
  readonly pins: Pins | null;
  readonly deviceName: string;
}

export interface Hop {
  readonly member: Member;
  /** Forward cells leave by the circuit's own `from`. */
  readonly turned: boolean;
}

export type Chain = readonly Hop[];

export type FarPortOf = (deviceId: string, portKey: string) => TrunkPeer | undefined;

/** 0 is a circuit's `from`, and 1 its other end, which a terminated link lacks. */
type Side = 0 | 1;

interface Socket {
  readonly member: Member;
  readonly side: Side;
}

const other = (side: Side): Side => (side === 0 ? 1 : 0);
const entrySide = (turned: boolean): Side => (turned ? 1 : 0);
const keyOf = ({ member, side }: Socket) => `${member.row.id} ${side}`;
const isTerminated = ({ view }: Member) => view.kind === 'terminated';

/** The links on a circuit's two sides. One that branches or is signalled joins no chain. */
export function sidesOf({ kind, multipoint, from, leaves: [leaf] }: ConnectionView): EndView[] {
  if (kind === 'terminated') return [from];
  if (kind !== 'cross-connect' || multipoint || !leaf) return [];
  const { portKey = '', portName = '', vpi = 0, vci, ifIndex, slot, port } = leaf;
  return [from, { portKey, portName, vpi, vci, ifIndex, slot, port }];
}

/** Every member comes in one chain, if only by itself. The order of the members does not matter. */
export function chainsOf(members: readonly Member[], farPortOf: FarPortOf): Chain[] {
  const ordered = members.toSorted(byPlace);
  const joints = jointsOf(ordered, farPortOf);
  const walked = new Set<Member>();

  /** The hops beyond a side, as they are met. A loop ends where it began. */
  function beyond(start: Socket): Hop[] {
    const hops: Hop[] = [];
    for (let next = joints.get(keyOf(start)); next && !walked.has(next.member);) {
      const { member, side } = next;
      walked.add(member);
      hops.push({ member, turned: side === 1 });
      next = joints.get(keyOf({ member, side: other(side) }));
    }
    return hops;
  }

  return ordered.flatMap((member) => {
    if (walked.has(member)) return [];
    walked.add(member);
    const onward = beyond({ member, side: 1 });
    const hops = [...reversed(beyond({ member, side: 0 })), { member, turned: false }, ...onward];
    return [runsBackward(hops) ? reversed(hops) : hops];
  });
}

function jointsOf(members: readonly Member[], farPortOf: FarPortOf): Map<string, Socket> {
  const byId = new Map(members.map((member) => [member.row.id, member]));
  const joints = new Map<string, Socket>();
  const join = (a: Socket, b: Socket) => joints.set(keyOf(a), b).set(keyOf(b), a);

  for (const member of members) {
    const next = byId.get(member.pins?.next ?? '');
    if (!member.pins || next?.pins?.previous !== member.row.id) continue;
    join(
      { member, side: other(entrySide(member.pins.turned)) },
      { member: next, side: entrySide(next.pins.turned) },
    );
  }

  const open = new Map<string, Socket>();
  for (const member of members) {
    const deviceId = member.row.device_id;
    for (const [position, link] of sidesOf(member.view).entries()) {
      const socket: Socket = { member, side: position === 0 ? 0 : 1 };
      const far = farPortOf(deviceId, link.portKey);
      if (!far || joints.has(keyOf(socket)) || !isOpen(socket)) continue;

      const peer = open.get(`${far.deviceId} ${instanceOf({ ...link, portKey: far.portKey })}`);
      if (peer && !joints.has(keyOf(peer)) && belongTogether(member, peer.member))
        join(socket, peer);
      else open.set(`${deviceId} ${instanceOf(link)}`, socket);
    }
  }
  return joints;
}

/** What was made here stays as it was made, except to take back a hop that left with its device. */
function isOpen({ member: { row, pins }, side }: Socket): boolean {
  if (row.origin === 'discovered') return true;
  return (
    pins !== null && (side === entrySide(pins.turned) ? pins.previous : pins.next) !== undefined
  );
}

/** A circuit that its device has lost keeps its neighbours, but must not gain a stranger's. */
function belongTogether(a: Member, b: Member): boolean {
  if (a === b || (isTerminated(a) && isTerminated(b))) return false;
  const wereJoined = a.row.part_of !== null && a.row.part_of === b.row.part_of;
  return wereJoined || (a.row.found !== null && b.row.found !== null);
}

function reversed(hops: readonly Hop[]): Hop[] {
  return hops.map(({ member, turned }) => ({ member, turned: !turned })).reverse();
}

/** A chain keeps a direction that someone has come to know it by, and otherwise goes by its ends. */
function runsBackward(hops: readonly Hop[]): boolean {
  const known = hops.toSorted((a, b) => byPlace(a.member, b.member));
  const anchor =
    known.find(({ member }) => member.pins) ??
    known.find(({ member }) => isWatched(member.row) && !isTerminated(member));
  if (anchor) return anchor.turned !== (anchor.member.pins?.turned ?? false);

  const [first, last] = [hops[0]?.member, hops.at(-1)?.member];
  if (!first || !last) return false;
  return (Number(isTerminated(first)) - Number(isTerminated(last)) || byPlace(first, last)) > 0;
}

function byPlace(a: Member, b: Member): number {
  const compare = (one: string, two: string) => Number(one > two) - Number(one < two);
  return compare(a.deviceName, b.deviceName) || compare(a.row.sort_key, b.row.sort_key);
}

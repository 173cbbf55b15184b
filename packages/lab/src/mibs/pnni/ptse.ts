/** PTSEs: their identifiers, sequence numbers, ageing and header (PNNI 1.0, 5.8.2 and 5.14.9). */
import { hex } from './identity';
import { Numbering } from './numbering';

export const PTSE_TYPES = {
  nodalStateParameters: 96,
  nodalInformation: 97,
  internalReachableAddresses: 224,
  exteriorReachableAddresses: 256,
  horizontalLinks: 288,
  uplinks: 289,
} as const;

export type PtseType = keyof typeof PTSE_TYPES;

const PTSE_GROUP = 64;
const NODAL_PTSE_ID = 1;
const MOST_LIFETIME = 0xffff;

interface Origin {
  readonly index: number;
  readonly id: string;
  readonly peerGroupId: string;
  readonly refreshSeconds: number;
  readonly lifetimeSeconds: number;
}

/** A PTSE as it was when its contents last changed. Refreshes since then follow from the time. */
export interface Ptse extends Pick<Origin, 'refreshSeconds' | 'lifetimeSeconds'> {
  readonly id: number;
  readonly type: PtseType;
  /** The IDs of its node and peer group, which the checksum covers. */
  readonly origin: string;
  readonly body: string;
  readonly sequence: number;
  readonly issuedAt: number;
}

/** An information group: type, length and value, padded to a multiple of four octets. */
export function informationGroup(type: number, ...fields: readonly string[]): string {
  const value = fields.join('');
  const padded = value.padEnd(Math.ceil(value.length / 8) * 8, '0');
  return hex(type, 2) + hex(4 + padded.length / 2, 2) + padded;
}

/** Issues the PTSEs of one switch's nodes. */
export class PtseIssuer {
  private readonly ids = new Numbering(NODAL_PTSE_ID + 1);
  private readonly latest = new Map<string, Ptse>();
  private readonly times: { now(): number; readonly bootedAt: number };

  constructor(times: PtseIssuer['times']) {
    this.times = times;
  }

  /** `subject` tells apart a node's PTSEs of one type. */
  issue(node: Origin, type: PtseType, subject: string | number, body: string): Ptse {
    const { index, refreshSeconds, lifetimeSeconds } = node;
    const id = type === 'nodalInformation' ? NODAL_PTSE_ID : this.ids.of(index, type, subject);
    const contents = { origin: node.id + node.peerGroupId, body, refreshSeconds, lifetimeSeconds };
    const last = this.latest.get(`${index} ${id}`);
    const names = Object.keys(contents) as (keyof typeof contents)[];
    if (last && names.every((name) => last[name] === contents[name])) return last;
    const now = this.times.now();
    const issue = last
      ? { sequence: copyAt(last, now).sequence + 1, issuedAt: now }
      : { sequence: 1, issuedAt: this.times.bootedAt };
    const ptse = { ...contents, ...issue, id, type };
    this.latest.set(`${index} ${id}`, ptse);
    return ptse;
  }
}

/** The copy that a database holds at some time. */
export function copyAt(ptse: Ptse, now: number) {
  const age = Math.max(0, Math.floor((now - ptse.issuedAt) / 1000));
  const sequence = ptse.sequence + Math.floor(age / ptse.refreshSeconds);
  const initial = Math.min(ptse.lifetimeSeconds, MOST_LIFETIME);
  const lifetime = Math.max(0, initial - (age % ptse.refreshSeconds));
  const identity = [hex(PTSE_TYPES[ptse.type], 2), hex(0, 2), hex(ptse.id, 4), hex(sequence, 4)];
  const encode = (sum: number, left: number) =>
    informationGroup(PTSE_GROUP, ...identity, hex(sum, 2), hex(left, 2), ptse.body);
  const checksum = internetChecksum(ptse.origin + encode(0, 0));
  return { sequence, lifetime, checksum, octets: encode(checksum, lifetime) };
}

/** RFC 1071. */
function internetChecksum(octets: string): number {
  let sum = 0;
  for (let at = 0; at < octets.length; at += 4) {
    sum += parseInt(octets.slice(at, at + 4), 16);
    sum = (sum & 0xffff) + (sum >>> 16);
  }
  return ~sum & 0xffff;
}

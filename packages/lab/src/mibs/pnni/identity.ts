/** Node IDs, peer group IDs and prefixes, all in hex (PNNI 1.0, section 5.3). */
import { seededFraction } from '../../simulation/seeded-fraction';

export const hex = (value: number, octets: number): string =>
  value.toString(16).padStart(octets * 2, '0');

export const NO_NODE = hex(0, 22);
export const NO_ADDRESS = hex(0, 20);
export const NO_PEER_GROUP = hex(0, 14);

const PREFIX_OCTETS = 19;
const LOWEST_LEVEL_MARK = 160;

export interface Prefix {
  /** 19 octets, of which all past `bits` are zero. */
  readonly prefix: string;
  readonly bits: number;
}

export function prefixOf(address: string, bits: number): Prefix {
  const whole = Math.floor(bits / 4);
  const nibble = parseInt(address[whole] ?? '0', 16) & (0xf0 >> (bits % 4));
  const kept = address.slice(0, whole) + nibble.toString(16);
  return { prefix: kept.padEnd(PREFIX_OCTETS * 2, '0').slice(0, PREFIX_OCTETS * 2), bits };
}

const covers = ({ prefix, bits }: Prefix, other: Prefix): boolean =>
  bits <= other.bits && prefixOf(other.prefix, bits).prefix === prefix;

export const longestMatch = <P extends Prefix>(all: readonly P[], wanted: Prefix): P | undefined =>
  all.filter((one) => covers(one, wanted)).sort((a, b) => b.bits - a.bits)[0];

/** The selector, an address's last octet, plays no part in routing. */
export const routedPart = (address: string): Prefix => prefixOf(address, PREFIX_OCTETS * 8);

/** A locally administered MAC address that depends only on the name. */
export const esiFor = (name: string): string =>
  `0200${hex(Math.floor(seededFraction(0, `esi ${name}`) * 2 ** 32), 4)}`;

export const lowestNodeId = (level: number, address: string): string =>
  hex(level, 1) + hex(LOWEST_LEVEL_MARK, 1) + address;

export const groupNodeId = (level: number, childGroupId: string, address: string): string =>
  `${hex(level, 1)}${childGroupId}${address.slice(26, 38)}00`;

export const peerGroupIdOf = (level: number, nodeId: string): string =>
  hex(level, 1) + prefixOf(nodeId.slice(4), level).prefix.slice(0, 26);

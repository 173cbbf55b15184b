/** PNNI's identifiers, as lower-case hex (ATM Forum PNNI 1.0, section 5.3). Levels count bits. */

import { formatPrefix, padPrefix, prefixCovers, type Prefix } from './prefix';

const PEER_GROUP_PREFIX_OCTETS = 13;
/** In a node ID's second octet: no level is this large, so an ATM address follows. */
const LOWEST_LEVEL_MARK = 'a0';

const levelOf = (id: string) => parseInt(id.slice(0, 2), 16);

/** Agents report an identifier that they do not know as all zeros. */
export function isNullId(id: string): boolean {
  return /^0*$/.test(id);
}

type NodeIdParts = { readonly level: number; readonly esi: string } & (
  | { readonly kind: 'lowest'; readonly address: string }
  | { readonly kind: 'group'; readonly childPeerGroupId: string }
);

/** A lowest-level node's ID holds its address; a logical group node's, the group it stands for. */
export function nodeIdParts(nodeId: string): NodeIdParts {
  const common = { level: levelOf(nodeId), esi: nodeId.slice(30, 42) };
  return nodeId.slice(2, 4) === LOWEST_LEVEL_MARK
    ? { ...common, kind: 'lowest', address: nodeId.slice(4) }
    : { ...common, kind: 'group', childPeerGroupId: nodeId.slice(2, 30) };
}

/** A peer group ID is a level, and then a prefix of that many bits. */
export function peerGroupPrefix(peerGroupId: string): Prefix {
  return { hex: peerGroupId.slice(2), bits: levelOf(peerGroupId) };
}

export function peerGroupIdOf(level: number, address: string): string {
  const prefix = padPrefix({ hex: address, bits: level }, PEER_GROUP_PREFIX_OCTETS);
  return level.toString(16).padStart(2, '0') + prefix;
}

/** Whether a group is `outer`, or lies beneath it by the prefixes that name them. */
export function peerGroupWithin(inner: string, outer: string): boolean {
  return prefixCovers(peerGroupPrefix(outer), peerGroupPrefix(inner));
}

/** "47.0091.8100.0000/56" */
export function formatPeerGroupId(peerGroupId: string): string {
  return formatPrefix(peerGroupPrefix(peerGroupId));
}

/** "56:160:47.0091.8100.0000.0060.3e5a.db01.0060.3e5a.db01.00", as switches print it. */
export function formatNodeId(nodeId: string): string {
  const rest = nodeId.slice(6).match(/.{1,4}/g) ?? [];
  return `${levelOf(nodeId)}:${levelOf(nodeId.slice(2))}:${[nodeId.slice(4, 6), ...rest].join('.')}`;
}

/** For a label: "Node 0060.3e5a.db01" by its ESI, or "Group 47.0091.8100.0000/56". */
export function shortNodeId(nodeId: string): string {
  const parts = nodeIdParts(nodeId);
  return parts.kind === 'lowest'
    ? `Node ${parts.esi.replace(/(.{4})(?=.)/g, '$1.')}`
    : `Group ${formatPeerGroupId(parts.childPeerGroupId)}`;
}

import { describe, expect, it } from 'vitest';
import { formatNodeId, nodeIdParts, peerGroupIdOf, peerGroupWithin, shortNodeId } from './pnni-ids';

// Laid out as PNNI-MIB's pnniNodeId and pnniNodePeerGroupId describe.
const ADDRESS = '47009181ff000000603e5adb0100603e5adb0200';
const GROUP = '2447009181f00000000000000000';

describe('PNNI identifiers', () => {
  it('cut a peer group ID at a level inside an octet', () => {
    expect(peerGroupIdOf(36, ADDRESS)).toBe(GROUP);
    expect(peerGroupIdOf(33, ADDRESS)).toBe('2147009181800000000000000000');
  });

  it('find a lowest-level node’s address', () => {
    const id = `24a0${ADDRESS}`;
    expect(nodeIdParts(id)).toEqual({
      kind: 'lowest',
      level: 36,
      address: ADDRESS,
      esi: '00603e5adb02',
    });
    expect(formatNodeId(id)).toBe('36:160:47.0091.81ff.0000.0060.3e5a.db01.0060.3e5a.db02.00');
    expect(shortNodeId(id)).toBe('Node 0060.3e5a.db02');
  });

  it('find the group that a logical group node stands for', () => {
    const id = `18${GROUP}00603e5adb0200`;
    expect(nodeIdParts(id)).toMatchObject({ kind: 'group', level: 24, childPeerGroupId: GROUP });
    expect(shortNodeId(id)).toBe('Group 47.0091.81f/36');
  });

  it('place a group within its ancestors only', () => {
    const parent = peerGroupIdOf(33, ADDRESS);
    expect(peerGroupWithin(GROUP, parent)).toBe(true);
    expect(peerGroupWithin(parent, GROUP)).toBe(false);
    expect(peerGroupWithin(GROUP, peerGroupIdOf(33, '4700918170'))).toBe(false);
  });
});

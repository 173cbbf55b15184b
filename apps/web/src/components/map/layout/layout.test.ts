import { describe, expect, test } from 'vitest';
import { placeNodes, withStrays } from '.';
import { boxAround, overlap } from '../geometry';

/** Rings of `size` nodes, one ring a peer group, joined in a chain. */
function rings(count, size) {
  const peerGroups = Array.from({ length: count }, (_, g) => ({
    id: `g${g}`,
    level: 72,
    parentId: null,
  }));
  const nodes = peerGroups.flatMap(({ id }) =>
    Array.from({ length: size }, (_, n) => ({ id: `${id}n${n}`, peerGroupId: id })),
  );
  const links = peerGroups.flatMap(({ id }, g) => [
    ...Array.from({ length: size }, (_, n) => link(`${id}n${n}`, `${id}n${(n + 1) % size}`)),
    ...(g > 0 ? [link(`${id}n0`, `g${g - 1}n2`)] : []),
  ]);
  return { nodes, links, peerGroups, logicalLinks: [] };
}
const link = (a, b) => ({ from: { nodeId: a }, to: { nodeId: b } });

const overlapping = (boxes) => boxes.filter((a, i) => boxes.slice(0, i).some((b) => overlap(a, b)));
const cards = (positions) => [...positions.values()].map((point) => boxAround([point], 8));

describe('the layout', () => {
  test.each([
    [3, 4],
    [8, 25],
    [1, 150],
  ])('keeps cards and regions apart in %i groups of %i', (count, size) => {
    const network = rings(count, size);
    const positions = placeNodes(network, new Map());
    const regions = network.peerGroups.map(({ id }) => {
      const members = network.nodes.filter(({ peerGroupId }) => peerGroupId === id);
      return boxAround(
        members.map((node) => positions.get(node.id)),
        36,
      );
    });
    expect(positions.size).toBe(count * size);
    expect(overlapping(cards(positions))).toEqual([]);
    expect(overlapping(regions)).toEqual([]);
  });

  test('is the same whichever way round the trunks were found', () => {
    const network = rings(2, 4);
    const links = network.links.map(({ from, to }) => ({ from: to, to: from })).reverse();
    expect(placeNodes({ ...network, links }, new Map())).toEqual(placeNodes(network, new Map()));
  });

  test('places only a newcomer, and lines up one without a trunk clear of the rest', () => {
    const network = rings(2, 4);
    const pinned = placeNodes(network, new Map());
    network.nodes.push({ id: 'new', peerGroupId: null }, { id: 'stray', peerGroupId: null });
    network.links.push(link('new', 'g0n1'));

    const added = placeNodes(network, pinned);
    expect([...added.keys()]).toEqual(['new']);
    const all = withStrays(network, new Map([...pinned, ...added]));
    expect(all.size).toBe(10);
    expect(overlapping(cards(all))).toEqual([]);
  });
});

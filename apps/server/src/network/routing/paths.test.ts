import type { Topology, Trunk, TrunkEnd } from '@atm-console/contract';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findPath, type PathRequest } from './paths';

type End = [nodeId: string, weight?: number, free?: number];

const endOf = ([nodeId, weight, free]: End, portId: number) =>
  ({
    nodeId,
    portId,
    portName: `p${portId}`,
    metrics: {
      cbr: { weight: weight ?? null, maxCellRate: null, availableCellRate: free ?? null },
    },
  }) as TrunkEnd;

const network = (...trunks: [End, End, Trunk['state']?][]) =>
  ({
    nodes: [],
    links: trunks.map(([from, to, state = 'up'], n) => ({
      id: `t${n}`,
      from: endOf(from, n),
      to: endOf(to, n),
      state,
    })),
  }) as unknown as Topology;

const cbr = (pcr: number) => ({ category: 'cbr', pcr }) as const;
const A_TO_C: PathRequest = { fromNodeId: 'a', toNodeId: 'c', traffic: cbr(100) };

describe('findPath', () => {
  it('agrees with trying every path, over parallel trunks whose directions differ', () => {
    const end = fc.tuple(fc.constantFrom(...'abcde'), fc.integer({ min: 1, max: 9 }), fc.nat(9));
    const trunk = fc.tuple(end, end, fc.constantFrom('up', 'up', 'unknown', 'down'));
    const trunks = fc.array(trunk, { minLength: 4, maxLength: 14, size: 'max' });

    fc.assert(
      fc.property(trunks, fc.nat(4), fc.nat(4), (wiring, forward, backward) => {
        const least = (at: string, seen: string[]): number =>
          at === 'c'
            ? 0
            : Math.min(
                ...wiring
                  .filter(([, , state], n) => state !== 'down' && n !== 0)
                  .flatMap(([x, y]) => [[x, y] as const, [y, x] as const])
                  .filter(([x, y]) => x[0] === at && !seen.includes(y[0]))
                  .filter(([x, y]) => x[2] >= forward && y[2] >= backward)
                  .map(([x, y]) => x[1] + least(y[0], [...seen, y[0]])),
              );
        const result = findPath(network(...wiring), {
          ...A_TO_C,
          traffic: cbr(forward),
          reverseTraffic: cbr(backward),
          avoidTrunkIds: ['t0'],
        });

        expect(result.found ? result.weight : Infinity).toBe(least('a', ['a']));
        if (!result.found) return;
        expect([...result.hops.map(({ exit }) => exit.nodeId), 'c']).toEqual([
          'a',
          ...result.hops.map(({ entry }) => entry.nodeId),
        ]);
      }),
      { seed: 7, numRuns: 500 },
    );
  });

  it('takes PNNI’s default weight, and no limit, where a trunk reports neither', () => {
    expect(findPath(network([['c'], ['a']]), A_TO_C)).toMatchObject({ found: true, weight: 5040 });
  });

  it('names the port that lacks capacity, though a shorter trunk is down', () => {
    const topology = network([['a'], ['c'], 'down'], [['a'], ['b']], [['b'], ['c', 1, 99]]);
    expect(findPath(topology, A_TO_C)).toMatchObject({
      reason: 'no-capacity',
      message: expect.stringMatching(/c p2 has 99 cells\/s .* and 100 cells\/s/),
    });
    expect(findPath(topology, { ...A_TO_C, available: () => 100 }).found).toBe(true);
  });

  it('names the fewest trunks that would have to come up', () => {
    const topology = network(
      [['a', 1], ['b'], 'down'],
      [['b', 1], ['c'], 'down'],
      [['a', 9], ['c'], 'down'],
    );
    expect(findPath(topology, A_TO_C)).toMatchObject({
      reason: 'trunks-down',
      message: 'No path from a to c is up. The trunk from a p2 to c p2 is down.',
    });
  });

  it.each([
    [{ avoidNodeIds: ['b'] }, 'avoided'],
    [{ noTransitNodeIds: ['b'] }, 'no-transit'],
    [{ noTransitNodeIds: ['a', 'c'] }, undefined],
    [{ usable: ({ id }: Trunk) => id !== 't1' }, 'no-route'],
  ])('with %o gives the reason %s', (limits, reason) => {
    const result = findPath(network([['a'], ['b']], [['b'], ['c']]), { ...A_TO_C, ...limits });
    expect(result.found ? undefined : result.reason).toBe(reason);
  });
});

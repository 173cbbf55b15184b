/**
 * Four switches, no two alike, with ports 3 and 4 for customers:
 *
 *            1 old 2
 *          /         \
 *   west 1             1 east       west is RFC 2515, old is RFC 1695 over v1,
 *        2             2            east is a Xylan, and slow takes only createAndWait
 *          \         /
 *            1 slow 2
 */
import type { Change, Connection, Topology } from '@atm-console/contract';
import {
  atmSwitch,
  trunk,
  xylanSwitch,
  type Configuration,
  type DeviceSpec,
} from '@atm-console/lab';
import { manage, SHARED, type Request, type Site, type Surroundings } from './site';

const NAMES = ['west', 'old', 'slow', 'east'] as const;
type Name = (typeof NAMES)[number];

type Options = Partial<Record<Name, Partial<Pick<DeviceSpec, 'circuits'>> & { ports?: object }>>;

/** Another customer's circuit, on the first VPI/VCI that a PVC would take. */
function neighbour(first: number) {
  const link = { vpi: 1, vci: 32 };
  const [from, to] = [
    { ifIndex: first, ...link },
    { ifIndex: first + 3, ...link },
  ];
  return { kind: 'cross-connect', from, to: [to], traffic: SHARED } as const;
}

/** `suffix` tells the devices of several rings in one lab apart. */
export function ringNetwork(options: Options = {}, suffix = '') {
  const spec = (name: Name, circuits: DeviceSpec['circuits'] = []) =>
    ({ portCount: 4, linkCounters: false, circuits, ...options[name] }) as object;
  const [west, old, slow, east] = NAMES.map((name) => name + suffix) as [
    string,
    string,
    string,
    string,
  ];
  return {
    devices: [
      atmSwitch(west, spec('west')),
      atmSwitch(old, { edition: 'rfc1695', version: '1', ...spec('old', [neighbour(1)]) }),
      atmSwitch(slow, { rowCreation: 'createAndWait', ...spec('slow') }),
      xylanSwitch(east, spec('east', [neighbour(301)])),
    ],
    trunks: [
      trunk(west, 1, old, 1),
      trunk(old, 2, east, 301),
      trunk(west, 2, slow, 1),
      trunk(slow, 2, east, 302),
    ],
  };
}

type Ring = Awaited<ReturnType<typeof manageRing>>;

export async function manageRing(surroundings: Surroundings, suffix = '') {
  const west = await manage(`west${suffix}`, surroundings);
  const old = await manage(`old${suffix}`, surroundings);
  const slow = await manage(`slow${suffix}`, surroundings);
  const east = await manage(`east${suffix}`, surroundings);
  const sites = [west, old, slow, east];
  const { must, api } = west;
  const { links, nodes } = await must<Topology>('GET', '/topology');

  const trunkOf = (a: Site, b: Site) =>
    links.find(({ from, to }) =>
      [a, b].every(({ id }) => [from.deviceId, to.deviceId].includes(id)),
    )?.id ?? '';
  const via = (middle: Site) => [trunkOf(west, middle), trunkOf(middle, east)];

  return {
    ...{ west, old, slow, east, sites, api, must, trunkOf, via },
    nodeOf: ({ id }: Site) => nodes.find(({ deviceId }) => deviceId === id)?.id,
    /** A request for a PVC from west to east through old. */
    pvc: (more: object = {}) => ({
      kind: 'pvc',
      level: 'vc',
      from: west.end(3, 0, 100),
      to: east.end(3, 2, 200),
      path: via(old),
      traffic: SHARED,
      reverseTraffic: { category: 'cbr', pcr: 300 },
      ...more,
    }),
    create: (body: object) => must<Connection>('POST', '/connections', body),
    configurations: (): Configuration[] => sites.map(({ device }) => device.configuration()),
    async poll() {
      for (const site of sites) await site.poll();
    },
    async latestChange<Detail extends Change>(): Promise<Detail> {
      const { items } = await must<{ items: Change[] }>(
        'GET',
        `/changes?deviceId=${west.id}&limit=1`,
      );
      return must('GET', `/changes/${items[0]?.id}`);
    },
    /** Numbers the SETs across all four switches, and gives each the fault that `faultFor` picks. */
    interceptSets(faultFor?: (number: number, site: Site) => Fault) {
      let count = 0;
      for (const site of sites)
        site.device.interceptSets(faultFor && (() => faultFor(++count, site)));
    },
  };
}

type Fault = ReturnType<NonNullable<Parameters<Site['device']['interceptSets']>[0]>>;

interface PvcChange {
  readonly name: string;
  /** Puts the ring in the state from which the change starts, and returns its request. */
  arrange(ring: Ring): Request | Promise<Request>;
}

const onPvc =
  (method: Request[0], action = '', body?: (ring: Ring) => object) =>
  async (ring: Ring): Promise<Request> => {
    const { id } = await ring.create(ring.pvc());
    return [method, `/connections/${id}${action}`, body?.(ring)];
  };

/** The first three are the main ones. */
export const PVC_CHANGES: readonly PvcChange[] = [
  { name: 'create a PVC', arrange: (ring) => ['POST', '/connections', ring.pvc()] },
  { name: 'delete a PVC', arrange: onPvc('DELETE') },
  {
    name: 'reroute a PVC',
    arrange: onPvc('POST', '/reroute', (ring) => ({ path: ring.via(ring.slow) })),
  },
  { name: 'take a PVC down', arrange: onPvc('POST', '/take-down') },
  {
    name: 'change the traffic of a PVC',
    arrange: onPvc('PATCH', '', () => ({ traffic: { category: 'ubr', pcr: 70 } })),
  },
  {
    name: 'create a VP',
    arrange: (ring) => [
      'POST',
      '/connections',
      ring.pvc({ level: 'vp', from: ring.west.end(3, 5), to: ring.east.end(3, 6) }),
    ],
  },
];

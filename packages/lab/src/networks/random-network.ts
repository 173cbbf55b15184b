/** Connected networks of any size, the same for the same seed. */
import { atmSwitch, idslShelf, pnniSwitch, xylanSwitch } from './builders';
import { cheapestPaths } from '../simulation/cheapest-paths';
import { CircuitPlanner, type End } from './circuit-planner';
import { SeededRandom } from '../simulation/seeded-random';
import type { PnniPortSpec } from '../spec/pnni';
import type { DeviceSpec, NetworkSpec, PortRef, TrafficSpec, TrunkSpec } from '../spec';
import type { ActualHop } from '../runtime/actual-state';
import { addVariedCircuits, variedService } from './varied-circuits';

interface RandomOptions {
  /** PNNI switches, named s0, s1 and so on. By default 8. */
  readonly switches?: number;
  /** Peer groups, each connected and with a leader. By default 2. */
  readonly groups?: number;
  /** Devices outside PNNI, named x0, x1 and so on, each on one trunk. By default 2. */
  readonly others?: number;
  /** Over and above those that connect the switches; some are parallel. By default one for two switches. */
  readonly extraTrunks?: number;
  readonly noMapShare?: number;
  readonly pvcs?: number;
  readonly softPvcs?: number;
  /**
   * Circuits on each switch, of every shape and descriptor type in turn. With any, the chains and
   * soft PVCs vary too, and every other customer port has an `assignedAddress` for them to call.
   */
  readonly varied?: number;
}

interface RandomNetwork extends NetworkSpec {
  readonly trunks: readonly TrunkSpec[];
  /** The path of each chain of cross-connects. */
  readonly pvcs: readonly { readonly hops: readonly ActualHop[] }[];
}

/** Ports 1 and 2 of a switch are for customers, and its trunks follow. */
const CUSTOMER_PORTS = [1, 2];
const WEIGHTS = [1000, 2520, 5040, 5040, 7000, 10_080];
const ROW_CREATION = ['both', 'createAndGo', 'createAndWait'] as const;
const TRAFFIC: readonly TrafficSpec[] = [
  { category: 'cbr', pcr: 171 },
  { category: 'nrtVbr', pcr: 300, scr: 100, mbs: 50 },
  { category: 'ubr', pcr: 150 },
];

/** Each with its trunk port, and a port for customers. */
const OTHERS = [
  {
    build: (name: string) => atmSwitch(name, { edition: 'rfc1695', version: '1', portCount: 4 }),
    trunk: 1,
    customer: 2,
  },
  { build: (name: string) => xylanSwitch(name, { portCount: 4 }), trunk: 301, customer: 302 },
  { build: (name: string) => atmSwitch(name, { portCount: 4 }), trunk: 1, customer: 2 },
  { build: (name: string) => idslShelf(name, { lineCount: 2 }), trunk: 201 },
];

interface Switch {
  readonly name: string;
  readonly group: number;
  /** Its trunk ports so far. */
  readonly ports: Record<number, PnniPortSpec>;
}

const times = <T>(length: number, make: (i: number) => T) =>
  Array.from({ length }, (_, i) => make(i));

export function randomNetwork(seed: number, options: RandomOptions = {}): RandomNetwork {
  const { switches: count = 8, groups = 2, others = 2, noMapShare = 0.15, varied = 0 } = options;
  const random = new SeededRandom(seed);
  const switches = times(count, (i): Switch => ({
    name: `s${i}`,
    group: 1 + (i % groups),
    ports: {},
  }));
  const outsiders = times(others, (i) => i).flatMap((i) => {
    const kind = OTHERS[i % OTHERS.length];
    return kind ? [{ ...kind, name: `x${i}` }] : [];
  });
  const trunks = [
    ...joinSwitches(random, switches, options.extraTrunks ?? Math.floor(count / 2)),
    ...outsiders.map(({ name, trunk }) => ({
      a: addPort(random, random.pick(switches)),
      b: { device: name, ifIndex: trunk },
    })),
  ];
  const devices = [
    ...switches.map((one, i) =>
      build(random, one, groups > 1 && i < 2 * groups, noMapShare, varied > 0 ? 1 : 0),
    ),
    ...outsiders.map(({ build, name }) => build(name)),
  ].map((spec) => (varied > 0 ? withAssignedAddresses(spec) : spec));
  const service = () =>
    varied > 0
      ? { ...variedService(random), path: random.next() < 0.2, down: random.next() < 0.2 }
      : { traffic: random.pick(TRAFFIC) };

  const planner = new CircuitPlanner(devices, trunks);
  const ends = [
    ...switches.flatMap(({ name }) => CUSTOMER_PORTS.map((ifIndex): End => [name, ifIndex])),
    ...outsiders.flatMap(({ name, customer }): End[] => (customer ? [[name, customer]] : [])),
  ];
  const pvcs = times(options.pvcs ?? 0, () => {
    const [from, to] = twoOf(random, ends);
    const via = anyWay(random, trunks, from[0], to[0]);
    return { hops: planner.pvc(from, via, to, service()) };
  });
  const addressed = ends.filter((end) => planner.addressOf(end));
  times(options.softPvcs ?? 0, () => {
    const [from, to] = twoOf(random, addressed);
    planner.softPvc(from, [to], service());
  });
  const cabled = new Set(
    trunks.flatMap(({ a, b }) => [a, b]).map((end) => `${end.device} ${end.ifIndex}`),
  );
  const switching = devices.filter(({ kind }) => kind !== 'idsl-shelf');
  const free = switching
    .flatMap(({ name, ports }) => ports.map(({ ifIndex }): End => [name, ifIndex]))
    .filter((end) => !cabled.has(end.join(' ')));
  for (const spec of switching) addVariedCircuits(planner, random, spec, free, varied);
  return { devices: planner.provisioned(), trunks, pvcs };
}

/** Under the switch's prefix, with another ESI than the factory's. */
function withAssignedAddresses(spec: DeviceSpec): DeviceSpec {
  const ports = spec.ports.map((port) => ({
    ...port,
    assignedAddress:
      port.ifIndex % 2 === 0
        ? port.softPvcAddress?.replace(/40000c80(?=.{6}$)/, '0200a551')
        : undefined,
  }));
  return { ...spec, ports };
}

function addPort(random: SeededRandom, { name, ports }: Switch): PortRef {
  const ifIndex = CUSTOMER_PORTS.length + Object.keys(ports).length + 1;
  ports[ifIndex] = { weight: random.pick(WEIGHTS) };
  return { device: name, ifIndex };
}

/** Each switch joins an earlier one, of its own group if there is one. Then come the extras. */
function joinSwitches(
  random: SeededRandom,
  switches: readonly Switch[],
  extra: number,
): TrunkSpec[] {
  const peersAmong = (all: readonly Switch[], one: Switch) => {
    const peers = all.filter((other) => other !== one && other.group === one.group);
    return peers.length > 0 ? peers : all.filter((other) => other !== one);
  };
  const pairs = switches
    .slice(1)
    .map((one, i) => [random.pick(peersAmong(switches.slice(0, i + 1), one)), one] as const);
  for (let i = 0; i < extra; i++) {
    const one = random.pick(switches);
    const anyOther = switches.filter((other) => other !== one);
    const far = random.pick(random.next() < 0.6 ? peersAmong(switches, one) : anyOther);
    pairs.push(i % 4 === 0 ? random.pick(pairs) : [one, far]);
  }
  return pairs.map(([a, b]) => ({ a: addPort(random, a), b: addPort(random, b) }));
}

function build(
  random: SeededRandom,
  { name, group, ports }: Switch,
  stands: boolean,
  noMapShare: number,
  morePorts: number,
): DeviceSpec {
  return pnniSwitch(name, {
    group,
    priority: stands ? 1 + Math.floor(random.next() * 200) : undefined,
    portCount: CUSTOMER_PORTS.length + Object.keys(ports).length + morePorts,
    rowCreation: random.pick(ROW_CREATION),
    linkCounters: random.next() < 0.8,
    pnni: { ports, map: random.next() >= noMapShare },
  });
}

function twoOf(random: SeededRandom, ends: readonly End[]): [End, End] {
  const from = random.pick(ends);
  return [from, random.pick(ends.filter(([device]) => device !== from[0]))];
}

/** The devices between two others, on a way that need not be the shortest. */
function anyWay(
  random: SeededRandom,
  trunks: readonly TrunkSpec[],
  from: string,
  to: string,
): string[] {
  const paths = cheapestPaths<string, string>(from, (here) =>
    trunks.flatMap(({ a, b }) => {
      const far = a.device === here ? b.device : b.device === here && a.device;
      return far ? [{ to: far, way: far, cost: random.next() }] : [];
    }),
  );
  for (const [device, path] of paths) if (device === to) return path.slice(0, -1);
  throw new Error(`No trunks lead from ${from} to ${to}.`);
}

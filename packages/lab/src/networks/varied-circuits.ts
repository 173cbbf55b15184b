/** Circuits with every setting that a dialect has, for tests of what a manager must not lose. */
import { descriptorTypes, parameterNames } from '../mibs/switching/contract';
import type { DescriptorType } from '../spec/traffic';
import type { CircuitPlanner, End, Service } from './circuit-planner';
import type { SeededRandom } from '../simulation/seeded-random';
import type { AalSpec, Category, DeviceSpec, TrafficSpec } from '../spec';

const AALS = ['aal5', 'aal1', 'aal5', 'aal34'] as const;
const ENCAPSULATIONS = [
  'vcMultiplexRoutedProtocol',
  'vcMultiplexBridgedProtocol8023',
  'llcEncapsulation',
  'multiprotocolFrameRelaySscs',
];

/** As many circuits as it takes for a switch to have every shape and every descriptor type. */
export const EVERY_VARIETY = 24;

const isClassic = (spec: DeviceSpec) => !('edition' in spec) || spec.edition === 'rfc1695';

function categoriesOf(type: DescriptorType): Category[] {
  const names = parameterNames(type);
  if (names.includes('mcr')) return ['abr'];
  if (names.includes('scr')) return ['rtVbr', 'nrtVbr'];
  if (type === 'atmNoTrafficDescriptor' || type === 'atmNoClpTaggingNoScr') return ['ubr'];
  return type === 'atmNoClpNoScr' || type === 'atmNoClpNoScrCdvt' ? ['cbr', 'ubr'] : ['cbr'];
}

function trafficOf(random: SeededRandom, type: DescriptorType, category: Category): TrafficSpec {
  const pcr = random.between(200, 900);
  const values = {
    pcr,
    pcr0: random.between(100, pcr),
    scr: random.between(50, pcr),
    mbs: random.between(2, 300),
    mcr: random.between(1, 100),
    cdvt: random.between(10, 5000),
  };
  const parameters = Object.fromEntries(parameterNames(type).map((name) => [name, values[name]]));
  return { pcr: 0, ...parameters, type, category, frameDiscard: random.next() < 0.5 };
}

/** Half of them have other rates on the way back. */
export function variedService(
  random: SeededRandom,
  type = random.pick(descriptorTypes(true)),
): Service {
  const category = random.pick(categoriesOf(type));
  const traffic = trafficOf(random, type, category);
  return random.next() < 0.5
    ? { traffic }
    : { traffic, reverseTraffic: trafficOf(random, type, category) };
}

function variedAal(random: SeededRandom, turn: number): AalSpec {
  const type = AALS[turn % AALS.length] ?? 'aal5';
  if (type !== 'aal5') return { type };
  return {
    type,
    transmitSdu: random.between(576, 9000),
    receiveSdu: random.between(576, 9000),
    encapsulation: random.pick(ENCAPSULATIONS),
  };
}

/** `ends` are the ports that no trunk uses, on every switch. */
export function addVariedCircuits(
  planner: CircuitPlanner,
  random: SeededRandom,
  spec: DeviceSpec,
  ends: readonly End[],
  count: number,
): void {
  const own = ends.filter(([device]) => device === spec.name);
  const far = ends.filter((end) => !own.includes(end) && planner.addressOf(end));
  const classic = isClassic(spec);
  const types = descriptorTypes(classic);
  const offset = random.between(0, types.length - 1);

  for (let i = 0; i < count; i++) {
    const service = variedService(random, types[(i + offset) % types.length]);
    const from = random.pick(own);
    const others = own.filter((end) => end !== from);
    const oneWay = { traffic: service.traffic };
    const crossConnect = (more: object) =>
      planner.pvc(from, [], random.pick(others), { ...service, ...more });
    const multipoint = (path: boolean) =>
      planner.multipoint(
        from,
        others.map(([, ifIndex]) => ifIndex),
        { ...oneWay, path },
      );
    const softPvc = (targets: number, more: object) => {
      if (spec.kind !== 'atm-switch' || far.length === 0) return crossConnect({});
      const to = Array.from({ length: targets }, () => random.pick(far));
      planner.softPvc(from, to, {
        ...(targets > 1 ? oneWay : service),
        retryInterval: random.between(1, 120),
        retryThreshold: random.between(0, 9),
        retryLimit: random.pick([0, 20, 500]),
        ...more,
      });
    };
    const shapes = [
      () => crossConnect({}),
      () => planner.terminated(from, { ...service, aal: variedAal(random, 0) }),
      () => softPvc(1, {}),
      () => crossConnect({ path: true }),
      () => multipoint(false),
      () => crossConnect({ down: true, path: random.next() < 0.3 }),
      () => softPvc(1, { path: true }),
      () =>
        planner.terminated(from, {
          ...service,
          aal: variedAal(random, 1 + Math.floor(i / 12) * 2),
        }),
      () => softPvc(1, { down: true }),
      () => planner.terminated(from, { ...service, down: true, path: i >= 12 }),
      // RFC 1695 has no cast type, by which a soft PVC could have leaves.
      () => softPvc(classic ? 1 : 2, {}),
      () => multipoint(true),
    ];
    shapes[i % shapes.length]?.();
  }
}

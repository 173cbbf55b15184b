/** Circuits with every setting that a dialect has, for tests of what a manager must not lose. */
import { type DescriptorType, descriptorTypes, parameterNames } from './atm/contract';
import type { CircuitBook, End, Service } from './demo/circuit-book';
import type { Dice } from './dice';
import type { AalSpec, Category, DeviceSpec, TrafficSpec } from './spec';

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

function trafficOf(dice: Dice, type: DescriptorType, category: Category): TrafficSpec {
  const pcr = dice.between(200, 900);
  const values = {
    pcr,
    pcr0: dice.between(100, pcr),
    scr: dice.between(50, pcr),
    mbs: dice.between(2, 300),
    mcr: dice.between(1, 100),
    cdvt: dice.between(10, 5000),
  };
  const parameters = Object.fromEntries(parameterNames(type).map((name) => [name, values[name]]));
  return { pcr: 0, ...parameters, type, category, frameDiscard: dice.next() < 0.5 };
}

/** Half of them have other rates on the way back. */
export function variedService(dice: Dice, type = dice.pick(descriptorTypes(true))): Service {
  const category = dice.pick(categoriesOf(type));
  const traffic = trafficOf(dice, type, category);
  return dice.next() < 0.5
    ? { traffic }
    : { traffic, reverseTraffic: trafficOf(dice, type, category) };
}

function variedAal(dice: Dice, turn: number): AalSpec {
  const type = AALS[turn % AALS.length] ?? 'aal5';
  if (type !== 'aal5') return { type };
  return {
    type,
    transmitSdu: dice.between(576, 9000),
    receiveSdu: dice.between(576, 9000),
    encapsulation: dice.pick(ENCAPSULATIONS),
  };
}

/** `ends` are the ports that no trunk uses, on every switch. */
export function addVariedCircuits(
  book: CircuitBook,
  dice: Dice,
  spec: DeviceSpec,
  ends: readonly End[],
  count: number,
): void {
  const own = ends.filter(([device]) => device === spec.name);
  const far = ends.filter((end) => !own.includes(end) && book.addressOf(end));
  const classic = isClassic(spec);
  const types = descriptorTypes(classic);
  const offset = dice.between(0, types.length - 1);

  for (let i = 0; i < count; i++) {
    const service = variedService(dice, types[(i + offset) % types.length]);
    const from = dice.pick(own);
    const others = own.filter((end) => end !== from);
    const oneWay = { traffic: service.traffic };
    const crossConnect = (more: object) =>
      book.pvc(from, [], dice.pick(others), { ...service, ...more });
    const multipoint = (path: boolean) =>
      book.multipoint(
        from,
        others.map(([, ifIndex]) => ifIndex),
        { ...oneWay, path },
      );
    const softPvc = (targets: number, more: object) => {
      if (spec.kind !== 'atm-switch' || far.length === 0) return crossConnect({});
      const to = Array.from({ length: targets }, () => dice.pick(far));
      book.softPvc(from, to, {
        ...(targets > 1 ? oneWay : service),
        retryInterval: dice.between(1, 120),
        retryThreshold: dice.between(0, 9),
        retryLimit: dice.pick([0, 20, 500]),
        ...more,
      });
    };
    const shapes = [
      () => crossConnect({}),
      () => book.terminated(from, { ...service, aal: variedAal(dice, 0) }),
      () => softPvc(1, {}),
      () => crossConnect({ path: true }),
      () => multipoint(false),
      () => crossConnect({ down: true, path: dice.next() < 0.3 }),
      () => softPvc(1, { path: true }),
      () => book.terminated(from, { ...service, aal: variedAal(dice, 1 + Math.floor(i / 12) * 2) }),
      () => softPvc(1, { down: true }),
      () => book.terminated(from, { ...service, down: true, path: i >= 12 }),
      // RFC 1695 has no cast type, by which a soft PVC could have leaves.
      () => softPvc(classic ? 1 : 2, {}),
      () => multipoint(true),
    ];
    shapes[i % shapes.length]?.();
  }
}

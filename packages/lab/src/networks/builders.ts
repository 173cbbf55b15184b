/** Clean, empty devices, to be adjusted by options. */
import { seededFraction } from '../simulation/seeded-fraction';
import type {
  AtmSwitchSpec,
  CircuitSpec,
  EndSystemSpec,
  IdslShelfSpec,
  PortSpec,
  TrunkSpec,
  XylanSwitchSpec,
} from '../spec';

type Options<Spec> = Partial<Omit<Spec, 'kind' | 'name' | 'ports'>> & {
  /** Changes to the usual ports, by ifIndex. */
  readonly ports?: Readonly<Record<number, Partial<PortSpec>>>;
};

interface SwitchOptions {
  /** Four to a card. By default 8. */
  readonly portCount?: number;
  /** Fills the switch with this many VCLs, cross-connected in pairs. */
  readonly vcls?: number;
}

const COMMON = {
  version: '2c',
  community: 'public',
  writeCommunity: 'private',
  location: 'Lab',
  contact: '',
  uptimeHours: 72,
  circuits: [],
  idleShare: 0,
  quirks: {},
} as const;

const STANDARD = { edition: 'rfc2515', rowCreation: 'both', linkCounters: false } as const;
const OC3 = { medium: 'oc3', vpiBits: 8, vciBits: 14, maxVpcs: 255, maxVccs: 4096 } as const;
const IDSL = { medium: 'idsl', vpiBits: 2, vciBits: 8, maxVpcs: 0, maxVccs: 8 } as const;
const PORTS_PER_CARD = 4;
const LINES_PER_CARD = 24;
const PARENT_LEVEL = 64;
const ILMI_MESSAGE_SIZE = 484;
const MOST_VCCS = 65_536;

const range = (length: number) => Array.from({ length }, (_, i) => i);
const hex = (value: number, digits: number) => value.toString(16).padStart(digits, '0');

/** The group is its ninth octet. */
const prefixFor = (name: string, group: number) =>
  `47000580ffe10000${hex(group, 2)}${hex(Math.floor(seededFraction(0, name) * 2 ** 32), 8)}`;

const adjusted = (ports: readonly PortSpec[], changes: Options<unknown>['ports']) =>
  ports.map((port) => ({ ...port, ...changes?.[port.ifIndex] }));

function switchPorts({ portCount = 8, vcls = 0 }: SwitchOptions, firstSlot: number) {
  return range(portCount).map((i) => ({
    ...OC3,
    maxVccs: vcls > 0 ? MOST_VCCS : OC3.maxVccs,
    slot: firstSlot + Math.floor(i / PORTS_PER_CARD),
    port: (i % PORTS_PER_CARD) + 1,
  }));
}

/** Ports ATM1/1 to ATM2/4 have ifIndex 1 to 8, and a soft PVC address each. */
export function atmSwitch(
  name: string,
  options: Options<AtmSwitchSpec> & SwitchOptions = {},
): AtmSwitchSpec {
  const prefix = options.prefix ?? prefixFor(name, 0);
  const usual = switchPorts(options, 1).map((port, i) => ({
    ...port,
    ifIndex: i + 1,
    name: `ATM${port.slot}/${port.port}`,
    softPvcAddress: `${prefix}40000c80${hex(port.slot, 2)}${hex(port.port, 2)}00`,
  }));
  const ports = adjusted(usual, options.ports);
  return {
    ...COMMON,
    ...STANDARD,
    description: 'Simulated ATM switch',
    softPvcTraps: false,
    linkCounters: options.edition !== 'rfc1695',
    ...options,
    kind: 'atm-switch',
    name,
    prefix,
    ports,
    circuits: [...(options.circuits ?? []), ...filler(ports, options.vcls)],
  };
}

interface PeerOptions {
  /** Its peer group, from 0 to 255. All the groups have one parent. */
  readonly group?: number;
  /** Its bid to lead the group. Without a leader, a group cannot reach the others. */
  readonly priority?: number;
}

/** An `atmSwitch` that runs PNNI. */
export function pnniSwitch(
  name: string,
  { group = 0, priority, ...options }: Options<AtmSwitchSpec> & SwitchOptions & PeerOptions = {},
): AtmSwitchSpec {
  const parents = priority ? [{ level: PARENT_LEVEL, priority }] : [];
  const pnni = { parents, ...options.pnni };
  return atmSwitch(name, { prefix: prefixFor(name, group), ...options, pnni });
}

/** Ports 3/1 to 4/4 have ifIndex 301 to 304 and 401 to 404. */
export function xylanSwitch(
  name: string,
  options: Options<XylanSwitchSpec> & SwitchOptions = {},
): XylanSwitchSpec {
  const usual = switchPorts(options, 3).map((port) => ({
    ...port,
    ifIndex: port.slot * 100 + port.port,
    name: `${port.slot}/${port.port}`,
  }));
  const ports = adjusted(usual, options.ports);
  return {
    ...COMMON,
    description: 'Simulated Xylan OmniSwitch with cell switching modules',
    ...options,
    kind: 'xylan-switch',
    name,
    ports,
    circuits: [...(options.circuits ?? []), ...filler(ports, options.vcls)],
  };
}

/** The uplink ATM2/1 has ifIndex 201. Lines IDSL4/1 to IDSL5/24 have 401 to 424 and 501 to 524. */
export function idslShelf(
  name: string,
  { lineCount = 48, ...options }: Options<IdslShelfSpec> & { readonly lineCount?: number } = {},
): IdslShelfSpec {
  const uplink = { ...OC3, medium: 'ds3', ifIndex: 201, slot: 2, port: 1, name: 'ATM2/1' } as const;
  const lines = range(lineCount).map((i) => {
    const [slot, port] = [4 + Math.floor(i / LINES_PER_CARD), (i % LINES_PER_CARD) + 1];
    return { ...IDSL, ifIndex: slot * 100 + port, slot, port, name: `IDSL${slot}/${port}` };
  });
  return {
    ...COMMON,
    ...STANDARD,
    description: 'Simulated PairGain Avidia shelf with IDSL cards',
    lines: {},
    lineProfiles: [],
    alarmProfiles: [],
    ...options,
    kind: 'idsl-shelf',
    name,
    ports: adjusted([uplink, ...lines], options.ports),
  };
}

/** An agent of ILMI proper, with no IF-MIB or ATM-MIB. A trunk names its port, ATM0, as 1. */
export function endSystem(
  name: string,
  options: Omit<Options<EndSystemSpec>, 'circuits'> = {},
): EndSystemSpec {
  return {
    ...COMMON,
    description: 'Simulated access device that speaks only ILMI',
    version: '1',
    community: 'ILMI',
    writeCommunity: 'ILMI',
    ilmi: { edition: 'ilmi4.0' },
    ...options,
    kind: 'end-system',
    name,
    ports: adjusted([{ ...OC3, ifIndex: 1, slot: 0, port: 1, name: 'ATM0' }], options.ports),
    quirks: { maxPacketSize: ILMI_MESSAGE_SIZE, trapAgentAddress: '0.0.0.0', ...options.quirks },
  };
}

export function trunk(a: string, aIfIndex: number, b: string, bIfIndex: number): TrunkSpec {
  return { a: { device: a, ifIndex: aIfIndex }, b: { device: b, ifIndex: bIfIndex } };
}

/** Keeps to VPI 100 and up, which leaves the low ones free. */
function filler(ports: readonly PortSpec[], vcls = 0): CircuitSpec[] {
  const pairs = Math.floor(ports.length / 2);
  const perPair = Math.ceil(vcls / 2 / pairs);
  return range(Math.floor(vcls / 2)).map((i) => {
    const [pair, n] = [Math.floor(i / perPair), i % perPair];
    const link = (position: number) => ({
      ifIndex: ports[position]?.ifIndex ?? 0,
      vpi: 100 + Math.floor(n / 1000),
      vci: 32 + (n % 1000),
    });
    const traffic = { category: 'ubr', pcr: 100 * (1 + (i % 4)) } as const;
    return { kind: 'cross-connect', from: link(2 * pair), to: [link(2 * pair + 1)], traffic };
  });
}

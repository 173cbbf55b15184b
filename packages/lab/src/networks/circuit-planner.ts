import type {
  AalSpec,
  CircuitSpec,
  DeviceSpec,
  LinkSpec,
  PortRef,
  RetrySpec,
  TargetSpec,
  TrafficSpec,
  TrunkSpec,
} from '../spec';
import type { ActualHop } from '../runtime/actual-state';

export type End = readonly [device: string, ifIndex: number];

export interface Service {
  readonly traffic: TrafficSpec;
  readonly reverseTraffic?: TrafficSpec;
  /** A virtual path, not a channel. */
  readonly path?: boolean;
  readonly down?: boolean;
  /** Without one, nobody has written down what the circuit is for. */
  readonly label?: Label;
}

interface Label {
  readonly name: string;
  readonly customer: string;
}

/** What the operator's records say of the circuit that has this link. No device knows it. */
export interface CircuitRecord extends Label {
  readonly device: string;
  readonly link: LinkSpec;
}

const VCL_VPI = 1;
const FIRST_VCI = 100;
const FIRST_PATH_VPI = 40;

/** Writes circuits across a network into each device's spec, and hands out VPIs and VCIs. */
export class CircuitPlanner {
  readonly records: CircuitRecord[] = [];
  private readonly devices: readonly DeviceSpec[];
  private readonly trunks: readonly TrunkSpec[];
  private readonly circuits = new Map<string, CircuitSpec[]>();
  private readonly handedOut = new Map<string, number>();

  constructor(devices: readonly DeviceSpec[], trunks: readonly TrunkSpec[]) {
    this.devices = devices;
    this.trunks = trunks;
  }

  provisioned(): DeviceSpec[] {
    return this.devices.map((device) => ({
      ...device,
      circuits: this.circuits.get(device.name) ?? [],
    }));
  }

  /** A chain of cross-connects. `via` names the devices between the two ends. */
  pvc(from: End, via: readonly string[], to: End, service: Service): ActualHop[] {
    const { path, label, ...settings } = service;
    const onward = to[0] === from[0] ? [] : [...via, to[0]];
    const hop = (n: number) =>
      label && onward.length > 0
        ? { ...label, name: `${label.name}, hop ${n} of ${onward.length + 1}` }
        : label;

    const hops: ActualHop[] = [];
    let [device, entry] = [from[0], this.link(from, path)];
    for (const [passed, next] of onward.entries()) {
      const [near, far] = this.trunkBetween(device, next);
      const exit = this.link([device, near.ifIndex], path, [next, far.ifIndex]);
      this.add(
        device,
        { ...settings, kind: 'cross-connect', from: entry, to: [exit] },
        hop(passed + 1),
      );
      hops.push({ device, in: entry, out: exit });
      [device, entry] = [next, { ...exit, ifIndex: far.ifIndex }];
    }
    const out = this.link(to, path);
    const last = { ...settings, from: entry, to: [out] };
    this.add(device, { ...last, kind: 'cross-connect' }, hop(onward.length + 1));
    return [...hops, { device, in: entry, out }];
  }

  /** One root and several leaves on the same device. */
  multipoint(root: End, leaves: readonly number[], { path, label, ...settings }: Service): void {
    const to = leaves.map((ifIndex) => this.link([root[0], ifIndex], path));
    this.add(
      root[0],
      { ...settings, kind: 'cross-connect', from: this.link(root, path), to },
      label,
    );
  }

  terminated(end: End, { path, label, ...settings }: Service & { readonly aal?: AalSpec }): void {
    this.add(end[0], { ...settings, kind: 'terminated', from: this.link(end, path) }, label);
  }

  /** A circuit of one hop, which ends at the devices on both ends of a trunk. */
  terminatedOnTrunk({ a, b }: TrunkSpec, { path, label, ...settings }: Service): void {
    const link = this.link([a.device, a.ifIndex], path, [b.device, b.ifIndex]);
    for (const { device, ifIndex } of [a, b]) {
      const end = label && { ...label, name: `${label.name}, at ${device}` };
      this.add(device, { ...settings, kind: 'terminated', from: { ...link, ifIndex } }, end);
    }
  }

  /** A target given as a string is an address that no port of the network has. */
  softPvc(from: End, targets: readonly (End | string)[], service: Service & RetrySpec): void {
    const { path, label, ...settings } = service;
    const to = targets.map((target): TargetSpec => {
      if (typeof target === 'string') return { address: target };
      const { vpi, vci } = this.link(target, path);
      return { address: this.addressOf(target), vpi, vci };
    });
    this.add(from[0], { ...settings, kind: 'soft-pvc', from: this.link(from, path), to }, label);
  }

  addressOf([device, ifIndex]: End): string {
    const { ports = [] } = this.devices.find(({ name }) => name === device) ?? {};
    const port = ports.find((one) => one.ifIndex === ifIndex);
    return port?.assignedAddress ?? port?.softPvcAddress ?? '';
  }

  /** The next VPI or VCI that is free on a port, and at the other end of its trunk. */
  private link(end: End, path = false, peer = end): LinkSpec {
    const keys = [end, peer].map((port) => `${port.join()} ${path}`);
    const n = Math.max(...keys.map((key) => this.handedOut.get(key) ?? 0));
    for (const key of keys) this.handedOut.set(key, n + 1);
    const [, ifIndex] = end;
    return path
      ? { ifIndex, vpi: FIRST_PATH_VPI + n }
      : { ifIndex, vpi: VCL_VPI, vci: FIRST_VCI + n };
  }

  private trunkBetween(near: string, far: string): readonly [PortRef, PortRef] {
    const ends = this.trunks
      .flatMap(({ a, b }) => [[a, b] as const, [b, a] as const])
      .find(([one, other]) => one.device === near && other.device === far);
    if (!ends) throw new Error(`No trunk joins ${near} and ${far}.`);
    return ends;
  }

  private add(device: string, circuit: CircuitSpec, label?: Label): void {
    if (label) this.records.push({ ...label, device, link: circuit.from });
    this.circuits.set(device, [...(this.circuits.get(device) ?? []), circuit]);
  }
}

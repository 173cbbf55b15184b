import type { Clock } from '../simulation/clock';
import type { Medium, PortSpec } from '../spec';
import { PortLoad } from './port-load';

/** Line rates in bits a second, and the cells a second that their framing leaves. */
export const MEDIA = {
  oc12: { ifType: 'sonet', label: 'OC-12c', speed: 622_080_000, cellRate: 1_412_830 },
  oc3: { ifType: 'sonet', label: 'OC-3c', speed: 155_520_000, cellRate: 353_207 },
  ds3: { ifType: 'ds3', label: 'DS3', speed: 44_736_000, cellRate: 96_000 },
  idsl: { ifType: 'idsl', label: 'IDSL', speed: 144_000, cellRate: 339 },
} as const satisfies Record<Medium, unknown>;

interface PortOwner {
  /** The box's own name, and the lab's for where it stands. */
  readonly name: string;
  readonly device: string;
  readonly host: string;
  readonly clock: Clock;
  portChanged(port: Port): void;
  /** The bandwidth that is free on one of its trunks has changed. */
  trunkBooked(): void;
}

/** A physical port. Unlike the tables that describe it, it outlives a reboot. */
export class Port {
  readonly spec: PortSpec;
  readonly owner: PortOwner;
  ifIndex: number;
  load: PortLoad;
  trunk: Trunk | undefined;
  enabled: boolean;
  failed: boolean;
  /** False while its card is out, or its box is off. */
  present = true;
  up: boolean;

  constructor(spec: PortSpec, owner: PortOwner) {
    this.spec = spec;
    this.owner = owner;
    this.ifIndex = spec.ifIndex;
    this.load = this.emptyLoad();
    this.enabled = spec.state !== 'disabled';
    this.failed = spec.state === 'failed';
    this.up = spec.state === undefined;
  }

  get cellRate(): number {
    return MEDIA[this.spec.medium].cellRate;
  }

  get peer(): Port | undefined {
    return this.trunk?.ends.find((end) => end !== this);
  }

  emptyLoad(): PortLoad {
    return new PortLoad(this.spec, this.cellRate, this.owner.clock, () => {
      if (this.trunk) this.owner.trunkBooked();
    });
  }

  update(change: Partial<Pick<Port, 'enabled' | 'failed' | 'present'>>): void {
    const changed = Object.entries(change).some(([key, value]) => this[key as 'failed'] !== value);
    Object.assign(this, change);
    if (changed) reassess(this.trunk?.ends ?? [this]);
  }
}

/** A cable between two ports. It is up at both ends or at neither. */
export class Trunk {
  ends: readonly [Port, Port];
  isCut = false;

  constructor(a: Port, b: Port) {
    this.ends = [a, b];
    for (const end of this.ends) {
      if (end.trunk) throw new Error(`${end.owner.name} ${end.spec.name} is on two trunks.`);
      end.trunk = this;
    }
    reassess(this.ends);
  }

  get runsIlmi(): boolean {
    return this.ends.every(({ spec }) => spec.ilmi !== false);
  }

  /** Pulls one end out of its port and plugs it into another, which sees the line come up. */
  move(from: Port, to: Port): void {
    if (to.trunk) throw new Error(`${to.owner.name} ${to.spec.name} is on two trunks.`);
    const [[a, b], wasCut] = [this.ends, this.isCut];
    this.ends = a === from ? [to, b] : [a, to];
    from.trunk = undefined;
    to.trunk = this;
    this.setCut(true);
    this.setCut(wasCut);
  }

  setCut(cut: boolean): void {
    this.isCut = cut;
    reassess(this.ends);
  }
}

/** Every port has its new state before anyone is told of any. */
function reassess(ports: readonly Port[]): void {
  const up = ports.every(
    (port) => port.present && port.enabled && !port.failed && !port.trunk?.isCut,
  );
  for (const port of ports) port.up = up;
  for (const port of ports) port.owner.portChanged(port);
}

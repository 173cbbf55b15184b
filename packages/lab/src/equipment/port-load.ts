import type { Clock } from '../simulation/clock';
import type { PortLimits } from '../spec';
import { Meter } from './meter';

/** Guaranteed cells a second, as seen from the switch. */
export interface Demand {
  readonly receive: number;
  readonly transmit: number;
}

export type Obstacle = 'out-of-range' | 'overlap' | 'full';

/** What a port carries: the links on it, the bandwidth that they have booked, and their cells. */
export class PortLoad {
  limits: PortLimits;
  vccs = 0;
  readonly received: Meter;
  readonly transmitted: Meter;
  readonly unbooked: { receive: number; transmit: number };
  private readonly booked: () => void;
  private readonly switchedVpis = new Set<number>();
  private readonly vclsByVpi = new Map<number, number>();

  constructor(limits: PortLimits, cellRate: number, clock: Clock, booked: () => void) {
    this.booked = booked;
    this.limits = limits;
    this.unbooked = { receive: cellRate, transmit: cellRate };
    this.received = new Meter(clock, cellRate);
    this.transmitted = new Meter(clock, cellRate);
  }

  get vpcs(): number {
    return this.switchedVpis.size;
  }

  /** What stands in the way of one more link. A VPL has no VCI. */
  obstacleTo(vpi: number, vci: number | undefined): Obstacle | undefined {
    if (!inRange(this.limits, vpi, vci)) return 'out-of-range';
    if (vci === undefined ? this.vclsByVpi.get(vpi) : this.switchedVpis.has(vpi)) return 'overlap';
    return this.isFull(vci === undefined) ? 'full' : undefined;
  }

  isFull(ofPaths: boolean): boolean {
    return ofPaths ? this.vpcs >= this.limits.maxVpcs : this.vccs >= this.limits.maxVccs;
  }

  count(vpi: number, vci: number | undefined, sign: 1 | -1): void {
    if (vci !== undefined) {
      this.vccs += sign;
      this.vclsByVpi.set(vpi, (this.vclsByVpi.get(vpi) ?? 0) + sign);
    } else if (sign > 0) this.switchedVpis.add(vpi);
    else this.switchedVpis.delete(vpi);
  }

  admits({ receive, transmit }: Demand): boolean {
    return receive <= this.unbooked.receive && transmit <= this.unbooked.transmit;
  }

  book({ receive, transmit }: Demand, sign: 1 | -1): void {
    this.unbooked.receive -= sign * receive;
    this.unbooked.transmit -= sign * transmit;
    if (transmit > 0) this.booked();
  }
}

/** VPI 0 is only for VCLs (ATM-TC-MIB), and VCI 0 marks a cell that belongs to no channel. */
export function inRange(
  { vpiBits, vciBits }: PortLimits,
  vpi: number,
  vci: number | undefined,
): boolean {
  return vpi < 2 ** vpiBits && (vci === undefined ? vpi > 0 : vci > 0 && vci < 2 ** vciBits);
}

import { seededFraction } from '../../simulation/seeded-fraction';
import type { Chassis } from '../../equipment/chassis';
import { Meter, NO_RATE, type Rate } from '../../equipment/meter';
import type { Port } from '../../equipment/port';
import type { Contract, Contracts } from './contract';

/** Cells a second: what a customer with no guarantee is taken to want. */
const BEST_EFFORT_RATE = 6000;

/** The cells that one link carries, which also count towards its port's. */
export class Flow {
  readonly received: Meter;
  readonly transmitted: Meter;
  private readonly port: Port;

  constructor(port: Port) {
    this.port = port;
    this.received = new Meter(port.owner.clock, port.cellRate);
    this.transmitted = new Meter(port.owner.clock, port.cellRate);
  }

  /** Links that give the same `circuit` are equally busy, so what enters a switch also leaves. */
  run(
    { hardware: { seed, spec } }: Chassis,
    { receive, transmit }: Contracts,
    circuit: string,
  ): void {
    const luck = seededFraction(seed, circuit);
    if (luck < spec.idleShare) this.stop();
    else this.setRates(rateOf(receive, luck), rateOf(transmit, luck));
  }

  stop(): void {
    this.setRates(NO_RATE, NO_RATE);
  }

  private setRates(receive: Rate, transmit: Rate): void {
    this.port.load.received.replace(this.received.rate, receive);
    this.port.load.transmitted.replace(this.transmitted.rate, transmit);
    this.received.setRate(receive);
    this.transmitted.setRate(transmit);
  }
}

/** Whole numbers, so that a port's total comes back to exactly zero. */
function rateOf({ category, pcr = BEST_EFFORT_RATE, scr }: Contract, luck: number): Rate {
  if (category === 'cbr') return { steady: pcr, bursty: 0 };
  const utilisation = 0.1 + 0.6 * luck;
  return { steady: 0, bursty: Math.ceil((scr ?? Math.min(pcr, BEST_EFFORT_RATE)) * utilisation) };
}

import type { Chassis } from '../../equipment/chassis';

interface PacketRate {
  readonly count: number;
  readonly since: number;
  readonly perSecond: number;
}

const countAt = ({ count, since, perSecond }: PacketRate, time: number) =>
  count + (Math.max(0, time - since) / 1000) * perSecond;

/** What a switch remembers from one state of the network to the next: time stamps and counters. */
export class History {
  private readonly chassis: Chassis;
  private readonly paces = new Map<string, PacketRate>();
  private earlier = new Map<string, number>();
  private current = new Map<string, number>();
  private began: number | undefined;

  constructor(chassis: Chassis) {
    this.chassis = chassis;
  }

  /** The first state is taken to have held since the switch started. */
  beginState(changedAt: number): void {
    this.began = this.began === undefined ? this.chassis.bootedAt : changedAt;
    [this.earlier, this.current] = [this.current, new Map<string, number>()];
  }

  /** The uptime since which a fact has held. */
  stamp(fact: string): number {
    const ticksAgo = Math.floor((this.chassis.now() - (this.began ?? 0)) / 10);
    const stamp = this.earlier.get(fact) ?? Math.max(0, this.chassis.uptime() - ticksAgo);
    this.current.set(fact, stamp);
    return stamp;
  }

  /** A counter that starts at `initial`, and in this state goes up at the given pace. */
  counter(name: string, perSecond: number, initial = 0): () => number {
    const since = this.began ?? 0;
    const last = this.paces.get(name);
    const pace = { count: last ? countAt(last, since) : initial, since, perSecond };
    this.paces.set(name, pace);
    return () => Math.floor(countAt(pace, this.chassis.now()));
  }
}

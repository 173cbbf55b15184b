import { demandOf, reversed } from '../atm/contract';
import type { Cancel, Clock } from '../clock';
import type { Port } from '../equipment/port';
import { type Connected, type Exchange, type Release, RELEASES, type Setup } from './call';
import { findRoute } from './routing';

const SETUP_MS = 150;

export interface Call extends Connected {
  readonly setup: Setup;
  /** The port by which it leaves each switch on its way. */
  readonly route: readonly Port[];
  readonly destination: Port;
}

/** Places calls between the switches of one network, and releases those whose way breaks. */
export class Signalling {
  private readonly clock: Clock;
  private readonly exchanges = new Map<Port, Exchange>();
  /** With each call, how to tell its source that the network released it. */
  private readonly calls = new Map<Call, (release: Release) => void>();
  /** How many leaves of each circuit leave by a port. Only the first books bandwidth. */
  private readonly legs = new Map<string, number>();
  private readonly queue = new Set<() => void>();
  private cancelFlush: Cancel | undefined;

  constructor(clock: Clock) {
    this.clock = clock;
  }

  join(exchange: Exchange): void {
    for (const port of exchange.ports) this.exchanges.set(port, exchange);
  }

  leave({ ports }: Exchange): void {
    for (const port of ports) this.exchanges.delete(port);
    for (const port of ports) this.releaseCallsOn(port, RELEASES.temporaryFailure);
  }

  portChanged(port: Port): void {
    if (!port.up) this.releaseCallsOn(port, RELEASES.destinationOutOfOrder);
  }

  /** Runs an attempt after the time that a call takes to set up. */
  soon(attempt: () => void): Cancel {
    this.queue.add(attempt);
    this.cancelFlush ??= this.clock.after(SETUP_MS, () => this.flush());
    return () => this.queue.delete(attempt);
  }

  /** Runs the waiting attempts now. */
  flush(): void {
    this.cancelFlush?.();
    this.cancelFlush = undefined;
    for (const attempt of this.queue) {
      this.queue.delete(attempt);
      attempt();
    }
  }

  /** Forgets every call, so that switches can stop without setting off reroutes. */
  close(): void {
    this.calls.clear();
    this.queue.clear();
    this.flush();
  }

  place(setup: Setup, released: (release: Release) => void): Call | Release {
    const [from, to] = [this.exchanges.get(setup.source), this.ownerOf(setup.address)];
    if (!from || !to || !findRoute(this.exchanges, from, to, () => true)) return RELEASES.noRoute;
    const route = findRoute(this.exchanges, from, to, (exit) => this.admits(exit, setup));
    if (!route) return RELEASES.cellRateUnavailable;
    const destination = to.portWithAddress(setup.address);
    if (!destination) return RELEASES.unallocatedNumber;
    if (!destination.up) return RELEASES.destinationOutOfOrder;
    const answer = to.answer(destination, setup);
    if ('cause' in answer) return answer;

    for (const exit of route) this.book(exit, setup, 1);
    const hangUp = () => {
      if (!this.calls.delete(call)) return;
      for (const exit of route) this.book(exit, setup, -1);
      answer.hangUp();
    };
    const call: Call = { ...answer, setup, route, destination, hangUp };
    this.calls.set(call, released);
    return call;
  }

  /** The longest match: the switch that has the whole address, or else the one with its prefix. */
  private ownerOf(address: string): Exchange | undefined {
    const exchanges = [...new Set(this.exchanges.values())];
    return (
      exchanges.find((exchange) => exchange.portWithAddress(address)) ??
      exchanges.find(({ prefix }) => address.startsWith(prefix))
    );
  }

  private admits(exit: Port, { circuit, contracts }: Setup): boolean {
    if (this.legs.has(legOf(exit, circuit))) return true;
    return (
      exit.load.admits(demandOf(reversed(contracts))) &&
      !!exit.peer?.load.admits(demandOf(contracts))
    );
  }

  private book(exit: Port, { circuit, contracts }: Setup, sign: 1 | -1): void {
    const leg = legOf(exit, circuit);
    const before = this.legs.get(leg) ?? 0;
    if (before + sign > 0) this.legs.set(leg, before + sign);
    else this.legs.delete(leg);
    if (before > 0 && before + sign > 0) return;
    exit.load.book(demandOf(reversed(contracts)), sign);
    exit.peer?.load.book(demandOf(contracts), sign);
  }

  /** `atDestination` is the cause for calls that end at the port, rather than pass through it. */
  private releaseCallsOn(port: Port, atDestination: Release): void {
    for (const [call, released] of [...this.calls]) {
      const crosses = call.route.some((exit) => exit === port || exit.peer === port);
      if (!crosses && call.destination !== port) continue;
      call.hangUp();
      released(crosses ? RELEASES.temporaryFailure : atDestination);
    }
  }
}

const legOf = ({ owner, spec }: Port, circuit: string) => `${owner.name} ${spec.name} ${circuit}`;

import type { Cancel, Clock } from '../../simulation/clock';
import type { Port } from '../../equipment/port';
import { countRouted, countUnrouted, hidesAddress } from '../pnni/call-policy';
import { Domain } from '../pnni/domain';
import {
  type Call,
  type Exchange,
  type Dispose,
  type Hop,
  type Release,
  RELEASES,
  type Setup,
} from './call';
import { answerCall } from './destination';
import { Legs } from './legs';
import { findRoute, type Route } from './routing';

const SETUP_MS = 150;

/** Places calls between the switches of one network, and releases those whose way breaks. */
export class Signalling {
  readonly pnni: Domain;
  readonly exchanges = new Map<Port, Exchange>();
  private readonly clock: Clock;
  /** With each call, how to tell its source that the network released it. */
  private readonly calls = new Map<Call, (release: Release) => void>();
  private readonly legs = new Legs();
  private readonly queue = new Set<() => void>();
  private cancelFlush: Cancel | undefined;

  constructor(clock: Clock) {
    this.clock = clock;
    this.pnni = new Domain(clock);
  }

  get connected(): Call[] {
    return [...this.calls.keys()];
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
    const from = this.exchanges.get(setup.source.port);
    if (!from) return RELEASES.noRoute;
    const to = setup.destination
      ? this.exchanges.get(setup.destination)
      : this.ownerOf(setup.called);
    const route = to ? this.route(from, to, setup) : RELEASES.noRoute;
    if (!to || 'cause' in route) {
      const failure = 'cause' in route ? route : RELEASES.noRoute;
      countUnrouted(this.pnni, from.name, failure === RELEASES.noRoute);
      this.countAttempt(setup, [], failure);
      return failure;
    }
    countRouted(
      this.pnni,
      from.name,
      route.map(({ exit }) => exit),
    );
    const outcome = this.connect(to, route, setup);
    this.countAttempt(setup, route, 'cause' in outcome ? outcome : undefined);
    if (!('cause' in outcome)) this.calls.set(outcome, released);
    return outcome;
  }

  /** The longest match: the switch that has the whole address, or else the one with its prefix. */
  private ownerOf(address: string): Exchange | undefined {
    const exchanges = [...new Set(this.exchanges.values())];
    return (
      exchanges.find((exchange) => exchange.portWithAddress(address)) ??
      exchanges.find(({ prefix }) => address.startsWith(prefix))
    );
  }

  private route(from: Exchange, to: Exchange, setup: Setup): Route | Release {
    if (!setup.destination && hidesAddress(this.pnni, from.name, to.name, setup.called)) {
      return RELEASES.noRoute;
    }
    const route = findRoute(this, [from, to], setup, (trunk, before) =>
      this.legs.available(setup, trunk, before),
    );
    if (route) return route;
    return findRoute(this, [from, to], setup, () => true)
      ? RELEASES.cellRateUnavailable
      : RELEASES.noRoute;
  }

  private connect(to: Exchange, route: Route, setup: Setup): Call | Release {
    const destination = setup.destination ?? to.portWithAddress(setup.called);
    if (!destination) return RELEASES.unallocatedNumber;
    if (!destination.up) return RELEASES.destinationOutOfOrder;
    const held: Dispose[] = [];
    const abandon = (release: Release) => (freeAll(held), release);
    const hops: Hop[] = [];
    let entry = setup.source;
    for (const [passed, trunk] of route.entries()) {
      const leg = this.legs.hold(setup, trunk, route.slice(0, passed));
      if (!leg) return abandon(RELEASES.noVpiVci);
      const [label, free] = leg;
      held.push(free);
      hops.push({ exchange: trunk.from, in: entry, out: { port: trunk.exit, ...label } });
      entry = { port: trunk.entry, ...label };
    }
    const answer = answerCall(to.links[setup.level], destination, setup);
    if ('cause' in answer) return abandon(answer);
    held.push(answer.free);
    hops.push({ exchange: to, in: entry, out: answer.place });

    const hangUp = () => void (this.calls.delete(call) && freeAll(held));
    const call: Call = { setup, hops, target: answer.place, hangUp };
    hops.forEach((hop, at) => {
      const clear = () => this.release(call, at, RELEASES.normalClearing);
      if (hop.exchange.records) held.push(hop.exchange.records.connect(hop, setup, clear));
    });
    return call;
  }

  private countAttempt(
    { kind, source, destination }: Setup,
    route: Route,
    failure?: Release,
  ): void {
    const incoming = [...(kind === 'svc' ? [source.port] : []), ...route.map(({ entry }) => entry)];
    const outgoing = [
      ...route.map(({ exit }) => exit),
      ...(destination && !failure ? [destination] : []),
    ];
    for (const port of incoming)
      this.exchanges.get(port)?.records?.countAttempt(port, 'incoming', failure);
    for (const port of outgoing)
      this.exchanges.get(port)?.records?.countAttempt(port, 'outgoing', failure);
  }

  /** `atDestination` is the cause for calls that end at the port, rather than pass through it. */
  private releaseCallsOn(port: Port, atDestination: Release): void {
    for (const call of this.connected) {
      const { hops, setup, target } = call;
      // A soft PVC watches its own port, and so that is no matter for the network.
      const ownPort = (at: number) => at === 0 && setup.kind === 'soft-pvc';
      const at = hops.findIndex(
        (hop, i) => hop.out.port === port || (hop.in.port === port && !ownPort(i)),
      );
      const ends = target.port === port && hops[at]?.in.port !== port;
      if (at >= 0) this.release(call, at, ends ? atDestination : RELEASES.temporaryFailure);
    }
  }

  /** The RELEASE spreads both ways from the switch at hop `origin`, over the trunks that are up. */
  private release(call: Call, origin: number, release: Release): void {
    const released = this.calls.get(call);
    if (!released) return;
    call.hops.forEach(({ exchange: { records }, in: entry, out: exit }, at) => {
      const count = ({ port }: Hop['in'], emits: boolean) =>
        port.up && port.trunk && records?.countRelease(port, emits ? 'Emit' : 'Detect', release);
      count(entry, at <= origin);
      count(exit, at >= origin);
    });
    call.hangUp();
    released(release);
  }
}

function freeAll(held: Dispose[]): void {
  for (const free of held.splice(0).reverse()) free();
}

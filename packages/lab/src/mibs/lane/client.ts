import type { Cancel } from '../../simulation/clock';
import { attemptToJoin, type Attempt } from './attempt';
import { Counters } from './counters';
import type { Host } from './host';
import { Membership } from './membership';
import { statusOf, type Request } from './request';
import type { Server } from './server';

/** The pause between attempts doubles from the first of these to the second. */
const RETRY_MS = { first: 1000, longest: 60_000 };

interface ClientOptions {
  /** Its row in the client MIB. A station has none. */
  readonly lecIndex?: number;
  /** What it would ask for if it started now, or nothing while it is shut down. */
  readonly request: () => Request | undefined;
  readonly onJoin?: (membership: Membership, attempt: Attempt) => void;
  readonly onLeave?: () => void;
}

/** A LAN emulation client: it joins when it can, and until then tries again and again. */
export class Client {
  readonly host: Host;
  readonly lecIndex: number | undefined;
  readonly counters: Counters;
  membership: Membership | undefined;
  /** The latest, unless it has been shut down or dropped since. */
  attempt: Attempt | undefined;
  lastFailure = { code: 'none', state: 'initialState' };
  private readonly options: ClientOptions;
  private pauseMs = RETRY_MS.first;
  private cancelRetry: Cancel | undefined;
  private isDue = false;
  private isHeldBack = false;
  private hangUp: (() => void) | undefined;

  constructor(host: Host, options: ClientOptions) {
    this.host = host;
    this.lecIndex = options.lecIndex;
    this.counters = new Counters(host);
    this.options = options;
  }

  get state(): string {
    return this.attempt && !this.attempt.refused ? this.attempt.state : 'initialState';
  }

  /** Leaves its ELAN if it has to. New settings wait until it next starts. */
  checkMembership(reachable: readonly Server[]): void {
    const { membership } = this;
    if (!this.options.request()) this.stop();
    else if (membership && !membership.isServedBy(reachable)) this.stop();
    else if (membership?.isEvicted) {
      this.stop();
      this.isHeldBack = true;
      this.retryLater();
    }
  }

  /** Between its timed attempts, it makes one only if that would end differently. */
  tryToJoin(reachable: readonly Server[]): void {
    const request = this.options.request();
    if (this.membership || !request || (this.isHeldBack && !this.isDue)) return;
    const attempt = attemptToJoin(request, reachable);
    const isNew = !this.attempt || outcomeOf(attempt) !== outcomeOf(this.attempt);
    if (!isNew && !this.isDue) return;

    const hasWaited = !isNew;
    this.reset(isNew);
    this.attempt = attempt;
    this.tellServers(attempt);
    const { les, bus } = attempt;
    if (attempt.state === 'operational' && les && bus) {
      this.membership = new Membership(this, attempt.request, les, bus);
      this.options.onJoin?.(this.membership, attempt);
    } else {
      this.noteFailure(attempt, hasWaited);
      this.retryLater();
    }
  }

  stop(): void {
    if (this.membership) {
      this.membership.end();
      this.options.onLeave?.();
    }
    this.membership = undefined;
    this.attempt = undefined;
    this.reset(true);
  }

  private reset(fromFirstPause: boolean): void {
    this.cancelRetry?.();
    this.hangUp?.();
    this.isDue = this.isHeldBack = false;
    this.pauseMs = fromFirstPause ? RETRY_MS.first : Math.min(2 * this.pauseMs, RETRY_MS.longest);
  }

  private retryLater(): void {
    this.cancelRetry = this.host.chassis.after(this.pauseMs, () => {
      this.isDue = true;
      this.host.changed();
    });
  }

  private tellServers({ state, request, lecs, les, bus, refused }: Attempt): void {
    const refuser = refused && (state === 'configure' ? lecs : les);
    if (refuser) {
      const status = statusOf(refused);
      const counter = refuser === lecs ? status.lecs : status.les;
      if (counter) refuser.counters.count(counter);
      refuser.log(request.address, status.code);
    }
    if (lecs !== refuser) lecs?.counters.count('lecsStatSuccessful');
    if (les !== refuser) les?.counters.count('lesStatJoinOk');
    if (bus && state === 'busConnect') {
      bus.counters.count('busStatMcastSendRefused');
      bus.log(request.address, 'outOfRes');
    }
    if (lecs && state !== 'operational') this.keepCircuitTo(lecs);
  }

  /** It releases its configuration direct circuit only once it has joined. */
  private keepCircuitTo({ host, index }: Server): void {
    this.hangUp = host.place('lecsVccTable', {
      lecsConfIndex: index,
      lecsVccIfIndex: 0,
      lecsVccVpi: 0,
      lecsVccVci: host.nextVci(),
    });
  }

  /** Silence is a failure only after a wait, and the client MIB records none of the BUS. */
  private noteFailure({ state, refused }: Attempt, hasWaited: boolean): void {
    if (refused) this.lastFailure = { code: refused, state };
    else if (hasWaited) {
      this.counters.count('lecSvcFailures');
      if (state !== 'busConnect') this.lastFailure = { code: 'timeout', state };
    }
  }
}

function outcomeOf({ state, refused, request, lecs }: Attempt): string {
  return JSON.stringify([state, refused, request, lecs?.address]);
}

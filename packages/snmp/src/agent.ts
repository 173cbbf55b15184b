/**
 * Reads from one agent, and learns what it cannot take. A trait is learnt only from a comparison
 * made while the agent is known to be alive, so that an outage teaches nothing.
 */
import type { SnmpError } from './errors';
import { createGate, type Gate } from './gate';
import type { Target, Traits } from './model';
import type { Oid } from './oid';
import type { Pdu, Request } from './pdu';
import { silenceError, unansweredObjectError, unansweredSetError } from './problems';
import { Allowance, ReplySize } from './reply-size';
import { PROBE, type Session } from './session';
import type { Transport } from './transport';

export interface Read {
  readonly type: 'get' | 'getNext' | 'getBulk';
  readonly oids: readonly Oid[];
  readonly repetitions: number;
  /** The size expected of the reply, in the unit of `ReplySize`. */
  readonly load: number;
  readonly allowance: Allowance;
}

/** `replan`: the read is too large or of the wrong type for this agent, as is known by now. */
type Outcome = Pdu | 'replan';

const DEFAULT_IN_FLIGHT = 4;
/** How often in a row a burst must lose its tail before the agent is blamed for it. */
const BURST_TRIALS = 2;

const sizeOf = (read: Read) => read.oids.length * read.repetitions;

function askForLess({ allowance, load }: Read): Outcome {
  allowance.reduce(load);
  return 'replan';
}

export class Agent {
  readonly #target: Target;
  readonly #transport: Transport;
  readonly #session: Session;
  readonly #gate: Gate = createGate(() => this.width);
  readonly #size: ReplySize;
  /** Unknown until shown one way or the other. */
  #takesBulk?: boolean;
  #takesBursts?: boolean;
  /** The last time-out series. Reads that were waiting when it ended fail with it. */
  #silence?: SnmpError;

  constructor(target: Target, transport: Transport, session: Session, traits: Traits) {
    this.#target = target;
    this.#transport = transport;
    this.#session = session;
    this.#size = new ReplySize(traits.maxVarbinds);
    if (traits.ignoresBulk) this.#takesBulk = false;
    if (traits.oneAtATime) this.#takesBursts = false;
  }

  get traits(): Traits {
    return {
      ...(this.#size.limit && { maxVarbinds: this.#size.limit }),
      ...(this.#takesBulk === false && { ignoresBulk: true }),
      ...(this.#takesBursts === false && { oneAtATime: true }),
    };
  }

  /** How many requests may be in flight. */
  get width(): number {
    if (this.#takesBursts === false) return 1;
    return Math.max(1, this.#target.maxInFlight ?? DEFAULT_IN_FLIGHT);
  }

  get isV1(): boolean {
    return this.#target.credentials.version === '1';
  }

  get offersBulk(): boolean {
    return !this.isV1 && this.#takesBulk !== false;
  }

  newAllowance(): Allowance {
    return new Allowance(this.#size);
  }

  async read(read: Read): Promise<Outcome> {
    const silenceBefore = this.#silence;
    const unlessOvertaken = async <T>(work: () => Promise<T>) => {
      if (this.#silence && this.#silence !== silenceBefore) throw this.#silence;
      return this.#rulesOut(read) ? 'replan' : work();
    };
    let wasCrowded = false;
    const first = await this.#gate.shared(async (crowded) => {
      const reply = await unlessOvertaken(() => this.#attempt(read));
      wasCrowded = crowded();
      return reply;
    });
    const outcome =
      first ?? (await this.#gate.alone(() => unlessOvertaken(() => this.#retry(read, wasCrowded))));
    const tooBig = typeof outcome === 'object' && outcome.status === 'tooBig' && sizeOf(read) > 1;
    return tooBig ? askForLess(read) : outcome;
  }

  /** Once and alone, since a SET that a busy agent drops cannot be sent again. */
  async write(request: Request): Promise<Pdu> {
    const response = await this.#gate.alone(() => {
      const sentBefore = this.#transport.statistics.requests;
      return this.#session.send(request).catch((error: unknown) => {
        // Closing the client does not call back a SET that has left.
        const mayHaveLeft = this.#transport.statistics.requests > sentBefore;
        if (!(this.#transport.closed && mayHaveLeft)) throw error;
      });
    });
    if (!response) throw unansweredSetError(this.#target, this.#transport.clue);
    return response;
  }

  #rulesOut(read: Read): boolean {
    if (read.type === 'getBulk' && !this.offersBulk) return true;
    return sizeOf(read) > 1 && read.allowance.rulesOut(read.load);
  }

  async #attempt(read: Read): Promise<Pdu | undefined> {
    const reply = await this.#session.send({
      type: read.type,
      varbinds: read.oids.map((oid) => ({ oid })),
      repetitions: read.repetitions,
    });
    if (reply && read.type === 'getBulk') this.#takesBulk = true;
    if (reply?.status === 'noError') {
      this.#size.arrived(reply.bindings.slice(0, sizeOf(read)), sizeOf(read));
    }
    return reply;
  }

  /** The last try of the series is a probe, which tells a dead agent from a fussy one for free. */
  async #retry(read: Read, wasCrowded: boolean): Promise<Outcome> {
    let reply: Pdu | undefined;
    for (let retry = 1; retry < this.#target.retries && !reply; retry++) {
      reply = await this.#attempt(read);
    }
    if (!reply) {
      await this.#requireLife();
      reply = await this.#attempt(read);
    }
    if (!reply) return this.#findWhatWorks(read);
    if (wasCrowded && this.#takesBursts === undefined) await this.#tryBursts(read);
    return reply;
  }

  async #requireLife(): Promise<void> {
    if (await this.#session.send(PROBE)) return;
    const timeout = silenceError(this.#target, this.#transport.clue);
    this.#silence = (await this.#session.explainSilence?.()) ?? timeout;
    this.#transport.disconnect();
    throw this.#silence;
  }

  /** Each fallback that works is followed by the normal way again, in case the path just healed. */
  async #findWhatWorks(read: Read): Promise<Outcome> {
    const least = { ...read, oids: read.oids.slice(0, 1), repetitions: 1 };
    const leastReply = await this.#attempt(least);
    if (leastReply && sizeOf(read) === 1) return leastReply;
    if (leastReply) return (await this.#attempt(read)) ?? askForLess(read);

    const bulkUntried = read.type === 'getBulk' && this.#takesBulk === undefined;
    if (bulkUntried && (await this.#attempt({ ...least, type: 'getNext' }))) {
      if (!(await this.#attempt(least))) this.#takesBulk = false;
      return 'replan';
    }
    await this.#requireLife();
    throw unansweredObjectError(this.#target, read.oids);
  }

  /** The read was lost in company and answered alone. See whether company is the cause. */
  async #tryBursts(read: Read): Promise<void> {
    for (let trial = 0; trial < BURST_TRIALS; trial++) {
      const burst = Array.from({ length: this.width }, () => this.#attempt(read));
      const replies = await Promise.all(burst);
      if (replies.every(Boolean)) this.#takesBursts = true;
      if (!replies[0] || replies.at(-1)) return;
    }
    if (await this.#attempt(read)) this.#takesBursts = false;
  }
}

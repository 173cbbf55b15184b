/** One socket to one agent: sends each request once and pairs replies with requests. */
import { randomInt } from 'node:crypto';
import type { RemoteInfo, Socket } from 'node:dgram';
import { lookup } from 'node:dns/promises';
import { SocketAddress } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { unlessDamaged } from './ber';
import { SnmpError } from './errors';
import { readMessage, type Message } from './message';
import type { Statistics, Target } from './model';
import { readPdu, type Pdu } from './pdu';
import { bindSocket, formatEndpoint } from './socket';

/** A message with the id that it answers. A v3 message has its PDU still sealed. */
export interface Arrival {
  readonly id: number;
  readonly message: Message;
  readonly pdu?: Pdu;
}

/** Why a datagram that answered a request was not taken. */
export type Clue =
  | { readonly kind: 'other-source'; readonly source: string }
  | { readonly kind: 'late' | 'damaged' | 'rejected' };

interface Link {
  readonly socket: Socket;
  readonly address: string;
}

interface Pending {
  readonly timer: NodeJS.Timeout;
  /** Whether the arrival was taken as the answer. */
  offer(arrival: Arrival): boolean;
  fail(error: SnmpError): void;
}

const ID_LIMIT = 2 ** 31;
const REMEMBERED_TIMEOUTS = 16;

export class Transport {
  readonly #target: Target;
  /** In the order sent. */
  readonly #pending = new Map<number, Pending>();
  readonly #counts = { requests: 0, timeouts: 0, dropped: 0 };
  #timedOut: readonly number[] = [];
  #link?: Promise<Link>;
  #nextSendAt = 0;
  #closed = false;
  #clue?: Clue;
  #clueAt = 0;

  constructor(target: Target) {
    this.#target = target;
  }

  get statistics(): Statistics {
    return { ...this.#counts };
  }

  get closed(): boolean {
    return this.#closed;
  }

  /** A hint from the latest series of tries that the agent is not simply silent. */
  get clue(): Clue | undefined {
    const { timeoutMs, retries } = this.#target;
    return performance.now() - this.#clueAt < (retries + 2) * timeoutMs ? this.#clue : undefined;
  }

  /** Sends one datagram and returns the first reply that `accept` takes, or nothing in time. */
  async exchange<T>(
    encode: (id: number) => Buffer,
    accept: (arrival: Arrival) => T | undefined,
  ): Promise<T | undefined> {
    await this.#pace();
    const { socket, address } = await this.#connect();
    if (this.#closed) throw closedError();
    const id = this.#freeId();
    const datagram = encode(id);
    const answer = this.#await(id, accept);
    const onSent = (error: unknown) => error && this.#pending.get(id)?.fail(this.#unsent(error));
    this.#counts.requests++;
    try {
      socket.send(datagram, this.#target.port, address, onSent);
    } catch (error) {
      onSent(error);
    }
    return answer;
  }

  /** Lets go of the socket, so that the next request looks up the host's name afresh. */
  disconnect(): void {
    this.#link?.then(({ socket }) => socket.close()).catch(() => undefined);
    this.#link = undefined;
  }

  close(): void {
    this.#closed = true;
    for (const pending of this.#pending.values()) pending.fail(closedError());
    this.disconnect();
  }

  #await<T>(id: number, accept: (arrival: Arrival) => T | undefined): Promise<T | undefined> {
    return new Promise((resolve, reject) => {
      const forget = () => {
        clearTimeout(timer);
        this.#pending.delete(id);
      };
      const expire = () => {
        if (!this.#pending.has(id)) return;
        forget();
        this.#counts.timeouts++;
        this.#timedOut = [id, ...this.#timedOut].slice(0, REMEMBERED_TIMEOUTS);
        resolve(undefined);
      };
      // After a stall of our own, timers run before the socket is read. Let it be read first.
      const timer = setTimeout(() => setImmediate(expire), this.#target.timeoutMs);
      this.#pending.set(id, {
        timer,
        offer: (arrival) => {
          const answer = accept(arrival);
          if (answer === undefined) return false;
          this.#restartTimersBehind(id);
          forget();
          resolve(answer);
          return true;
        },
        fail(error) {
          forget();
          reject(error);
        },
      });
    });
  }

  /** An agent that works through a queue starts on a request only when it has answered the last. */
  #restartTimersBehind(answered: number): void {
    let behind = false;
    for (const [id, { timer }] of this.#pending) {
      if (behind) timer.refresh();
      behind ||= id === answered;
    }
  }

  #receive(datagram: Buffer, source: RemoteInfo, agent: string): void {
    const arrival = unlessDamaged(() => readArrival(datagram));
    const pending = arrival && this.#pending.get(arrival.id);
    const fromAgent = source.address === agent && source.port === this.#target.port;
    if (!arrival) {
      if (fromAgent) this.#note({ kind: 'damaged' });
    } else if (!pending) {
      if (this.#timedOut.includes(arrival.id)) this.#note({ kind: 'late' });
    } else if (!fromAgent && !this.#target.allowOtherSource) {
      this.#note({ kind: 'other-source', source: formatEndpoint(source.address, source.port) });
    } else if (pending.offer(arrival)) {
      this.#clue = undefined;
      return;
    } else {
      this.#note({ kind: 'rejected' });
    }
    this.#counts.dropped++;
  }

  #note(clue: Clue): void {
    this.#clue = clue;
    this.#clueAt = performance.now();
  }

  async #pace(): Promise<void> {
    const rate = this.#target.maxRequestsPerSecond;
    if (!rate || this.#closed) return;
    const now = performance.now();
    const sendAt = Math.max(now, this.#nextSendAt);
    this.#nextSendAt = sendAt + 1000 / rate;
    if (sendAt > now) await sleep(Math.ceil(sendAt - now));
  }

  #connect(): Promise<Link> {
    if (this.#closed) throw closedError();
    return (this.#link ??= this.#open().catch((error: unknown) => {
      this.#link = undefined;
      throw this.#unsent(error);
    }));
  }

  async #open(): Promise<Link> {
    const found = await lookup(this.#target.host, { verbatim: false });
    const family = found.family === 6 ? 'ipv6' : 'ipv4';
    // The one spelling in which a reply's source is reported.
    const { address } = new SocketAddress({ address: found.address, family });
    const socket = await bindSocket({
      address: localAddressFor(address),
      port: 0,
      onDatagram: (datagram, source) => this.#receive(datagram, source, address),
    });
    return { socket: socket.unref(), address };
  }

  #freeId(): number {
    const id = randomInt(1, ID_LIMIT);
    return this.#pending.has(id) ? this.#freeId() : id;
  }

  #unsent(error: unknown): SnmpError {
    const { host, port } = this.#target;
    const { code = 'unknown error', syscall } = error as NodeJS.ErrnoException;
    return new SnmpError(
      'network',
      syscall === 'getaddrinfo'
        ? `The host name ${host} could not be resolved (${code}). Check its spelling and DNS.`
        : `Could not send to ${formatEndpoint(host, port)} (${code}). Check the address, the port and this machine's routes.`,
    );
  }
}

function readArrival(datagram: Buffer): Arrival {
  const message = readMessage(datagram);
  if (message.version === '3') return { id: message.id, message };
  const pdu = readPdu(message.body);
  return { id: pdu.id, message, pdu };
}

function localAddressFor(agent: string): string {
  if (agent.includes(':')) return agent === '::1' ? agent : '::';
  return agent.startsWith('127.') ? '127.0.0.1' : '0.0.0.0';
}

function closedError(): SnmpError {
  return new SnmpError('network', 'The connection to the device was closed.');
}

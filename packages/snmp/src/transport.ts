/** One socket to one agent: sends each request once and pairs replies with requests. */
import type { RemoteInfo, Socket } from 'node:dgram';
import { lookup } from 'node:dns/promises';
import { SocketAddress } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { SnmpError } from './errors';
import { readFrame, type Frame } from './frame';
import type { Statistics, Target } from './model';
import { bindSocket, formatEndpoint } from './socket';

/** A request that is ready to be sent. */
interface Attempt<T> {
  readonly asked: Frame;
  /** What a reply with the request's id says, if it is a fitting one. Throws if it is damaged. */
  readonly accept: (reply: Frame) => T | undefined;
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
  /** Why the reply was not taken as the answer, unless it was. */
  offer(reply: Frame): Clue | undefined;
  fail(error: SnmpError): void;
}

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

  /** Sends one datagram and returns the first reply that is accepted, or nothing in time. */
  async exchange<T>(prepare: () => Attempt<T>): Promise<T | undefined> {
    await this.#pace();
    const { socket, address } = await this.#connect();
    if (this.#closed) throw closedError();
    let attempt = prepare();
    // The library picks ids at random, and does not look whether one is in use.
    while (this.#pending.has(attempt.asked.id)) attempt = prepare();
    const { id, bytes } = attempt.asked;
    const answer = this.#await(id, attempt.accept);
    const onSent = (error: unknown) => error && this.#pending.get(id)?.fail(this.#unsent(error));
    this.#counts.requests++;
    try {
      socket.send(bytes, this.#target.port, address, onSent);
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

  #await<T>(id: number, accept: Attempt<T>['accept']): Promise<T | undefined> {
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
        offer: (reply) => {
          let answer;
          try {
            answer = accept(reply);
          } catch {
            return { kind: 'damaged' };
          }
          if (answer === undefined) return { kind: 'rejected' };
          this.#restartTimersBehind(id);
          forget();
          resolve(answer);
          return undefined;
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
    const reply = readFrame(datagram);
    const pending = reply && this.#pending.get(reply.id);
    const fromAgent = source.address === agent && source.port === this.#target.port;
    if (!reply) {
      if (fromAgent) this.#note({ kind: 'damaged' });
    } else if (!pending) {
      if (this.#timedOut.includes(reply.id)) this.#note({ kind: 'late' });
    } else if (!fromAgent && !this.#target.allowOtherSource) {
      this.#note({ kind: 'other-source', source: formatEndpoint(source.address, source.port) });
    } else {
      this.#note(pending.offer(reply));
      if (!this.#clue) return;
    }
    this.#counts.dropped++;
  }

  #note(clue: Clue | undefined): void {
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

function localAddressFor(agent: string): string {
  if (agent.includes(':')) return agent === '::1' ? agent : '::';
  return agent.startsWith('127.') ? '127.0.0.1' : '0.0.0.0';
}

function closedError(): SnmpError {
  return new SnmpError('network', 'The connection to the device was closed.');
}

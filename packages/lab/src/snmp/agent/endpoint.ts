import { createSocket, type Socket } from 'node:dgram';
import { once } from 'node:events';
import type { Quirks } from './quirks';
import type { Reply } from './retrieval';

export interface Address {
  readonly host: string;
  readonly port: number;
}

/** Where agents listen, if the system lets each have an address of its own. */
export const LAB_RANGE = '127.1.0.0/16';

/** Long enough for requests that were sent together to overlap. */
const BUSY_MS = 5;
const JUNK = Buffer.from('% Invalid input detected');

/** Linux answers on all of 127/8. Other systems have only 127.0.0.1 unless told otherwise. */
async function bindLoopback(preferred: string, port = 0): Promise<Socket> {
  const socket = createSocket('udp4');
  try {
    await once(socket.bind({ address: preferred, port, exclusive: true }), 'listening');
    // UDP promises no delivery, and a manager that has gone away is no fault of the agent's.
    return socket.on('error', () => undefined);
  } catch (error) {
    socket.close();
    if (port !== 0) return bindLoopback(preferred);
    if (preferred === '127.0.0.1') throw error;
    return bindLoopback('127.0.0.1');
  }
}

/** An agent's socket, and all that can go wrong between the agent and the wire. */
export class Endpoint implements Address {
  readonly host: string;
  readonly port: number;
  private readonly socket: Socket;
  private secondSocket: Promise<Socket> | undefined;
  private readonly pending = new Set<NodeJS.Timeout>();
  private replies = 0;
  private closed = false;

  /** Each `number` has an address of its own, and so can listen on the same `port` as the others. */
  static async open(number: number, port?: number): Promise<Endpoint> {
    const host = `127.1.${Math.floor(number / 250)}.${(number % 250) + 1}`;
    return new Endpoint(await bindLoopback(host, port));
  }

  private constructor(socket: Socket) {
    this.socket = socket;
    ({ address: this.host, port: this.port } = socket.address());
  }

  serve(quirks: () => Quirks, answer: (datagram: Uint8Array) => Reply): void {
    this.socket.on('message', (datagram, { address: host, port }) => {
      if (quirks().oneAtATime && this.pending.size > 0) return;
      const reply = answer(datagram);
      if (reply) this.reply(reply, { host, port }, quirks());
    });
  }

  send(datagram: Uint8Array, { host, port }: Address, socket = this.socket): void {
    if (!this.closed) socket.send(datagram, port, host);
  }

  async close(): Promise<void> {
    if (this.closed) return;
    this.closed = true;
    this.pending.forEach(clearTimeout);
    for (const socket of [this.socket, await this.secondSocket]) {
      if (socket) await once(socket.close(), 'close');
    }
  }

  private reply(reply: Uint8Array, to: Address, quirks: Quirks): void {
    const { lateReplies, replyDelayMs, oneAtATime, strayDatagram, replyFromSecondAddress } = quirks;
    const sendFrom = (socket: Socket) => {
      if (strayDatagram) this.send(stray(strayDatagram, reply), to, socket);
      this.send(reply, to, socket);
    };
    const send = () => {
      if (!replyFromSecondAddress) return sendFrom(this.socket);
      this.secondSocket ??= bindLoopback(this.host.replace('127.1.', '127.2.'));
      void this.secondSocket.then(sendFrom);
    };
    const lateMs = lateReplies && ++this.replies % lateReplies.every === 0 ? lateReplies.ms : 0;
    const delay = Math.max(replyDelayMs, lateMs, oneAtATime ? BUSY_MS : 0);
    if (delay === 0) return send();
    const timer = setTimeout(() => {
      this.pending.delete(timer);
      send();
    }, delay);
    this.pending.add(timer.unref());
  }
}

function stray(kind: NonNullable<Quirks['strayDatagram']>, reply: Uint8Array): Uint8Array {
  const truncated = reply.subarray(0, reply.length >> 1);
  return { junk: JUNK, empty: new Uint8Array(), truncated, duplicate: reply }[kind];
}

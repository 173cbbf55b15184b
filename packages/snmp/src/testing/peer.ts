import type { RemoteInfo } from 'node:dgram';
import { onTestFinished } from 'vitest';
import { createClient } from '../client';
import type { SnmpClient, Target, Traits } from '../model';
import { bindSocket } from '../socket';

export const LOOPBACK = '127.0.0.1';

interface Peer {
  readonly port: number;
  readonly received: readonly Buffer[];
  readonly send: (datagram: Buffer, port: number) => Promise<unknown>;
}

type Script = (datagram: Buffer, reply: (datagram: Buffer) => void, from: RemoteInfo) => void;

/** A loopback socket that follows a script until the test ends. */
export async function startPeer(script?: Script): Promise<Peer> {
  const received: Buffer[] = [];
  let isOpen = true;
  const send = (datagram: Buffer, port: number) =>
    new Promise((sent) => (isOpen ? socket.send(datagram, port, LOOPBACK, sent) : sent(null)));
  const socket = await bindSocket({
    address: LOOPBACK,
    port: 0,
    onDatagram(datagram, from) {
      received.push(datagram);
      script?.(datagram, (answer) => void send(answer, from.port), from);
    },
  });
  onTestFinished(() => {
    isOpen = false;
    socket.close();
  });
  return { port: socket.address().port, received, send };
}

/** A client until the test ends. Its time-out is long, unless the test means it to expire. */
export function connect(target: Partial<Target> & { port: number }, traits?: Traits): SnmpClient {
  const credentials = { version: '2c', community: 'public', writeCommunity: 'private' } as const;
  const defaults = { host: LOOPBACK, credentials, timeoutMs: 20_000, retries: 1 };
  const client = createClient({ ...defaults, ...target }, traits);
  onTestFinished(() => client.close());
  return client;
}

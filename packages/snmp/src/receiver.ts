import type { RemoteInfo } from 'node:dgram';
import { createInbox } from './inbox';
import type { Receiver, ReceiverOptions } from './model';
import { bindSocket } from './socket';

const DEFAULT_MAX_PENDING = 10_000;
/** Holds several seconds of a storm while the process is busy. */
const BUFFER_OCTETS = 8 * 1024 * 1024;

/** Listens for traps and informs. Rejects with the system's error if it cannot. */
export async function startReceiver(options: ReceiverOptions): Promise<Receiver> {
  const { maxPending = DEFAULT_MAX_PENDING } = options;
  const judge = createInbox(options);
  const pending = new Set<Promise<unknown>>();
  const counts = {
    received: 0,
    stored: 0,
    refused: 0,
    failed: 0,
    shed: 0,
    malformed: 0,
    unauthenticated: 0,
    untimely: 0,
  };
  let closing: Promise<void> | undefined;

  /** Returns the answer to send, if there is one. */
  async function take(datagram: Buffer, from: RemoteInfo): Promise<Buffer | undefined> {
    // A socket on "::" shows an IPv4 sender as an IPv4-mapped address.
    const source = { address: from.address.replace(/^::ffff:(?=\d+\.)/, ''), port: from.port };
    const { notification, fault, answer } = judge(datagram, source);
    if (fault) counts[fault]++;
    if (!notification) return answer;
    const stored = await options.onNotification(notification);
    counts[stored ? 'stored' : 'refused']++;
    return stored ? answer : undefined;
  }

  /** A sender that misses its answer asks again, so a failure here needs no handling. */
  function send(answer: Buffer, to: RemoteInfo): Promise<unknown> {
    return new Promise((sent) => socket.send(answer, to.port, to.address, sent)).catch(() => null);
  }

  function onDatagram(datagram: Buffer, from: RemoteInfo): void {
    counts.received++;
    if (closing || pending.size >= maxPending) {
      counts.shed++;
      return;
    }
    const work = take(datagram, from)
      .then((answer) => answer && send(answer, from))
      .catch(() => counts.failed++)
      .finally(() => pending.delete(work));
    pending.add(work);
  }

  async function close(): Promise<void> {
    await Promise.all(pending);
    await new Promise<void>((closed) => socket.close(closed));
  }

  const { host: address, port } = options;
  const socket = await bindSocket({ address, port, bufferOctets: BUFFER_OCTETS, onDatagram });
  return {
    port: socket.address().port,
    statistics: () => ({ ...counts, pending: pending.size }),
    close: () => (closing ??= close()),
  };
}

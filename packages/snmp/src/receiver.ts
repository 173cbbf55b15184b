import type { RemoteInfo } from 'node:dgram';
import { unlessDamaged } from './ber';
import { judgeCommunityMessage } from './community-inbox';
import { readMessage } from './message';
import type { Receiver, ReceiverOptions } from './model';
import type { Verdict } from './notification';
import { bindSocket } from './socket';
import { usmInbox } from './usm-inbox';

const DEFAULT_MAX_PENDING = 10_000;
/** Holds several seconds of a storm while the process is busy. */
const BUFFER_OCTETS = 8 * 1024 * 1024;

/** Listens for traps and informs. Rejects with the system's error if it cannot. */
export async function startReceiver(options: ReceiverOptions): Promise<Receiver> {
  const { maxPending = DEFAULT_MAX_PENDING } = options;
  const judgeV3Message = usmInbox(options);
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

  function judge(datagram: Buffer, address: string): Verdict {
    const message = unlessDamaged(() => readMessage(datagram));
    if (!message) return { fault: 'malformed' };
    if (message.version === '3') return judgeV3Message(message, address);
    return judgeCommunityMessage(message);
  }

  /** Returns the answer to send, if there is one. */
  async function take(datagram: Buffer, from: RemoteInfo): Promise<Buffer | undefined> {
    // A socket on "::" shows an IPv4 sender as an IPv4-mapped address.
    const source = { address: from.address.replace(/^::ffff:(?=\d+\.)/, ''), port: from.port };
    const verdict = judge(datagram, source.address);
    if (!('notification' in verdict)) {
      if (verdict.fault) counts[verdict.fault]++;
      return verdict.report;
    }
    const stored = await options.onNotification({ ...verdict.notification, source });
    counts[stored ? 'stored' : 'refused']++;
    return stored && verdict.notification.kind === 'inform' ? verdict.acknowledge?.() : undefined;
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

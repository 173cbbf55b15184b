/**
 * The socket that net-snmp is given. It reaches no network: the library sees only the datagrams
 * that are delivered here, and what it sends is handed back, to be sent or not.
 */
import type { User } from 'net-snmp';
import { timingSafeEqual } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { readScopedLayout, type Frame, type Layout, type V3Frame } from './frame';
import { netSnmp } from './library';

interface Outgoing {
  readonly datagram: Buffer;
  /** Tells a session that it has left, so that the next reply is taken as its answer. */
  readonly markSent: () => void;
}

const { Authentication, Encryption } = netSnmp;
const { decryptPdu } = Encryption;

/** Of the message being delivered. An encrypted PDU can be checked only once it is decrypted. */
let layout: Layout | undefined;

Encryption.decryptPdu = (...parameters) => {
  const plain = decryptPdu(...parameters);
  layout = readScopedLayout(plain);
  return layout.mended ?? plain;
};

export class Guard extends EventEmitter {
  readonly dgramModule = { createSocket: () => this };
  #outgoing?: Outgoing;

  /** The datagram that the library sends during the call, if any. */
  intercept(call: () => void): Outgoing | undefined {
    call();
    const outgoing = this.#outgoing;
    this.#outgoing = undefined;
    return outgoing;
  }

  /**
   * Gives the PDU's layout, unless it could not be decrypted, and what the library would answer.
   * The caller has checked that a v3 message is authentic, since mending it signs it anew.
   */
  deliver(frame: Frame, user?: User) {
    layout = frame.layout;
    const mended = layout?.mended;
    if (mended && user && frame.version === '3' && frame.level !== 'noAuthNoPriv') {
      digestOf(mended, frame, user)?.copy(mended, digestStart(frame));
    }
    const answer = this.intercept(() => this.emit('message', mended ?? frame.bytes, {}));
    return { layout, answer: answer?.datagram };
  }

  send(datagram: Buffer, ...rest: [number, number, number, string, () => void]): void {
    this.#outgoing = { datagram, markSent: rest[4] };
  }

  bind(): void {}
  ref(): void {}
  unref(): void {}
}

/**
 * Whether the user's key bears out the level that the message claims, which may be below the
 * user's own. The library would decrypt and decode the message before it checks.
 */
export function isAuthentic(frame: V3Frame, user: User): boolean {
  if (frame.level === 'noAuthNoPriv') return true;
  const digest = digestOf(frame.bytes, frame, user);
  return digest?.length === frame.digest.length && timingSafeEqual(digest, frame.digest);
}

const digestStart = ({ digest, bytes }: V3Frame) => digest.byteOffset - bytes.byteOffset;

function digestOf(bytes: Buffer, frame: V3Frame, { authProtocol, authKey }: User) {
  if (!authProtocol || !authKey) return undefined;
  const start = digestStart(frame);
  const blanked = Buffer.from(bytes).fill(0, start, start + frame.digest.length);
  return Authentication.calculateDigest(blanked, authProtocol, authKey, frame.engine.id);
}

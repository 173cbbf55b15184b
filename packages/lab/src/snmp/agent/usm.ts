/** An agent's SNMPv3 engine: the checks of RFC 3414, section 3.2, and the privacy of RFC 3826. */
import { createCipheriv, createDecipheriv, createHash, createHmac, randomBytes } from 'node:crypto';
import type { Clock } from '../../simulation/clock';
import { parseArcs } from '../wire/ber';
import { decodeMessage, encodeMessage } from '../wire/message';
import { encodeV3, FLAGS, scope, unscope, type V3Message } from '../wire/v3';
import type { UsmUser } from './credentials';
import type { Reply } from './retrieval';

const USM_STATS = '1.3.6.1.6.3.15.1.1';
const FAULTS = {
  unsupportedSecLevels: 1,
  notInTimeWindows: 2,
  unknownUserNames: 3,
  unknownEngineIDs: 4,
  wrongDigests: 5,
  decryptionErrors: 6,
} as const;
type Fault = keyof typeof FAULTS;

/** The enterprise number for examples (RFC 5612), and the format "text" (RFC 3411, section 5). */
const ENGINE_ID_PREFIX = Buffer.from('80007ed904', 'hex');
const MAX_ENGINE_ID = 32;
const AUTH_PRIV = FLAGS.auth | FLAGS.priv;
const TIME_WINDOW_SECONDS = 150;
const DIGEST_OCTETS = 12;
const SALT_OCTETS = 8;
const CIPHER = 'aes-128-cfb';
const NONE = new Uint8Array();

/** More than a v3 message ever adds to the v2c message with the same PDU. */
export const V3_OVERHEAD = 170;

export class UsmEngine {
  private readonly id: Buffer;
  private readonly user: string;
  private readonly authKey: Buffer;
  private readonly privKey: Buffer;
  private readonly clock: Clock;
  private readonly counts = new Map<Fault, number>();
  private boots = 1;
  private bootedAt: number;

  constructor(name: string, user: UsmUser, clock: Clock, bootedAt: number) {
    this.id = Buffer.concat([ENGINE_ID_PREFIX, Buffer.from(name)]).subarray(0, MAX_ENGINE_ID);
    this.user = user.user;
    this.authKey = localise(user.authKey, this.id);
    this.privKey = localise(user.privKey, this.id).subarray(0, 16);
    this.clock = clock;
    this.bootedAt = bootedAt;
  }

  reboot(): void {
    this.boots += 1;
    this.bootedAt = this.clock.now();
    this.counts.clear();
  }

  /** `serve` is given a request that passes as a v2c message with this community. */
  answer(
    request: V3Message,
    datagram: Uint8Array,
    { community, serve }: { community: string; serve: (v2c: Uint8Array) => Reply },
  ): Reply {
    const fault = this.faultOf(request, datagram);
    if (fault) return this.report(request, fault);
    const decipher = createDecipheriv(CIPHER, this.privKey, ivOf(request));
    const plain = unscope(decipher.update(request.data), community);
    if (!plain) return undefined;
    const reply = serve(plain);
    return reply && this.seal(request, AUTH_PRIV, reply);
  }

  private get time(): number {
    return Math.floor((this.clock.now() - this.bootedAt) / 1000);
  }

  private faultOf(request: V3Message, datagram: Uint8Array): Fault | undefined {
    const { engineId, user, flags, digest, boots, time, salt } = request;
    if (!this.id.equals(engineId)) return 'unknownEngineIDs';
    if (user !== this.user) return 'unknownUserNames';
    if ((flags & AUTH_PRIV) !== AUTH_PRIV) return 'unsupportedSecLevels';

    const unsigned = Buffer.from(datagram);
    const at = unsigned.indexOf(digest);
    if (!this.digestOf(unsigned.fill(0, at, at + digest.length)).equals(digest))
      return 'wrongDigests';
    if (boots !== this.boots || Math.abs(time - this.time) > TIME_WINDOW_SECONDS)
      return 'notInTimeWindows';
    return salt.length === SALT_OCTETS ? undefined : 'decryptionErrors';
  }

  private report(request: V3Message, fault: Fault): Reply {
    const count = (this.counts.get(fault) ?? 0) + 1;
    this.counts.set(fault, count);
    if (!(request.flags & FLAGS.reportable)) return undefined;

    const plain = request.flags & FLAGS.priv ? undefined : unscope(request.data, '');
    const asked = plain && decodeMessage(plain);
    const { bytes } = encodeMessage({
      version: '2c',
      community: '',
      type: 'report',
      id: asked && 'id' in asked ? asked.id : 0,
      bindings: [
        {
          oid: parseArcs(`${USM_STATS}.${FAULTS[fault]}.0`),
          value: { type: 'Counter32', value: count },
        },
      ],
    });
    // The manager sets its clock by this one, so it alone is signed.
    return this.seal(request, fault === 'notInTimeWindows' ? FLAGS.auth : 0, bytes);
  }

  private seal({ id, user }: V3Message, flags: number, v2c: Uint8Array): Uint8Array {
    const { id: engineId, boots, time } = this;
    const salt = flags & FLAGS.priv ? randomBytes(SALT_OCTETS) : NONE;
    const header = { id, flags, engineId, boots, time, user, salt };
    const plain = scope(v2c, engineId);
    const data =
      flags & FLAGS.priv ? createCipheriv(CIPHER, this.privKey, ivOf(header)).update(plain) : plain;
    if (!(flags & FLAGS.auth)) return encodeV3({ ...header, data, digest: NONE });

    const unsigned = encodeV3({ ...header, data, digest: new Uint8Array(DIGEST_OCTETS) });
    return encodeV3({ ...header, data, digest: this.digestOf(unsigned) });
  }

  private digestOf(unsigned: Uint8Array): Buffer {
    return createHmac('sha1', this.authKey).update(unsigned).digest().subarray(0, DIGEST_OCTETS);
  }
}

/** RFC 3414, appendix A.2.2. */
function localise(password: string, engineId: Uint8Array): Buffer {
  const key = createHash('sha1')
    .update(Buffer.alloc(2 ** 20, password))
    .digest();
  return createHash('sha1').update(key).update(engineId).update(key).digest();
}

/** RFC 3826, section 3.1.2.1. */
function ivOf({ boots, time, salt }: Pick<V3Message, 'boots' | 'time' | 'salt'>): Buffer {
  const stamp = Buffer.alloc(8);
  stamp.writeInt32BE(boots, 0);
  stamp.writeInt32BE(time, 4);
  return Buffer.concat([stamp, salt]);
}

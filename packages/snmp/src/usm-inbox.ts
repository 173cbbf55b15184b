/**
 * SNMPv3 for the receiver. A trap runs on its sender's clock, and an inform on ours
 * (RFC 3414, section 1.5.1).
 */
import { randomBytes } from 'node:crypto';
import { startEngineClock, type EngineClock } from './engine-clock';
import type { V3Message } from './message';
import type { Credentials, ReceiverOptions, V3Credentials } from './model';
import { contentsOf, responseTo, type Verdict } from './notification';
import { parseOid } from './oid';
import { encodePdu, PDU } from './pdu';
import { keysOf, levelOf, open, REPORTS, seal, TIME_WINDOW_SECONDS, type Keys } from './usm';
import { encodeBindings } from './varbinds';

interface Sender {
  readonly clock: EngineClock;
  /** Tried first, since many devices may share the user's name. */
  credentials: V3Credentials;
}

const MAX_SENDERS = 10_000;
/** No enterprise, and octets assigned locally (RFC 3411, SnmpEngineID). */
const ENGINE_ID_PREFIX = Buffer.from('8000000005', 'hex');

type Options = Pick<ReceiverOptions, 'users' | 'engineId' | 'engineBoots'>;

export function usmInbox({ users, engineId, engineBoots = 1 }: Options) {
  const ownClock = startEngineClock({
    id: engineId ? Buffer.from(engineId) : Buffer.concat([ENGINE_ID_PREFIX, randomBytes(8)]),
    boots: engineBoots,
    time: 0,
  });
  const senders = new Map<string, Sender>();

  function reply({ id, user }: V3Message, keys: Keys, pdu: Buffer, context?: Buffer): Buffer {
    return seal({ id, user, reportable: false, engine: ownClock.now() }, keys, pdu, context);
  }

  function report(message: V3Message, reason: string, keys: Keys, requestId = 0): Buffer {
    const counter = { oid: parseOid(reason), value: { type: 'Counter32', value: 1 } } as const;
    const pdu = { type: PDU.report, encodedBindings: encodeBindings([counter]) };
    return reply(message, keys, encodePdu(requestId, pdu));
  }

  function isOnOurTime({ engine }: V3Message): boolean {
    const { boots, time } = ownClock.now();
    return engine.boots === boots && Math.abs(engine.time - time) <= TIME_WINDOW_SECONDS;
  }

  function remember(name: string, message: V3Message, credentials: V3Credentials): Sender {
    const clock = senders.get(name)?.clock ?? startEngineClock(message.engine);
    const sender = { clock, credentials };
    senders.delete(name);
    const [oldest] = senders.size >= MAX_SENDERS ? senders.keys() : [];
    if (oldest) senders.delete(oldest);
    senders.set(name, sender);
    return sender;
  }

  return function judge(message: V3Message, address: string): Verdict {
    const isForUs = message.engine.id.equals(ownClock.now().id);
    // Cloned devices can share an engine ID, but not a clock.
    const name = `${address} ${message.engine.id.toString('hex')}`;
    const unlocked = unlock(message, users(address), senders.get(name)?.credentials);
    // The flag means nothing on a trap (RFC 3412, section 6.4), where some agents set it.
    if (message.reportable && !isForUs && unlocked?.pdu.type !== PDU.trap) {
      const requestId = open(message, {})?.pdu.id;
      return { report: report(message, REPORTS.unknownEngine, {}, requestId) };
    }
    if (!unlocked) return { fault: 'unauthenticated' };
    const { credentials, keys, pdu, context } = unlocked;

    if (keys.auth) {
      const { clock } = remember(name, message, credentials);
      if (!isForUs && !clock.admit(message.engine)) return { fault: 'untimely' };
      if (isForUs && !isOnOurTime(message)) {
        const ourTime = report(message, REPORTS.notInTimeWindow, { auth: keys.auth }, pdu.id);
        return { fault: 'untimely', report: ourTime };
      }
    }

    const contents = contentsOf(pdu);
    if (!contents || (contents.kind === 'inform' && !isForUs)) return { fault: 'malformed' };
    return {
      notification: {
        ...contents,
        security: { version: '3', user: message.user, level: message.level },
        matches: (other) => isSameUser(other, credentials),
      },
      acknowledge: () => reply(message, keys, responseTo(pdu), context),
    };
  };
}

/** Finds a user whose keys open the message at that user's own level, and no lower. */
function unlock(message: V3Message, users: readonly V3Credentials[], likely?: V3Credentials) {
  const named = users.filter(({ user }) => user === message.user);
  const first = likely && named.find((candidate) => isSameUser(candidate, likely));
  for (const credentials of first ? [first, ...named] : named) {
    const keys = keysOf(credentials);
    if (!keys || levelOf(keys) !== message.level) continue;
    const scoped = open(message, keys);
    if (scoped) return { credentials, keys, ...scoped };
  }
  return undefined;
}

const USER_FIELDS = ['user', 'authProtocol', 'authKey', 'privProtocol', 'privKey'] as const;

function isSameUser(a: Credentials, b: V3Credentials): boolean {
  return a.version === '3' && USER_FIELDS.every((field) => (a[field] ?? '') === (b[field] ?? ''));
}

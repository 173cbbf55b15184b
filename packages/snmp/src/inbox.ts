/**
 * Judges datagrams with net-snmp's receiver. Under SNMPv3 a trap runs on its sender's clock, and
 * an inform on ours (RFC 3414, section 1.5.1).
 */
import { LRUCache } from 'lru-cache';
import type { Message, Pdu, User } from 'net-snmp';
import { randomBytes } from 'node:crypto';
import { readFrame, type CommunityFrame, type Frame, type V3Frame } from './frame';
import { Guard, isAuthentic } from './guard';
import { netSnmp } from './library';
import type { Credentials, Notification, ReceiverOptions, V3Credentials } from './model';
import { contentsOf } from './notification';
import { parseOid } from './oid';
import { hasLevel, REPORTS, securityParametersOf, startEngineClock } from './usm';
import { TIME_WINDOW_SECONDS, userOf, type EngineClock } from './usm';
import { toVarbind } from './varbinds';

/** What the receiver is to do with a datagram. */
interface Verdict {
  readonly notification?: Notification;
  readonly fault?: 'malformed' | 'unauthenticated' | 'untimely';
  /** An inform's acknowledgement, or a report that tells its sender our engine ID or our time. */
  readonly answer?: Buffer;
}

interface Sender {
  readonly clock: EngineClock;
  /** Tried first, since many devices may share the user's name. */
  readonly credentials: V3Credentials;
}

const MAX_SENDERS = 10_000;
/** No enterprise, and octets assigned locally (RFC 3411, SnmpEngineID). */
const ENGINE_ID_PREFIX = Buffer.from('8000000005', 'hex');

/** A receiver of the library that knows one user at a time, since it finds users by name alone. */
function openReceiver(ownClock: EngineClock, disableAuthorization: boolean) {
  const guard = new Guard();
  const received: Pdu[] = [];
  const receiver = netSnmp.createReceiver(
    { dgramModule: guard.dgramModule, disableAuthorization },
    (_, data) => data && received.push(data.pdu),
  );
  const authorizer = receiver.getAuthorizer();
  const send = receiver.listener.send.bind(receiver.listener);
  let amendment: ((answer: Message) => void) | undefined;
  receiver.listener.send = (answer, ...destination) => {
    // The library throws on an id that its sender wrote as unsigned, and has no clock.
    answer.pdu.id |= 0;
    Object.assign(answer.msgSecurityParameters ?? {}, securityParametersOf(ownClock.now()));
    amendment?.(answer);
    send(answer, ...destination);
  };

  return function read(frame: Frame, user?: User, amend?: typeof amendment) {
    amendment = amend;
    if (user) authorizer.addUser(user);
    const { layout, answer } = guard.deliver(frame, user);
    if (user) authorizer.deleteUser(user.name);
    return { layout, answer, pdu: received.pop() };
  };
}

type Source = Notification['source'];
type Options = Pick<ReceiverOptions, 'users' | 'engineId' | 'engineBoots'>;

export function createInbox({ users, engineId, engineBoots = 1 }: Options) {
  const ownClock = startEngineClock({
    id: engineId ? Buffer.from(engineId) : Buffer.concat([ENGINE_ID_PREFIX, randomBytes(8)]),
    boots: engineBoots,
    time: 0,
  });
  /** Takes any community, and the user's key is checked before a message gets here. */
  const read = openReceiver(ownClock, true);
  /** Knows no user, and so answers with a report. */
  const refuse = openReceiver(ownClock, false);
  const senders = new LRUCache<string, Sender>({ max: MAX_SENDERS });

  /** Which communities are right depends on the device, which the caller finds. */
  function judgeCommunity(frame: CommunityFrame, source: Source): Verdict {
    const { pdu, answer } = read(frame);
    const contents = pdu && contentsOf(pdu, frame.layout);
    if (!contents) return { fault: 'malformed' };
    const { version, community } = frame;
    const matches = (credentials: Credentials) =>
      credentials.version !== '3' &&
      [credentials.community, credentials.writeCommunity].includes(community);
    const notification = { source, security: { version, community }, matches, ...contents };
    return { notification, answer };
  }

  /** The library never checks an engine ID or a time, so its report is given the real reason. */
  function report(frame: V3Frame, reason: string, requestId = 0, signer?: User) {
    return refuse(frame, undefined, (answer) => {
      const varbinds = [toVarbind(parseOid(reason), { type: 'Counter32', value: 1 })];
      Object.assign(answer.pdu, { type: netSnmp.PduType.Report, id: requestId | 0, varbinds });
      answer.user = signer;
      Object.assign(answer.msgSecurityParameters ?? {}, { msgUserName: frame.user });
      answer.setAuthentication(signer !== undefined);
      answer.setReportable(false);
    }).answer;
  }

  /** Finds a user whose keys open the message at that user's own level, and no lower. */
  function unlock(frame: V3Frame, address: string, likely?: V3Credentials) {
    const named = users(address).filter(({ user }) => user === frame.user);
    const first = likely && named.find((candidate) => isSameUser(candidate, likely));
    for (const credentials of first ? [first, ...named] : named) {
      const user = userOf(credentials);
      if (!user || !hasLevel(user, frame.level) || !isAuthentic(frame, user)) continue;
      const { layout, answer, pdu } = read(frame, user);
      if (layout) return { credentials, user, layout, answer, pdu };
    }
    return undefined;
  }

  function isOnOurTime({ engine }: V3Frame): boolean {
    const { boots, time } = ownClock.now();
    return engine.boots === boots && Math.abs(engine.time - time) <= TIME_WINDOW_SECONDS;
  }

  function judgeV3(frame: V3Frame, source: Source): Verdict {
    const isForUs = frame.engine.id.equals(ownClock.now().id);
    // Cloned devices can share an engine ID, but not a clock.
    const name = `${source.address} ${frame.engine.id.toString('hex')}`;
    const sender = senders.peek(name);
    const unlocked = unlock(frame, source.address, sender?.credentials);
    // The flag means nothing on a trap (RFC 3412, section 6.4), where some agents set it.
    if (frame.reportable && !isForUs && unlocked?.layout.type !== netSnmp.PduType.TrapV2) {
      return { answer: report(frame, REPORTS.unknownEngine, frame.layout?.id) };
    }
    if (!unlocked) return { fault: 'unauthenticated' };
    const { credentials, user, layout, pdu, answer } = unlocked;

    if (frame.level !== 'noAuthNoPriv') {
      const clock = sender?.clock ?? startEngineClock(frame.engine);
      senders.set(name, { clock, credentials });
      if (!isForUs && !clock.admit(frame.engine)) return { fault: 'untimely' };
      if (isForUs && !isOnOurTime(frame)) {
        const ourTime = report(frame, REPORTS.notInTimeWindow, layout.id, user);
        return { fault: 'untimely', answer: ourTime };
      }
    }

    const contents = pdu && contentsOf(pdu, layout);
    if (!contents || (contents.kind === 'inform' && !isForUs)) return { fault: 'malformed' };
    const security = { version: '3', user: frame.user, level: frame.level } as const;
    const matches = (other: Credentials) => isSameUser(other, credentials);
    return { notification: { source, security, matches, ...contents }, answer };
  }

  return function judge(datagram: Buffer, source: Source): Verdict {
    const frame = readFrame(datagram);
    if (!frame) return { fault: 'malformed' };
    return frame.version === '3' ? judgeV3(frame, source) : judgeCommunity(frame, source);
  };
}

const USER_FIELDS = ['user', 'authProtocol', 'authKey', 'privProtocol', 'privKey'] as const;

function isSameUser(a: Credentials, b: V3Credentials): boolean {
  return a.version === '3' && USER_FIELDS.every((field) => (a[field] ?? '') === (b[field] ?? ''));
}

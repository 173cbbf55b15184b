/** The users and the clocks of the user-based security model (RFC 3414). */
import type { User } from 'net-snmp';
import { netSnmp } from './library';
import type { SecurityLevel, V3Credentials } from './model';

export const TIME_WINDOW_SECONDS = 150;

/** The counters by which a report names what went wrong (section 5). */
export const REPORTS = {
  unsupportedLevel: '1.3.6.1.6.3.15.1.1.1.0',
  notInTimeWindow: '1.3.6.1.6.3.15.1.1.2.0',
  unknownUser: '1.3.6.1.6.3.15.1.1.3.0',
  unknownEngine: '1.3.6.1.6.3.15.1.1.4.0',
  wrongDigest: '1.3.6.1.6.3.15.1.1.5.0',
  decryptionError: '1.3.6.1.6.3.15.1.1.6.0',
} as const;

/** The authoritative side of an SNMPv3 exchange, with its clock (section 2.2). */
interface Engine {
  readonly id: Buffer;
  readonly boots: number;
  readonly time: number;
}

const { AuthProtocols, PrivProtocols, SecurityLevel: LEVELS } = netSnmp;

/** Nothing if the credentials are half filled in, which must not pass for a lower level. */
export function userOf(credentials: V3Credentials): User | undefined {
  const { user: name, authProtocol: hash, authKey, privProtocol: cipher, privKey } = credentials;
  const wantsPrivacy = Boolean(cipher || privKey);
  if (!hash && !authKey && !wantsPrivacy) return { name, level: LEVELS.noAuthNoPriv };
  if (!hash || !authKey) return undefined;
  const authProtocol = AuthProtocols[hash];
  if (!wantsPrivacy) return { name, level: LEVELS.authNoPriv, authProtocol, authKey };
  if (!cipher || !privKey) return undefined;
  const privProtocol = PrivProtocols[cipher];
  return { name, level: LEVELS.authPriv, authProtocol, authKey, privProtocol, privKey };
}

export function hasLevel(user: User, level: SecurityLevel): boolean {
  return user.level === LEVELS[level];
}

export function securityParametersOf({ id, boots, time }: Engine) {
  return {
    msgAuthoritativeEngineID: Buffer.from(id),
    msgAuthoritativeEngineBoots: boots,
    msgAuthoritativeEngineTime: time,
  };
}

/** Whether an authentic message is recent, and so no replay (section 3.2, step 7b). */
export function isRecent(stamp: Engine, now: Engine): boolean {
  if (stamp.boots !== now.boots) return stamp.boots > now.boots;
  return stamp.time >= now.time - TIME_WINDOW_SECONDS;
}

/** Our notion of an engine's boots and time, which runs on between its messages. */
export type EngineClock = ReturnType<typeof startEngineClock>;

export function startEngineClock(first: Engine) {
  const id = Buffer.from(first.id);
  let { boots, time } = first;
  let setAt = performance.now();
  const now = () => ({ id, boots, time: time + Math.floor((performance.now() - setAt) / 1000) });

  return {
    now,
    /** Takes up the time of an authentic message, and tells whether it is recent. */
    admit(stamp: Engine): boolean {
      if (stamp.boots > boots || (stamp.boots === boots && stamp.time > time)) {
        ({ boots, time } = stamp);
        setAt = performance.now();
      }
      return isRecent(stamp, now());
    },
  };
}

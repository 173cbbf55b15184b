/** SNMPv3 towards one agent: which replies the library may see, and which reports it may follow. */
import type { User } from 'net-snmp';
import { SnmpError } from './errors';
import type { Frame, V3Frame } from './frame';
import { isAuthentic } from './guard';
import { netSnmp } from './library';
import type { V3Credentials } from './model';
import { formatOid } from './oid';
import type { Pdu, Request } from './pdu';
import { openSession, prepare, PROBE, type GuardedSession, type Session } from './session';
import type { Transport } from './transport';
import { hasLevel, isRecent, REPORTS, securityParametersOf, userOf } from './usm';

interface Report {
  readonly asked: V3Frame;
  readonly reply: V3Frame;
  readonly reason: string;
}

const EMPTY_GET: Request = { type: 'get', varbinds: [] };
/** One for discovery. A replaced agent corrects us twice: first its engine ID, then its clock. */
const MAX_REPORTS = 3;

const WRONG_PRIVACY =
  'The agent accepts the user and the authentication key, but cannot decrypt the request. Check the privacy key and protocol.';

const PROBLEMS: Readonly<Record<string, string>> = {
  [REPORTS.unknownUser]: 'The agent does not know this SNMPv3 user. Check the user name.',
  [REPORTS.wrongDigest]:
    'The agent knows the user, but rejects the authentication. Check the authentication key and protocol.',
  [REPORTS.decryptionError]: WRONG_PRIVACY,
  [REPORTS.unsupportedLevel]:
    'The agent does not offer this security level to the user. Check whether the user has authentication and privacy keys there.',
  [REPORTS.notInTimeWindow]:
    "The agent rejects the time that it reported itself. Check the agent's SNMP engine boots and time.",
  [REPORTS.unknownEngine]:
    "The agent rejects the engine ID that it reported itself. Check the agent's SNMP engine ID.",
};

export function usmSession(transport: Transport, credentials: V3Credentials): Session {
  const user = userOf(credentials);
  if (!user) {
    const problem =
      'The SNMPv3 settings are incomplete: each protocol needs its key, and privacy needs authentication.';
    return { send: () => Promise.reject(new SnmpError('security', problem)) };
  }
  let session = openSession(user);
  let keysHaveWorked = false;

  const send = async (request: Request): Promise<Pdu | undefined> => {
    for (let reports = 0; ; reports++) {
      const answer = await transport.exchange(() => attempt(session, user, request));
      if (!answer || !('reason' in answer)) {
        keysHaveWorked ||= answer !== undefined;
        return answer;
      }
      if (reports === MAX_REPORTS || !isCorrection(answer)) {
        if (answer.reason === REPORTS.notInTimeWindow) session = openSession(user);
        throw reportError(answer);
      }
      const wasDiscovery = answer.asked.engine.id.length === 0;
      if (wasDiscovery) continue;
      // A session of the library never takes up another engine's clock, or fewer boots.
      session = openSession(user);
      session.library.msgSecurityParameters = securityParametersOf(answer.reply.engine);
    }
  };

  return {
    send,

    /** Most agents drop what they cannot decrypt, so see whether an empty plain request fares better. */
    async explainSilence() {
      const { msgSecurityParameters } = session.library;
      if (!msgSecurityParameters || !hasLevel(user, 'authPriv') || keysHaveWorked) return undefined;
      const plainUser = { ...user, level: netSnmp.SecurityLevel.authNoPriv };
      const plain = openSession(plainUser);
      plain.library.msgSecurityParameters = { ...msgSecurityParameters };
      const answer = await transport.exchange(() => attempt(plain, plainUser, EMPTY_GET));
      if (!answer || (await send(PROBE))) return undefined;
      return new SnmpError('security', WRONG_PRIVACY);
    },
  };
}

function attempt(session: GuardedSession, user: User, request: Request) {
  const { read, ...prepared } = prepare(session, request);
  const asked = prepared.asked as V3Frame;

  function accept(reply: Frame): Pdu | Report | undefined {
    if (reply.version !== '3' || !isAuthentic(reply, user)) return undefined;
    const fits =
      hasLevel(user, reply.level) &&
      reply.level === asked.level &&
      reply.user === user.name &&
      reply.engine.id.equals(asked.engine.id);
    // A report carries no data, and cannot be authenticated when it is about the keys.
    if (!fits && reply.layout?.type !== netSnmp.PduType.Report) return undefined;
    const { layout, pdu } = read(reply, user);
    if (layout?.type === netSnmp.PduType.Report) {
      return { asked, reply, reason: formatOid(layout.reason ?? []) };
    }
    // The library checks the time only from a session's second authentic reply on.
    return reply.level === 'noAuthNoPriv' || isRecent(reply.engine, asked.engine) ? pdu : undefined;
  }
  return { asked, accept };
}

/** Whether the report proves that the request was not carried out, so that even a SET may follow. */
function isCorrection({ asked, reply, reason }: Report): boolean {
  if (!reply.engine.id.equals(asked.engine.id)) return true;
  return reason === REPORTS.notInTimeWindow && reply.level !== 'noAuthNoPriv';
}

function reportError({ reason }: Report): SnmpError {
  const fallback = `The agent rejected the SNMPv3 request, reporting ${reason || 'no reason'}.`;
  return new SnmpError('security', PROBLEMS[reason] ?? fallback);
}

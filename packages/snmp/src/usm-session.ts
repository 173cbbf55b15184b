/** SNMPv3 towards one agent: discovery, its clock, and the rule that no reply lowers the level. */
import { startEngineClock, type EngineClock } from './engine-clock';
import { SnmpError } from './errors';
import type { Engine, V3Message } from './message';
import type { V3Credentials } from './model';
import { formatOid } from './oid';
import { encodePdu, PDU, type OutgoingPdu, type Pdu } from './pdu';
import { PROBE, type Session } from './session';
import type { Arrival, Transport } from './transport';
import { keysOf, levelOf, open, REPORTS, seal, type Keys } from './usm';

interface Answer {
  readonly message: V3Message;
  readonly pdu: Pdu;
}

const EMPTY_GET: OutgoingPdu = { type: PDU.get, encodedBindings: Buffer.alloc(0) };
const UNKNOWN_ENGINE: Engine = { id: Buffer.alloc(0), boots: 0, time: 0 };
/** A replaced agent corrects us twice: first its engine ID, then its clock. */
const MAX_CORRECTIONS = 2;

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
  const ownKeys = keysOf(credentials);
  let clock: EngineClock | undefined;
  let discovery: Promise<void> | undefined;
  let keysHaveWorked = false;

  function exchange(request: OutgoingPdu, engine: Engine, user: string, keys: Keys) {
    return transport.exchange(
      (id) => seal({ id, reportable: true, engine, user }, keys, encodePdu(id, request)),
      ({ id, message }: Arrival): Answer | undefined => {
        if (message.version !== '3') return undefined;
        const pdu = open(message, keys)?.pdu;
        // A report carries no data, and cannot be authenticated when it is about the keys.
        if (pdu?.type === PDU.report) return { message, pdu };
        const fits =
          pdu?.type === PDU.response &&
          pdu.id === id &&
          message.level === levelOf(keys) &&
          message.user === user &&
          message.engine.id.equals(engine.id) &&
          (!keys.auth || clock?.admit(message.engine));
        return fits ? { message, pdu } : undefined;
      },
    );
  }

  /** RFC 3414, section 4. */
  async function discover(): Promise<void> {
    try {
      const answer = await exchange(EMPTY_GET, UNKNOWN_ENGINE, '', {});
      if (answer) clock = startEngineClock(answer.message.engine);
    } finally {
      discovery = undefined;
    }
  }

  async function send(request: OutgoingPdu, keys: Keys): Promise<Pdu | undefined> {
    if (!clock) await (discovery ??= discover());
    for (let corrections = 0; clock; corrections++) {
      const engine = clock.now();
      const answer = await exchange(request, engine, credentials.user, keys);
      if (answer?.pdu.type !== PDU.report) return answer?.pdu;
      if (corrections === MAX_CORRECTIONS || !isCorrection(answer, engine)) {
        if (reasonOf(answer) === REPORTS.notInTimeWindow) clock = undefined;
        throw reportError(answer);
      }
      clock = startEngineClock(answer.message.engine);
    }
    return undefined;
  }

  return {
    async send(request) {
      if (!ownKeys) {
        throw new SnmpError(
          'security',
          'The SNMPv3 settings are incomplete: each protocol needs its key, and privacy needs authentication.',
        );
      }
      const response = await send(request, ownKeys);
      keysHaveWorked ||= response !== undefined;
      return response;
    },

    /** Most agents drop what they cannot decrypt, so see whether an empty plain request fares better. */
    async explainSilence() {
      if (!clock || !ownKeys?.privacy || keysHaveWorked) return undefined;
      const plain = await exchange(EMPTY_GET, clock.now(), credentials.user, {
        auth: ownKeys.auth,
      });
      if (!plain || (await send(PROBE, ownKeys))) return undefined;
      return new SnmpError('security', WRONG_PRIVACY);
    },
  };
}

function reasonOf({ pdu }: Answer): string {
  return formatOid(pdu.bindings[0]?.oid ?? []);
}

/** Whether the report proves that the request was not carried out, so that even a SET may follow. */
function isCorrection(report: Answer, asked: Engine): boolean {
  const { level, engine } = report.message;
  if (!engine.id.equals(asked.id)) return true;
  return reasonOf(report) === REPORTS.notInTimeWindow && level !== 'noAuthNoPriv';
}

function reportError(report: Answer): SnmpError {
  const reason = reasonOf(report);
  const fallback = `The agent rejected the SNMPv3 request, reporting ${reason || 'no reason'}.`;
  return new SnmpError('security', PROBLEMS[reason] ?? fallback);
}

/** What operators are told when an agent fails them. */
import { SnmpError } from './errors';
import type { Target } from './model';
import { formatOid, type Oid } from './oid';
import type { Pdu } from './pdu';
import { formatEndpoint } from './socket';
import type { Clue } from './transport';

function explain(clue: Clue): string {
  switch (clue.kind) {
    case 'other-source':
      return `Replies are coming from another address, ${clue.source}, and are dropped. Use that address for the device, or allow replies from other addresses in its settings.`;
    case 'late':
      return 'Replies are coming after the time-out. Raise the time-out for this device.';
    case 'damaged':
      return 'What comes back is damaged or is not SNMP. Check the UDP port and the path to the device.';
    case 'rejected':
      return 'Replies are coming, but with the wrong version, community or security, and are dropped. Check what answers at this address.';
  }
}

function timeoutError({ host, port }: Target, what: string, advice: string): SnmpError {
  return new SnmpError('timeout', `No answer from ${formatEndpoint(host, port)}${what}. ${advice}`);
}

export function silenceError(target: Target, clue?: Clue): SnmpError {
  const community = target.credentials.version === '3' ? '' : 'the community, ';
  const advice = `Check the address, the UDP port, the SNMP version, ${community}and that the agent's access list admits this machine.`;
  return timeoutError(target, '', clue ? explain(clue) : advice);
}

export function unansweredObjectError(target: Target, oids: readonly Oid[]): SnmpError {
  const advice = 'It answers other requests. Raise the time-out, or check the load on the agent.';
  return timeoutError(target, ` when asked for ${formatOid(oids[0] ?? [])}`, advice);
}

export function unansweredSetError(target: Target, clue?: Clue): SnmpError {
  const access = target.credentials.version === '3' ? "the user's keys" : 'the write community';
  const advice = `Check ${access} and that the agent's access list lets this machine write.`;
  const what = ' to a SET, which may or may not have been applied';
  return timeoutError(target, what, clue ? explain(clue) : advice);
}

export function refusalError({ status, blamed }: Pdu, asked: readonly Oid[]): SnmpError {
  const culprit = asked[blamed];
  const oid = culprit && formatOid(culprit);
  const advice =
    status === 'authorizationError'
      ? ' Check the access and the security level that the agent gives this user or community.'
      : '';
  const message = `The device refused ${oid ?? 'the request'} with ${status}.${advice}`;
  return new SnmpError('refused', message, oid ? { status, oid } : { status });
}

export function wrongAnswerError(asked: Oid, answered?: Oid): SnmpError {
  const answer = answered ? `answered with ${formatOid(answered)}` : 'answered with no value';
  return new SnmpError('protocol', `Asked for ${formatOid(asked)}, the device ${answer}.`);
}

/** Anything else that is thrown comes from a request that cannot be put into a message. */
export function toSnmpError(error: unknown): SnmpError {
  if (error instanceof SnmpError) return error;
  const reason = error instanceof RangeError ? `: ${error.message}` : '';
  return new SnmpError('network', `The request could not be made${reason}.`);
}

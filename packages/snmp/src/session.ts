/** Requests through a session of net-snmp. The transport sends and times them. */
import type { Done, Pdu as LibraryPdu, User } from 'net-snmp';
import { SnmpError } from './errors';
import { readFrame, type Frame } from './frame';
import { Guard } from './guard';
import { netSnmp } from './library';
import type { CommunityCredentials } from './model';
import { toPdu, type Pdu, type Request } from './pdu';
import type { Transport } from './transport';

/** Speaks one SNMP version, and takes only a fitting response. */
export interface Session {
  /** One attempt. Nothing if no response came in time. */
  send(request: Request): Promise<Pdu | undefined>;
  /** An error, if it can show that wrong credentials are why the agent keeps silent. */
  explainSilence?(): Promise<SnmpError | undefined>;
}

export type GuardedSession = ReturnType<typeof openSession>;

const SYS_UP_TIME = [1, 3, 6, 1, 2, 1, 1, 3, 0];

/** The request that any living agent answers, if only with an error. */
export const PROBE: Request = { type: 'get', varbinds: [{ oid: SYS_UP_TIME }] };

export function openSession(security: CommunityCredentials['version'] | User) {
  const guard = new Guard();
  const options = { dgramModule: guard.dgramModule };
  const library =
    typeof security === 'object'
      ? netSnmp.createV3Session('', security, options)
      : netSnmp.createSession('', '', { ...options, version: netSnmp.Version[security] });
  // The library's own handler drops the error index, and all varbinds if one is surplus.
  library.onSimpleGetResponse = ({ message, responseCb }, { pdu }) => {
    if (pdu.id === message.pdu.id) responseCb(null, pdu);
  };
  // The transport times requests and pairs replies with them, so the library need do neither.
  library.registerRequest = (request) => (library.unregisterRequest = () => request);
  return { guard, library };
}

/**
 * Has the library make a request. It is reminded of the request before each reply, so a reply
 * that it rejects does not end the wait for the real one. What it would send again is dropped.
 */
export function prepare({ guard, library }: GuardedSession, request: Request) {
  const { type, varbinds, repetitions = 0 } = request;
  const oids = varbinds.map(({ oid }) => oid);
  const responses: LibraryPdu[] = [];
  let failure: Error | null | undefined;
  const done: Done = (error, response) => (response ? responses.push(response) : (failure = error));
  const outgoing = guard.intercept(() => {
    if (type === 'set') library.set(varbinds, done);
    else if (type === 'getBulk') library.getBulk(oids, 0, repetitions, done);
    else library[type](oids, done);
  });
  const asked = outgoing && readFrame(outgoing.datagram);
  if (!asked) throw new RangeError(failure?.message);

  function read(reply: Frame, user?: User) {
    outgoing?.markSent();
    const { layout } = guard.deliver(reply, user);
    const response = responses.pop();
    return { layout, pdu: response && layout && toPdu(response, layout) };
  }
  return { asked, read };
}

export function communitySession(transport: Transport, credentials: CommunityCredentials): Session {
  const session = openSession(credentials.version);
  return {
    async send(request) {
      const writes = request.type === 'set';
      if (writes && !credentials.writeCommunity) {
        throw new SnmpError(
          'security',
          'The device has no write community, so nothing was sent. Add one in its settings.',
        );
      }
      return transport.exchange(() => {
        session.library.community = (writes && credentials.writeCommunity) || credentials.community;
        const { asked, read } = prepare(session, request);
        const accept = (reply: Frame) =>
          reply.version === asked.version ? read(reply).pdu : undefined;
        return { asked, accept };
      });
    },
  };
}

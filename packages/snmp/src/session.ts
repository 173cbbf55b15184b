import { SnmpError } from './errors';
import { encodeCommunityMessage } from './message';
import type { CommunityCredentials } from './model';
import { encodePdu, PDU, type OutgoingPdu, type Pdu } from './pdu';
import type { Transport } from './transport';
import { encodeBindings } from './varbinds';

/** Puts a PDU into the envelope of one SNMP version, and takes only a fitting response. */
export interface Session {
  /** One attempt. Nothing if no response came in time. */
  send(pdu: OutgoingPdu): Promise<Pdu | undefined>;
  /** An error, if it can show that wrong credentials are why the agent keeps silent. */
  explainSilence?(): Promise<SnmpError | undefined>;
}

const SYS_UP_TIME = [1, 3, 6, 1, 2, 1, 1, 3, 0];

/** The request that any living agent answers, if only with an error. */
export const PROBE: OutgoingPdu = {
  type: PDU.get,
  encodedBindings: encodeBindings([{ oid: SYS_UP_TIME }]),
};

export function communitySession(transport: Transport, credentials: CommunityCredentials): Session {
  const { version } = credentials;
  return {
    async send(request) {
      const writes = request.type === PDU.set;
      if (writes && !credentials.writeCommunity) {
        throw new SnmpError(
          'security',
          'The device has no write community, so nothing was sent. Add one in its settings.',
        );
      }
      const community = (writes && credentials.writeCommunity) || credentials.community;
      return transport.exchange(
        (id) => encodeCommunityMessage(version, community, encodePdu(id, request)),
        ({ message, pdu }) => {
          const fits = message.version === version && message.community === community;
          return fits && pdu?.type === PDU.response ? pdu : undefined;
        },
      );
    },
  };
}

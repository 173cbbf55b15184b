import { unlessDamaged } from './ber';
import { encodeCommunityMessage, type CommunityMessage } from './message';
import type { Credentials } from './model';
import { contentsOf, readV1Trap, responseTo, type Contents, type Verdict } from './notification';
import { PDU, readPdu } from './pdu';

/** Any community passes here: which ones are right depends on the device, which the caller finds. */
export function judgeCommunityMessage({ version, community, body }: CommunityMessage): Verdict {
  const matches = (credentials: Credentials) =>
    credentials.version !== '3' &&
    [credentials.community, credentials.writeCommunity].includes(community);
  const signed = (contents: Contents) => ({
    ...contents,
    security: { version, community },
    matches,
  });

  const verdict = unlessDamaged((): Verdict | undefined => {
    if (body.peek() === PDU.trapV1) return { notification: signed(readV1Trap(body)) };
    const pdu = readPdu(body);
    const contents = contentsOf(pdu);
    const acknowledge = () => encodeCommunityMessage(version, community, responseTo(pdu));
    return contents && { notification: signed(contents), acknowledge };
  });
  return verdict ?? { fault: 'malformed' };
}

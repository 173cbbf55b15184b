import type { RefusedSender } from '@atm-console/contract';
import type { Credentials, Notification } from '@atm-console/snmp';

/** What is needed to tell which device sent a trap. */
export interface TrapSender {
  readonly id: string;
  readonly name: string;
  readonly port: number;
  readonly credentials: Credentials;
}

/**
 * The devices that can have sent a notification, or why none can. There are several only if they
 * share an address and credentials, and it came from none of their ports.
 */
export function identify(
  { source, agentAddress, matches }: Pick<Notification, 'source' | 'agentAddress' | 'matches'>,
  at: (address: string) => readonly TrapSender[],
): readonly TrapSender[] | RefusedSender['reason'] {
  const atSource = at(source.address);
  // A relay keeps the agent's address, and an agent with several may send from any of them.
  const atAgent = agentAddress ? at(agentAddress) : [];
  const onPort = (senders: readonly TrapSender[]) =>
    senders.filter(({ port }) => port === source.port);

  for (const candidates of [onPort(atSource), onPort(atAgent), atAgent, atSource]) {
    const senders = candidates.filter(({ credentials }) => matches(credentials));
    if (senders.length > 0) return senders;
  }
  return atSource.length + atAgent.length > 0 ? 'wrong-credentials' : 'unknown-sender';
}

import type { Context } from '../../platform/context';
import { notFound } from '../../platform/problem';
import { loadAgents, type LaneAgent } from './agents';
import { clientsOf, type Client } from './clients';
import { listingsOf, type Listing } from './directory';
import { entriesOf, type LogEntry } from './logs';
import { serversOf, type Server } from './servers';

/** The LAN emulation of every device, joined. It is worked out from the stored rows when asked for. */
export interface LaneNetwork {
  readonly now: number;
  readonly agents: readonly LaneAgent[];
  readonly servers: readonly Server[];
  readonly listings: readonly Listing[];
  readonly log: readonly LogEntry[];
  readonly clients: readonly Client[];
}

export async function loadNetwork(context: Context): Promise<LaneNetwork> {
  const now = context.clock.now();
  const agents = await loadAgents(context);
  const servers = agents.flatMap(serversOf);
  const parts = {
    now,
    agents,
    servers,
    listings: agents.flatMap(listingsOf),
    log: entriesOf(servers),
  };
  return { ...parts, clients: clientsOf(parts) };
}

/** The names that any server or LECS table has, in order. */
export function elanNames({
  servers,
  listings,
}: Pick<LaneNetwork, 'servers' | 'listings'>): string[] {
  const names = [...servers.flatMap(({ elan }) => elan ?? []), ...listings.map(({ name }) => name)];
  return [...new Set(names)].sort((a, b) => a.localeCompare(b));
}

export function requireServer(
  { servers }: LaneNetwork,
  wanted: { readonly deviceId: string; readonly role: string; readonly index: string | number },
): Server {
  const server = servers.find(
    ({ deviceId, role, index }) =>
      deviceId === wanted.deviceId && role === wanted.role && `${index}` === `${wanted.index}`,
  );
  if (!server)
    throw notFound(`${wanted.role.toUpperCase()} on that device numbered`, `${wanted.index}`);
  return server;
}

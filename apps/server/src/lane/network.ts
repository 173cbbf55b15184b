import type { Context } from '../context';
import { notFound } from '../problem';
import { clientsOf, type Client } from './clients';
import { listingsOf, type Listing } from './directory';
import { entriesOf, type LogEntry } from './logs';
import { serversOf, type Server } from './servers';
import { loadSites, type Site } from './sites';

/** The LAN emulation of every device, joined. It is worked out from the stored rows when asked for. */
export interface Network {
  readonly now: number;
  readonly sites: readonly Site[];
  readonly servers: readonly Server[];
  readonly listings: readonly Listing[];
  readonly log: readonly LogEntry[];
  readonly clients: readonly Client[];
}

export async function loadNetwork(context: Context): Promise<Network> {
  const now = context.clock.now();
  const sites = await loadSites(context);
  const servers = sites.flatMap(serversOf);
  const parts = {
    now,
    sites,
    servers,
    listings: sites.flatMap(listingsOf),
    log: entriesOf(servers),
  };
  return { ...parts, clients: clientsOf(parts) };
}

/** The names that any server or LECS table has, in order. */
export function elanNames({ servers, listings }: Pick<Network, 'servers' | 'listings'>): string[] {
  const names = [...servers.flatMap(({ elan }) => elan ?? []), ...listings.map(({ name }) => name)];
  return [...new Set(names)].sort((a, b) => a.localeCompare(b));
}

export function requireServer(
  { servers }: Network,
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

import type { Level } from '@atm-console/atm';
import type { ConnectionKind } from '@atm-console/contract';

type Search = Record<string, string | number | undefined>;

/** A path with a query, less its empty values: `withSearch('/alarms', { severity: 'major' })`. */
export function withSearch(path: string, search: Search = {}): string {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(search)) {
    if (value !== undefined && value !== '') query.set(name, String(value));
  }
  return query.size > 0 ? `${path}?${query}` : path;
}

export function parseSearch(query: string): Record<string, string> {
  return Object.fromEntries(new URLSearchParams(query));
}

/** The pages that features link to. A grid's filters are in the search, under their API names. */
export const paths = {
  device: (id: string, tab = 'summary', search?: Search) =>
    withSearch(`/devices/${id}/${tab}`, search),
  links: (deviceId: string, level: Level, search?: Search) =>
    withSearch(`/devices/${deviceId}/${level}ls`, search),
  table: (deviceId: string, table: string, search?: Search) =>
    withSearch(`/devices/${deviceId}/tables`, { table, ...search }),
  connection: (id: string) => `/connections/${id}`,
  newConnection: (
    search?: Partial<{ kind: ConnectionKind; level: Level; deviceId: string; portKey: string }>,
  ) => withSearch('/connections/new', search),
  /** With a node or trunk selected, or with the trunks of a path (their ids, joined by commas) lit. */
  topology: (search?: Partial<{ node: string; trunk: string; path: string }>) =>
    withSearch('/topology', search),
  lookUp: (search?: Partial<{ deviceId: string; address: string }>) =>
    withSearch('/routing', search),
  trace: (search: { connectionId: string } | { deviceId: string; link: string }) =>
    withSearch('/trace', search),
  impact: (search?: Partial<{ trunkId: string; nodeId: string }>) =>
    withSearch('/impact/loss', search),
  discovery: (search?: { deviceId: string }) => withSearch('/discovery', search),
  addresses: (search?: { q: string }) => withSearch('/addresses', search),
  elan: (key: string) => `/elans/${encodeURIComponent(key)}`,
  /** These two open their dialog for an operator. */
  restore: (deviceId: string) => withSearch('/drift', { deviceId, restore: 'true' }),
  replacement: (deviceId: string) => `/devices/${deviceId}/summary?replacement=true`,
  change: (id: string) => `/changes/${id}`,
  idslLine: (deviceId: string, ifIndex: number | string) => `/idsl/${deviceId}/${ifIndex}`,
};

import { readFile } from 'node:fs/promises';

const SOCKET_TABLES = ['/proc/net/udp', '/proc/net/udp6'];

/** How many datagrams Linux dropped because a port's buffer was full. Other systems give 0. */
export async function countOverflow(port: number): Promise<number> {
  const tables = await Promise.all(
    SOCKET_TABLES.map((file) => readFile(file, 'latin1').catch(() => '')),
  );
  return dropsOn(port, tables.join('\n'));
}

/** A line's second field is the local ADDRESS:PORT in hex, and its thirteenth the drops. */
function dropsOn(port: number, table: string): number {
  const suffix = `:${port.toString(16).toUpperCase().padStart(4, '0')}`;
  return table
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .filter(([, local]) => local?.endsWith(suffix))
    .reduce((sum, fields) => sum + (Number(fields[12]) || 0), 0);
}

import type { Row, Value } from '@atm-console/mib';
import { rowsOfServer, type Server } from './servers';

export interface LogEntry {
  readonly server: Server;
  readonly instance: string;
  readonly at: string | null;
  readonly address: string | null;
  readonly code: Value | undefined;
}

/** Newest first. Entries with the same time keep their log's order, which is numbered downwards. */
export function entriesOf(servers: readonly Server[]): LogEntry[] {
  const entries = servers.flatMap((server) => {
    const { role, agent } = server;
    return rowsOfServer<Row>(server, agent.rows(`${role}ErrLogTable`)).map(
      ({ instance, values }) => ({
        server,
        instance,
        at: agent.timeOf(values[`${role}ErrLogTime`]),
        address: values[`${role}ErrLogAtmAddr`]?.toString() || null,
        code: values[`${role}ErrLogErrCode`],
      }),
    );
  });
  return entries.sort((a, b) => (b.at ?? '').localeCompare(a.at ?? ''));
}

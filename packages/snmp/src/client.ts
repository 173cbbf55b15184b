import type { MibTable, Varbind } from '@atm-console/mib';
import { Agent } from './agent';
import { getValues, requireEcho } from './get';
import type { SnmpClient, Target, Traits, WalkOptions } from './model';
import { parseOid } from './oid';
import { toSnmpError } from './problems';
import { communitySession } from './session';
import { walkTable } from './table-walk';
import { Transport } from './transport';
import { usmSession } from './usm-session';
import { toVarbind } from './varbinds';

/** Opens nothing until the first request. Keep one per device: its limits hold across calls. */
export function createClient(target: Target, traits: Traits = {}): SnmpClient {
  const { credentials } = target;
  const transport = new Transport(target);
  const session =
    credentials.version === '3'
      ? usmSession(transport, credentials)
      : communitySession(transport, credentials);
  const agent = new Agent(target, transport, session, traits);
  const rowCounts = new Map<string, number>();

  async function read(table: MibTable, options: WalkOptions) {
    if (options.prefix) return walkTable(agent, table, options);
    const walk = await walkTable(agent, table, options, rowCounts.get(table.oid));
    if (walk.outcome.complete) rowCounts.set(table.oid, walk.grid.size);
    return walk;
  }

  return {
    get: (oids) => withSnmpErrors(() => getValues(agent, oids.map(parseOid))),
    set: (varbinds) => withSnmpErrors(() => setValues(agent, varbinds)),
    async walk(table, options = {}) {
      const { grid, outcome } = await read(table, options);
      return { ...grid.toRows(table), ...outcome };
    },
    async scan(table, columns) {
      const { grid, outcome } = await read(table, { columns });
      return { digest: grid.digest(), rows: () => grid.toRows(table).rows, ...outcome };
    },
    learnt: () => ({ traits: agent.traits, statistics: transport.statistics }),
    close: () => transport.close(),
  };
}

async function setValues(agent: Agent, varbinds: readonly Varbind[]): Promise<void> {
  const written = varbinds.map(({ oid, value }) => toVarbind(parseOid(oid), value));
  const response = await agent.write({ type: 'set', varbinds: written });
  const oids = written.map(({ oid }) => oid);
  requireEcho(response, oids);
}

async function withSnmpErrors<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw toSnmpError(error);
  }
}

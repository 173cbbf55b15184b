/** Asks one agent who it is and who its neighbours are. It only reads. */
import type { TableName, Values } from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import { SnmpError, type SnmpClient } from '@atm-console/snmp';
import { readRow } from '../../devices/polling';
import { groupPairs } from '../../platform/group-by';

const MOST_PORTS = 4096;
const NO_ADDRESS = '0.0.0.0';

export interface Neighbour {
  /** The name of the surveyed device's own port. */
  readonly port: string;
  readonly host: string | undefined;
  readonly pnniNodeId: string | undefined;
}

export interface Neighbourhood {
  readonly name: string | null;
  readonly description: string | null;
  readonly location: string | null;
  readonly pnniNodeIds: readonly string[];
  readonly neighbours: readonly Neighbour[];
  /** Why some neighbours may be missing. */
  readonly problem: string | null;
}

const textIn = (values: Values | null, column: string) => String(values?.[column] ?? '') || null;

export async function readNeighbourhood(client: SnmpClient): Promise<Neighbourhood | SnmpError> {
  try {
    const system = await readRow(client, catalogue.table('system'), '0');
    return {
      name: textIn(system, 'sysName'),
      description: textIn(system, 'sysDescr'),
      location: textIn(system, 'sysLocation'),
      ...(await readNeighbours(client)),
    };
  } catch (error) {
    if (error instanceof SnmpError) return error;
    throw error;
  }
}

async function readNeighbours(client: SnmpClient) {
  let problem: string | null = null;
  async function read(table: TableName, ...columns: string[]): Promise<Values[]> {
    const walk = await client.walk(catalogue.table(table), { columns, maxRows: MOST_PORTS });
    if (!walk.complete)
      problem ??= `Some of its neighbours may be missing. ${walk.problem ?? ''}`.trim();
    return walk.rows.map(({ values }) => values);
  }

  const hosts = new Map(
    byPort(
      await read('atmInterfaceConfTable', 'atmInterfaceMyNeighborIpAddress'),
      'ifIndex',
      'atmInterfaceMyNeighborIpAddress',
    ),
  );
  const nodes = await read('pnniNodeTable', 'pnniNodeId');
  const links = await read('pnniLinkTable', 'pnniLinkIfIndex', 'pnniLinkRemoteNodeId');
  const nodeIds = groupPairs(byPort(links, 'pnniLinkIfIndex', 'pnniLinkRemoteNodeId'));
  const ports = [...new Set([...hosts.keys(), ...nodeIds.keys()])];
  const names = new Map(
    byPort(ports.length > 0 ? await read('ifXTable', 'ifName') : [], 'ifIndex', 'ifName'),
  );

  function neighboursOn(ifIndex: number): Neighbour[] {
    const [port, host] = [names.get(ifIndex) ?? `ifIndex ${ifIndex}`, hosts.get(ifIndex)];
    const ids = nodeIds.get(ifIndex) ?? [];
    if (ids.length <= 1) return [{ port, host, pnniNodeId: ids[0] }];
    // Several PNNI links on one interface are tunnels, and ILMI sees only the switch that carries them.
    const beyond = ids.map((pnniNodeId) => ({ port, host: undefined, pnniNodeId }));
    return [{ port, host, pnniNodeId: undefined }, ...beyond];
  }

  return {
    pnniNodeIds: nodes.map(({ pnniNodeId }) => String(pnniNodeId)),
    neighbours: ports.flatMap(neighboursOn),
    problem,
  };
}

/** Leaves out what means "none": ifIndex 0, the address 0.0.0.0, and a node ID of zeros. */
function byPort(rows: readonly Values[], portColumn: string, column: string) {
  const entries = rows.map(
    (values) => [Number(values[portColumn]), String(values[column] ?? '')] as const,
  );
  return entries.filter(([port, text]) => port > 0 && text !== NO_ADDRESS && !/^0*$/.test(text));
}

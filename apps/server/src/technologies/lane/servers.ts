import type { LaneRole, LaneServer } from '@atm-console/contract';
import type { Row, Values } from '@atm-console/mib';
import { EVERY_BIT } from './address-input';
import { onDevice, type LaneAgent } from './agents';
import { elanKey, termsOf } from './terms';

export const ROLES = ['lecs', 'les', 'bus'] as const;

/** The names of the same objects in the LECS, LES and BUS modules. */
export const NAMES = {
  lecs: { prefix: 'lecs', since: 'lecsLastInitialized', counters: 'lecsStatsTable' },
  les: { prefix: 'les', since: 'lesLastChange', counters: 'lesStatTable' },
  bus: { prefix: 'busConf', since: 'busConfLastChange', counters: 'busStatTable' },
} as const;

export interface Server extends LaneServer {
  readonly agent: LaneAgent;
  readonly row: Row;
}

/** A server is shut down if an operator disabled it, and down if it failed. */
export function stateOfServer(role: LaneRole, values: Values): LaneServer['state'] {
  const { prefix } = NAMES[role];
  const { [`${prefix}RowStatus`]: row = 'active', [`${prefix}OperStatus`]: oper } = values;
  if (oper === 'up') return 'up';
  if (row !== 'active' || values[`${prefix}AdminStatus`] === 'down') return 'shut-down';
  return oper === undefined ? 'unknown' : 'down';
}

export function elanOfServer(role: LaneRole, values: Values): string | null {
  return role === 'lecs' ? null : elanKey(values[`${NAMES[role].prefix}ElanName`]?.toString());
}

/** "the LES on cloquet-core" */
export const titleOf = ({ role, deviceName }: Pick<LaneServer, 'role' | 'deviceName'>): string =>
  `the ${role.toUpperCase()} on ${deviceName}`;

export function serversOf(agent: LaneAgent): Server[] {
  return ROLES.flatMap((role) =>
    agent.rows(`${role}ConfTable`).map((row: Row): Server => {
      const { values, instance } = row;
      return {
        ...onDevice(agent),
        ...termsOf(values.lesLanType, values.lesMaxFrameSize),
        agent,
        row,
        role,
        index: Number(instance),
        address: addressOf(role, values),
        state: stateOfServer(role, values),
        since: agent.timeOf(values[NAMES[role].since]),
        elan: elanOfServer(role, values),
        log: logOf(agent, role, instance),
        writable: agent.device.writable === 1,
        stale: agent.freshness.stale,
      };
    }),
  );
}

/**
 * A server that is not up may report no address. Its configured address is used, if that is
 * complete.
 */
function addressOf(role: LaneRole, values: Values): string | null {
  const read = (part: string) => String(values[`${NAMES[role].prefix}AtmAddr${part}`] ?? '');
  const given = ['', EVERY_BIT].includes(read('Mask')) ? read('Spec') : '';
  const choices = [read('Actual'), given];
  if (stateOfServer(role, values) !== 'up') choices.reverse();
  return choices.find((address) => /[^0]/.test(address)) ?? null;
}

function logOf(agent: LaneAgent, role: LaneRole, instance: string): LaneServer['log'] {
  const rows: readonly Row[] = agent.rows(`${role}ErrCtlTable`);
  const values = rows.find((row) => row.instance === instance)?.values;
  if (!values) return null;
  if (values[`${role}ErrCtlAdminStatus`] !== 'enable') return 'off';
  return (values[`${role}ErrCtlOperStatus`] ?? 'active') === 'active' ? 'on' : 'failed';
}

/** The rows of a table that belong to a server. */
export function rowsOfServer<Item extends Row>({ index }: Server, rows: readonly Item[]): Item[] {
  return rows.filter(({ instance }) => instance.startsWith(`${index}.`));
}

/** The server at an address, or else the one of that ELAN whose address is not known just now. */
export function serverAt(
  servers: readonly Server[],
  role: LaneRole,
  address: string | undefined,
  elan: string | null,
): Server | undefined {
  const ofRole = servers.filter((server) => server.role === role);
  return (
    ofRole.find((server) => server.address === address) ??
    ofRole.find((server) => server.address === null && server.elan === elan)
  );
}

export const present = ({ agent, row, ...server }: Server): LaneServer => server;

import type { LaneAction } from '@atm-console/contract';
import type { Row } from '@atm-console/mib';
import type { Plan } from '../../../devices/changes';
import { Problem } from '../../../platform/problem';
import { capitalised, someOf } from '../../../platform/words';
import type { LaneNetwork } from '../network';
import { NAMES, titleOf, type Server } from '../servers';
import { edit } from './steps';

export function planAction(network: LaneNetwork, server: Server, action: LaneAction): Plan {
  if (action === 'start' || action === 'shut-down') return planAdminStatus(network, server, action);

  const { agent, role } = server;
  const table = `${role}ErrCtlTable` as const;
  const rows: readonly Row[] = agent.rows(table);
  const row = rows.find(({ instance }) => instance === server.row.instance);
  if (!row) throw new Problem(422, `${capitalised(titleOf(server))} keeps no error log.`);

  const verb = action.replace('-log', '');
  const title = `${capitalised(verb)} the error log of ${titleOf(server)}`;
  if (action !== 'clear-log') {
    return {
      title,
      steps: [edit(agent, title, table, row, { [`${role}ErrCtlAdminStatus`]: verb })],
    };
  }
  const column = `${role}ErrCtlClearLog`;
  return {
    title,
    steps: [
      { ...edit(agent, title, table, row, { [column]: verb }), before: {}, unverified: [column] },
    ],
    warnings: ['Its entries cannot be brought back.'],
  };
}

function planAdminStatus(
  { clients }: LaneNetwork,
  server: Server,
  action: 'start' | 'shut-down',
): Plan {
  const { agent, role, row, elan } = server;
  const { prefix } = NAMES[role];
  const title = `${action === 'start' ? 'Start' : 'Shut down'} ${titleOf(server)}`;
  const after =
    action === 'start'
      ? { [`${prefix}AdminStatus`]: 'up', [`${prefix}RowStatus`]: 'active' }
      : { [`${prefix}AdminStatus`]: 'down' };
  const steps = [edit(agent, title, `${role}ConfTable`, row, after)];
  if (action === 'start') return { title, steps };
  if (role === 'lecs') {
    return { title, steps, warnings: ['Joined clients carry on, but this LECS places no others.'] };
  }

  const members = clients.filter((each) => each.elan === elan && each.state === 'joined');
  const warning = `These clients of “${elan}” may lose their LAN: ${someOf(members.map(({ name }) => name))}.`;
  return {
    title,
    steps,
    interruptsTraffic: members.length > 0,
    warnings: members.length > 0 ? [warning] : [],
  };
}

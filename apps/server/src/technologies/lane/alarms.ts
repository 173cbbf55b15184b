import type { LaneRole } from '@atm-console/contract';
import type { Row } from '@atm-console/mib';
import type { Update } from '../../devices/polling';
import type { Condition, ConditionSource, PortMap } from '../../monitoring/alarms';
import { elanOfServer, ROLES, stateOfServer } from './servers';

const TABLES = ROLES.map((role) => `${role}ConfTable` as const);

export const LANE_CONDITIONS: ConditionSource<'lane-server-down'> = {
  rules: { 'lane-server-down': { evidence: TABLES } },
  watches: TABLES.map((table) => ({ table })),
  find: serversDown,
};

const EFFECTS: Record<LaneRole, Pick<Condition, 'severity' | 'detail'>> = {
  lecs: {
    severity: 'major',
    detail: 'It is enabled, and is not up. Joined clients carry on, but it can place no others.',
  },
  les: {
    severity: 'critical',
    detail:
      'It is enabled, and is not up, so its clients are out of their LAN. Check its port and address.',
  },
  bus: {
    severity: 'critical',
    detail:
      'It is enabled, and is not up, so its ELAN carries no broadcasts. Check its port and address.',
  },
};

/** A server that an operator has shut down or taken out of service raises no alarm. */
async function serversDown(update: Update, ports: PortMap) {
  const conditions: Condition<'lane-server-down'>[] = [];
  for (const role of ROLES) {
    const rows: readonly Row[] = await update.rows(`${role}ConfTable`);
    for (const { instance, values } of rows) {
      if (stateOfServer(role, values) !== 'down') continue;
      const elan = elanOfServer(role, values);
      const port = values.lecsAtmIfIndex
        ? ports.byIfIndex(Number(values.lecsAtmIfIndex))
        : undefined;
      conditions.push({
        ...EFFECTS[role],
        type: 'lane-server-down',
        resource: `${role} ${instance}`,
        subject: `${role.toUpperCase()} ${elan ? `of ELAN “${elan}”` : instance}`,
        ports: port ? [{ key: port.key, name: port.name }] : [],
      });
    }
  }
  return conditions;
}

/** The layers between a port and its cells: DS3 PLCP framing and transmission convergence (TC). */
import type { AlarmRegistry } from '../../monitoring/alarms';
import { rowScopes, type TrapRegistry } from '../../monitoring/traps';
import { SUBLAYER_CONDITIONS } from './alarms';

export function createLines({
  alarms,
  traps,
}: {
  alarms: AlarmRegistry;
  traps: TrapRegistry;
}): void {
  alarms.register({ conditions: SUBLAYER_CONDITIONS });
  traps.register({
    portScopes: (ifIndex) =>
      rowScopes(['atmInterfaceTCTable', 'atmInterfaceDs3PlcpTable'], ifIndex),
  });
}

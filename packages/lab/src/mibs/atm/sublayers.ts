import type { StoredRow } from '../../snmp/agent/table';
import type { Chassis } from '../../equipment/chassis';
import type { Port } from '../../equipment/port';

interface Outages {
  count: number;
  /** Of those that have ended. */
  seconds: number;
  /** When the present one began. */
  since?: number;
}

/** The TC sublayer and DS3 PLCP tables, which alarm while an enabled port has no signal. */
export function installSublayers(chassis: Chassis): void {
  const outages = new Map<string, Outages>();
  const column = (read: (outages: Outages) => string | number) => (row: StoredRow) =>
    read(outages.get(row.instance) ?? { count: 0, seconds: 0 });
  const secondsLost = ({ seconds, since }: Outages) =>
    seconds + (since === undefined ? 0 : Math.floor((chassis.now() - since) / 1000));

  const plcp = chassis.view.add('atmInterfaceDs3PlcpTable', {
    live: {
      atmInterfaceDs3PlcpSEFSs: column(secondsLost),
      atmInterfaceDs3PlcpUASs: column(secondsLost),
      atmInterfaceDs3PlcpAlarmState: column(({ since }) =>
        since === undefined ? 'noAlarm' : 'incomingLOF',
      ),
    },
  });
  const convergence = chassis.view.add('atmInterfaceTCTable', {
    live: {
      atmInterfaceOCDEvents: column(({ count }) => count),
      atmInterfaceTCAlarmState: column(({ since }) =>
        since === undefined ? 'noAlarm' : 'lcdFailure',
      ),
    },
  });

  function follow({ ifIndex, enabled, up }: Port): void {
    const past = outages.get(String(ifIndex)) ?? { count: 0, seconds: 0 };
    const lost = enabled && !up;
    if (lost === (past.since !== undefined)) return;
    outages.set(
      String(ifIndex),
      lost
        ? { ...past, count: past.count + 1, since: chassis.now() }
        : { count: past.count, seconds: secondsLost(past) },
    );
  }

  for (const port of chassis.hardware.ports) {
    const { medium } = port.spec;
    if (medium !== 'idsl') (medium === 'ds3' ? plcp : convergence).put(String(port.ifIndex), {});
    follow(port);
  }
  chassis.onPortChange(follow);
}

import type { Values } from '@atm-console/mib';
import type { Table } from '../../snmp/agent/table';
import type { Chassis } from '../../equipment/chassis';
import type { Loop } from './loop';
import type { Performance } from './performance';

const THRESHOLD_ALARMS = (['ES', 'SES'] as const).flatMap((count) =>
  (
    [
      ['Hourly', 'Hour'],
      ['Daily', 'Day'],
    ] as const
  ).flatMap(([span, period]) =>
    (['Net', 'Cust'] as const).map((direction) => ({
      name: `${count}${span}${direction}` as const,
      threshold: `avIdsl${span}${count}Threshold`,
      count: `${count}${direction}` as const,
      period,
    })),
  ),
);

/** Sets a line's nine alarms from its counts, and sends a trap for each one that changes. */
export function assessAlarms(
  chassis: Chassis,
  table: Table,
  { port }: Loop,
  performance: Performance,
  profile: Values,
): void {
  const instance = String(port.ifIndex);
  const states = [
    ['LOS', port.enabled && !port.up] as const,
    // A threshold of 0 is taken to be met by the first error, rather than by none.
    ...THRESHOLD_ALARMS.map(
      ({ name, threshold, count, period }) =>
        [
          name,
          performance.worst(period, count) >= Math.max(1, Number(profile[threshold])),
        ] as const,
    ),
  ];
  const known = table.get(instance) !== undefined;
  for (const [name, active] of states) {
    const column = `avIdslAlarm${name}` as const;
    const state = active ? 'active' : 'inactive';
    if (table.get(instance)?.values[column] === state) continue;
    table.put(instance, { [column]: state, avIdslAlarmLastChange: known ? chassis.uptime() : 0 });
    if (!known) continue;
    chassis.hardware.notify({
      name: `avIdsl${name}Trap`,
      objects: [
        ['ifIndex', instance, port.ifIndex],
        [column, instance, state],
      ],
    });
  }
}

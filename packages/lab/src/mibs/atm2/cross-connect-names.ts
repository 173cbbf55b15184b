import type { Level } from '../switching/dialect';
import type { Chassis } from '../../equipment/chassis';

/** The customer names a cross-connect, and the switch gives it a circuit ID. */
export function installCrossConnectNames({ view, hardware }: Chassis, level: Level): void {
  const prefix = `atm${level}CrossConnect` as const;
  view.add(`${prefix}XTable`, {
    rowsOf: view.table(`${prefix}Table`),
    live: {
      [`${prefix}UserName`]: ({ values }) => values[`${prefix}UserName`] ?? '',
      [`${prefix}ProviderName`]: ({ index: [id] }) =>
        `${hardware.spec.name}/${level}${id}`.toUpperCase(),
    },
  });
}

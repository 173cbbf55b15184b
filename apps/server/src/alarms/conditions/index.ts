import type { TableName } from '@atm-console/mib';
import { unsettledChanges } from '../../changes/repository';
import { INVENTORY_TABLES } from '../../inventory/inventory';
import { loadPorts } from '../../inventory/stored-ports';
import type { Update, Watch } from '../../polling/model';
import { circuitFaults } from './circuits';
import type { Condition } from './condition';
import { changesLeft, unreachability } from './device';
import { diagnosticsRunning, lineFaults } from './idsl';
import { PNNI_WATCHES, pnniFaults } from './pnni';
import { LANE_WATCHES, laneFaults } from './lane';
import { portMapOf } from './port-map';
import { portsDown, sublayerFaults } from './ports';
import { lostConfiguration, replacement } from './record';

/** Ports and circuits are watched by the inventory. */
export const WATCHES: readonly Watch[] = [
  { table: 'atmInterfaceDs3PlcpTable', columns: ['atmInterfaceDs3PlcpAlarmState'] },
  { table: 'atmInterfaceTCTable', columns: ['atmInterfaceTCAlarmState'] },
  { table: 'avIdslAlarmTable' },
  { table: 'avIdslStatusTable', columns: ['avIdslDiagCode', 'avIdslDiagCodeNodeId'] },
  ...LANE_WATCHES,
  ...PNNI_WATCHES,
];

/** Every table that has a say in a condition. */
export const CONDITION_TABLES: readonly TableName[] = [
  ...INVENTORY_TABLES,
  ...WATCHES.map(({ table }) => table),
  'ifStackTable',
  'avIdslConfigTable',
];

/** What is wrong on a device. Its cost follows the number of ports and faults, not of links. */
export async function conditionsOf(update: Update): Promise<Condition[]> {
  const { db, device } = update;
  const own = [
    ...unreachability(device),
    ...replacement(device),
    ...changesLeft(device.id, await unsettledChanges(db, device.id)),
  ];
  if (device.state !== 'reachable') return own;

  const ports = portMapOf(
    await loadPorts(db, device.id),
    await update.rows('ifStackTable'),
    await update.rows('avIdslConfigTable'),
  );
  return [
    ...own,
    ...portsDown(ports),
    ...sublayerFaults(
      ports,
      await update.rows('atmInterfaceDs3PlcpTable'),
      await update.rows('atmInterfaceTCTable'),
    ),
    ...lineFaults(ports, await update.rows('avIdslAlarmTable')),
    ...diagnosticsRunning(ports, await update.rows('avIdslStatusTable')),
    ...(await pnniFaults(update, ports)),
    ...(await laneFaults(update, ports)),
    ...(await lostConfiguration(db, device.id)),
    ...(await circuitFaults(update, ports)),
  ];
}

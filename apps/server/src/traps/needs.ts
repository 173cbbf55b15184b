import type { TableName } from '@atm-console/mib';
import { inventorySubscriber } from '../inventory/subscriber';
import type { Scope } from '../polling/model';
import type { Decoded } from './decode';

/** What to read because of a trap. What the trap itself claims is only ever logged. */
export interface Need {
  readonly scopes?: readonly Scope[];
  /** Read and stored after `scopes`, so that a cause need not wait for its consequences. */
  readonly afterwards?: readonly Scope[];
  /** Brings the device's next status poll this near. */
  readonly statusWithinMs?: number;
}

/** Time for calls to be released or set up again after a port has changed. No trap says so. */
const SETTLE_MS = 3000;

const PORT_TABLES: readonly TableName[] = [
  'ifTable',
  'atmInterfaceTCTable',
  'atmInterfaceDs3PlcpTable',
  'avIdslAlarmTable',
  'avIdslStatusTable',
];

/** The status columns of ports, links, cross-connects and calls, in every dialect. */
const STATUS: readonly Scope[] = inventorySubscriber.watches ?? [];
const SOFT_PVC_STATUS = statusOf('atmSoftPVccTable', 'atmSoftPVpcTable');
/** A Xylan switch keeps a port's state by slot and port, which a trap does not give. */
const SLOT_PORT_STATUS = statusOf('xylnatmInterfaceConfTable');

export function needOf({ name, ifIndex, values, rows: named }: Decoded): Need | undefined {
  switch (name) {
    case 'authenticationFailure':
      // The wrong community may be ours, and then each poll would bring another trap.
      return undefined;
    case 'coldStart':
    case 'warmStart':
      // A status poll sees the new uptime, and then reads every table.
      return { statusWithinMs: 0 };
    case 'linkDown':
      return { scopes: port(ifIndex), afterwards: STATUS, statusWithinMs: SETTLE_MS };
    case 'linkUp':
      // Together, or the circuits would for a moment seem to be down with no cause.
      return { scopes: [...port(ifIndex), ...STATUS], statusWithinMs: SETTLE_MS };
    case 'atmSoftPvcCallFailuresTrap':
      return { scopes: [...SOFT_PVC_STATUS, { table: 'atmSoftPvcBaseGroup' }] };
    case 'atmIntfPvcFailuresTrap':
      return { scopes: [...rows(['atmInterfaceExtTable'], ifIndex), ...STATUS] };
    case 'atmfVpcChange':
      return { scopes: rows(['atmfVpcTable', 'atmVplTable'], ifIndex, values.atmfVpcVpi) };
    case 'atmfVccChange': {
      const { atmfVccVpi, atmfVccVci } = values;
      return { scopes: rows(['atmfVccTable', 'atmVclTable'], ifIndex, atmfVccVpi, atmfVccVci) };
    }
    case 'atmfAtmServiceConfFail':
      return { scopes: [{ table: 'atmfAutoConfigGroup' }] };
    default:
      return name || ifIndex ? { scopes: [...port(ifIndex), ...named] } : undefined;
  }
}

function port(ifIndex: number | undefined): Scope[] {
  return [...rows(PORT_TABLES, ifIndex), ...SLOT_PORT_STATUS];
}

/** One row of each table, or all of them if the trap does not say which. */
function rows(tables: readonly TableName[], ...index: unknown[]): Scope[] {
  const isArc = (arc: unknown) => typeof arc === 'number' && arc >= 0 && arc < 2 ** 32;
  const instance = index.every(isArc) ? index.join('.') : undefined;
  return tables.map((table) => ({ table, instance }));
}

function statusOf(...tables: TableName[]): Scope[] {
  return STATUS.filter((scope) => tables.some((table) => table === scope.table));
}

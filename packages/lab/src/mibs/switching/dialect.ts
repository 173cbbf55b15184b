import type { Value } from '@atm-console/mib';
import type { Lifecycle } from '../../snmp/agent/table';
import type { Port } from '../../equipment/port';
import type { DescriptorType } from '../../spec/traffic';

/** As spelt in object names: atmVplTable, atmVcCrossConnectTable. */
export type Level = 'Vp' | 'Vc';

/** How ATM-MIB and Xylan's copy of it say the same things. */
export interface Dialect {
  /** What every object's name begins with. */
  readonly prefix: 'atm' | 'atmx';
  /** Whether the agent has only the columns and descriptor types of RFC 1695. */
  readonly classic: boolean;
  /** The arcs that stand for a port in an index. */
  portArcs(port: Port): number[];
  lifecycle(column: string): Lifecycle;
  typeName(value: Value | undefined): string;
  typeValue(type: DescriptorType): Value;
  operStatus(up: boolean): Value;
  timestamp(uptime: number): Value;
}

import type { Device } from '@atm-console/contract';
import type { TableName } from '@atm-console/mib';

const CALLER_TABLES: TableName[] = ['atmSoftPvcBaseGroup', 'atmSoftPVccTable', 'atmSoftPVpcTable'];
const ADDRESS_TABLE: TableName = 'atmInterfaceSoftPvcAddressTable';

export function makesSoftPvcs({ tables }: Device): boolean {
  return CALLER_TABLES.some((table) => tables.includes(table));
}

export function takesSoftPvcs({ tables }: Device): boolean {
  return tables.includes(ADDRESS_TABLE);
}

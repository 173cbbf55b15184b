/** Where in the MIBs an ATM address or prefix occurs, and what it means there. */
import type { AddressRole } from '@atm-console/contract';
import type { ColumnName, TableName, Value, Values, ValuesOf } from '@atm-console/mib';
import type { Snapshot } from '../../devices/polling';
import { createRegistry } from '../../platform/contributions';
import type { PortReference } from './schema';

export interface AddressMeaning<V = Values> {
  /** Nothing for a row that does not count. */
  readonly role: AddressRole | ((row: V) => AddressRole | undefined);
  readonly port?: (row: V) => PortReference | undefined;
  /** The length of a prefix. Without it, the value's own size tells an address from a prefix. */
  readonly bits?: (row: V) => Value | undefined;
  readonly detail?: string | ((row: V) => Value | undefined);
}

export interface AddressSource {
  readonly table: TableName;
  readonly columns: readonly string[];
  /** A second table, on which the meaning depends. */
  readonly dependsOn?: TableName;
  meaningOn(snapshot: Snapshot): Promise<AddressMeaning> | AddressMeaning;
}

export function addressesIn<Name extends TableName>(
  table: Name,
  columns: ColumnName<Name> | readonly ColumnName<Name>[],
  meaning: AddressRole | AddressMeaning<ValuesOf<Name>>,
): AddressSource {
  // A table's rows are decoded by the catalogue from which their type is generated.
  const untyped = (typeof meaning === 'string' ? { role: meaning } : meaning) as AddressMeaning;
  return {
    table,
    columns: typeof columns === 'string' ? [columns] : columns,
    meaningOn: () => untyped,
  };
}

/** For an address whose meaning depends on the rows of a second table. */
export function joinedAddressesIn<Name extends TableName, Second extends TableName>(
  table: Name,
  column: ColumnName<Name>,
  dependsOn: Second,
  meaningOf: (rows: ValuesOf<Second>[]) => AddressMeaning<ValuesOf<Name>>,
): AddressSource {
  const meaningOn = async (snapshot: Snapshot) =>
    meaningOf((await snapshot.rows(dependsOn)).map(({ values }) => values)) as AddressMeaning;
  return { table, columns: [column], dependsOn, meaningOn };
}

export const interfaceAt = (ifIndex: Value | undefined) =>
  typeof ifIndex === 'number' && ifIndex > 0 ? { ifIndex } : undefined;
export const ownPort = ({ ifIndex }: { ifIndex: number }) => interfaceAt(ifIndex);

const COMMON_SOURCES = [
  addressesIn('atmInterfaceSoftPvcAddressTable', 'atmInterfaceSoftPvcAddress', {
    role: 'soft-pvc-address',
    port: ownPort,
  }),
  addressesIn('atmSoftPVccTable', 'atmSoftPVccTargetAddress', { role: 'target', port: ownPort }),
  addressesIn('atmSoftPVpcTable', 'atmSoftPVpcTargetAddress', { role: 'target', port: ownPort }),
  addressesIn('atmInterfaceConfTable', 'atmInterfaceAdminAddress', {
    role: 'port',
    port: ownPort,
    detail: 'Administrative',
  }),
  addressesIn('atmInterfaceConfTable', 'atmInterfaceSubscrAddress', {
    role: 'port',
    port: ownPort,
    detail: 'Subscriber’s',
  }),
  addressesIn('atmSwitchAddressTable', 'atmSwitchAddressAddress', 'switch'),
];

export type AddressRegistry = ReturnType<typeof createAddressRegistry>;

export const createAddressRegistry = () =>
  createRegistry((parts: readonly (readonly AddressSource[])[]) =>
    [COMMON_SOURCES, ...parts].flat(),
  );

import type { Connection } from '@atm-console/contract';
import type { Column } from '../../components/grid/types';
import { endName, kindName, titleOf } from '../../components/network/connection-words';

type Item = { connection: Connection };

function endsOf({ connection: { from, leaves } }: Item): string {
  const far = leaves
    .map((leaf) => leaf.deviceName ?? 'an address')
    .filter((name) => name !== from.deviceName);
  return [from.deviceName, [...new Set(far)].join(', ')].filter(Boolean).join(' → ');
}

/** What every report says of a connection. Its exact ends are in the CSV file. */
export const connectionColumns: Column<Item, never>[] = [
  { header: 'Connection', value: ({ connection }) => titleOf(connection), wrap: true },
  { header: 'Customer', value: ({ connection }) => connection.customer, truncate: true },
  { header: 'Kind', value: ({ connection }) => kindName(connection), secondary: true },
  { header: 'Where', value: endsOf, truncate: true, secondary: true },
  { header: 'From', value: ({ connection }) => endName(connection.from), exportOnly: true },
  {
    header: 'To',
    value: ({ connection }) => connection.leaves.map(endName).join(', '),
    exportOnly: true,
  },
];

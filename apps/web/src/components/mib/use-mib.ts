import type { Device, ResponseOf } from '@atm-console/contract';
import type { MibObject, MibTable, Row, TableName, Values, ValuesOf } from '@atm-console/mib';
import type { UseQueryResult } from '@tanstack/react-query';
import { createContext, use } from 'react';
import { useApi } from '../../api';
import { usePorts } from '../network/use-ports';
import { objectsOf, type DeviceFacts } from './objects';

const MOST_ROWS = 1000;

export type TableAnswer = ResponseOf<'GET /devices/{id}/tables/{table}'>;
type RowsAnswer<Name extends TableName> = Omit<TableAnswer, 'items'> & {
  items: Row<ValuesOf<Name>>[];
};

/** Names that the tables within show in place of identifiers in hex, such as PNNI node IDs. */
export const IdentifierNames = createContext<DeviceFacts['names']>(undefined);

export function conditionsOf(where: Values): string[] {
  return Object.entries(where).map(([name, value]) => `${name}=${value}`);
}

/** The first 1,000 rows that have these values, with their freshness. `total` says if there are more. */
export function useMibRows<Name extends TableName>(
  deviceId: string,
  table: Name,
  where?: ValuesOf<Name>,
) {
  return useApi('GET /devices/{id}/tables/{table}', {
    params: { id: deviceId, table },
    query: { limit: MOST_ROWS, ...(where && { where: conditionsOf(where) }) },
  }) as UseQueryResult<RowsAnswer<Name>>;
}

export function useDeviceFacts(device: Device, { oidNames }: TableAnswer): DeviceFacts {
  const ports = usePorts(device.id);
  return { bootedAt: device.bootedAt, ports, oidNames, names: use(IdentifierNames) };
}

/** The table's objects that the device has. While it has no rows, that may be any of them. */
export function objectsHeld(table: MibTable, { total, columns }: TableAnswer): MibObject[] {
  return objectsOf(table).filter(
    ({ name, access }) => total === 0 || access === 'write-only' || columns.includes(name),
  );
}

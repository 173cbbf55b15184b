import { checkPrefix, MAX_PREFIX_BITS, parsePrefix, type Prefix } from '@atm-console/atm';
import type { ColumnName, MibTable, TableName, Values } from '@atm-console/mib';
import { fieldProblem } from '../../platform/problem';

type PrefixColumns = {
  [Name in TableName]?: readonly [hex: ColumnName<Name>, bits: ColumnName<Name>];
};

/** The tables whose rows are each about a prefix, and where they keep it. */
const PREFIX_COLUMNS: Partial<Record<string, readonly [string, string]>> = {
  pgIISPRouteAddrTable: ['pgIISPRouteAddrAddress', 'pgIISPRouteAddrPrefixLength'],
  pgIISPNetPrefixTable: ['pgIISPNetPrefixPrefix', 'pgIISPNetPrefixLength'],
  pnniRouteAddrTable: ['pnniRouteAddrAddress', 'pnniRouteAddrPrefixLength'],
  pnniSummaryAddressTable: ['pnniSummaryAddressAddress', 'pnniSummaryAddressPrefixLength'],
  pnniSummaryTable: ['pnniSummaryAddress', 'pnniSummaryPrefixLength'],
} satisfies PrefixColumns;

export function prefixOfRow(table: string, values: Values): Prefix | undefined {
  const [hex, bits] = (PREFIX_COLUMNS[table] ?? []).map((column) => values[column]);
  return typeof hex === 'string' && typeof bits === 'number' ? { hex, bits } : undefined;
}

/** Refuses a new row whose prefix has bits set beyond its length. */
export function checkPrefixRow({ name }: MibTable, values: Values): void {
  const prefix = prefixOfRow(name, values);
  const message = prefix && checkPrefix(prefix);
  if (message) throw fieldProblem(422, { field: `values.${PREFIX_COLUMNS[name]?.[0]}`, message });
}

export function refusePrefix(status: 409 | 422, message: string): never {
  throw fieldProblem(status, { field: 'prefix', message });
}

/** The `prefix` of a request. */
export function requirePrefix(text: string, maxBits = MAX_PREFIX_BITS): Prefix {
  const prefix = parsePrefix(text, maxBits);
  return 'problem' in prefix ? refusePrefix(422, prefix.problem) : prefix;
}

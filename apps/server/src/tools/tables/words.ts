/** How the plan of a write to any table speaks of its row and values. */
import { formatAtmAddress } from '@atm-console/atm';
import { decodeIndex, enumerationLabel, inSentence, namesPort } from '@atm-console/mib';
import { objectLabel, rowLabel, tableLabel } from '@atm-console/mib';
import type { MibObject, MibTable, Value, Values } from '@atm-console/mib';

export interface NamedRow {
  readonly table: MibTable;
  readonly instance: string;
  /** The device's. */
  readonly ports: readonly { readonly ifIndex?: number; readonly name: string }[];
}

function describe({ ports }: NamedRow, object: MibObject, value: Value): Value {
  const { type, text, enumeration } = object.syntax;
  if (namesPort(object)) return ports.find(({ ifIndex }) => ifIndex === value)?.name ?? value;
  if (typeof value === 'number') return value;
  if (enumeration) return enumerationLabel(value);
  if (text || value === '') return `“${value}”`;
  return type === 'OctetString' ? formatAtmAddress(value) : value;
}

/** "ATM VCL (ATM1/1, VPI 0, VCI 32)". */
export function rowName(row: NamedRow): string {
  const { table, instance } = row;
  const index = decodeIndex(table, instance) ?? {};
  const which = rowLabel(table, index, (object, value) => describe(row, object, value));
  return `${inSentence(tableLabel(table.name))}${which && ` (${which})`}`;
}

/** "admin status to Down and alias to “Spare”". */
export function settingsOf(row: NamedRow, values: Values): string {
  const settings = row.table.columns.flatMap((column) => {
    const value = values[column.name];
    if (value === undefined) return [];
    return `${inSentence(objectLabel(row.table, column))} to ${describe(row, column, value)}`;
  });
  return new Intl.ListFormat('en-GB').format(settings);
}

/** Turns a table's rows into rows of the directory. */
import { bareHex } from '@atm-console/atm';
import { ADDRESS_ROLES } from '@atm-console/contract';
import { lifecycleOf, type Row, type TableName, type Value, type Values } from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import type { Snapshot } from '../../devices/polling';
import { searchText, toJson } from '../../platform/store';
import type { AddressRow } from './schema';
import type { AddressMeaning, AddressSource } from './sources';
import { digitsOf, E164_DIGITS, NSAP_DIGITS, prefixValue, readValue, wholeOf } from './value';

const ROLES = Object.keys(ADDRESS_ROLES);
/** The longest that a textual convention allows. */
const MAX_DIGITS = 80;
const OUT_OF_SERVICE: readonly unknown[] = ['invalid', 'notInService', 'notReady'];

/** Rows with the same meaning, such as soft PVCs from one port to one address, give one sighting. */
export async function sightingsIn(
  snapshot: Snapshot,
  table: TableName,
  sources: readonly AddressSource[],
): Promise<AddressRow[]> {
  const rows: readonly Row[] = await snapshot.rows(table);
  if (rows.length === 0) return [];
  const status = lifecycleOf(catalogue.table(table))?.column ?? '';
  const inService = rows.filter(({ values }) => !OUT_OF_SERVICE.includes(values[status]));

  const found = new Map<string, AddressRow>();
  for (const source of sources.filter((each) => each.table === table)) {
    const meaning = await source.meaningOn(snapshot);
    for (const { values } of inService) {
      for (const sighting of sightingsOf(source, meaning, values)) {
        found.set(sighting.key, { ...sighting, device_id: snapshot.device.id });
      }
    }
  }
  return [...found.values()];
}

function sightingsOf(source: AddressSource, meaning: AddressMeaning, row: Values) {
  const role = typeof meaning.role === 'string' ? meaning.role : meaning.role(row);
  if (!role) return [];
  const detail = String(
    (typeof meaning.detail === 'function' ? meaning.detail(row) : meaning.detail) ?? '',
  );
  const data = toJson({ detail, port: meaning.port?.(row) });

  return source.columns.flatMap((column) => {
    const value = valueOf(row[column], meaning.bits?.(row));
    if (value === undefined) return [];
    const prefix = readValue(value);
    return {
      key: [source.table, value, role, data].join(' '),
      data,
      source: source.table,
      value,
      digits: digitsOf(prefix),
      bits: prefix.bits,
      role,
      rank: ROLES.indexOf(role),
      search: searchText(ADDRESS_ROLES[role].label, detail),
    };
  });
}

/** Undefined for the placeholders that agents give: no octets, all zeros, or text. */
function valueOf(given: Value | undefined, length: Value | undefined): string | undefined {
  const whole = wholeOf(bareHex(typeof given === 'string' ? given : ''));
  const { hex } = whole;
  if (!/^([0-9a-f]{2})+$/.test(hex) || hex.length > MAX_DIGITS) return undefined;
  if (typeof length === 'number') {
    return prefixValue({ hex, bits: Math.max(0, Math.min(length, whole.bits)) });
  }
  if (/^0+$/.test(hex)) return undefined;
  return hex.length === E164_DIGITS || hex.length >= NSAP_DIGITS ? hex : prefixValue(whole);
}

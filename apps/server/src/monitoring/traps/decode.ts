import type { Trap } from '@atm-console/contract';
import { decodeVarbind, type Catalogue, type Value, type Values } from '@atm-console/mib';
import type { Notification } from '@atm-console/snmp';
import type { Scope } from '../../devices/polling';
import type { TrapRules } from './registry';

/** These bound a row of the log, since a datagram can hold 64 KB. */
const MAX_OBJECTS = 32;
const MAX_TEXT_LENGTH = 256;

/** A notification as the catalogue reads it. */
export interface DecodedTrap {
  /** Left out if the catalogue does not define the trap. */
  readonly name?: string;
  readonly help?: string;
  /** Its objects and the index objects in their instances, by MIB name. */
  readonly values: Values;
  /** The rows that its objects are from. */
  readonly rows: readonly Scope[];
  /** The port that it is about. */
  readonly ifIndex?: number;
  readonly objects: Trap['objects'];
}

export function decode(
  catalogue: Catalogue,
  rules: TrapRules,
  { trapOid, varbinds }: Pick<Notification, 'trapOid' | 'varbinds'>,
): DecodedTrap {
  const read = varbinds.slice(0, MAX_OBJECTS).map((varbind) => decodeVarbind(catalogue, varbind));
  // Some agents send a column without the ifIndex object, or that object without its instance.
  const values: Record<string, Value | undefined> = {};
  for (const { index } of read) Object.assign(values, index);
  for (const { object, value } of read) if (object) values[object.name] = shorten(value);

  const port = rules.ifIndexOf(values);
  const { name, help } = catalogue.findNotification(trapOid) ?? {};
  return {
    name,
    help,
    values,
    rows: read.flatMap(({ table, index, instance }) =>
      table && index ? { table: table.name, instance } : [],
    ),
    ifIndex: typeof port === 'number' && port > 0 && port < 2 ** 31 ? port : undefined,
    objects: read.map(({ oid, object, instance, value }) => ({
      oid,
      name: object ? [object.name, instance].filter(Boolean).join('.') : null,
      value: shorten(value),
    })),
  };
}

function shorten(value: Value): Value {
  if (typeof value === 'number' || value.length <= MAX_TEXT_LENGTH) return value;
  return `${value.slice(0, MAX_TEXT_LENGTH)}…`;
}

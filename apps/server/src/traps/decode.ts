import type { Trap } from '@atm-console/contract';
import {
  decodeIndex,
  decodeValue,
  type MibObject,
  type NotificationName,
  type Value,
  type Values,
  type Varbind,
  type WireValue,
} from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import type { Notification } from '@atm-console/snmp';

/** These bound a row of the log, since a datagram can hold 64 KB. */
const MAX_OBJECTS = 32;
const MAX_TEXT_LENGTH = 256;

const NAMES = new Map(
  catalogue.notifications.map(({ oid, name }) => [oid, name as NotificationName]),
);

/** A notification as the catalogue reads it. */
export interface Decoded {
  /** Left out if the catalogue does not define the trap. */
  readonly name?: NotificationName;
  /** Its objects and the index objects in their instances, by MIB name. */
  readonly values: Values;
  /** The port that it is about. */
  readonly ifIndex?: number;
  readonly objects: Trap['objects'];
}

export function decode({ trapOid, varbinds }: Pick<Notification, 'trapOid' | 'varbinds'>): Decoded {
  const read = varbinds.slice(0, MAX_OBJECTS).map(readVarbind);
  // Some agents send a column without the ifIndex object, or that object without its instance.
  const values: Record<string, Value | undefined> = {};
  for (const { index } of read) Object.assign(values, index);
  for (const { object, shown } of read) if (object) values[object.name] = shown.value;

  // ILMI's port index is the ifIndex, or 0 for the port over which the message came.
  const port = values.ifIndex ?? values.atmfVccPortIndex ?? values.atmfVpcPortIndex;
  return {
    name: NAMES.get(trapOid),
    values,
    ifIndex: typeof port === 'number' && port > 0 && port < 2 ** 31 ? port : undefined,
    objects: read.map(({ shown }) => shown),
  };
}

function readVarbind({ oid, value: wire }: Varbind) {
  const found = catalogue.resolve(oid);
  const object = found && catalogue.findObject(found.node.name);
  if (!object) return { shown: { oid, name: null, value: shorten(rawValue(wire)) } };

  const table = catalogue.tableOf(object.name);
  const name = found.suffix ? `${object.name}.${found.suffix}` : object.name;
  return {
    object,
    index: table && decodeIndex(table, found.suffix),
    shown: { oid, name, value: shorten(decodeValue(object.syntax, wire)) },
  };
}

/** With no MIB to say so, octets are taken for text if they are all printable ASCII. */
function rawValue(wire: WireValue): Value {
  const isPrintable = (octet: number) => octet >= 0x20 && octet < 0x7f;
  const text = wire.type === 'OctetString' && wire.value.every(isPrintable);
  const syntax: MibObject['syntax'] = { type: wire.type, text };
  return decodeValue(syntax, wire);
}

function shorten(value: Value): Value {
  if (typeof value === 'number' || value.length <= MAX_TEXT_LENGTH) return value;
  return `${value.slice(0, MAX_TEXT_LENGTH)}…`;
}

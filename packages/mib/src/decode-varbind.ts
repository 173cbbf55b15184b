import type { Catalogue } from './catalogue';
import { decodeValue } from './decode-value';
import { decodeIndex } from './instance';
import type { MibObject, MibTable, Value, Values, Varbind, WireValue } from './model';

/** Only the OID and a raw value, if the catalogue has no object there. */
interface DecodedVarbind {
  readonly oid: string;
  readonly value: Value;
  readonly object?: MibObject;
  readonly instance?: string;
  readonly table?: MibTable;
  /** Left out if the instance does not fit the table's index. */
  readonly index?: Values;
}

/** Reads a varbind that may be of any object, or of none that is known. */
export function decodeVarbind(catalogue: Catalogue, { oid, value: wire }: Varbind): DecodedVarbind {
  const found = catalogue.resolve(oid);
  const object = found && catalogue.findObject(found.node.name);
  if (!object) return { oid, value: rawValue(wire) };

  const instance = found.suffix;
  const table = catalogue.tableOf(object.name);
  const index = table && decodeIndex(table, instance);
  return { oid, value: decodeValue(object.syntax, wire), object, instance, table, index };
}

/** With no MIB to say so, octets are taken for text if they are all printable ASCII. */
function rawValue(wire: WireValue): Value {
  const isPrintable = (octet: number) => octet >= 0x20 && octet < 0x7f;
  const text = wire.type === 'OctetString' && wire.value.every(isPrintable);
  return decodeValue({ type: wire.type, text }, wire);
}

import { parseAtmAddress } from '@atm-console/atm';
import type { Port } from '@atm-console/contract';
import {
  encodeValue,
  enumerationLabel,
  namesPort,
  objectLabel,
  ValueError,
} from '@atm-console/mib';
import type { MibObject, MibTable, Value } from '@atm-console/mib';
import { numberProblem, readNumber } from '../form/numbers';
import { formatDuration, formatTime } from '../ui/format';
import type { Option } from '../ui/options';
import { formatOctets, octetKindOf, parseOctets } from './octets';

const NUMBER_TYPES = ['Integer', 'Counter32', 'Gauge32', 'TimeTicks'];
const TICKS_PER_SECOND = 100;

export function headingOf(table: MibTable, object: MibObject): string {
  // Its values are shown as the names of ports.
  if (object.name === 'ifIndex') return 'Port';
  return `${objectLabel(table, object)}${object.units ? ` (${object.units})` : ''}`;
}

/** The index objects, then the other columns. */
export function objectsOf({ index, columns }: MibTable): MibObject[] {
  const indexes = index.map((part) => part.object);
  return [...indexes, ...columns.filter(({ name }) => !indexes.some((i) => i.name === name))];
}

export function isAtmAddress(object: MibObject): boolean {
  return octetKindOf(object) === 'atm-address';
}

/** SNMPv1 MIBs had no TimeStamp, and say by the name that TimeTicks are a moment. */
function isMoment({ name, syntax }: MibObject): boolean {
  const named = /LastChange|TimeStamp/.test(name) && syntax.type === 'TimeTicks';
  return named || syntax.convention?.toLowerCase() === 'timestamp';
}

export function isNumeric(object: MibObject): boolean {
  const { type, enumeration } = object.syntax;
  const isNumber = NUMBER_TYPES.includes(type) || type === 'Counter64';
  return isNumber && !enumeration && !namesPort(object) && !isMoment(object);
}

/** What it takes to put a device's values into words. */
export interface DeviceFacts {
  bootedAt: string | null;
  ports: readonly Pick<Port, 'ifIndex' | 'name'>[];
  oidNames?: Readonly<Record<string, string>>;
  /** For identifiers in hex that have a better name, such as PNNI node IDs. */
  names?: ReadonlyMap<string, string>;
}

/** A value as an operator would say it. Plain numbers stay numbers. */
export function describeValue(object: MibObject, value: Value, device: DeviceFacts): Value {
  if (typeof value === 'string') {
    if (object.syntax.enumeration) return enumerationLabel(value);
    if (object.syntax.type === 'ObjectIdentifier')
      return describeOid(device.oidNames?.[value] ?? value);
    return device.names?.get(value) ?? formatOctets(object, value);
  }
  if (namesPort(object)) return describePort(value, device.ports);
  if (isMoment(object)) return describeMoment(value, device.bootedAt);
  return object.syntax.type === 'TimeTicks' ? formatDuration(value / TICKS_PER_SECOND) : value;
}

function describePort(ifIndex: number, ports: DeviceFacts['ports']): Value {
  // RFC 2863: no interface has the index 0.
  if (ifIndex === 0) return 'None';
  return ports.find((port) => port.ifIndex === ifIndex)?.name ?? ifIndex;
}

/** One that a MIB names exactly is a choice, like a label. Any other is a place in the tree. */
function describeOid(name: string): string {
  return name.includes('.') ? name : enumerationLabel(name);
}

function describeMoment(ticks: number, bootedAt: string | null): string {
  // RFC 2579: a TimeStamp is 0 for what happened before the agent last started.
  if (ticks === 0) return 'Before start-up';
  const seconds = ticks / TICKS_PER_SECOND;
  if (!bootedAt) return `${formatDuration(seconds)} after start-up`;
  return formatTime(Date.parse(bootedAt) + seconds * 1000);
}

/** A value as a form holds it, which `parseValue` reads back. */
export function typedValue(object: MibObject, value: Value = ''): string {
  // A PNNI identifier of all zeros is shown as a word, which could not be read back.
  return typeof value === 'string' && /[^0]/.test(value)
    ? formatOctets(object, value)
    : String(value);
}

/** Reads what was typed for an object, or says what would be right. */
export function parseValue(
  object: MibObject,
  text: string,
): { value: Value } | { problem: string } {
  const { type, text: isText } = object.syntax;
  let value: Value = isText ? text : text.trim();
  if (isAtmAddress(object) && value !== '') {
    const address = parseAtmAddress(text);
    if ('problem' in address) return address;
    value = address.hex;
  } else if (NUMBER_TYPES.includes(type) && /^-?\d+$/.test(value)) {
    value = Number(value);
  } else if (NUMBER_TYPES.includes(type) && !object.syntax.enumeration && /^\d/.test(value)) {
    const problem = numberProblem(value);
    if (problem) return { problem };
    value = readNumber(value) ?? value;
  } else if (type === 'OctetString' && !isText) {
    value = parseOctets(object, value);
  }

  try {
    encodeValue(object.syntax, value);
    return { value };
  } catch (error) {
    if (error instanceof ValueError) return { problem: `This ${error.message}.` };
    throw error;
  }
}

/** The values of an enumeration, or the device's ports for an object that names one. */
export function choicesOf(object: MibObject, { ports }: Pick<DeviceFacts, 'ports'>): Option[] {
  if (namesPort(object)) {
    return ports
      .filter((port) => port.ifIndex !== null)
      .map((port) => ({ value: String(port.ifIndex), label: port.name }));
  }
  const labels = Object.keys(object.syntax.enumeration ?? {});
  return labels.map((value) => ({ value, label: enumerationLabel(value) }));
}

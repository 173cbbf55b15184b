/** SNMPv1 (RFC 1157) and SNMPv2c (RFC 1901, RFC 3416) messages. */
import type { WireValue } from '@atm-console/mib';
import { type Arcs, BerError, BerReader, BerWriter, parseArcs } from './ber';

export type Version = '1' | '2c';

/** In the order of their numbers. The first six are all that SNMPv1 has. */
const ERROR_STATUSES = [
  'noError',
  'tooBig',
  'noSuchName',
  'badValue',
  'readOnly',
  'genErr',
  'noAccess',
  'wrongType',
  'wrongLength',
  'wrongEncoding',
  'wrongValue',
  'noCreation',
  'inconsistentValue',
  'resourceUnavailable',
  'commitFailed',
  'undoFailed',
  'authorizationError',
  'notWritable',
  'inconsistentName',
] as const;
export type ErrorStatus = (typeof ERROR_STATUSES)[number];

export type BindingValue =
  WireValue | { readonly type: 'Null' | 'noSuchObject' | 'noSuchInstance' | 'endOfMibView' };

export interface Binding {
  readonly oid: Arcs;
  readonly value: BindingValue;
}

interface Envelope<Bindings> {
  readonly version: Version;
  readonly community: string;
  readonly bindings: Bindings;
}

export type Pdu =
  | {
      readonly type: 'get' | 'getNext' | 'set' | 'response' | 'trap' | 'report';
      readonly id: number;
      readonly status?: ErrorStatus;
      readonly errorIndex?: number;
    }
  | {
      readonly type: 'getBulk';
      readonly id: number;
      readonly nonRepeaters: number;
      readonly maxRepetitions: number;
    }
  | {
      readonly type: 'trapV1';
      readonly enterprise: Arcs;
      readonly agentAddress: string;
      readonly generic: number;
      readonly specific: number;
      readonly uptime: number;
    };

export type Message<Bindings = readonly Binding[]> = Envelope<Bindings> & Pdu;

const SEQUENCE = 0x30;
const PDU_TAGS = {
  get: 0xa0,
  getNext: 0xa1,
  response: 0xa2,
  set: 0xa3,
  trapV1: 0xa4,
  getBulk: 0xa5,
  trap: 0xa7,
  report: 0xa8,
} as const;
const TAGS = {
  Integer: 0x02,
  OctetString: 0x04,
  Null: 0x05,
  ObjectIdentifier: 0x06,
  IpAddress: 0x40,
  Counter32: 0x41,
  Gauge32: 0x42,
  TimeTicks: 0x43,
  Opaque: 0x44,
  Counter64: 0x46,
  noSuchObject: 0x80,
  noSuchInstance: 0x81,
  endOfMibView: 0x82,
} as const;
const VERSIONS = ['1', '2c'] as const;

/** Closing the list, the PDU and the message can each add two length octets. */
const CLOSING_OCTETS = 6;

const namesByTag = <Name extends string>(tags: Record<Name, number>) =>
  new Map((Object.keys(tags) as Name[]).map((name) => [tags[name], name]));
const PDU_TYPES = namesByTag(PDU_TAGS);
const VALUE_TYPES = namesByTag(TAGS);

const writer = new BerWriter();

/** Takes bindings only for as long as they fit in `maxSize`; `whole` says whether all did. */
export function encodeMessage(
  message: Message<Iterable<Binding>>,
  maxSize = 65_507,
): { bytes: Uint8Array; whole: boolean } {
  writer.length = 0;
  const envelope = writer.open(SEQUENCE);
  writer.integer(TAGS.Integer, VERSIONS.indexOf(message.version));
  writer.octets(TAGS.OctetString, Buffer.from(message.community));
  const pdu = writer.open(PDU_TAGS[message.type]);
  writeHeader(message);
  const list = writer.open(SEQUENCE);
  const whole = writeBindings(message.bindings, maxSize - CLOSING_OCTETS);
  for (const start of [list, pdu, envelope]) writer.close(start);
  return { bytes: writer.copy(), whole };
}

function writeHeader(pdu: Pdu): void {
  if (pdu.type === 'trapV1') {
    writer.oid(TAGS.ObjectIdentifier, pdu.enterprise);
    writeValue({ type: 'IpAddress', value: pdu.agentAddress });
    writer.integer(TAGS.Integer, pdu.generic);
    writer.integer(TAGS.Integer, pdu.specific);
    writer.integer(TAGS.TimeTicks, pdu.uptime);
    return;
  }
  const fields =
    pdu.type === 'getBulk'
      ? [pdu.nonRepeaters, pdu.maxRepetitions]
      : [ERROR_STATUSES.indexOf(pdu.status ?? 'noError'), pdu.errorIndex ?? 0];
  for (const field of [pdu.id, ...fields]) writer.integer(TAGS.Integer, field);
}

function writeBindings(bindings: Iterable<Binding>, limit: number): boolean {
  for (const { oid, value } of bindings) {
    const mark = writer.length;
    const start = writer.open(SEQUENCE);
    writer.oid(TAGS.ObjectIdentifier, oid);
    writeValue(value);
    writer.close(start);
    if (writer.length > limit) {
      writer.length = mark;
      return false;
    }
  }
  return true;
}

function writeValue(wire: BindingValue): void {
  const tag = TAGS[wire.type];
  if (!('value' in wire)) return writer.octets(tag, []);
  switch (wire.type) {
    case 'OctetString':
    case 'Opaque':
      return writer.octets(tag, wire.value);
    case 'IpAddress':
      return writer.octets(tag, parseArcs(wire.value));
    case 'ObjectIdentifier':
      return writer.oid(tag, parseArcs(wire.value));
    case 'Counter64':
      return writer.unsigned64(tag, wire.value);
    default:
      return writer.integer(tag, wire.value);
  }
}

/** Undefined for a datagram that is not a well-formed v1 or v2c message. */
export function decodeMessage(datagram: Uint8Array): Message | undefined {
  try {
    const envelope = new BerReader(datagram).enter(SEQUENCE);
    const version = VERSIONS[envelope.integer(TAGS.Integer)];
    const community = Buffer.from(envelope.octets(TAGS.OctetString)).toString();
    const type = PDU_TYPES.get(envelope.nextTag);
    if (!version || !type) return undefined;
    const pdu = envelope.enter(PDU_TAGS[type]);
    const header = readHeader(type, pdu);
    return { version, community, ...header, bindings: readBindings(pdu.enter(SEQUENCE)) };
  } catch (error) {
    if (error instanceof BerError) return undefined;
    throw error;
  }
}

function readHeader(type: Pdu['type'], pdu: BerReader): Pdu {
  const integer = () => pdu.integer(TAGS.Integer);
  if (type === 'trapV1') {
    return {
      type,
      enterprise: pdu.oid(TAGS.ObjectIdentifier),
      agentAddress: pdu.octets(TAGS.IpAddress).join('.'),
      generic: integer(),
      specific: integer(),
      uptime: pdu.integer(TAGS.TimeTicks),
    };
  }
  return type === 'getBulk'
    ? { type, id: integer(), nonRepeaters: integer(), maxRepetitions: integer() }
    : { type, id: integer(), status: ERROR_STATUSES[integer()], errorIndex: integer() };
}

function readBindings(list: BerReader): Binding[] {
  const bindings: Binding[] = [];
  while (!list.done) {
    const binding = list.enter(SEQUENCE);
    bindings.push({ oid: binding.oid(TAGS.ObjectIdentifier), value: readValue(binding) });
  }
  return bindings;
}

function readValue(reader: BerReader): BindingValue {
  const tag = reader.nextTag;
  const type = VALUE_TYPES.get(tag);
  switch (type) {
    case undefined:
      throw new BerError(`No value has tag ${tag}`);
    case 'Integer':
    case 'Counter32':
    case 'Gauge32':
    case 'TimeTicks':
      return { type, value: reader.integer(tag) };
    case 'Counter64':
      return { type, value: reader.unsigned64(tag) };
    case 'OctetString':
    case 'Opaque':
      return { type, value: reader.octets(tag) };
    case 'IpAddress':
      return { type, value: reader.octets(tag).join('.') };
    case 'ObjectIdentifier':
      return { type, value: reader.oid(tag).join('.') };
    default:
      reader.enter(tag);
      return { type };
  }
}

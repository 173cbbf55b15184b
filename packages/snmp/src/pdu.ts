import * as ber from './ber';
import { readBindings, type ReceivedBinding } from './varbinds';

/** RFC 3416, section 3, and RFC 1157 for the first trap. */
export const PDU = {
  get: 0xa0,
  getNext: 0xa1,
  response: 0xa2,
  set: 0xa3,
  trapV1: 0xa4,
  getBulk: 0xa5,
  inform: 0xa6,
  trap: 0xa7,
  report: 0xa8,
} as const;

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

export interface OutgoingPdu {
  readonly type: number;
  readonly encodedBindings: Buffer;
  /** For GETBULK. */
  readonly repetitions?: number;
}

export interface Pdu extends OutgoingPdu {
  readonly id: number;
  readonly status: (typeof ERROR_STATUSES)[number];
  /** The position of the varbind that the status is about, from 0; negative if none is. */
  readonly blamed: number;
  readonly bindings: readonly ReceivedBinding[];
}

export function encodePdu(id: number, pdu: OutgoingPdu): Buffer {
  return ber.element(
    pdu.type,
    ber.integer(id),
    ber.integer(0),
    ber.integer(pdu.repetitions ?? 0),
    ber.element(ber.SEQUENCE, pdu.encodedBindings),
  );
}

export function readPdu(reader: ber.Reader): Pdu {
  const type = reader.peek();
  const fields = reader.enter(type);
  const id = fields.integer();
  const status = ERROR_STATUSES[fields.integer()] ?? 'genErr';
  const blamed = fields.integer() - 1;
  const list = fields.enter();
  return { type, id, status, blamed, encodedBindings: list.rest(), bindings: readBindings(list) };
}

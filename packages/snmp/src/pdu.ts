import type { Pdu as LibraryPdu, Varbind } from 'net-snmp';
import type { Layout } from './frame';
import { netSnmp } from './library';
import { toBindings, type ReceivedBinding } from './varbinds';

export interface Request {
  readonly type: 'get' | 'getNext' | 'getBulk' | 'set';
  readonly varbinds: readonly Varbind[];
  /** For GETBULK. */
  readonly repetitions?: number;
}

/** A response. */
export interface Pdu {
  /** By its name in RFC 3416, such as `noError`. */
  readonly status: string;
  /** The position of the varbind that the status is about, from 0; negative if none is. */
  readonly blamed: number;
  readonly bindings: readonly ReceivedBinding[];
}

export function toPdu({ errorStatus, errorIndex, varbinds }: LibraryPdu, { slots }: Layout): Pdu {
  const name = netSnmp.ErrorStatus[errorStatus] ?? 'GeneralError';
  const status = name === 'GeneralError' ? 'genErr' : name.charAt(0).toLowerCase() + name.slice(1);
  return { status, blamed: errorIndex - 1, bindings: toBindings(varbinds, slots) };
}

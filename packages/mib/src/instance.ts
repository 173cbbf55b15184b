// How index values are laid out in the instance part of an OID (RFC 2578, section 7.7).
import { decodeNumber, decodeOctets } from './decode-value';
import { encodeValue } from './encode-value';
import type { IndexPart, MibTable, Syntax, Value, Values, WireValue } from './model';
import { ValueError } from './value-error';

type Indexed = Pick<MibTable, 'index'>;

const scalarInstance = '0';
const maxArc = 2 ** 32 - 1;
const dot = '.'.charCodeAt(0);
const zero = '0'.charCodeAt(0);

/**
 * The index objects of an instance, or undefined if it has the wrong shape for the table.
 * A value outside its range or size is kept, because agents do number rows that way.
 */
export function decodeIndex(table: Indexed, instance: string): Values | undefined {
  if (table.index.length === 0) return instance === scalarInstance ? {} : undefined;
  const arcs = parseArcs(instance);
  if (!arcs) return undefined;

  const values: Record<string, Value> = {};
  let start = 0;
  for (const part of table.index) {
    const end = start + arcCount(part, arcs, start);
    const value = end <= arcs.length ? decodePart(part, arcs, start, end) : undefined;
    if (value === undefined) return undefined;
    values[part.object.name] = value;
    start = end;
  }
  return start === arcs.length ? values : undefined;
}

/** Scans by hand, which is several times quicker than `split` and runs for every row of a poll. */
function parseArcs(instance: string): number[] | undefined {
  const arcs: number[] = [];
  let arc: number | undefined;
  for (let at = 0; at <= instance.length; at++) {
    const code = at < instance.length ? instance.charCodeAt(at) : dot;
    if (code === dot) {
      if (arc === undefined || arc > maxArc) return undefined;
      arcs.push(arc);
      arc = undefined;
    } else {
      const digit = code - zero;
      const afterLeadingZero = arc === 0;
      if (digit < 0 || digit > 9 || afterLeadingZero) return undefined;
      arc = (arc ?? 0) * 10 + digit;
    }
  }
  return arcs;
}

function arcCount({ encoding, object }: IndexPart, arcs: readonly number[], start: number): number {
  switch (encoding) {
    case 'integer':
      return 1;
    case 'ip-address':
      return 4;
    case 'fixed':
      return object.syntax.ranges?.[0]?.[0] ?? 0;
    case 'counted':
      return 1 + (arcs[start] ?? 0);
    case 'implied':
      return arcs.length - start;
  }
}

function decodePart(
  { encoding, object: { syntax } }: IndexPart,
  arcs: readonly number[],
  start: number,
  end: number,
): Value | undefined {
  if (encoding === 'integer') return decodeNumber(syntax, arcs[start] ?? 0);
  return decodeArcs(syntax, arcs.slice(encoding === 'counted' ? start + 1 : start, end));
}

function decodeArcs(syntax: Syntax, arcs: readonly number[]): Value | undefined {
  if (syntax.type === 'ObjectIdentifier') return arcs.join('.');
  return arcs.every((arc) => arc <= 255) ? decodeOctets(syntax, Uint8Array.from(arcs)) : undefined;
}

/** The instance that the index objects among `values` name. Throws a `ValueError`. */
export function encodeIndex(table: Indexed, values: Values): string {
  if (table.index.length === 0) return scalarInstance;
  return table.index.flatMap((part) => encodePart(part, values[part.object.name])).join('.');
}

function encodePart({ encoding, object }: IndexPart, value: Value | undefined): number[] {
  if (value === undefined) throw new ValueError('is required', object.name);
  try {
    const arcs = arcsOf(encodeValue(object.syntax, value));
    if (arcs.some((arc) => arc < 0)) throw new ValueError('must not be negative');
    return encoding === 'counted' ? [arcs.length, ...arcs] : arcs;
  } catch (error) {
    throw error instanceof ValueError ? new ValueError(error.message, object.name) : error;
  }
}

function arcsOf({ value }: WireValue): number[] {
  if (typeof value === 'string') return value.split('.').map(Number);
  return typeof value === 'object' ? [...value] : [Number(value)];
}

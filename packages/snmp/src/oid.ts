/** Sub-identifiers. A walk compares many OIDs and shows few, so they stay numbers until shown. */
export type Oid = readonly number[];

export const MAX_SUBIDENTIFIER = 0xffffffff;
/** RFC 2578, section 3.5. */
export const MAX_OID_LENGTH = 128;

const DOT = '.'.charCodeAt(0);
const ZERO = '0'.charCodeAt(0);

export function parseOid(dotted: string): Oid {
  const oid = /^\d+(\.\d+)*$/.test(dotted) ? numbersIn(dotted) : [];
  if (oid.length === 0 || oid.length > MAX_OID_LENGTH || Math.max(...oid) > MAX_SUBIDENTIFIER) {
    throw new RangeError(`"${dotted}" is not an object identifier`);
  }
  return oid;
}

/** Several times as fast as `split`, which a poll would do for every column of every table. */
function numbersIn(dotted: string): number[] {
  const numbers: number[] = [];
  let number = 0;
  for (let at = 0; at < dotted.length; at++) {
    const code = dotted.charCodeAt(at);
    if (code === DOT) numbers.push(number);
    number = code === DOT ? 0 : number * 10 + code - ZERO;
  }
  numbers.push(number);
  return numbers;
}

export function formatOid(oid: Oid, from = 0): string {
  let dotted = `${oid[from] ?? ''}`;
  for (let at = from + 1; at < oid.length; at++) dotted += `.${oid[at]}`;
  return dotted;
}

export function compareOids(a: Oid, b: Oid, from = 0): number {
  const shared = Math.min(a.length, b.length);
  for (let at = from; at < shared; at++) {
    if (a[at] !== b[at]) return (a[at] ?? 0) - (b[at] ?? 0);
  }
  return a.length - b.length;
}

export function startsWith(oid: Oid, prefix: Oid): boolean {
  for (let at = prefix.length - 1; at >= 0; at--) {
    if (oid[at] !== prefix[at]) return false;
  }
  return true;
}

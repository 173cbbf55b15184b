const dot = '.'.charCodeAt(0);
const beforeA = 'a'.charCodeAt(0) - 1;

/** Orders dotted numbers as an agent does: arc by arc, a prefix first. Also good for OIDs. */
export function compareInstances(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  let at = 0;
  while (at < shared && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  if (at === shared) return a.length - b.length;
  // In the first arc that differs, the one with more digits is the greater.
  return arcEnd(a, at) - arcEnd(b, at) || a.charCodeAt(at) - b.charCodeAt(at);
}

function arcEnd(dotted: string, from: number): number {
  let at = from;
  while (at < dotted.length && dotted.charCodeAt(at) !== dot) at++;
  return at;
}

/**
 * Letters and digits whose plain order is that of `compareInstances`, for a database to sort by.
 * A letter before each arc counts its digits: "5.8.35" becomes "a5a8b35".
 */
export function instanceSortKey(instance: string): string {
  let key = '';
  for (const arc of instance.split('.')) key += String.fromCharCode(beforeA + arc.length) + arc;
  return key;
}

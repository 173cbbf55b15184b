import { decodeNumber, decodeOctets } from '../decode-value';
import type { Syntax, Value } from '../model';
import { fromHex, fromText, toHex } from '../octets';
import { hexOf, numberOf } from './cursor';
import { MibError } from './mib-error';
import type { Scope } from './scope';
import type { DefaultValue } from './syntax-tree';
import type { Token } from './tokenizer';

const maxBit = 4095;

/** A DEFVAL (RFC 2578, section 7.9) in the form that `decodeValue` would give it. */
export function linkDefault(value: DefaultValue, syntax: Syntax, scope: Scope): Value | undefined {
  try {
    return readDefault(value, syntax, scope);
  } catch (error) {
    if (!(error instanceof MibError)) throw error;
    scope.tolerate(error, error.reason, 'the default is left out');
    return undefined;
  }
}

function readDefault(value: DefaultValue, syntax: Syntax, scope: Scope): Value {
  if (Array.isArray(value)) {
    return syntax.bits ? bitsDefault(value, syntax.bits) : arcsDefault(value, scope);
  }
  switch (syntax.type) {
    case 'ObjectIdentifier':
      return value.kind === 'word' ? scope.oid(value) : misfit(value);
    case 'OctetString':
    case 'Opaque':
    case 'IpAddress':
      return decodeOctets(syntax, octetsOf(value, scope));
    default:
      return numberDefault(value, syntax);
  }
}

function numberDefault(token: Token, syntax: Syntax): Value {
  if (token.kind === 'number' || token.kind === 'bits') {
    return decodeNumber(syntax, numberOf(token));
  }
  return Object.hasOwn(syntax.enumeration ?? {}, token.text) ? token.text : misfit(token);
}

function octetsOf(token: Token, scope: Scope): Uint8Array {
  if (token.kind === 'string') return fromText(token.text.slice(1, -1));
  const hex = token.kind === 'bits' ? hexOf(token) : misfit(token);
  if (hex.length % 2 === 0) return fromHex(hex);

  // ASN.1 pads with a zero, but one digit over and over is a mask that was miscounted.
  const first = hex.charAt(0);
  const pad = hex.length > 1 && hex === first.repeat(hex.length) ? first : '0';
  scope.tolerate(token, 'a default has an odd number of hex digits', `${pad} is added at its end`);
  return fromHex(hex + pad);
}

function bitsDefault(names: readonly Token[], bits: Readonly<Record<string, number>>): string {
  const positions = names.map((name) => {
    const position = bits[name.text] ?? -1;
    return position >= 0 && position <= maxBit ? position : misfit(name);
  });
  const octets = new Uint8Array(Math.ceil((Math.max(-1, ...positions) + 1) / 8));
  for (const bit of positions) octets[bit >> 3] = (octets[bit >> 3] ?? 0) | (0x80 >> (bit % 8));
  return toHex(octets);
}

/** SMIv1 spells an OID out, as in "DEFVAL { { 0 0 } }". */
function arcsDefault(arcs: readonly Token[], scope: Scope): string {
  const dotted = arcs.map((arc, position) => {
    if (arc.kind === 'number') return arc.text;
    return position === 0 ? scope.oid(arc) : misfit(arc);
  });
  return dotted.join('.');
}

function misfit(token: Token): never {
  throw new MibError(
    token,
    `the default ${token.text.slice(0, 60)} does not fit the object's syntax`,
  );
}

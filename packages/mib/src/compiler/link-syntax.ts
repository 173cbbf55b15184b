import type { Syntax, WireType } from '../model';
import { MibError } from './mib-error';
import { maxChain, type Scope } from './scope';
import type { TypeReference } from './syntax-tree';

/** The base types of SMIv1 (RFC 1155) and SMIv2 (RFC 2578), as they travel. */
const baseTypes = new Map(
  Object.entries<WireType>({
    INTEGER: 'Integer',
    Integer32: 'Integer',
    Counter: 'Counter32',
    Counter32: 'Counter32',
    Counter64: 'Counter64',
    Gauge: 'Gauge32',
    Gauge32: 'Gauge32',
    Unsigned32: 'Gauge32',
    TimeTicks: 'TimeTicks',
    'OCTET STRING': 'OctetString',
    Opaque: 'Opaque',
    'OBJECT IDENTIFIER': 'ObjectIdentifier',
    IpAddress: 'IpAddress',
    NetworkAddress: 'IpAddress',
  }),
);

/** SMIv1 has no DISPLAY-HINT, so there text is known only by the name of its type. */
const textTypes = new Set(['DisplayString', 'OwnerString', 'SnmpAdminString']);
const textHint = /^\d+[at]$/;

const rowStatus = {
  active: 1,
  notInService: 2,
  notReady: 3,
  createAndGo: 4,
  createAndWait: 5,
  destroy: 6,
};

export function isBaseType(name: string): boolean {
  return baseTypes.has(name);
}

/** Follows a type down to its base. The nearest refinement wins (RFC 2578, section 9). */
export function linkSyntax(reference: TypeReference, scope: Scope, depth = 0): Syntax {
  const { name, ...refinement } = reference;
  const type = baseTypes.get(name.text);
  if (name.text === 'BITS') return { type: 'OctetString', bits: refinement.enumeration };
  if (type) return { type, ...refinement };
  if (depth > maxChain) throw new MibError(name, `${name.text} is defined in terms of itself`);

  const { definition, scope: home } = scope.type(name);
  const base = linkSyntax(definition.syntax, home, depth + 1);
  if (name.text === 'RowStatus' && base.type === 'Integer' && !base.enumeration) {
    home.tolerate(
      definition.syntax.name,
      'RowStatus has no values',
      'it is given those of RFC 2579',
    );
    return { type: 'Integer', convention: name.text, enumeration: rowStatus, ...refinement };
  }
  if (base.bits)
    return { ...base, convention: name.text, bits: refinement.enumeration ?? base.bits };
  const saysText = textTypes.has(name.text) || textHint.test(definition.displayHint ?? '');
  const text = base.type === 'OctetString' && saysText;
  return { ...base, convention: name.text, ...(text && { text }), ...refinement };
}

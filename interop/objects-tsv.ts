// The corpus's table of objects, and the compiler's definitions put in the same terms.
import { readFileSync } from 'node:fs';
import { corpusPath } from './corpus';

export function readTsv(...path) {
  const text = readFileSync(corpusPath('reference-mibs', ...path), 'utf8');
  const [header, ...rows] = text
    .split('\n')
    .filter(Boolean)
    .map((line) => line.split('\t'));
  return rows.map((cells) => Object.fromEntries(header.map((name, at) => [name, cells[at]])));
}

export const keyOf = ({ module, name }) => `${module}::${name}`;
export const byKey = (items) => new Map(items.map((item) => [keyOf(item), item]));

const wireTypes = {
  INTEGER: 'Integer',
  Unsigned32: 'Gauge32',
  'OCTET STRING': 'OctetString',
  BITS: 'OctetString',
  'OBJECT IDENTIFIER': 'ObjectIdentifier',
};

/** A line of objects.tsv in the shape of `factsOf`. */
export function expectedFacts(row) {
  const { oid, kind, index, index_encoding: encoding, objects, access, units } = row;
  if (kind === 'row') return { oid, kind, index, encoding };
  if (kind === 'notification') return { oid, kind, objects };
  if (kind === 'node' || kind === 'table') return { oid, kind };
  return {
    oid,
    kind: 'object',
    type: wireTypes[row.base_type] ?? row.base_type,
    convention: row.textual_convention,
    access,
    status: row.status.replace(/mandatory|optional/, 'current'),
    enumerations: row.enumerations,
    ranges: row.range_or_size.replace(/^SIZE\((.*)\)$/, '$1'),
    default: row.default.replace(/^0x/, ''),
    units,
  };
}

export function factsOf(definition) {
  const { oid, kind, index, syntax, access, status, units = '' } = definition;
  if (kind === 'row') {
    const names = index.map(({ object }) => object.name).join();
    return { oid, kind, index: names, encoding: index.map(encodingOf).join() };
  }
  if (kind === 'notification') return { oid, kind, objects: definition.objects.join() };
  if (kind !== 'object') return { oid, kind };
  const labels = Object.entries(syntax.enumeration ?? syntax.bits ?? {});
  return {
    oid,
    kind,
    type: syntax.type,
    convention: syntax.convention ?? '',
    access,
    status,
    enumerations: labels.map(([label, number]) => `${label}(${number})`).join(),
    ranges: (syntax.ranges ?? []).map((range) => [...new Set(range)].join('..')).join('|'),
    default: definition.default === '' ? '""' : String(definition.default ?? ''),
    units,
  };
}

function encodingOf({ encoding, object: { syntax } }) {
  if (encoding === 'integer') return 'int';
  if (encoding === 'ip-address') return 'fixed(4)';
  if (encoding === 'fixed') return `fixed(${syntax.ranges[0][0]})`;
  const length = encoding === 'counted' ? 'len+' : '';
  return length + (syntax.type === 'ObjectIdentifier' ? 'oid' : 'string');
}

/** One line for each fact that differs, so that a failure lists them all. */
export function differences(name, actual, expected) {
  return Object.keys(expected)
    .filter((fact) => actual?.[fact] !== expected[fact])
    .map((fact) => `${name} ${fact}: ${actual?.[fact]}, not ${expected[fact]}`);
}

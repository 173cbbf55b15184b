import { parseAtmAddress } from '@atm-console/atm';
import type { FieldError } from '@atm-console/contract';
import {
  decodeIndex,
  decodeValue,
  encodeIndex,
  encodeValue,
  isWritable,
  ValueError,
  type MibObject,
  type MibTable,
  type Value,
  type Values,
} from '@atm-console/mib';
import { checkPrefixRow } from '../../network/routing';
import { fieldProblem, Problem } from '../../platform/problem';

const errorAt = (name: string, message: string): FieldError => ({
  field: `values.${name}`,
  message,
});

/** The values in the form in which they will read back. Index objects are allowed among them. */
function checkValues(table: MibTable, values: Values): Values {
  const errors: FieldError[] = [];
  const checked: Record<string, Value> = {};

  for (const [name, value] of Object.entries(values)) {
    const indexObject = table.index.find(({ object }) => object.name === name)?.object;
    const object = indexObject ?? table.columns.find((column) => column.name === name);
    if (!object) errors.push(errorAt(name, `${table.name} has no such object.`));
    else if (!indexObject && !isWritable(object)) errors.push(errorAt(name, 'This is read-only.'));
    else if (value !== undefined) {
      try {
        checked[name] = canonical(object, value);
      } catch (error) {
        if (!(error instanceof ValueError)) throw error;
        errors.push(
          errorAt(name, /^[A-Z]/.test(error.message) ? error.message : `This ${error.message}.`),
        );
      }
    }
  }
  if (errors.length > 0) throw fieldProblem(422, ...errors);
  return checked;
}

function canonical({ name, syntax }: MibObject, value: Value): Value {
  // PairGain declares a shelf's prefix as an address, though it is shorter.
  if (syntax.convention === 'AtmAddr' && name !== 'pgIISPAtmAddrPrefix' && value !== '') {
    const address = parseAtmAddress(String(value));
    if ('problem' in address) throw new ValueError(address.problem);
    return decodeValue(syntax, encodeValue(syntax, address.hex));
  }
  return decodeValue(syntax, encodeValue(syntax, value));
}

function withoutIndex(table: MibTable, values: Values): Values {
  const isIndex = (name: string) => table.index.some(({ object }) => object.name === name);
  return Object.fromEntries(Object.entries(values).filter(([name]) => !isIndex(name)));
}

export function checkNewRow(
  table: MibTable,
  values: Values,
): { instance: string; columns: Values } {
  const checked = checkValues(table, values);
  const missing = table.index.filter(({ object }) => checked[object.name] === undefined);
  if (missing.length > 0) {
    const message = 'This is part of the row’s index, so it must be given.';
    throw fieldProblem(422, ...missing.map(({ object }) => errorAt(object.name, message)));
  }
  checkPrefixRow(table, checked);
  return { instance: encodeIndex(table, checked), columns: withoutIndex(table, checked) };
}

export function checkInstance(table: MibTable, instance: string): Values {
  const index =
    /^(0|[1-9]\d{0,9})(\.(0|[1-9]\d{0,9})){0,127}$/.test(instance) && decodeIndex(table, instance);
  if (!index) throw new Problem(422, `“${instance}” does not fit the index of ${table.name}.`);
  return index;
}

export function checkRowEdit(table: MibTable, instance: string, values: Values): Values {
  const index = checkInstance(table, instance);
  const checked = checkValues(table, values);
  const moved = Object.keys(index).filter(
    (name) => name in checked && checked[name] !== index[name],
  );
  if (moved.length > 0) {
    throw fieldProblem(
      422,
      ...moved.map((name) => errorAt(name, 'A row’s index cannot be changed.')),
    );
  }

  const columns = withoutIndex(table, checked);
  if (Object.keys(columns).length === 0) {
    throw fieldProblem(422, { field: 'values', message: 'Give at least one column to set.' });
  }
  return columns;
}

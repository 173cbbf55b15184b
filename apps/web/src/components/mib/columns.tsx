import { namesPort, type MibObject, type MibTable, type Row } from '@atm-console/mib';
import { Text } from '@mantine/core';
import { AtmAddress } from '../network/atm-address';
import { formatNumber } from '../ui/format';
import type { Column, Filter } from '../grid/types';
import {
  choicesOf,
  describeValue,
  headingOf,
  isAtmAddress,
  isNumeric,
  type DeviceFacts,
} from './objects';
import { octetKindOf } from './octets';

const MOST_FILTERS = 3;

/** An object by its name, the same with some of its looks changed, or a column of your own. */
export type ColumnChoice<Item = Row, Name extends string = string> =
  Name | ({ name: Name } & Partial<Column<Item>>) | ({ name?: undefined } & Column<Item>);

/** Leaves out the objects that the device lacks. */
export function chosenColumns(
  choices: readonly ColumnChoice[],
  table: MibTable,
  objects: readonly MibObject[],
  facts: DeviceFacts,
): Column<Row>[] {
  return choices.flatMap((choice) => {
    const looks = typeof choice === 'string' ? { name: choice } : choice;
    if (looks.name === undefined) return looks;
    const object = objects.find(({ name }) => name === looks.name);
    if (!object) return [];
    const { cell, ...usual } = columnOf(table, object, facts);
    return { ...usual, ...(!('value' in looks) && { cell }), ...looks };
  });
}

export function columnOf(table: MibTable, object: MibObject, facts: DeviceFacts): Column<Row> {
  const { name, oid, help, syntax } = object;
  const value = ({ values }: Row) =>
    values[name] === undefined ? undefined : describeValue(object, values[name], facts);
  const isCount = /^(Counter|Gauge)/.test(syntax.type) && !/Id$|Index$/.test(name);
  // The number that a row goes by is its name, and is aligned as a name is.
  const namesRow = name.endsWith('Index');

  return {
    header: headingOf(table, object),
    sort: name,
    numeric: isNumeric(object) && !namesRow,
    value,
    cell: (row) => {
      const raw = String(row.values[name] ?? '');
      if (raw === '') return null;
      if (isAtmAddress(object)) return <AtmAddress value={raw} />;
      if (octetKindOf(object) && !facts.names?.has(raw)) {
        return (
          <Text span ff="monospace" size="xs">
            {value(row)}
          </Text>
        );
      }
      // Other numbers are mostly identifiers, which are not written with separators.
      return isCount && /^\d+$/.test(raw) ? formatNumber(BigInt(raw)) : String(value(row));
    },
    help: (
      <>
        {help}
        <Text mt={4} size="xs" ff="monospace">
          {name}
          <br />
          {oid}
        </Text>
      </>
    ),
  };
}

/** Filters for the first few columns that have a list of values to choose from. */
export function filtersOf(
  columns: readonly Column<Row>[],
  objects: readonly MibObject[],
  facts: DeviceFacts,
): Filter<'where'>[] {
  const filters = columns.flatMap(({ header, sort }): Filter<'where'>[] => {
    const object = objects.find(({ name }) => name === sort);
    if (!object || !(namesPort(object) || object.syntax.enumeration)) return [];
    const options = choicesOf(object, facts).map(({ value, label }) => ({
      value: `${object.name}=${value}`,
      label,
    }));
    return [{ name: 'where', urlName: object.name, label: header, options }];
  });
  return filters.slice(0, MOST_FILTERS);
}

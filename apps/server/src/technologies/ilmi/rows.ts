/** For lists that are put together in memory from several tables. */
import type { Setting } from '@atm-console/contract';
import type { ObjectName, Value } from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import { searchText } from '../../platform/store';

export interface PageQuery {
  readonly limit: number;
  readonly offset: number;
  readonly q?: string;
}

/** One page of the items in which every word of `q` occurs. */
export function pageAmong<Item>(
  items: readonly Item[],
  { limit, offset, q }: PageQuery,
  wordsOf: (item: Item) => Parameters<typeof searchText>,
): { items: Item[]; total: number } {
  const wanted = searchText(q).split(/\s+/).filter(Boolean);
  const matches = (item: Item) => {
    const text = searchText(...wordsOf(item));
    return wanted.every((word) => text.includes(word));
  };
  const found = wanted.length > 0 ? items.filter(matches) : items;
  return { items: found.slice(offset, offset + limit), total: found.length };
}

/** The name of the node that an OID value is, if the catalogue has it. */
export function nodeNamed(oid: Value | undefined): string | undefined {
  const found = catalogue.resolve(String(oid));
  return found?.suffix === '' ? found.node.name : undefined;
}

/** The words for a value, or the value itself if there are none. */
export function inWords(
  words: Readonly<Record<string, string>>,
  value: Value | undefined,
): string | undefined {
  if (value === undefined) return undefined;
  return Object.hasOwn(words, value) ? words[value] : String(value);
}

/** An object's value with its help, or nothing if the agent lacks it. */
export function setting(label: string, object: ObjectName, value: string | undefined): Setting[] {
  return value === undefined ? [] : [{ label, value, help: catalogue.object(object).help }];
}

export function quantity(value: Value | undefined, unit = ''): string | undefined {
  return value === undefined ? undefined : `${value.toLocaleString('en')} ${unit}`.trim();
}

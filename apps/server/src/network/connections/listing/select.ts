/** Filters, sorts and pages the connections of some list indexes. */
import type { ConnectionState, QueryOf } from '@atm-console/contract';
import { wordsOf } from '../../../platform/store';
import type { DeviceListIndex, ListIndex } from './list-index';

type Query = QueryOf<'GET /connections'>;
type SortKey = Exclude<NonNullable<Query['sort']>, `-${string}`>;

export interface Selection extends Omit<Query, 'deviceId'> {
  /** A further test of each connection. */
  readonly only?: (connectionId: string, deviceId: string) => boolean;
}

const FILTERS = ['kind', 'level', 'state', 'category', 'origin'] as const;

const WORST_FIRST: readonly ConnectionState[] = [
  'missing',
  'failing',
  'down',
  'connecting',
  'unknown',
  'disabled',
  'up',
];

/** Null comes last in either direction, so those that have a name come before those that have none. */
type Value = string | number | null | undefined;

const label = (text = '') => (text === '' ? null : text.toLowerCase());

const ORDERS: Record<SortKey, (index: ListIndex, at: number, position: number) => Value> = {
  name: (index, at) => label(index.name[at]),
  customer: (index, at) => label(index.customer[at]),
  kind: (index, at) => index.kind[at],
  state: (index, at) => WORST_FIRST.indexOf(index.state[at] ?? 'unknown'),
  from: (_index, _at, position) => position,
  pcr: (index, at) => index.pcr[at],
  createdAt: (index, at) => index.created_at[at],
};

/** The ids on one page. Equal ones stay in the order of their devices' names and their links. */
export function selectPage(indexes: readonly DeviceListIndex[], selection: Selection) {
  const { sort = 'name', limit, offset } = selection;
  const valueOf = ORDERS[sort.replace(/^-/, '') as SortKey];
  const leaders = createLeaders(offset + limit, sort.startsWith('-') ? -1 : 1);
  let total = 0;
  for (const one of indexes) {
    const { index } = one;
    for (const at of matchesIn(one, selection))
      leaders.offer(valueOf(index, at, total++), index, at);
  }
  return { ids: leaders.ids().slice(offset), total };
}

function matchesIn({ device, index }: DeviceListIndex, selection: Selection): readonly number[] {
  const { q, only } = selection;
  const [word, ...others] = wordsOf(q).filter((one) => !device.search.includes(one));
  let matches = word ? linesWith(index, word) : index.id.map((_, at) => at);
  for (const other of others) {
    if (matches.length > 0) matches = common(matches, linesWith(index, other));
  }
  for (const filter of FILTERS) {
    const [column, wanted] = [index[filter], selection[filter]];
    if (wanted) matches = matches.filter((at) => column[at] === wanted);
  }
  return only ? matches.filter((at) => only(index.id[at] ?? '', device.id)) : matches;
}

/** One search through all the lines is far quicker than one in each. */
function linesWith({ text, lineEnds }: ListIndex, word: string): number[] {
  const lines: number[] = [];
  let line = 0;
  for (let hit = text.indexOf(word); hit >= 0; hit = text.indexOf(word, lineEnds[line])) {
    while ((lineEnds[line] ?? Infinity) <= hit) line++;
    lines.push(line);
  }
  return lines;
}

/** What is in both of two ascending lists. */
function common(some: readonly number[], others: readonly number[]): number[] {
  let next = 0;
  return some.filter((at) => {
    while ((others[next] ?? Infinity) < at) next++;
    return others[next] === at;
  });
}

/** Keeps the first `count` of what it is offered, without holding or sorting all the rest. */
function createLeaders(count: number, direction: 1 | -1) {
  let kept: { value: Value; index: ListIndex; at: number }[] = [];
  let last: { value: Value } | undefined;

  function compare(a: Value = null, b: Value = null): number {
    if (a === b) return 0;
    if (a === null || b === null) return a === null ? 1 : -1;
    return a < b ? -direction : direction;
  }
  function prune(): void {
    kept = kept.sort((a, b) => compare(a.value, b.value)).slice(0, count);
    last = kept[count - 1];
  }

  return {
    offer(value: Value, index: ListIndex, at: number): void {
      if (last && compare(value, last.value) >= 0) return;
      if (kept.push({ value, index, at }) > 2 * count + 1000) prune();
    },
    ids(): string[] {
      prune();
      return kept.flatMap(({ index, at }) => index.id[at] ?? []);
    },
  };
}

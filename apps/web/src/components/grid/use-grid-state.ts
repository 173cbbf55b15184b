import { useUrlState, type UrlState } from '../ui/location';
import type { Filter } from './types';

export const PAGE_SIZES = [25, 50, 100, 200];
const NO_FILTER = 'all';

interface KeySet {
  has: (key: string) => boolean;
  toggle: (key: string) => void;
  replace: (keys: string[]) => void;
}

interface GridDefaults {
  filters?: readonly Filter[];
  defaultSort?: string;
  pageSize?: number;
  urlPrefix?: string;
}

export type GridState = ReturnType<typeof useGridState>;

/** A grid's text, filters, order, page, selection and unfolded rows, all kept in the URL. */
export function useGridState({ filters = [], defaultSort, pageSize, urlPrefix }: GridDefaults) {
  const [url, updateUrl] = useUrlState();
  const inUrl = (name: string) => (urlPrefix ? `${urlPrefix}.${name}` : name);
  const get = (name: string) => url[inUrl(name)];
  const set = (changes: UrlState) =>
    updateUrl(Object.fromEntries(Object.entries(changes).map(([k, v]) => [inUrl(k), v])));
  /** Other rows come into view, so the page and the selection start over. */
  const showOther = (changes: UrlState) => set({ page: '', selected: '', ...changes });

  function keySet(name: string): KeySet {
    const tokens = new Set(get(name)?.split(' '));
    const store = (next: string[]) => void set({ [name]: next.join(' ') });
    return {
      has: (key) => tokens.has(tokenOf(key)),
      replace: (keys) => store(keys.map(tokenOf)),
      toggle: (key) => {
        const token = tokenOf(key);
        store(tokens.has(token) ? [...tokens].filter((t) => t !== token) : [...tokens, token]);
      },
    };
  }

  const chosen = filters.map((filter) => {
    const urlName = filter.urlName ?? filter.name;
    const value = get(urlName) ?? filter.defaultValue;
    const lifted = filter.defaultValue ? NO_FILTER : '';
    return {
      ...filter,
      urlName,
      value: value === NO_FILTER ? undefined : value,
      choose: (next: string | null) => void showOther({ [urlName]: next ?? lifted }),
    };
  });

  const text = get('q') ?? '';
  const sort = get('sort') ?? defaultSort;
  const size = PAGE_SIZES.find((option) => option === Number(get('size'))) ?? pageSize ?? 50;
  const page = /^[1-9]\d{0,6}$/.test(get('page') ?? '') ? Number(get('page')) : 1;

  const matching: Record<string, unknown> = { q: text || undefined, sort };
  for (const { name, value } of chosen) {
    if (value) matching[name] = name in matching ? [matching[name], value].flat() : value;
  }

  return {
    text,
    sort,
    page,
    size,
    filters: chosen,
    /** The query for every matching row, on any page. */
    matching,
    /** Whether the user has narrowed the list beyond its defaults. */
    narrowed:
      text !== '' || chosen.some(({ value, defaultValue }) => value && value !== defaultValue),
    selected: keySet('selected'),
    unfolded: keySet('open'),
    setText: (q: string) => showOther({ q }),
    setSort: (next: string) => void showOther({ sort: next }),
    setPage: (next: number) => void showOther({ page: next > 1 ? String(next) : '' }),
    setSize: (next: string) => void showOther({ size: next }),
    clearFilters: () =>
      void showOther({ q: '', ...Object.fromEntries(chosen.map((f) => [f.urlName, ''])) }),
  };
}

/** Keys are listed with spaces between them. */
const tokenOf = encodeURIComponent;

import { QueryClient, queryOptions, type QueryFilters } from '@tanstack/react-query';
import { send, type AnyRequest } from './client';
import { ApiError } from './error';
import type { ReadRouteKey } from './lists';

/** Data goes stale by the clock alone, and no event says so. */
const SLOW_REFETCH_MS = 30_000;
const READ_TIMEOUT_MS = 30_000;

export const queryClient = new QueryClient({
  defaultOptions: {
    // A closed management network can look offline to the browser.
    mutations: { networkMode: 'always' },
    queries: {
      networkMode: 'always',
      retry: (failures, error) => failures < 1 && error instanceof ApiError && error.unanswered,
    },
  },
});

let hold: Promise<void> | undefined;

/** Keeps reads from being sent until the result is called, or for `atMostMs`. */
export function holdReads(atMostMs: number): () => void {
  let release = () => {};
  hold = new Promise((resolve) => (release = resolve));
  setTimeout(release, atMostMs);
  return release;
}

type ReadKey = readonly ['read', ReadRouteKey, AnyRequest];

/** The cached, live read of a route. */
export function readOptions<Answer>(route: ReadRouteKey, { params, query }: AnyRequest = {}) {
  return queryOptions({
    queryKey: ['read', route, { params, query }] satisfies ReadKey,
    async queryFn({ signal }) {
      await hold;
      const limit = AbortSignal.any([signal, AbortSignal.timeout(READ_TIMEOUT_MS)]);
      return send<Answer>(route, { params, query }, { signal: limit });
    },
    refetchInterval: SLOW_REFETCH_MS,
  });
}

type Matcher = (route: ReadRouteKey, request: AnyRequest) => boolean;

function filtersOf(matches: Matcher): QueryFilters {
  return {
    queryKey: ['read'],
    predicate: ({ queryKey }) => {
      const [, route, request] = queryKey as ReadKey;
      return matches(route, request);
    },
  };
}

async function refetch(filters: QueryFilters): Promise<void> {
  // An answer that is already on its way may be from before the change.
  await queryClient.cancelQueries(filters);
  await queryClient.invalidateQueries(filters);
}

/** Fetches again what is on screen, or that part of it which `matches`. */
export function refetchAll(matches: Matcher = () => true): Promise<void> {
  return refetch(filtersOf(matches));
}

/** The reads on screen that match. Any other is fetched again when it is next shown. */
export function readsOnScreen(matches: Matcher) {
  const queries = queryClient.getQueryCache().findAll({ ...filtersOf(matches), type: 'active' });
  return queries.map((query) => ({
    key: query.queryHash,
    refetch: () => refetch({ predicate: (other) => other === query }),
  }));
}

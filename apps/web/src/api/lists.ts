import type { QueryOf, ResponseOf, RouteKey } from '@atm-console/contract';

export type ReadRouteKey = Extract<RouteKey, `GET ${string}`>;

/** The routes that answer with `{ items, total }`. */
export type ListRouteKey = {
  [Key in ReadRouteKey]: ResponseOf<Key> extends { items: unknown[]; total: number } ? Key : never;
}[ReadRouteKey];

export type ItemOf<Key extends ListRouteKey> =
  ResponseOf<Key> extends { items: (infer Item)[] } ? Item : never;

/** What a list can be sorted by, with "-" in front for descending order. */
export type SortOf<Key extends ListRouteKey> =
  QueryOf<Key> extends { sort?: infer Sort } ? Extract<Sort, string> : never;

import type { QueryOf } from '@atm-console/contract';
import type { ReactNode } from 'react';
import type { ItemOf, ListRouteKey, SortOf } from '../../api';
import type { Actions } from '../ui/action-menu';
import type { Option } from '../ui/options';

export type CellValue = string | number | null | undefined;

export interface Column<Item, Sort extends string = string> {
  header: string;
  /** What goes into a CSV file, and into the cell unless `cell` is given. */
  value: (item: Item) => CellValue;
  /** `stale` is true while the list as a whole is out of date. */
  cell?: (item: Item, list: { stale: boolean }) => ReactNode;
  /** The server's sort key. With "-" in front, the first click sorts in descending order. */
  sort?: Sort;
  /** Right-aligned. */
  numeric?: boolean;
  /** Long text that may take several lines. Other cells keep to one. */
  wrap?: boolean;
  /** Long text that is cut off where the column ends, and shown whole on hover. */
  truncate?: boolean;
  /** The header's tooltip. */
  help?: ReactNode;
  /** In the CSV file but not on screen. */
  exportOnly?: boolean;
  /** Left out on a phone. */
  secondary?: boolean;
}

/** The columns of a route's grid: `const columns: Columns<'GET /devices'> = […]`. */
export type Columns<Key extends ListRouteKey> = readonly Column<ItemOf<Key>, SortOf<Key>>[];

export interface Filter<Name extends string = string> {
  /** The query parameter of the route, and of the page's URL. */
  name: Name;
  label: string;
  options: readonly Option[];
  /** Chosen while the URL says nothing. "all" in the URL lifts it. */
  defaultValue?: string;
  /** Its name in the page's URL, where several filters fill one repeatable parameter. */
  urlName?: string;
}

export type Filters<Key extends ListRouteKey> = readonly Filter<keyof QueryOf<Key> & string>[];

export interface RowOptions<Item> {
  rowKey: (item: Item) => string;
  /** Makes the first cell a link, which a click anywhere in the row follows. */
  rowHref?: (item: Item) => string;
  /** A menu at the end of the row. */
  rowActions?: (item: Item) => Actions;
  /** What unfolds beneath the row. A row for which it gives nothing cannot be unfolded. */
  expand?: (item: Item) => ReactNode;
  /** Makes rows selectable, and gives the buttons for those selected. Omit it for a viewer. */
  bulkActions?: (selected: Item[], clearSelection: () => void) => ReactNode;
}

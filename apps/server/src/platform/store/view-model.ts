import type { Json } from './json';

/** A table derived from polled rows. Any other column follows from `data`, to sort or filter by. */
export interface View<Data> {
  device_id: string;
  key: string;
  data: Json<Data>;
}

/** The columns of a view that is shown in a grid. */
export interface Listed {
  sort_key: string;
  search: string;
}

import { MAX_PAGE_SIZE } from '@atm-console/contract';

/** The items on every page of a list. */
export async function everything<Item>(
  list: (page: { limit: number; offset: number }) => Promise<{ items: Item[] }>,
): Promise<Item[]> {
  const all: Item[] = [];
  for (;;) {
    const { items } = await list({ limit: MAX_PAGE_SIZE, offset: all.length });
    all.push(...items);
    if (items.length < MAX_PAGE_SIZE) return all;
  }
}

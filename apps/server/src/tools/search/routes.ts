import type { Context } from '../../platform/context';
import type { Finder } from '../../platform/feature';
import type { Router } from '../../platform/http';
import { INVENTORY_FINDERS, normaliseQuery } from './repository';

export function searchRoutes(route: Router, { db }: Context, others: readonly Finder[]): void {
  const finders = [...INVENTORY_FINDERS, ...others];
  route('GET /search', async ({ query }) => {
    const text = normaliseQuery(query.q);
    const items = (await Promise.all(finders.map((find) => find(db, text)))).flat();
    return { items, total: items.length };
  });
}

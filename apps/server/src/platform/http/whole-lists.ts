import { MAX_PAGE_SIZE, type RouteSpec } from '@atm-console/contract';
import { z } from 'zod';

const rangeSchema = z.object({
  limit: z.coerce.number().int().min(1).max(MAX_PAGE_SIZE).optional().describe('All if left out'),
  offset: z.coerce.number().int().min(0).default(0),
});

/** A short list, whose handler gives all of it. Like any list, it takes `limit` and `offset`. */
export function isWholeList(key: string, { response, query }: RouteSpec): boolean {
  const isList = response instanceof z.ZodObject && 'items' in response.shape;
  return key.startsWith('GET ') && isList && !query?.shape.limit;
}

export function withRange(spec: RouteSpec): RouteSpec {
  return { ...spec, query: spec.query?.extend(rangeSchema.shape) ?? rangeSchema };
}

export function rangeOf(answer: unknown, query: unknown) {
  const list = answer as { items: unknown[] };
  const { offset, limit = Infinity } = query as z.infer<typeof rangeSchema>;
  return { ...list, items: list.items.slice(offset, offset + limit) };
}

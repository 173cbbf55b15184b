import type { Drift, QueryOf } from '@atm-console/contract';
import { api, useApi } from '../../api';
import { LARGEST_PAGE } from '../../components/grid/export-button';

type Query = Partial<QueryOf<'GET /drift'>>;

/** Restore covers what went in a loss, of any kind, and then whatever else is missing. */
const LOST: Query = { lost: true };
const OTHERWISE_MISSING: Query = { lost: false, kind: 'missing' };

/** One device's loss may fill many pages of drift, so the losses are found by their alarms. */
export function useDevicesWithLoss(): string[] {
  const alarms = useApi('GET /alarms', {
    query: { type: 'configuration-lost', cleared: false, limit: LARGEST_PAGE },
  });
  const missing = useApi('GET /drift', { query: { ...OTHERWISE_MISSING, limit: LARGEST_PAGE } });
  const all = [...(alarms.data?.items ?? []), ...(missing.data?.items ?? [])];
  return [...new Set(all.map(({ deviceId }) => deviceId))];
}

/** How many of the items that Restore covers match the query. */
export function useLossCount(query: Query): number {
  const lost = useApi('GET /drift', { query: { ...LOST, ...query, limit: 1 } });
  const missing = useApi('GET /drift', { query: { ...OTHERWISE_MISSING, ...query, limit: 1 } });
  return (lost.data?.total ?? 0) + (missing.data?.total ?? 0);
}

async function readAll(query: Query): Promise<Drift[]> {
  const all: Drift[] = [];
  for (;;) {
    const { items, total } = await api('GET /drift', {
      query: { ...query, limit: LARGEST_PAGE, offset: all.length },
    });
    all.push(...items);
    if (items.length === 0 || all.length >= total) return all;
  }
}

/** In the order in which it must be restored. */
export async function readLoss(deviceId: string): Promise<Drift[]> {
  const parts = [LOST, OTHERWISE_MISSING].map((part) => readAll({ ...part, deviceId }));
  const all = (await Promise.all(parts)).flat();
  return [...new Map(all.map((drift) => [drift.id, drift])).values()];
}

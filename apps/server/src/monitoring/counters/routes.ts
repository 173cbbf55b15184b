import type { CountedKind, RateRange } from '@atm-console/contract';
import { loadStates } from '../../devices/polling';
import { requireDevice, type DeviceRow } from '../../devices/registry';
import { DAY_MS, HOUR_MS } from '../../platform/clock';
import type { Context } from '../../platform/context';
import type { Router } from '../../platform/http';
import { fieldProblem, notFound } from '../../platform/problem';
import { freshnessOfCounters } from './freshness';
import { cadenceOf } from './model';
import { pointsOf } from './points';
import type { CounterRules } from './registry';
import { findMetered, listMetered, spansSince } from './repository';
import { kindOf } from './sources';

const RANGES_MS: Record<RateRange, number> = {
  '1h': HOUR_MS,
  '6h': 6 * HOUR_MS,
  '24h': DAY_MS,
  '7d': 7 * DAY_MS,
  '30d': 30 * DAY_MS,
  '1y': 365 * DAY_MS,
};

export function counterRoutes(route: Router, context: Context, rules: CounterRules): void {
  const { db, clock, settings } = context;
  const cadence = cadenceOf(settings);

  route('GET /counters/{deviceId}', async ({ params, query }) => {
    const device = await requireDevice(db, params.deviceId);
    const freshness = await freshnessOfCounters(context, device, rules.tablesOf(query.kind));
    return { ...(await listMetered(context, device.id, query)), ...freshness };
  });

  route('GET /counters/{deviceId}/history', async ({ params, query: { range, ...place } }) => {
    if (place.vci !== undefined && place.vpi === undefined)
      throw fieldProblem(422, { field: 'vpi', message: 'Give the VPI that this VCI is in.' });
    const device = await requireDevice(db, params.deviceId);
    const kind = kindOf(place);
    const found = await findMetered(context, device.id, place);
    if (!found) {
      const name = [place.portKey, place.vpi, place.vci].join(' ').trim();
      throw notFound(kind === 'port' ? kind : kind.toUpperCase(), name);
    }

    const { seriesId, current } = found;
    const now = clock.now();
    const from = now - Math.min(RANGES_MS[range], settings.retentionDays * DAY_MS);
    const spans = seriesId === null ? [] : await spansSince(db, device.id, seriesId, from);
    const isUncounted = seriesId === null && !(await awaitsSample(context, rules, device, kind));
    return {
      current: isUncounted ? { ...current, activity: 'uncounted' as const } : current,
      sampleSeconds: cadence.everyMs / 1000,
      ...pointsOf(spans, { from, now }, cadence),
    };
  });
}

/** A link that is newer than the last sample has no series yet, though its device counts cells. */
async function awaitsSample(
  { db }: Context,
  rules: CounterRules,
  device: DeviceRow,
  kind: CountedKind,
) {
  if (kind === 'port') return false;
  const tables = (['vpl', 'vcl'] as const).flatMap((level) => rules.tablesOf(level, ['received']));
  const states = await loadStates(db, device.id, tables);
  return tables.some((table) => states.get(table)?.row_count);
}

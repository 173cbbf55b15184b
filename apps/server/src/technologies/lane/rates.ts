import type { Row, Values } from '@atm-console/mib';
import type { Eras } from '../../platform/eras';
import type { LaneAgent } from './agents';
import { COUNTER_TABLES } from './tables';

/** Readings closer together than this give rates that are mostly rounding. */
const SHORTEST_SPAN_MS = 3000;

const WRAP = 2 ** 32;

interface CounterReading {
  readonly at: number;
  readonly era: number;
  readonly bootedAt: string | null;
  readonly rows: ReadonlyMap<string, Values>;
}

export interface Rates {
  /** Takes note of a device's counters, if they have been read again since. */
  observe(agent: LaneAgent): void;
  /** Between the last two readings, or null if there have not been two that can be compared. */
  perSecond(deviceId: string, table: string, instance: string, counter: string): number | null;
}

/** Each process keeps them in memory, so after a restart they take two polls to return. */
export function createRates(eras: Eras): Rates {
  const samples = new Map<string, { earlier?: CounterReading; later: CounterReading }>();

  return {
    observe(agent) {
      for (const table of COUNTER_TABLES) {
        const key = `${agent.device.id} ${table}`;
        const readAt = agent.readAt(table);
        const rows: readonly Row[] = agent.rows(table);
        if (readAt === null || rows.length === 0) {
          samples.delete(key);
          continue;
        }
        const at = Date.parse(readAt);
        const { booted_at: bootedAt, clock_era: era } = agent.device;
        const last = samples.get(key)?.later;
        const earlier = last?.bootedAt === bootedAt && last.era === era ? last : undefined;
        if (earlier && at - earlier.at < SHORTEST_SPAN_MS) continue;
        const byInstance = new Map(rows.map(({ instance, values }) => [instance, values]));
        samples.set(key, { earlier, later: { at, era, bootedAt, rows: byInstance } });
      }
    },

    perSecond(deviceId, table, instance, counter) {
      const { earlier, later } = samples.get(`${deviceId} ${table}`) ?? {};
      const [from, to] = [earlier, later].map((sample) => sample?.rows.get(instance)?.[counter]);
      if (!earlier || !later || typeof from !== 'number' || typeof to !== 'number') return null;
      if (later.era < eras.current()) return null;
      // A fall that is too small for a wrap means that the row was made anew.
      const increase = (to - from + WRAP) % WRAP;
      return to < from && increase > WRAP / 4 ? null : (increase * 1000) / (later.at - earlier.at);
    },
  };
}

/** Rates of each column in the tables that count a port's events: calls, and discards by reason. */
import { BITS_PER_CELL } from '@atm-console/atm';
import type { Tally } from '@atm-console/contract';
import type { Row, TableName, Values } from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import {
  clockMoveOf,
  isDated,
  type Snapshot,
  type Subscriber,
  type Update,
  type Watch,
} from '../../devices/polling';
import {
  inventoryOf,
  type Dialects,
  type HeldPort,
  type Inventory,
  type NetworkContext,
} from '../../network/inventory';
import { ageOf, HOUR_MS, MINUTE_MS } from '../../platform/clock';
import type { ClockMove } from '../../platform/eras';
import { fromJson, syncView, toJson, type Db } from '../../platform/store';
import { cadenceOf, isTooSoon, type Cadence } from './model';
import { FASTEST_LINE, increaseOf, OVERSHOOT } from './rates';
import { arePortsCertain, isHeld, isInterrupted, readTimeOf } from './readings';
import type { CounterRegistry } from './registry';
import { historyNames, wholeReadings } from './samples';
import type { Baseline, TallyHistory } from './schema';

/** A table with a row for each port. */
export interface TalliedTable {
  readonly table: TableName;
  /** The most that one of a port's counters can rise in a second. */
  mostPerSecond(port?: HeldPort): number;
  /** Columns that have the type of a counter, though they rise and fall. */
  readonly gauges?: readonly string[];
}

export const mostCellsPerSecond = (port?: HeldPort) =>
  (OVERSHOOT * (port?.speed ?? FASTEST_LINE)) / BITS_PER_CELL;

export function tallySubscriber(context: NetworkContext, registry: CounterRegistry): Subscriber {
  const cadence = cadenceOf(context.settings);
  return {
    get watches() {
      const { everyMs } = cadence;
      const only: Watch['only'] = (_, state) => isHeld(state);
      return registry.combined().tallied.map(({ table }) => ({ table, everyMs, only }) as Watch);
    },

    async update(update) {
      const whole = wholeReadings(update);
      const isSound = arePortsCertain(update) && isDated(context, update);
      const read = registry
        .combined()
        .tallied.filter(({ table }) => isSound && whole.get(table)?.length);
      const move = clockMoveOf(context, update);
      if (read.length === 0 && !move && !isInterrupted(update)) return;

      const histories = await loadHistories(update.db, update.device.id);
      if (move) histories.forEach((history, key) => histories.set(key, redated(history, move)));
      if (isInterrupted(update))
        histories.forEach((history, key) => histories.set(key, interrupted(history, update)));
      for (const tallied of read)
        await addReading(histories, {
          update,
          tallied,
          rows: whole.get(tallied.table) ?? [],
          cadence,
          dialects: context.dialects,
        });

      const seenAt = Date.parse(update.device.last_seen_at ?? '');
      const current = [...histories].filter(([, { at }]) => seenAt - at <= HOUR_MS);
      const rows = current.map(([key, history]) => ({ key, data: toJson(history) }));
      await syncView(update.db, 'counter_tallies', update.device.id, rows);
    },
  };
}

/** The stored rows of a table, each with a tally for every counter that it has. */
export async function talliesOf(
  context: NetworkContext,
  snapshot: Snapshot,
  tallied: TalliedTable,
) {
  const { table } = tallied;
  const histories = await loadHistories(context.db, snapshot.device.id);
  const keyOf = keysIn(await inventoryOf(context.dialects, snapshot), table);
  const now = context.clock.now();
  const { outageMs } = cadenceOf(context.settings);
  const rows: readonly Row[] = await snapshot.rows(table);

  return rows.map(({ instance, values }) => {
    const { at = 0, baseline, intervals = [] } = histories.get(keyOf(instance)) ?? {};
    const recent = intervals.filter(({ to }) => ageOf(to, now) < HOUR_MS);
    const isCurrent = baseline && ageOf(at, now) <= outageMs && !snapshot.state(table)?.problem;
    const latest = isCurrent ? intervals.find(({ to }) => to === at) : undefined;
    const tally = (column: string, total: string): Tally => ({
      total: Number(total),
      perMinute: latest ? (MINUTE_MS * (latest.increases[column] ?? 0)) / latest.ms : null,
      lastHour:
        recent.length > 0
          ? recent.reduce((sum, one) => sum + (one.increases[column] ?? 0), 0)
          : null,
    });
    const tallies = countsIn(values, tallied).map(
      ([column, total]) => [column, tally(column, total)] as const,
    );
    return { instance, values, tallies: Object.fromEntries(tallies) };
  });
}

async function loadHistories(db: Db, deviceId: string): Promise<Map<string, TallyHistory>> {
  const rows = await db
    .selectFrom('counter_tallies')
    .select(['key', 'data'])
    .where('device_id', '=', deviceId)
    .execute();
  return new Map(rows.map(({ key, data }) => [key, fromJson(data)]));
}

function keysIn(inventory: Inventory, table: TableName) {
  const names = historyNames(inventory);
  return (portKey: string) => `${table} ${names.get(portKey) ?? `#${portKey}`}`;
}

function countsIn(
  values: Values,
  { gauges = [] }: TalliedTable,
): [column: string, digits: string][] {
  return Object.entries(values)
    .filter(([column]) => catalogue.findObject(column)?.syntax.type === 'Counter32')
    .filter(([column, value]) => !gauges.includes(column) && /^\d+$/.test(String(value)))
    .map(([column, value]) => [column, String(value)]);
}

/** Drops the intervals that may contain the restart. */
function interrupted({ at, baseline, intervals }: TallyHistory, update: Update): TallyHistory {
  const bootedAt = update.rebooted ? Date.parse(update.device.booted_at ?? '') : Infinity;
  const slackMs = baseline?.slackMs ?? 0;
  return { at, intervals: intervals.filter(({ to }) => !(to + slackMs > bootedAt)) };
}

function redated({ at, intervals }: TallyHistory, move: ClockMove): TallyHistory {
  const ms = move.isSure ? move.ms : Math.min(0, move.ms);
  return { at: at + ms, intervals: intervals.map((one) => ({ ...one, to: one.to + ms })) };
}

interface TallyReading {
  readonly dialects: Dialects;
  readonly update: Update;
  readonly tallied: TalliedTable;
  readonly rows: readonly Row[];
  readonly cadence: Cadence;
}

async function addReading(
  histories: Map<string, TallyHistory>,
  reading: TallyReading,
): Promise<void> {
  const { update, tallied, rows, cadence } = reading;
  const inventory = await inventoryOf(reading.dialects, update);
  const keyOf = keysIn(inventory, tallied.table);
  const { at, slackMs } = readTimeOf(update);

  for (const { instance, values } of rows) {
    const earlier = histories.get(keyOf(instance));
    const baseline = {
      slackMs,
      epoch: instance,
      counts: Object.fromEntries(countsIn(values, tallied)),
    };
    const ms = at - (earlier?.at ?? 0);
    const from =
      ms <= cadence.outageMs && earlier?.baseline?.epoch === instance && earlier.baseline;
    if (from && isTooSoon(ms, slackMs + from.slackMs, cadence)) continue;

    const most = (tallied.mostPerSecond(inventory.ports.get(instance)) * ms) / 1000;
    const increases = from && increasesSince(from, baseline, most);
    const kept = earlier?.intervals.filter(({ to }) => at - to < HOUR_MS) ?? [];
    const intervals = increases ? [...kept, { to: at, ms, increases }] : kept;
    histories.set(keyOf(instance), { at, baseline, intervals });
  }
}

/** Undefined if a counter rose impossibly fast, which shows that all were cleared. */
function increasesSince(from: Baseline, { counts }: Baseline, most: number) {
  const increases = Object.entries(counts).map(([column, digits = '0']) => {
    const counter = { count: BigInt(digits), is64Bit: false };
    return [column, increaseOf(counter, from.counts[column] ?? digits)] as const;
  });
  if (increases.some(([, increase]) => increase > most)) return undefined;
  return Object.fromEntries(increases.filter(([, increase]) => increase > 0));
}

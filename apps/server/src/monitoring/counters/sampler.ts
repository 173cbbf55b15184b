import type { TableName } from '@atm-console/mib';
import {
  clockMoveOf,
  isDated,
  requireTable,
  type Subscriber,
  type Update,
  type Watch,
} from '../../devices/polling';
import type { TableStateRow } from '../../devices/registry';
import {
  differenceIn,
  inventoryOf,
  type Dialects,
  type NetworkContext,
} from '../../network/inventory';
import { HOUR_MS, MINUTE_MS } from '../../platform/clock';
import { syncView, toJson } from '../../platform/store';
import { cadenceOf, type Sample } from './model';
import { wrapMs } from './rates';
import { arePortsCertain, isHeld, isInterrupted, readTimeOf } from './readings';
import {
  interruptAll,
  interruptLinks,
  interruptRemovedLinks,
  loadSeries,
  retractAfter,
  saveUpdates,
} from './record';
import { followClock } from './redating';
import type { CounterRegistry } from './registry';
import { historyNames, samplesOf, wholeReadings } from './samples';
import { advance, begin, trafficCounters } from './series';

/** Read with each sample: nothing else shows a link that was made again between two status polls. */
function lastChangesOf({ catalogue, dialects }: NetworkContext) {
  return dialects.tablesOf('links').flatMap((table) => {
    const names = requireTable(table, catalogue).columns.map(({ name }) => name);
    const columns = names.filter((name) => name.endsWith('LastChange'));
    return columns.length > 0 ? { table, columns } : [];
  });
}

/** No port is sampled faster than this, however quickly its 32-bit counters wrap. */
const FASTEST_SAMPLE_MS = MINUTE_MS;

/** Reads the counters now and then, and turns each complete reading into rates. */
export function createSampler(context: NetworkContext, registry: CounterRegistry): Subscriber {
  const { dialects } = context;
  const cadence = cadenceOf(context.settings);
  /** How often each device's ports need to be sampled. */
  const paces = new Map<string, number>();
  /** For each device, the tables of link counters that were read before its links last changed. */
  const outdated = new Map<string, Set<string>>();
  /** By the monotonic clock. */
  const linksSampledAt = new Map<string, number>();

  /** An empty table is one that the device lacks, unless links have come since it was read. */
  const mayHaveRows = (deviceId: string, state: TableStateRow) =>
    isHeld(state) || (outdated.get(deviceId)?.has(state.table_name) ?? false);

  const areLinksDue = (deviceId: string) =>
    context.clock.monotonic() - (linksSampledAt.get(deviceId) ?? Infinity) >= cadence.everyMs;

  async function sample(update: Update): Promise<void> {
    const { db, device } = update;
    const samples = await samplesOf(
      registry.combined(),
      update,
      await inventoryOf(dialects, update),
    );
    if (samples.some(({ link }) => !link))
      paces.set(device.id, Math.min(cadence.everyMs, ...samples.flatMap(pacesFor)));

    const hasLinks = samples.some(({ link }) => link);
    if (hasLinks) linksSampledAt.set(device.id, context.clock.monotonic());
    const seriesOf = await loadSeries(db, device.id, hasLinks ? 'all' : 'ports');
    const readTime = readTimeOf(update);
    const ofPorts = { ...cadence, everyMs: paces.get(device.id) ?? cadence.everyMs };
    const updates = samples.flatMap((one) => {
      const series = seriesOf(one);
      if (!series) return begin(device.id, one, readTime);
      return advance(series, one, readTime, one.link ? cadence : ofPorts) ?? [];
    });
    await saveUpdates(db, device.id, updates);
    if (updates.length > 0) update.publish('counters');
  }

  return {
    get watches() {
      const { portCounters, linkCounters } = registry.combined();
      const paceOf = (deviceId: string) => paces.get(deviceId) ?? cadence.everyMs;
      const ofPorts = [...new Set([cadence.everyMs, ...paces.values()])].flatMap((ms) =>
        watch(portCounters, ms, (deviceId, state) => isHeld(state) && paceOf(deviceId) === ms),
      );
      const lastChanges = lastChangesOf(context).map(
        (one) => ({ ...one, only: areLinksDue }) as Watch,
      );
      return [...ofPorts, ...watch(linkCounters, cadence.everyMs, mayHaveRows), ...lastChanges];
    },

    async update(update) {
      const { portCounters, linkCounters } = registry.combined();
      const whole = wholeReadings(update);
      if (haveLinksChanged(dialects, update)) outdated.set(update.device.id, new Set(linkCounters));
      whole.forEach((_, table) => outdated.get(update.device.id)?.delete(table));
      await followInventory(dialects, update);
      await markGaps(update);
      const move = clockMoveOf(context, update);
      if (move) await followClock(update, move);
      const isRead = [...portCounters, ...linkCounters].some((table) => whole.get(table)?.length);
      if (isRead && arePortsCertain(update) && isDated(context, update)) await sample(update);
    },
  };
}

function watch(tables: readonly TableName[], everyMs: number, only: Watch['only']): Watch[] {
  return tables.map((table) => ({ table, everyMs, only }) as Watch);
}

function haveLinksChanged(dialects: Dialects, { changed }: Update): boolean {
  return dialects.tablesOf('links').some((table) => changed.has(table));
}

/** A counter is sampled twice for each wrap, which leaves room for a late poll. */
function pacesFor(sample: Sample): number[] {
  if (sample.link) return [];
  return trafficCounters(sample)
    .map((counter) => Math.floor(wrapMs(counter, sample.speed) / 2))
    .filter((ms) => ms >= FASTEST_SAMPLE_MS && ms < HOUR_MS);
}

async function followInventory(dialects: Dialects, update: Update): Promise<void> {
  const { db, device } = update;
  const linksChanged = haveLinksChanged(dialects, update);
  if (!linksChanged && !update.touches(dialects.portTables)) return;

  const inventory = await inventoryOf(dialects, update);
  const names = historyNames(inventory);
  const rows = Array.from(names, ([key, port]) => ({ key, port, data: toJson(port) }));
  await syncView(db, 'counter_ports', device.id, rows);
  if (!linksChanged) return;

  const difference = await differenceIn(dialects, update);
  if (!difference) return interruptRemovedLinks(db, device.id);
  const removed = [...difference.links]
    .filter(([key]) => !inventory.links.has(key))
    .map(([key, { portKey }]) => ({
      port: names.get(portKey) ?? '',
      link: key.slice(portKey.length + 1),
    }));
  await interruptLinks(db, device.id, removed);
}

async function markGaps(update: Update): Promise<void> {
  const { db, device, rebooted } = update;
  if (!isInterrupted(update)) return;
  if (rebooted) await retractAfter(db, device.id, Date.parse(device.booted_at ?? ''));
  await interruptAll(db, device.id);
  update.publish('counters');
}

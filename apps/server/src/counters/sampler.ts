import type { TableName } from '@atm-console/mib';
import type { Context } from '../context';
import { DIALECTS } from '../inventory/dialects';
import { inventoryOf } from '../inventory/inventory';
import { PORT_TABLES } from '../inventory/read-ports';
import type { Subscriber, Update, Watch } from '../polling/model';
import { toJson } from '../store/json';
import { syncView } from '../store/views';
import { cadenceOf, HOUR_MS, MINUTE_MS, type Cadence, type Moment, type Sample } from './model';
import { wrapMs } from './rates';
import { interruptAll, interruptRemovedLinks, loadSeries, retractAfter, saveSteps } from './record';
import { lastingNames, samplesOf, wholeReadings } from './samples';
import { advance, begin, trafficCounters } from './series';
import { tablesOf } from './sources';

const PORT_COUNTERS = tablesOf('port');
const LINK_COUNTERS = [...tablesOf('vpl'), ...tablesOf('vcl')];
const LINK_TABLES = Object.values(DIALECTS).flatMap(({ links }) => [
  links.vp.table,
  links.vc.table,
]);

/** Ports are not sampled faster than this for the sake of their 32-bit counters. */
const FASTEST_SAMPLE_MS = MINUTE_MS;

/** Reads the counters now and then, and turns each complete reading into rates. */
export function createSampler({ settings, clock }: Context): Subscriber {
  const cadence = cadenceOf(settings);
  /** For each pace that some port needs, when it last did. A watch is the same for all devices. */
  const paces = new Map<number, number>();

  function portCadence(): Cadence {
    const needed = [...paces].filter(([, at]) => clock.now() - at < HOUR_MS).map(([ms]) => ms);
    return { ...cadence, everyMs: Math.min(cadence.everyMs, ...needed) };
  }

  async function sample(update: Update): Promise<void> {
    const { db, device, now } = update;
    const samples = await samplesOf(update, await inventoryOf(update));
    for (const ms of samples.flatMap(pacesFor)) paces.set(ms, now);

    const hasLinks = samples.some(({ link }) => link);
    const seriesOf = await loadSeries(db, device.id, hasLinks ? 'all' : 'ports');
    const [moment, ofPorts] = [momentOf(update), portCadence()];
    const steps = samples.flatMap((one) => {
      const series = seriesOf(one);
      if (!series) return begin(device.id, one, moment);
      return advance(series, one, moment, one.link ? cadence : ofPorts) ?? [];
    });
    await saveSteps(db, steps);
    if (steps.length > 0) update.publish('counters');
  }

  return {
    get watches() {
      return [...watch(PORT_COUNTERS, portCadence()), ...watch(LINK_COUNTERS, cadence)];
    },

    async update(update) {
      await followInventory(update);
      await markGaps(update);
      const whole = wholeReadings(update);
      const isRead = [...PORT_COUNTERS, ...LINK_COUNTERS].some((table) => whole.get(table)?.length);
      if (isRead && arePortsCertain(update)) await sample(update);
    },
  };
}

function watch(tables: readonly TableName[], { everyMs }: Cadence): Watch[] {
  return tables.map((table) => ({ table, everyMs }) as Watch);
}

/** Twice in each wrap leaves room for a late poll. */
function pacesFor(sample: Sample): number[] {
  if (sample.link) return [];
  return trafficCounters(sample)
    .map((counter) => Math.floor(wrapMs(counter, sample.speed) / 2))
    .filter((ms) => ms >= FASTEST_SAMPLE_MS && ms < HOUR_MS);
}

/** The rows were read between the device's answer to the poll's first request and now. */
function momentOf({ device, now }: Update): Moment {
  const slackMs = Math.round((now - Date.parse(device.last_seen_at ?? '')) / 2) || 0;
  return { at: now - slackMs, slackMs };
}

/** With names from an earlier reading, a renumbered port would be given another's history. */
function arePortsCertain(update: Update): boolean {
  const states = [update.state('ifTable'), update.state('ifXTable')];
  return !states.some((state) => state?.problem && state.row_count > 0);
}

async function followInventory(update: Update): Promise<void> {
  const { db, device } = update;
  const linksChanged = LINK_TABLES.some((table) => update.changed.has(table));
  if (!linksChanged && !update.touches(PORT_TABLES)) return;

  const names = lastingNames(await inventoryOf(update));
  const rows = Array.from(names, ([key, port]) => ({ key, port, data: toJson(port) }));
  await syncView(db, 'counter_ports', device.id, rows);
  if (linksChanged) await interruptRemovedLinks(db, device.id);
}

async function markGaps(update: Update): Promise<void> {
  const { db, device, rebooted, changed } = update;
  const fellSilent = device.state === 'unreachable' && changed.size > 0;
  if (!rebooted && !fellSilent) return;
  if (rebooted) await retractAfter(db, device.id, Date.parse(device.booted_at ?? ''));
  await interruptAll(db, device.id);
  update.publish('counters');
}

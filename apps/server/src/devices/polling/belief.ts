/** Whether to believe a full poll of a device that has restarted, or may be another box. */
import type { Row, TableName, ValuesOf } from '@atm-console/mib';
import { randomUUID } from 'node:crypto';
import { MINUTE_MS } from '../../platform/clock';
import type { Context } from '../../platform/context';
import { fromJson, toJson } from '../../platform/store';
import type { DeviceRow, Doubt, KnownBox, Layout, TableStateRow } from '../registry';
import { continuityOf, lastUptime } from './continuity';
import { identityOf, whyAnother } from './identity';
import type { Reading, Snapshot, Subscriber } from './model';
import type { Findings } from './recorder';
import { loadSnapshot, unreadState } from './repository';
import { everyTable } from './scopes';
import { boxOnRecord } from './sighting';
import { TICK_MS } from './uptime';

/** For this long after it has started, a device that shows less than before may have more to come. */
export const BOOT_MS = 2 * MINUTE_MS;

/** And for this long, if it shows no port yet, or its tables have grown within `STEADY_MS`. */
const SLOW_BOOT_MS = 10 * MINUTE_MS;
const STEADY_MS = MINUTE_MS;

export type LayoutOf = (snapshot: Snapshot) => Promise<Layout>;

/** What a full poll has read, before it is stored. */
interface Showing {
  readonly box: KnownBox;
  readonly rows: number;
  readonly hasStoredRows: boolean;
  showsLess(): Promise<boolean>;
}

export async function showingOf(
  context: Context,
  device: DeviceRow,
  findings: Findings,
  { layoutOf, subscribers }: { layoutOf: LayoutOf; subscribers: readonly Subscriber[] },
): Promise<Showing> {
  const stored = await loadSnapshot(context.db, device);
  const shown = withReadings(stored, findings.readings);
  const { uptime, last_seen_at, clock_era, booted_at } = { ...device, ...findings.device };
  const identity = await identityOf(shown, await layoutOf(shown));
  const { tables } = context.catalogue;
  const countIn = (snapshot: Snapshot, table: string) =>
    snapshot.state(table as TableName)?.row_count ?? 0;
  const modulesOf = (snapshot: Snapshot) =>
    tables.filter(({ name }) => countIn(snapshot, name) > 0).map(({ module }) => module);

  return {
    box: { identity, uptime, last_seen_at, clock_era, booted_at },
    rows: tables.reduce((sum, { name }) => sum + countIn(shown, name), 0),
    hasStoredRows: modulesOf(stored).length > 0,
    async showsLess() {
      const modules = new Set(modulesOf(shown));
      if (modulesOf(stored).some((module) => !modules.has(module))) return true;
      for (const subscriber of subscribers)
        if (await subscriber.showsLess?.(stored, shown)) return true;
      return false;
    },
  };
}

/** A table that could not be read stays as it is stored. */
function withReadings(stored: Snapshot, readings: readonly Reading[]): Snapshot {
  const read = new Map(
    readings.flatMap((reading) =>
      reading.extent === 'whole' ? [[reading.table, reading.rows]] : [],
    ),
  );
  function stateOf(table: string, rows: readonly Row[]): TableStateRow {
    const columns = new Set<string>();
    for (const { values } of rows) for (const name in values) columns.add(name);
    return {
      ...unreadState(stored.device.id, table),
      row_count: rows.length,
      revision: randomUUID(),
      columns: toJson([...columns]),
    };
  }
  const states = new Map(Array.from(read, ([table, rows]) => [table, stateOf(table, rows)]));
  return {
    device: stored.device,
    state: (table) => states.get(table) ?? stored.state(table),
    rows: async <Name extends TableName>(table: Name) =>
      (read.get(table) as readonly Row<ValuesOf<Name>>[] | undefined) ?? stored.rows(table),
  };
}

/** Why a box is another than one that was read earlier, or nothing if it is the same. */
export function whyAnotherBox(
  context: Context,
  known: KnownBox,
  seen: KnownBox,
  hasLessToShow = false,
): string[] {
  const [earlier, uptime] = [lastUptime(known), lastUptime(seen)];
  const continuity = earlier && uptime ? continuityOf(context, known, uptime) : 'continuous';
  // No restart gives a longer uptime, but some agents count it by a clock that can be set.
  const isOlder = continuity === 'impossible' && Number(seen.uptime) > Number(known.uptime);
  return whyAnother(known.identity, seen.identity, [
    ...(continuity === 'continuous'
      ? []
      : ['Its uptime does not follow on from the last reading.']),
    ...(isOlder && hasLessToShow ? ['It shows less than is on record.'] : []),
  ]);
}

export async function doubtOf(
  context: Context,
  device: DeviceRow,
  { rebooted }: Findings,
  showing: Showing,
): Promise<Doubt | undefined> {
  const known = boxOnRecord(device);
  if (!known) return undefined;
  const { box, rows } = showing;
  const earlier = device.doubt && fromJson(device.doubt);
  const wasStarting = earlier?.kind === 'starting';
  const showsLess = await showing.showsLess();
  const upMs = box.uptime === null ? Infinity : box.uptime * TICK_MS;
  const lacksPorts = box.identity.ports.length === 0 && known.identity.ports.length > 0;
  const grewAtMs = wasStarting ? (rows > earlier.rows ? upMs : earlier.grewAtMs) : 0;
  const isFilling = lacksPorts || upMs < grewAtMs + STEADY_MS;
  // A record that was taken up came without rows to compare with.
  const mayLackMore = showsLess || !showing.hasStoredRows;
  const isStarting = rebooted && mayLackMore && upMs < (isFilling ? SLOW_BOOT_MS : BOOT_MS);

  const reasons = whyAnotherBox(context, known, box, showsLess);
  // Before it has read its configuration, a box may not know its own name.
  const isTooEarly = isStarting && lacksPorts && earlier?.kind !== 'replaced';
  if (reasons.length > 0 && !isTooEarly) return { kind: 'replaced', box, reasons };
  return isStarting ? { kind: 'starting', rows, grewAtMs } : undefined;
}

export function explain(doubt: Doubt): string {
  return doubt.kind === 'starting'
    ? 'It has just restarted and shows less than before, so it may still be loading its configuration.'
    : `Another box answers at its address. ${doubt.reasons.join(' ')}`;
}

/** Every table keeps its rows and is stale, and the uptime stays that of the box on record. */
export function disbelieved({ catalogue }: Context, deviceId: string, doubt: Doubt): Findings {
  const problem = explain(doubt);
  return {
    deviceId,
    readings: everyTable(catalogue).map(({ table }) => ({ table, extent: 'failed', problem })),
    device: { state: 'reachable', problem, doubt: toJson(doubt) },
  };
}

/** Nothing of the old box stays, not even in a table that the new one would not give. */
export function ofAnotherBox(findings: Findings): Findings {
  const readings = findings.readings.flatMap((reading): Reading[] =>
    reading.extent === 'failed'
      ? [{ table: reading.table, extent: 'whole', rows: [], malformed: [] }, reading]
      : [reading],
  );
  return { ...findings, readings, rebooted: true };
}

import { clockMoveOf, isDated, type Update } from '../../../devices/polling';
import type { Context } from '../../../platform/context';
import { readTallies, type LinePort } from '../lines/rows';
import { PERIODS, type Period } from '../periods';
import type { PeriodState } from '../schema';
import { fileWalk, withoutCleanLines } from './filing';
import { initialState, noteReboot, noteRunning } from './period-state';
import { followClock } from './redating';
import { loadShelf, saveShelf, storeFiling, type Shelf } from './repository';

/** Whether the update read every row of the table, or at least every row's status. */
export function wasRead({ readings }: Update, table: string): boolean {
  return readings.some((r) => r.table === table && (r.extent === 'whole' || r.extent === 'status'));
}

/** Brings a shelf's history up to date with what was just read. */
export async function recordHistory(
  context: Context,
  update: Update,
  ports: readonly LinePort[],
): Promise<Shelf> {
  const { db, device, now } = update;
  const stored = await loadShelf(db, device.id);
  const lineKeys = [...new Set([...(stored?.lineKeys ?? []), ...ports.map(({ key }) => key)])];
  const bootedAt = device.booted_at ? Date.parse(device.booted_at) : 0;
  // Every poll starts by asking for the uptime, so nothing was read before that answer came.
  const read = { from: device.last_seen_at ? Date.parse(device.last_seen_at) : now, to: now };
  const move = clockMoveOf(context, update);

  async function advance(period: Period): Promise<PeriodState> {
    let state = stored?.states[period.name] ?? initialState(period, read.from, bootedAt);
    if (stored && move) {
      state = await followClock(db, { deviceId: device.id, period, state }, move);
    }
    if (update.rebooted) state = noteReboot(state, bootedAt);
    if (ports.length === 0 || !isDated(context, update)) return state;

    if (wasRead(update, period.current)) {
      const [tallies = {}] = await readTallies(update, ports, period.current, 1);
      state = noteRunning(period, state, withoutCleanLines(tallies), read);
    }
    if (!wasRead(update, period.finished)) return state;

    const intervals = await readTallies(update, ports, period.finished, period.kept);
    const filing = fileWalk(period, state, { ...read, intervals });
    await storeFiling(db, { deviceId: device.id, lineKeys }, period.name, filing);
    return filing.state;
  }

  const states = { hour: await advance(PERIODS.hour), day: await advance(PERIODS.day) };
  const shelf = { deviceId: device.id, lineKeys, states };
  await saveShelf(db, shelf);
  return shelf;
}

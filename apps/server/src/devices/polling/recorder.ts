import type { ValuesOf } from '@atm-console/mib';
import { isoTime } from '../../platform/clock';
import type { Context } from '../../platform/context';
import { toJson, type Db } from '../../platform/store';
import { requireDevice, type DeviceRow, type TableStateRow } from '../registry';
import type { Reading, RowChanges, Subscriber, Update } from './model';
import { requireTable } from './read';
import {
  combineChanges,
  loadStates,
  saveStates,
  snapshotOf,
  storeReading,
  unreadState,
} from './repository';

export interface Findings {
  readonly deviceId: string;
  readonly readings: readonly Reading[];
  /** What a poll learnt about the device itself. A narrow reading has none. */
  readonly device?: Partial<DeviceRow>;
  readonly rebooted?: boolean;
  readonly afterChange?: boolean;
  readonly changeId?: string;
}

/** Subscribers run in this order, and each may read the views of those before it. */
const STAGES = ['inventory', 'connections', 'identity', 'topology', 'alarms', 'last'] as const;
type Stage = (typeof STAGES)[number];

export interface Recorder {
  /** Without a stage, it runs last, and no other subscriber may depend on it. */
  subscribe(subscriber: Subscriber, stage?: Stage): void;
  readonly subscribers: readonly Subscriber[];
  /**
   * In one transaction: runs `first`, stores what was read and updates every subscriber's view.
   * The caller holds the devices' locks. Returns the tables that changed.
   */
  record(findings: readonly Findings[], first?: (db: Db) => Promise<void>): Promise<Set<string>>;
}

export function createRecorder(context: Context): Recorder {
  const subscribers: Subscriber[] = [];
  const ranks = new Map<Subscriber, number>();

  return {
    subscribers,
    subscribe(subscriber, stage = 'last') {
      ranks.set(subscriber, STAGES.indexOf(stage));
      subscribers.push(subscriber);
      subscribers.sort((a, b) => (ranks.get(a) ?? 0) - (ranks.get(b) ?? 0));
    },

    async record(findings, first) {
      const { events } = context;
      const afterCommit: (() => void)[] = [];
      const changed = new Set<string>();

      await context.db.transaction().execute(async (db) => {
        await first?.(db);
        for (const found of findings) {
          const { deviceId } = found;
          const update: Update = {
            ...(await store(context, db, found)),
            emit: (name) => void afterCommit.push(() => events.emit({ name, deviceId })),
            publish: (topic) => void afterCommit.push(() => events.publish({ topic, deviceId })),
          };
          for (const subscriber of subscribers) await subscriber.update?.(update);
          for (const table of update.changed.keys()) changed.add(table);
          if (found.device || found.afterChange || update.changed.size > 0)
            update.emit('deviceStored');
        }
      });

      afterCommit.forEach((send) => send());
      return changed;
    },
  };
}

async function store(
  { catalogue, clock }: Context,
  db: Db,
  findings: Findings,
): Promise<Omit<Update, 'emit' | 'publish'>> {
  const now = clock.now();
  const { deviceId, readings, rebooted = false, afterChange = false } = findings;
  const previous = await requireDevice(db, deviceId);
  const previousStates = await loadStates(db, deviceId);
  const states = new Map(previousStates);
  const changed = new Map<string, RowChanges>();
  const written = new Map<string, TableStateRow>();

  for (const reading of readings) {
    const earlier = states.get(reading.table) ?? unreadState(deviceId, reading.table);
    const table = requireTable(reading.table, catalogue);
    const { state, changes } = await storeReading(db, table, earlier, reading, isoTime(now));
    states.set(reading.table, state);
    written.set(reading.table, state);
    if (changes.size > 0 || (state.problem === null) !== (earlier.problem === null))
      changed.set(reading.table, combineChanges(changed.get(reading.table), changes));
  }
  await saveStates(db, [...written.values()]);

  const device = { ...previous, ...findings.device };
  if (findings.device) {
    const learnt = { ...findings.device, ...summarise(device, states, readings, isoTime(now)) };
    Object.assign(device, learnt);
    await db.updateTable('devices').set(learnt).where('id', '=', deviceId).execute();
  }

  const timeMoved = device.booted_at !== previous.booted_at;
  return {
    ...snapshotOf(db, device, states),
    db,
    now,
    changed,
    readings,
    previous: { device: previous, state: (table) => previousStates.get(table) },
    rebooted,
    afterChange,
    changeId: findings.changeId,
    touches: (tables) => timeMoved || tables.some((table) => changed.has(table)),
  };
}

/** What the list of devices shows of a poll. */
function summarise(
  device: DeviceRow,
  states: Map<string, TableStateRow>,
  readings: readonly Reading[],
  time: string,
): Partial<DeviceRow> {
  if (device.state !== 'reachable' || device.doubt) return {};

  const system = readings.find(({ table }) => table === 'system');
  const identity = system?.extent === 'whole' && {
    system: toJson<ValuesOf<'system'>>(system.rows[0]?.values ?? {}),
  };
  const [first, ...others] = [...states.values()].filter(({ problem }) => problem !== null);
  if (!first) return { ...identity, polled_at: time, problem: null };

  const tables = first.table_name + (others.length > 0 ? ` and ${others.length} more tables` : '');
  return { ...identity, problem: `${tables} could not be read to the end. ${first.problem}` };
}

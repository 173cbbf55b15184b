import { SnmpError } from '@atm-console/snmp';
import pLimit from 'p-limit';
import type { Context } from '../context';
import type { Agents } from '../devices/agents';
import { findDevice, requireDevice } from '../devices/repository';
import type { KnownBox } from './identity';
import type { Scope } from './model';
import { createOvertaking } from './overtaking';
import { devicePoller, type PollHooks, type PollOptions } from './poll-device';
import type { Recorder } from './recorder';
import { isStillKnown, readNarrowly } from './sighting';
import { unreachable, type Visit } from './visit';

/** How many devices that answer are polled at once. Those known to be dead take no place. */
const DEVICES_AT_ONCE = 32;

const FOLLOW_UPS_MS = [1000, 5000];

export interface Poller {
  /** Reads every table now. Resolves once the rows and every view of them are stored. */
  poll(deviceId: string, options?: PollOptions): Promise<void>;
  /**
   * Makes sure which box answers, for a caller who holds the device's lock. That takes one request,
   * and a full poll if the device has restarted or is not as it was.
   */
  verify(deviceId: string, beforeChange: (box: KnownBox) => void): Promise<void>;
  /** Polls the device if it was never read, or did not answer the last time. */
  catchUp(deviceId: string): Promise<void>;
  /** A narrow poll: reads and stores only these scopes, without waiting for a poll to end. */
  refresh(deviceId: string, scopes: readonly Scope[]): Promise<void>;
  /** Brings the device's next status poll forward, and keeps it on the schedule from then on. */
  watch(deviceId: string, withinMs?: number): void;
  /** Polls the device's status twice, seconds after the last of a run of changes, to see what follows. */
  followUp(deviceId: string): void;
  /** Abandons the reading that is under way, if there is one. */
  interrupt(deviceId: string): void;
  start(): Promise<void>;
  stop(): void;
}

interface Dependencies extends PollHooks {
  readonly agents: Agents;
  readonly recorder: Recorder;
}

export function createPoller(
  context: Context,
  { agents, recorder, ...hooks }: Dependencies,
): Poller {
  const { db, log, settings } = context;
  const limit = pLimit(DEVICES_AT_ONCE);
  const schedule = context.jobs.schedule(
    { name: 'poll', intervalMs: settings.statusIntervalMs, keys: deviceIds },
    pollOnSchedule,
  );
  const overtaking = createOvertaking(recorder);
  const pollDevice = devicePoller(context, { ...hooks, recorder, overtaking, attempt });
  const reading = new Set<string>();
  const followUps = new Map<string, (() => void)[]>();
  let stopped = false;

  async function deviceIds(): Promise<string[]> {
    return (await db.selectFrom('devices').select('id').execute()).map(({ id }) => id);
  }

  async function attempt<Result>(deviceId: string, read: () => Promise<Result>) {
    if (stopped) return undefined;
    reading.add(deviceId);
    let result: Result | undefined;
    try {
      result = await read();
    } finally {
      if (!reading.delete(deviceId)) result = undefined;
    }
    return result;
  }

  async function openVisit(deviceId: string): Promise<Visit | undefined> {
    const device = stopped ? undefined : await findDevice(db, deviceId);
    if (!device) return undefined;
    if (device.identity !== null || device.last_seen_at === null)
      return { context, device, client: agents.client(device) };

    // Rows that an earlier release stored go on record before any reading can replace them.
    await recorder.record([{ deviceId, readings: [], afterChange: true }]);
    return { context, device: await requireDevice(db, deviceId), client: agents.client(device) };
  }

  function visiting(deviceId: string, work: (visit: Visit) => Promise<void>): Promise<void> {
    return agents.lock.hold([deviceId], async () => {
      const visit = await openVisit(deviceId);
      if (visit) await work(visit);
    });
  }

  async function refresh(visit: Visit, scopes: readonly Scope[]): Promise<void> {
    const { id, state, doubt } = visit.device;
    // A device that comes back is read in full, since anything may have happened meanwhile.
    if (state !== 'reachable' || doubt) return pollDevice(visit, 'status');
    const outcome = await attempt(id, () => readNarrowly(visit, scopes));
    if (outcome === 'needs a poll') await pollDevice(visit, 'status');
    else if (outcome instanceof SnmpError) await recorder.record([unreachable(visit, outcome)]);
    else if (outcome) await recorder.record([{ deviceId: id, readings: outcome }]);
  }

  async function pollOnSchedule(deviceId: string): Promise<'again' | 'done'> {
    try {
      const device = await findDevice(db, deviceId);
      if (!device) return 'done';
      const poll = () => visiting(deviceId, (visit) => pollDevice(visit, 'status'));
      await (device.state === 'unreachable' ? poll() : limit(poll));
    } catch (error) {
      log.error({ err: error, deviceId }, 'A poll failed');
    }
    return 'again';
  }

  function interrupt(deviceId: string): void {
    if (reading.delete(deviceId)) agents.disconnect(deviceId);
  }

  return {
    poll: (deviceId, options) => visiting(deviceId, (visit) => pollDevice(visit, 'full', options)),

    async verify(deviceId, beforeChange) {
      const visit = await openVisit(deviceId);
      if (!visit) return;
      const isKnown = await isStillKnown(visit);
      if (isKnown instanceof SnmpError) await recorder.record([unreachable(visit, isKnown)]);
      else if (!isKnown) await pollDevice(visit, 'status', { beforeChange });
    },

    async catchUp(deviceId) {
      if ((await requireDevice(db, deviceId)).state === 'reachable') return;
      await visiting(deviceId, async (visit) => {
        if (visit.device.state !== 'reachable') await pollDevice(visit, 'full');
      });
    },

    refresh: (deviceId, scopes) =>
      overtaking.overtake(deviceId, scopes) ??
      visiting(deviceId, (visit) => refresh(visit, scopes)),

    watch: (deviceId, withinMs = 0) => schedule.within(deviceId, withinMs),
    followUp(deviceId) {
      followUps.get(deviceId)?.forEach((cancel) => cancel());
      if (stopped) return;
      const poll = () => schedule.within(deviceId, 0);
      followUps.set(
        deviceId,
        FOLLOW_UPS_MS.map((delayMs) => context.clock.after(delayMs, poll)),
      );
    },
    interrupt: context.jobs.broadcast('interrupt', interrupt),

    async start() {
      for (const id of await deviceIds()) schedule.within(id, 0);
    },

    stop() {
      stopped = true;
      schedule.stop();
      [...followUps.values()].flat().forEach((cancel) => cancel());
      [...reading].forEach(interrupt);
    },
  };
}

import { SnmpError } from '@atm-console/snmp';
import pLimit from 'p-limit';
import type { Context } from '../../platform/context';
import { findDevice, requireDevice, type Agents, type KnownBox } from '../registry';
import type { Scope } from './model';
import { createPriorityPolls } from './priority-polls';
import { devicePoller, type PollHooks, type PollOptions } from './poll-device';
import type { Recorder } from './recorder';
import { isStillKnown, readNarrowly } from './sighting';
import { unreachable, type PollContext } from './read-device';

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
  const priorityPolls = createPriorityPolls(recorder);
  const pollDevice = devicePoller(context, { ...hooks, recorder, priorityPolls, attempt });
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

  async function openPollContext(deviceId: string): Promise<PollContext | undefined> {
    const device = stopped ? undefined : await findDevice(db, deviceId);
    if (!device) return undefined;
    if (device.identity !== null || device.last_seen_at === null)
      return { context, device, client: agents.client(device) };

    // Rows that an earlier release stored go on record before any reading can replace them.
    await recorder.record([{ deviceId, readings: [], afterChange: true }]);
    return { context, device: await requireDevice(db, deviceId), client: agents.client(device) };
  }

  function withDevice(
    deviceId: string,
    work: (pollContext: PollContext) => Promise<void>,
  ): Promise<void> {
    return agents.lock.hold([deviceId], async () => {
      const pollContext = await openPollContext(deviceId);
      if (pollContext) await work(pollContext);
    });
  }

  async function refresh(pollContext: PollContext, scopes: readonly Scope[]): Promise<void> {
    const { id, state, doubt } = pollContext.device;
    // A device that comes back is read in full, since anything may have happened meanwhile.
    if (state !== 'reachable' || doubt) return pollDevice(pollContext, 'status');
    const outcome = await attempt(id, () => readNarrowly(pollContext, scopes));
    if (outcome === 'needs a poll') await pollDevice(pollContext, 'status');
    else if (outcome instanceof SnmpError)
      await recorder.record([unreachable(pollContext, outcome)]);
    else if (outcome) await recorder.record([{ deviceId: id, readings: outcome }]);
  }

  async function pollOnSchedule(deviceId: string): Promise<'again' | 'done'> {
    try {
      const device = await findDevice(db, deviceId);
      if (!device) return 'done';
      const poll = () => withDevice(deviceId, (pollContext) => pollDevice(pollContext, 'status'));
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
    poll: (deviceId, options) =>
      withDevice(deviceId, (pollContext) => pollDevice(pollContext, 'full', options)),

    async verify(deviceId, beforeChange) {
      const pollContext = await openPollContext(deviceId);
      if (!pollContext) return;
      const isKnown = await isStillKnown(pollContext);
      if (isKnown instanceof SnmpError) await recorder.record([unreachable(pollContext, isKnown)]);
      else if (!isKnown) await pollDevice(pollContext, 'status', { beforeChange });
    },

    async catchUp(deviceId) {
      if ((await requireDevice(db, deviceId)).state === 'reachable') return;
      await withDevice(deviceId, async (pollContext) => {
        if (pollContext.device.state !== 'reachable') await pollDevice(pollContext, 'full');
      });
    },

    refresh: (deviceId, scopes) =>
      priorityPolls.runNow(deviceId, scopes) ??
      withDevice(deviceId, (pollContext) => refresh(pollContext, scopes)),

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

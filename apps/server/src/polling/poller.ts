import { SnmpError } from '@atm-console/snmp';
import pLimit from 'p-limit';
import type { Context } from '../context';
import type { Agents } from '../devices/agents';
import { findDevice, requireDevice } from '../devices/repository';
import type { Scope } from './model';
import { createOvertaking } from './overtaking';
import type { Findings, Recorder } from './recorder';
import { isSurveyDue, pollTables, probe, readScopes, unreachable, type Visit } from './visit';

/** How many devices that answer are polled at once. Those known to be dead take no place. */
const DEVICES_AT_ONCE = 32;

const FOLLOW_UPS_MS = [1000, 5000];

export interface Poller {
  /** Reads every table now. Resolves once the rows and every view of them are stored. */
  poll(deviceId: string): Promise<void>;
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

interface Dependencies {
  readonly agents: Agents;
  readonly recorder: Recorder;
  /** Called, with the device's lock held, when it has answered and before its tables are read. */
  readonly onContact: (deviceId: string, depth: 'status' | 'full') => Promise<void>;
}

export function createPoller(
  context: Context,
  { agents, recorder, onContact }: Dependencies,
): Poller {
  const { db, log, settings } = context;
  const limit = pLimit(DEVICES_AT_ONCE);
  const schedule = context.jobs.schedule(
    { name: 'poll', intervalMs: settings.statusIntervalMs, keys: deviceIds },
    pollOnSchedule,
  );
  const overtaking = createOvertaking(recorder);
  const reading = new Set<string>();
  const followUps = new Map<string, (() => void)[]>();
  let stopped = false;

  async function deviceIds(): Promise<string[]> {
    return (await db.selectFrom('devices').select('id').execute()).map(({ id }) => id);
  }

  /** Records what `read` finds, unless it was interrupted: then its failures are our doing. */
  async function attend(visit: Visit, read: () => Promise<Findings | undefined>): Promise<void> {
    const { id } = visit.device;
    if (stopped) return;
    reading.add(id);
    let findings: Findings | undefined;
    try {
      findings = await read();
    } finally {
      if (!reading.delete(id)) findings = undefined;
    }
    if (findings) await recorder.record([findings]);
  }

  function visiting(deviceId: string, work: (visit: Visit) => Promise<void>): Promise<void> {
    return agents.lock.hold([deviceId], async () => {
      const device = stopped ? undefined : await findDevice(db, deviceId);
      if (device) await work({ context, device, client: agents.client(device) });
    });
  }

  async function pollDevice(visit: Visit, depth: 'status' | 'full'): Promise<void> {
    let tables: (() => Promise<Findings>) | undefined;
    await attend(visit, async () => {
      const uptime = await probe(visit);
      if (uptime instanceof SnmpError) return unreachable(visit, uptime);
      const watches = recorder.subscribers.flatMap((subscriber) => subscriber.watches ?? []);
      if (reading.has(visit.device.id)) {
        tables = () => overtaking.during(visit, () => pollTables(visit, uptime, depth, watches));
      }
    });
    if (!tables) return;

    // It may write to the device, so it runs where it cannot be interrupted.
    await onContact(visit.device.id, isSurveyDue(visit) ? 'full' : depth);
    await attend(visit, tables);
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
    poll: (deviceId) => visiting(deviceId, (visit) => pollDevice(visit, 'full')),

    async catchUp(deviceId) {
      if ((await requireDevice(db, deviceId)).state === 'reachable') return;
      await visiting(deviceId, async (visit) => {
        if (visit.device.state !== 'reachable') await pollDevice(visit, 'full');
      });
    },

    refresh: (deviceId, scopes) =>
      overtaking.overtake(deviceId, scopes) ??
      visiting(deviceId, (visit) => {
        // A device that comes back is read in full, since anything may have happened meanwhile.
        if (visit.device.state !== 'reachable') return pollDevice(visit, 'full');
        return attend(visit, async () => {
          const { readings, silence } = await readScopes(visit, scopes);
          return silence ? unreachable(visit, silence) : { deviceId, readings };
        });
      }),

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

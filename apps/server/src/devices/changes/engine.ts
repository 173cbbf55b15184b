import type { PlanPreview } from '@atm-console/contract';
import { isoTime } from '../../platform/clock';
import type { ChangeRequest } from '../../platform/http';
import { Problem } from '../../platform/problem';
import { fromJson } from '../../platform/store';
import { boxOnRecord, type Poller } from '../polling';
import { requireDevice, type DeviceRow, type KnownBox } from '../registry';
import type { EngineDependencies } from './dependencies';
import type { AppliedChange, ChangeJob } from './model';
import { findByIdempotencyKey, requireChange, runningChanges, updateChange } from './repository';
import { problemOf, runJob } from './run';
import type { ChangeRow } from './schema';
import { settleChange, settleDevice } from './settle';
import { cannotRead } from './planning-context';

/** The one way to write to a device. */
export interface ChangeEngine {
  /**
   * Resolves to the plan for a dry run, and otherwise to `answer` once the change is applied.
   * For a repeated request the job is not even described: what it acts on may be gone by then.
   */
  submit<Answer>(
    request: ChangeRequest,
    describeJob: () => ChangeJob | Promise<ChangeJob>,
    answer: (applied: AppliedChange) => Answer | Promise<Answer>,
  ): Promise<PlanPreview | Answer>;
  retry(changeId: string): Promise<void>;
  dismiss(changeId: string, actor: string): Promise<void>;
  /** Starts to undo the changes that a crash cut short. It does not wait for the devices. */
  recover(): Promise<void>;
}

export function createChangeEngine(dependencies: EngineDependencies, poller: Poller): ChangeEngine {
  const { context, agents, recorder } = dependencies;
  const { db } = context;
  const recovering = new Set<string>();

  async function requireReady(deviceId: string): Promise<void> {
    const { name, writable } = await requireDevice(db, deviceId);
    if (!writable) {
      throw new Problem(422, `${name} is read-only. Give it a write community to change it.`);
    }
    await poller.catchUp(deviceId);
    const { state, problem } = await requireDevice(db, deviceId);
    if (state !== 'reachable') throw cannotRead(name, problem);
  }

  /** The caller holds the device's lock. */
  async function requireRightBox(deviceId: string): Promise<void> {
    const before = await requireDevice(db, deviceId);
    await poller.verify(deviceId, (box) => refuseRenumbering(before, box));
    const { name, state, problem, doubt } = await requireDevice(db, deviceId);
    if (state !== 'reachable') throw cannotRead(name, problem);
    if (doubt) {
      const cure =
        fromJson(doubt).kind === 'replaced'
          ? 'Confirm the new box first.'
          : 'Try again in a minute or two.';
      throw new Problem(409, `Nothing was sent to ${name}. ${problem} ${cure}`);
    }
  }

  async function readOnce(deviceId: string): Promise<void> {
    if ((await requireDevice(db, deviceId)).state === 'pending') await poller.catchUp(deviceId);
  }

  async function run(request: ChangeRequest, job: ChangeJob) {
    const locked = [...job.deviceIds, ...(job.consults ?? [])];
    await Promise.all([...job.deviceIds.map(requireReady), ...(job.consults ?? []).map(readOnce)]);
    try {
      return await agents.lock.hold(locked, async () => {
        await allDone(job.deviceIds.map(requireRightBox));
        // A dry run sends no SET, not even for an earlier change.
        for (const id of request.dryRun ? [] : job.deviceIds)
          await settleDevice(dependencies, id, false);
        return runJob(dependencies, request, job);
      });
    } finally {
      if (!request.dryRun && job.deviceIds.length > 0) locked.forEach((id) => poller.followUp(id));
    }
  }

  async function replay({ actor, idempotency }: ChangeRequest): Promise<AppliedChange | undefined> {
    const change = idempotency && (await findByIdempotencyKey(db, actor, idempotency.key));
    if (!change) return undefined;
    if (change.fingerprint !== idempotency.fingerprint) {
      throw new Problem(422, 'This Idempotency-Key was already used for a different request.');
    }

    // A change that a crash cut short is being undone; once it is, the request can run afresh.
    const ended = await agents.lock.hold(deviceIdsOf(change), () => requireChange(db, change.id));
    if (ended.state === 'applied') return { changeId: ended.id, connectionId: ended.connection_id };
    if (ended.state === 'rolled-back') return undefined;
    throw problemOf(ended, 'silence');
  }

  async function attendTo(changeId: string, work: (change: ChangeRow) => Promise<void>) {
    await agents.lock.hold(deviceIdsOf(await requireChange(db, changeId)), async () => {
      const change = await requireChange(db, changeId);
      if (change.state === 'applied')
        throw new Problem(409, 'This change was applied, and needs nothing.');
      if (change.state !== 'rolled-back') await work(change);
    });
  }

  return {
    async submit(request, describeJob, answer) {
      const key = request.dryRun ? undefined : request.idempotency?.key;
      const outcome = await context.jobs.lock.hold(key ? [`request ${key}`] : [], async () => {
        const earlier = key ? await replay(request) : undefined;
        return earlier ?? run(request, await describeJob());
      });
      return 'digest' in outcome ? outcome : answer(outcome);
    },

    retry: (changeId) =>
      attendTo(changeId, async (change) => {
        // An undo is not sent to a device that has restarted until that has been read again.
        for (const id of deviceIdsOf(change)) await poller.verify(id, () => undefined);
        await settleChange(dependencies, changeId, deviceIdsOf(change));
        deviceIdsOf(change).forEach((id) => poller.followUp(id));
      }),

    dismiss: (changeId, actor) =>
      attendTo(changeId, async (change) => {
        const ended_at = isoTime(context.clock.now());
        await recorder.record(
          deviceIdsOf(change).map((deviceId) => ({ deviceId, readings: [], afterChange: true })),
          (trx) =>
            updateChange(trx, changeId, { state: 'rolled-back', dismissed_by: actor, ended_at }),
        );
        context.events.publish({ topic: 'changes' });
      }),

    async recover() {
      for (const change of await runningChanges(db)) {
        if (recovering.has(change.id)) continue;
        recovering.add(change.id);
        // A change that a live worker is running has ended by the time that its locks are had.
        agents.lock
          .hold(deviceIdsOf(change), () =>
            settleChange(dependencies, change.id, deviceIdsOf(change)),
          )
          .catch((err: unknown) =>
            context.log.error({ err, changeId: change.id }, 'An undo failed'),
          )
          .finally(() => recovering.delete(change.id));
      }
    },
  };
}

function deviceIdsOf(change: ChangeRow): string[] {
  return fromJson(change.devices).map(({ id }) => id);
}

/** A request that names a port by its ifIndex was made with the old numbers in mind. */
function refuseRenumbering(device: DeviceRow, { identity }: KnownBox): void {
  const names = new Map(identity.ports.map(({ key, name }) => [key, name]));
  const moved = boxOnRecord(device)?.identity.ports.find(
    ({ key, name }) => names.get(key) !== name,
  );
  if (!moved) return;
  const detail = `${device.name} has restarted, and ${moved.name} is no longer where it was. Poll the device, and choose the port again.`;
  throw new Problem(409, detail);
}

/** Waits for all, so that none is still at work when the locks are given up. */
async function allDone(works: readonly Promise<void>[]): Promise<void> {
  await Promise.allSettled(works);
  await Promise.all(works);
}

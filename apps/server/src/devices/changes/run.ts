import type { PlanPreview } from '@atm-console/contract';
import { isoTime } from '../../platform/clock';
import type { ChangeRequest } from '../../platform/http';
import { Problem } from '../../platform/problem';
import { fromJson } from '../../platform/store';
import type { DeviceChannel } from './channel';
import { conclude } from './conclude';
import { applyStep } from './execute';
import { openJournal, type Journal } from './journal';
import { openChannels, type EngineDependencies } from './dependencies';
import type { AppliedChange, ChangeJob, Plan, PlanningContext } from './model';
import { digestOf, previewOf } from './preview';
import { insertChange, updateChange } from './repository';
import type { ChangeRow } from './schema';
import { rollBack } from './settle';
import { StepFailure, type JournalEntry } from './step';
import { openPlanningContext } from './planning-context';

const LISTED_LEFTOVERS = 10;

/** Plans a job on the live devices, whose locks the caller holds, and previews or applies it. */
export async function runJob(
  dependencies: EngineDependencies,
  request: ChangeRequest,
  job: ChangeJob,
): Promise<PlanPreview | AppliedChange> {
  const { context } = dependencies;
  const planning = await openPlanningContext(dependencies, job.deviceIds, request.dryRun);
  const plan = await job.plan(planning);
  refuseUnsettledRows(plan, planning);

  const channels = await openChannels(
    dependencies,
    job.deviceIds.length > 0 ? job.deviceIds : (job.consults ?? []),
  );
  const channelTo = (deviceId: string) => channelOf(channels, deviceId);
  if (request.dryRun) return previewOf(plan, channelTo);
  if (request.reviewed && request.reviewed !== digestOf(plan, channelTo)) {
    throw new Problem(409, 'The device has changed since the plan was reviewed. Review it again.');
  }

  const entries = plan.steps.map((step): JournalEntry => ({ step, state: 'pending', sets: [] }));
  const devices = channels.map(({ device }) => device);
  const startedAt = isoTime(context.clock.now());
  const changeId = await insertChange(context.db, { request, plan, entries, devices, startedAt });
  context.events.publish({ topic: 'changes' });

  await applyOrRollBack(dependencies, plan, openJournal(context, changeId, entries), channels);
  return { changeId, connectionId: plan.connectionId ?? null };
}

async function applyOrRollBack(
  dependencies: EngineDependencies,
  plan: Plan,
  journal: Journal,
  channels: DeviceChannel[],
) {
  const { clock, log } = dependencies.context;
  try {
    for (const entry of journal.entries) {
      await applyStep(channelOf(channels, entry.step.deviceId), journal, entry);
    }
    await conclude(dependencies, {
      journal,
      channels,
      sideEffects: plan.sideEffects,
      async store(db) {
        await updateChange(db, journal.changeId, {
          state: 'applied',
          connection_id: plan.connectionId ?? null,
          ended_at: isoTime(clock.now()),
        });
        await plan.commit?.(db, journal.changeId);
      },
    });
  } catch (error) {
    const failure = error instanceof StepFailure ? error : undefined;
    if (!failure) log.error({ err: error, changeId: journal.changeId }, 'A change failed');

    const problem = describeFailure(journal, failure);
    const change = await rollBack(dependencies, journal, channels, { ...plan, problem });
    if (change.state === 'applied') return;
    if (!failure) throw error;
    throw problemOf(change, failure.kind);
  }
}

function describeFailure(journal: Journal, failure: StepFailure | undefined): string {
  const cause = failure?.message ?? 'The console failed; its log says why.';
  const position = journal.entries.findIndex(({ state }) => state === 'started');
  const entry = journal.entries[position];
  if (!entry) return cause;

  journal.mark(entry, 'failed');
  return `Step ${position + 1} of ${journal.entries.length}, “${entry.step.summary}”, failed. ${cause}`;
}

/** The answer to a request whose change was not applied. */
export function problemOf(change: ChangeRow, cause: StepFailure['kind']): Problem {
  const detail = [change.problem, aftermath(change, cause)].filter(Boolean).join(' ');
  const extensions = { changeId: change.id, changeState: change.state };
  return new Problem(cause === 'conflict' ? 409 : 502, detail, extensions);
}

function aftermath(change: ChangeRow, cause: StepFailure['kind']): string {
  const { state, leftovers, undo_problem: actions } = change;
  if (state === 'rolled-back' && actions)
    return `${actions} The configuration is as it was before.`;
  if (state === 'rolled-back')
    return `${cause === 'doubt' ? 'The configuration' : 'Everything'} is as it was before.`;

  const left = fromJson(leftovers).map((row) => `${row.description} (${row.deviceName})`);
  const unlisted = left.splice(LISTED_LEFTOVERS).length;
  if (unlisted > 0) left.push(`and ${unlisted} more, which the change lists`);
  return `The change needs attention, and its undo will be tried again. ${left.join('; ')}.`;
}

function refuseUnsettledRows({ steps }: Plan, planning: PlanningContext): void {
  const blocked = steps.find((step) =>
    planning.isUnsettled(step.deviceId, step.table, step.instance),
  );
  if (blocked) {
    const detail = `“${blocked.summary}” concerns a row that an earlier change has yet to undo. Retry or dismiss that change first.`;
    throw new Problem(409, detail);
  }
}

function channelOf(channels: readonly DeviceChannel[], deviceId: string): DeviceChannel {
  const channel = channels.find(({ device }) => device.id === deviceId);
  if (!channel) throw new Error(`A step is on device ${deviceId}, which its job did not name.`);
  return channel;
}

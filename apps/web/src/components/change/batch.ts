import type { ChangeRouteKey, PlanPreview } from '@atm-console/contract';
import type { ReactNode } from 'react';
import { ApiError, applyChange, previewChange, type ApiRequest } from '../../api';
import { newIdempotencyKey } from './use-change';

/** One change of a batch. */
export interface Task {
  key: string;
  label: ReactNode;
  /** The title of its plan says something that the label cannot. */
  showsTitle?: boolean;
  /** Why it cannot be done, if that is known already. It is then listed, and never tried. */
  obstacle?: string | null;
  preview: () => Promise<PlanPreview>;
  apply: (options: Parameters<typeof applyChange>[2]) => Promise<unknown>;
}

export function taskOf<Key extends ChangeRouteKey>(
  key: string,
  label: ReactNode,
  route: Key,
  request: ApiRequest<Key>,
): Task {
  return {
    key,
    label,
    preview: () => previewChange(route, request),
    apply: (options) => applyChange(route, request, options),
  };
}

export interface Progress {
  task: Task;
  state:
    | 'waiting'
    | 'blocked'
    | 'unplannable'
    | 'ready'
    | 'running'
    | 'done'
    | 'settled'
    | 'failed'
    | 'unanswered';
  plan?: PlanPreview;
  error?: unknown;
  /** A change that got no answer is sent again as it was, so that it cannot run twice. */
  attempt?: { idempotencyKey: string; reason: string };
}

export function firstProgress(task: Task): Progress {
  return { task, state: task.obstacle ? 'blocked' : 'waiting' };
}

export function isDue({ state }: Progress): boolean {
  return state === 'waiting' || state === 'ready' || state === 'unanswered';
}

/** Such a plan is never sent before the operator has had it to look at. */
export function needsReview({ interruptsTraffic, warnings, steps }: PlanPreview): boolean {
  return interruptsTraffic || (warnings.length > 0 && steps.length > 0);
}

/** An earlier change may have done away with a task's subject, by putting an orphan to use, say. */
const isGone = (error: unknown) => error instanceof ApiError && error.problem.status === 404;
const isLoggedOut = (error: unknown) => error instanceof ApiError && error.problem.status === 401;

export async function planned(task: Task): Promise<Progress> {
  try {
    return { task, state: 'ready', plan: await task.preview() };
  } catch (error) {
    if (isLoggedOut(error)) return { task, state: 'waiting', error };
    return isGone(error) ? { task, state: 'settled' } : { task, state: 'unplannable', error };
  }
}

async function applied(progress: Progress, reason: string): Promise<Progress> {
  const { task, plan, attempt = { idempotencyKey: newIdempotencyKey(), reason } } = progress;
  try {
    await task.apply({ ...attempt, reviewed: plan?.digest });
    return { task, plan, state: 'done' };
  } catch (error) {
    if (isLoggedOut(error)) return { ...progress, error };
    if (isGone(error)) return { task, state: 'settled' };
    const isUnanswered = error instanceof ApiError && error.unanswered;
    return { task, plan, error, attempt, state: isUnanswered ? 'unanswered' : 'failed' };
  }
}

async function plannedAndApplied(task: Task, reason: string): Promise<Progress> {
  const progress = await planned(task);
  return progress.plan && !needsReview(progress.plan) ? applied(progress, reason) : progress;
}

/** After these, more writes would add to a state that someone must look at first. */
function callsForHalt({ state, error }: Progress): boolean {
  const isLeftOver = error instanceof ApiError && error.problem.changeState === 'needs-attention';
  return state === 'unanswered' || isLeftOver || isLoggedOut(error);
}

/** A device that has stopped answering would otherwise cost a time-out for every task. */
export const MOST_FAILURES_IN_A_ROW = 10;

interface Run {
  reason: string;
  report: (progress: Progress) => void;
  isHalted: () => boolean;
}

/** Runs what is due, in order. A task without a plan gets one when its turn comes. */
export async function runBatch(items: readonly Progress[], { reason, report, isHalted }: Run) {
  let hasChanged = false;
  let failures = 0;
  for (const item of items) {
    // It may have lacked what an earlier task has now made, as a soft PVC needs its address.
    const isRetried = item.state === 'unplannable' && hasChanged;
    if (!isDue(item) && !isRetried) continue;
    report({ ...item, state: 'running', error: undefined });
    const result = await (item.plan ? applied(item, reason) : plannedAndApplied(item.task, reason));
    report(result);
    if (isHalted() || callsForHalt(result)) return 'halted';
    hasChanged ||= result.state === 'done';
    if (!result.error) failures = 0;
    else if (!isRetried && ++failures === MOST_FAILURES_IN_A_ROW) return 'gave-up';
  }
  return 'finished';
}

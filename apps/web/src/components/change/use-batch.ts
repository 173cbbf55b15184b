import type { ChangeRouteKey, PlanPreview } from '@atm-console/contract';
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import { ApiError, applyChange, previewChange, refetchAll, type ApiRequest } from '../../api';
import { newIdempotencyKey } from './use-change';

/** One change of a batch. */
export interface Task {
  key: string;
  label: ReactNode;
  /** The title of its plan says something that the label cannot. */
  showsTitle?: boolean;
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
    'planning' | 'unplannable' | 'ready' | 'running' | 'done' | 'settled' | 'failed' | 'unanswered';
  plan?: PlanPreview;
  error?: unknown;
  /** A change that got no answer is sent again as it was, so that it cannot run twice. */
  attempt?: { idempotencyKey: string; reason: string };
}

export function isDue({ state }: Progress): boolean {
  return state === 'ready' || state === 'unanswered';
}

async function planned(task: Task): Promise<Progress> {
  try {
    return { task, state: 'ready', plan: await task.preview() };
  } catch (error) {
    return { task, state: 'unplannable', error };
  }
}

async function applied(progress: Progress, reason: string): Promise<Progress> {
  const { task, plan, attempt = { idempotencyKey: newIdempotencyKey(), reason } } = progress;
  try {
    await task.apply({ ...attempt, reviewed: plan?.digest });
    return { task, plan, state: 'done' };
  } catch (error) {
    // An earlier change may have done away with its subject, by putting an orphan to use, say.
    if (error instanceof ApiError && error.problem.status === 404)
      return { task, state: 'settled' };
    const isUnanswered = error instanceof ApiError && error.unanswered;
    return { task, plan, error, attempt, state: isUnanswered ? 'unanswered' : 'failed' };
  }
}

/** After these, more writes would add to a state that someone must look at first. */
function callsForHalt({ state, error }: Progress): boolean {
  const isLeftOver = error instanceof ApiError && error.problem.changeState === 'needs-attention';
  return state === 'unanswered' || isLeftOver;
}

const replacing = (next: Progress) => (all: Progress[]) =>
  all.map((progress) => (progress.task === next.task ? next : progress));

/** After a new login the tasks are planned again, but not those in these states. */
const SENT: readonly Progress['state'][] = ['running', 'done', 'settled', 'unanswered'];

/** Plans the tasks that it is first given, and on `apply` runs those plans one after another. */
export function useBatch(given: readonly Task[]) {
  const [tasks] = useState(given);
  const [items, setItems] = useState(() =>
    tasks.map((task): Progress => ({ task, state: 'planning' })),
  );
  const [isRunning, setRunning] = useState(false);
  const isHalted = useRef(false);
  const isSent = useEffectEvent((task: Task) =>
    items.some((item) => item.task === task && SENT.includes(item.state)),
  );

  useEffect(() => {
    let isOpen = true;
    void (async () => {
      for (const task of tasks) {
        if (isSent(task)) continue;
        const progress = await planned(task);
        if (!isOpen) return;
        if (!isSent(task)) setItems(replacing(progress));
      }
    })();
    return () => {
      isOpen = false;
      isHalted.current = true;
    };
  }, [tasks]);

  async function apply(reason: string) {
    isHalted.current = false;
    setRunning(true);
    for (const item of items.filter(isDue)) {
      setItems(replacing({ ...item, state: 'running' }));
      const result = await applied(item, reason);
      setItems(replacing(result));
      if (isHalted.current || callsForHalt(result)) break;
    }
    setRunning(false);
    void refetchAll();
  }

  function halt() {
    isHalted.current = true;
  }

  return { items, isRunning, apply, halt };
}

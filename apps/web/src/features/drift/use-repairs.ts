import type { Drift, PlanPreview } from '@atm-console/contract';
import { useEffect, useRef, useState } from 'react';
import { ApiError, applyChange, previewChange, refetchAll } from '../../api';
import { newIdempotencyKey } from '../../components/change/use-change';

const ROUTE = 'POST /drift/{id}/repair';

export interface Repair {
  drift: Drift;
  state:
    | 'planning'
    | 'unplannable'
    | 'ready'
    | 'running'
    | 'repaired'
    | 'settled'
    | 'failed'
    | 'unanswered';
  plan?: PlanPreview;
  error?: unknown;
  /** A repair that got no answer is sent again as it was, so that it cannot run twice. */
  attempt?: { idempotencyKey: string; reason: string };
}

export function isDue({ state }: Repair): boolean {
  return state === 'ready' || state === 'unanswered';
}

const requestFor = ({ id }: Drift) => ({ params: { id } });

async function planned(drift: Drift): Promise<Repair> {
  try {
    return { drift, state: 'ready', plan: await previewChange(ROUTE, requestFor(drift)) };
  } catch (error) {
    return { drift, state: 'unplannable', error };
  }
}

async function applied(repair: Repair, reason: string): Promise<Repair> {
  const { drift, plan, attempt = { idempotencyKey: newIdempotencyKey(), reason } } = repair;
  try {
    await applyChange(ROUTE, requestFor(drift), { ...attempt, reviewed: plan?.digest });
    return { drift, plan, state: 'repaired' };
  } catch (error) {
    // An earlier repair may have put an orphan to use again.
    if (error instanceof ApiError && error.problem.status === 404)
      return { drift, state: 'settled' };
    const isUnanswered = error instanceof ApiError && error.unanswered;
    return { drift, plan, error, attempt, state: isUnanswered ? 'unanswered' : 'failed' };
  }
}

/** After these, more writes would add to a state that someone must look at first. */
function callsForHalt({ state, error }: Repair): boolean {
  const isLeftOver = error instanceof ApiError && error.problem.changeState === 'needs-attention';
  return state === 'unanswered' || isLeftOver;
}

const replacing = (next: Repair) => (repairs: Repair[]) =>
  repairs.map((repair) => (repair.drift === next.drift ? next : repair));

/** Plans every repair, and on `apply` runs those plans one after another, each as its own change. */
export function useRepairs(items: readonly Drift[]) {
  const [repairs, setRepairs] = useState(() =>
    items.map((drift): Repair => ({ drift, state: 'planning' })),
  );
  const [isRunning, setRunning] = useState(false);
  const isHalted = useRef(false);

  useEffect(() => {
    let isOpen = true;
    void (async () => {
      for (const drift of items) {
        const repair = await planned(drift);
        if (!isOpen) return;
        setRepairs(replacing(repair));
      }
    })();
    return () => {
      isOpen = false;
      isHalted.current = true;
    };
  }, [items]);

  async function apply(reason: string) {
    isHalted.current = false;
    setRunning(true);
    for (const repair of repairs.filter(isDue)) {
      setRepairs(replacing({ ...repair, state: 'running' }));
      const result = await applied(repair, reason);
      setRepairs(replacing(result));
      if (isHalted.current || callsForHalt(result)) break;
    }
    setRunning(false);
    void refetchAll();
  }

  function halt() {
    isHalted.current = true;
  }

  return { repairs, isRunning, apply, halt };
}

import { useEffect, useRef, useState } from 'react';
import { refetchAll } from '../../api';
import { firstProgress, needsReview, planned, runBatch, type Progress, type Task } from './batch';

const replacing = (next: Progress) => (all: Progress[]) =>
  all.map((progress) => (progress.task === next.task ? next : progress));

export const BATCH_PAGE = 50;
const UNSENT: readonly Progress['state'][] = ['ready', 'unplannable', 'failed'];

/** What needs a person is listed first. */
function rankOf({ state, plan }: Progress): number {
  if (state === 'failed' || state === 'unanswered') return 0;
  if (state === 'ready' && plan && needsReview(plan)) return 1;
  return state === 'unplannable' || state === 'blocked' ? 2 : 3;
}

/**
 * Holds the tasks that it is first given, and on `apply` runs them one after another. Only the
 * page that is shown is planned beforehand, so thousands can start as soon as fifty.
 */
export function useBatch(tasks: readonly Task[]) {
  const [items, setItems] = useState(() => tasks.map(firstProgress));
  const [page, setPage] = useState(1);
  const [isRunning, setRunning] = useState(false);
  const [gaveUp, setGaveUp] = useState(false);
  const isHalted = useRef(false);
  const shown = items
    .toSorted((a, b) => rankOf(a) - rankOf(b))
    .slice((page - 1) * BATCH_PAGE, page * BATCH_PAGE);
  const toPlan = isRunning ? undefined : shown.find(({ state }) => state === 'waiting')?.task;

  useEffect(() => {
    if (!toPlan) return;
    let isWanted = true;
    void planned(toPlan).then((progress) => isWanted && setItems(replacing(progress)));
    return () => void (isWanted = false);
  }, [toPlan]);

  // The end of a session hides the dialog. What was not sent is planned again after the login.
  useEffect(
    () => () => {
      isHalted.current = true;
      setItems((all) =>
        all.map((item) => (UNSENT.includes(item.state) ? firstProgress(item.task) : item)),
      );
    },
    [],
  );

  async function apply(reason: string) {
    isHalted.current = false;
    setGaveUp(false);
    setRunning(true);
    const outcome = await runBatch(items, {
      reason,
      report: (progress) => setItems(replacing(progress)),
      isHalted: () => isHalted.current,
    });
    setGaveUp(outcome === 'gave-up');
    setRunning(false);
    setPage(1);
    void refetchAll();
  }

  function halt() {
    isHalted.current = true;
  }

  const isPlanning = toPlan !== undefined;
  return { items, shown, page, setPage, isPlanning, isRunning, gaveUp, apply, halt };
}

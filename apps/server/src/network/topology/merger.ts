import type { Update } from '../../devices/polling';
import type { Context } from '../../platform/context';
import { rebuild } from './rebuild';
import { loadGraph } from './repository';

/** A merge takes time in proportion to the network. From this size on, polls share one. */
const LARGE_NETWORK = 300;
const REST_MS = 1000;

/** Decides when the graph is merged again. */
export interface Merger {
  /** A report has changed. The graph follows at once, or in a large network within a second. */
  onNews(update: Update): Promise<void>;
  /** Merges in a transaction of its own. */
  mergeNow(): Promise<void>;
  /** Waits until the graph holds all the news so far. */
  catchUp(): Promise<void>;
}

export function createMerger({ db, clock, events, log }: Context, large = LARGE_NETWORK): Merger {
  let mergedAt = -Infinity;
  let cancelWait: (() => void) | undefined;
  let running = Promise.resolve();

  async function merge(): Promise<void> {
    const changed = await db.transaction().execute((trx) => rebuild(trx, clock.now()));
    if (changed) events.emit({ name: 'topologyChanged' });
  }

  function mergeNow(): Promise<void> {
    cancelWait?.();
    cancelWait = undefined;
    mergedAt = clock.monotonic();
    running = merge().catch((error: unknown) => log.error(error, 'Could not merge the graph'));
    return running;
  }

  return {
    mergeNow,
    catchUp: () => (cancelWait ? mergeNow() : running),

    async onNews(update) {
      const { nodes, trunks } = await loadGraph(update.db);
      if (nodes.length + trunks.length >= large && clock.monotonic() - mergedAt < REST_MS) {
        cancelWait ??= clock.after(REST_MS, () => void mergeNow());
        return;
      }
      mergedAt = clock.monotonic();
      if (await rebuild(update.db, update.now)) update.emit('topologyChanged');
    },
  };
}

import { loadStates, type Poller, type Scope } from '../../devices/polling';
import type { Context } from '../../platform/context';
import type { Need } from './needs';
import { createScopeSet, type ScopeSet } from './scope-set';

/** A fault comes as a few traps, so a quiet device is polled this often with no wait. */
const BURST = 4;
/** After that, its polls start this far apart. */
const INTERVAL_MS = 1000;

/** Polls what traps name. Needs that come too fast are merged, and none is dropped. */
export interface NarrowPolls {
  request(deviceId: string, need: Need): void;
  stop(): Promise<void>;
}

interface Queue {
  readonly scopes: ScopeSet;
  readonly afterwards: ScopeSet;
  statusWithinMs: number;
  wanted: boolean;
  /** When the device will have its whole burst again. */
  restedAt: number;
  /** At most one of these two is set. */
  cancelWait?: () => void;
  polling?: Promise<void>;
}

export function createNarrowPolls(context: Context, poller: Poller): NarrowPolls {
  const { db, clock, log, catalogue } = context;
  const queues = new Map<string, Queue>();
  let stopped = false;

  function proceed(deviceId: string, queue: Queue): void {
    if (stopped || !queue.wanted || queue.polling || queue.cancelWait) return;
    const wait = queue.restedAt - (BURST - 1) * INTERVAL_MS - clock.monotonic();
    if (wait > 0) {
      queue.cancelWait = clock.after(wait, () => {
        queue.cancelWait = undefined;
        proceed(deviceId, queue);
      });
      return;
    }
    queue.restedAt = Math.max(queue.restedAt, clock.monotonic()) + INTERVAL_MS;
    queue.polling = poll(deviceId, queue).finally(() => {
      queue.polling = undefined;
      proceed(deviceId, queue);
    });
  }

  async function poll(deviceId: string, queue: Queue): Promise<void> {
    const stages = [queue.scopes.take(), queue.afterwards.take()];
    if (queue.statusWithinMs < Infinity) poller.watch(deviceId, queue.statusWithinMs);
    Object.assign(queue, { wanted: false, statusWithinMs: Infinity });
    try {
      for (const scopes of stages) await refresh(deviceId, scopes);
    } catch (error) {
      log.error({ err: error, deviceId }, 'The poll after a trap failed');
      poller.watch(deviceId, INTERVAL_MS);
    }
  }

  /** Leaves out the modules that the device lacks. An empty table may have got its first row. */
  async function refresh(deviceId: string, scopes: readonly Scope[]): Promise<void> {
    if (scopes.length === 0) return;
    const moduleOf = (table: string) => catalogue.findTable(table)?.module;
    const states = [...(await loadStates(db, deviceId)).values()];
    const held = states.filter((state) => state.row_count > 0 || state.problem);
    const modules = new Set(held.map((state) => moduleOf(state.table_name)));
    const present = scopes.filter(({ table }) => modules.has(moduleOf(table)));
    await poller.refresh(deviceId, present);
  }

  return {
    request(deviceId, { scopes, afterwards, statusWithinMs = Infinity }) {
      const queue = queues.get(deviceId) ?? emptyQueue();
      queues.set(deviceId, queue);
      queue.scopes.add(scopes);
      queue.afterwards.add(afterwards);
      queue.statusWithinMs = Math.min(queue.statusWithinMs, statusWithinMs);
      queue.wanted = true;
      proceed(deviceId, queue);
    },
    async stop() {
      stopped = true;
      queues.forEach((queue) => queue.cancelWait?.());
      await Promise.all([...queues.values()].flatMap((queue) => queue.polling ?? []));
    },
  };
}

function emptyQueue(): Queue {
  return {
    scopes: createScopeSet(),
    afterwards: createScopeSet(),
    statusWithinMs: Infinity,
    wanted: false,
    restedAt: -Infinity,
  };
}

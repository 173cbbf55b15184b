import type { LiveEvent } from '@atm-console/contract';
import type { AnyRequest } from './client';

/** Whether an event may have changed the answer to a request. */
export function concerns(event: LiveEvent, route: string, request: AnyRequest): boolean {
  if (route.split('/')[1] !== event.topic) return false;
  const named: Record<string, unknown> = { ...request.query, ...request.params };
  const deviceId = event.topic === 'devices' ? named.id : named.deviceId;
  return !event.deviceId || !deviceId || deviceId === event.deviceId;
}

/** Nearly every poll has news on these, if only of when it ran, so their events never let up. */
const ROUTINE_TOPICS = [
  'devices',
  'connections',
  'drift',
  'trace',
  'impact',
  'counters',
  'idsl',
  'lane',
];

/** How long a read is left alone after an event has had it fetched again. */
export function restAfter({ topic }: LiveEvent): number {
  return ROUTINE_TOPICS.includes(topic) ? 2000 : 200;
}

/** The server sends the events of one poll together, and this is enough for them all to arrive. */
const GATHER_MS = 10;

const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

/**
 * Paces the work of each key: the first call runs it at once, and later ones run it once more
 * after a rest. A storm of events then neither floods the server nor keeps cancelling a slow
 * request, and holds up no read that it does not concern.
 */
export function createPacer() {
  const running = new Set<string>();
  const due = new Set<string>();

  return async function pace(key: string, restMs: number, work: () => Promise<void>) {
    due.add(key);
    if (running.has(key)) return;
    running.add(key);
    await pause(GATHER_MS);
    while (due.delete(key)) {
      await work();
      await pause(restMs);
    }
    running.delete(key);
  };
}

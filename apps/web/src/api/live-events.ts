import type { LiveEvent } from '@atm-console/contract';
import type { AnyRequest } from './client';

/** Whether an event may have changed the answer to a request. */
export function concerns(event: LiveEvent, route: string, request: AnyRequest): boolean {
  if (route.split('/')[1] !== event.topic) return false;
  const named: Record<string, unknown> = { ...request.query, ...request.params };
  const deviceId = event.topic === 'devices' ? named.id : named.deviceId;
  return !event.deviceId || !deviceId || deviceId === event.deviceId;
}

/** The server sends the events of one poll together, and this is enough for them all to arrive. */
const GATHER_MS = 10;

const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

/**
 * Handles events in batches: the first at once, and the next only after a rest, so that a storm
 * of events neither floods the server nor keeps cancelling a slow request.
 */
export function batchEvents(handle: (events: LiveEvent[]) => Promise<void>, restMs: number) {
  const waiting = new Map<string, LiveEvent>();
  let draining = false;

  async function drain() {
    draining = true;
    await pause(GATHER_MS);
    while (waiting.size > 0) {
      const events = [...waiting.values()];
      waiting.clear();
      await handle(events);
      await pause(restMs);
    }
    draining = false;
  }

  return (event: LiveEvent) => {
    waiting.set(`${event.topic} ${event.deviceId}`, event);
    if (!draining) void drain();
  };
}

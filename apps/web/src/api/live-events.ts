import type { LiveEvent } from '@atm-console/contract';
import type { AnyRequest } from './client';

/** Whether an event may have changed the answer to a request. */
export function concerns(event: LiveEvent, route: string, request: AnyRequest): boolean {
  if (route.split('/')[1] !== event.topic) return false;
  const named: Record<string, unknown> = { ...request.query, ...request.params };
  const deviceId = event.topic === 'devices' ? named.id : named.deviceId;
  return !event.deviceId || !deviceId || deviceId === event.deviceId;
}

/**
 * Gathers events into batches. The next batch waits for the last to be handled, so that a storm
 * of events neither floods the server nor keeps cancelling a slow request.
 */
export function batchEvents(handle: (events: LiveEvent[]) => Promise<void>, delayMs: number) {
  const waiting = new Map<string, LiveEvent>();
  let draining = false;

  async function drain() {
    draining = true;
    while (waiting.size > 0) {
      await new Promise((resolve) => setTimeout(resolve, delayMs));
      const events = [...waiting.values()];
      waiting.clear();
      await handle(events);
    }
    draining = false;
  }

  return (event: LiveEvent) => {
    waiting.set(`${event.topic} ${event.deviceId}`, event);
    if (!draining) void drain();
  };
}

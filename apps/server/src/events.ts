import type { LiveEvent } from '@atm-console/contract';

/** Tells open pages what to fetch again. Publish only after the transaction has committed. */
export interface Events {
  publish(event: LiveEvent): void;
  /** Within this process only. */
  publishHere(event: LiveEvent): void;
  /** Returns a function that unsubscribes. */
  subscribe(listener: (event: LiveEvent) => void): () => void;
}

export function createEvents(): Events {
  const listeners = new Set<(event: LiveEvent) => void>();
  const publish = (event: LiveEvent) => listeners.forEach((listener) => listener(event));
  return {
    publish,
    publishHere: publish,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}

/** For routes whose answers are worked out from those of other topics. */
export function echo(events: Events, sources: readonly string[], topic: string): void {
  events.subscribe((event) => {
    if (sources.includes(event.topic)) events.publishHere({ topic });
  });
}

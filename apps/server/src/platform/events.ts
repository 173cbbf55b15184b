import type { LiveEvent } from '@atm-console/contract';

/** What one module may tell the others, each with the topics that open pages then fetch again. */
const TOPICS = {
  /** It was added, polled or changed. */
  deviceStored: ['devices'],
  /** One was edited or removed, or their tables were: nothing that a poll reports. */
  devicesEdited: [
    'devices',
    'connections',
    'drift',
    'alarms',
    'idsl',
    'topology',
    'history',
    'removed-devices',
  ],
  connectionsChanged: ['connections', 'drift', 'history'],
  topologyChanged: ['topology'],
  laneRead: ['lane'],
} as const;

export type EventName = keyof typeof TOPICS;

export interface ModuleEvent {
  readonly name: EventName;
  readonly deviceId?: string;
}

/** Events reach every process. Send one only after its transaction has committed. */
export interface Events {
  emit(event: ModuleEvent): void;
  /** Returns a function that unsubscribes. */
  on(names: readonly EventName[], listener: (event: ModuleEvent) => void): () => void;
  /** Tells open pages what to fetch again, where no module needs to know. */
  publish(event: LiveEvent): void;
  /** Within this process only. */
  publishHere(event: LiveEvent): void;
  /** For what passes topics on to pages. Returns a function that unsubscribes. */
  subscribe(listener: (event: LiveEvent) => void): () => void;
}

function createChannel<Event>() {
  const listeners = new Set<(event: Event) => void>();
  return {
    send: (event: Event) => listeners.forEach((listener) => listener(event)),
    listen: (listener: (event: Event) => void) => {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}

export function createEvents(): Events {
  const [modules, pages] = [createChannel<ModuleEvent>(), createChannel<LiveEvent>()];
  return {
    emit(event) {
      modules.send(event);
      for (const topic of TOPICS[event.name]) pages.send({ topic, deviceId: event.deviceId });
    },
    on: (names, listener) =>
      modules.listen((event) => {
        if (names.includes(event.name)) listener(event);
      }),
    publish: pages.send,
    publishHere: pages.send,
    subscribe: pages.listen,
  };
}

/** For routes whose answers are worked out from those of other topics. */
export function echo(events: Events, sources: readonly string[], topic: string): void {
  events.subscribe((event) => {
    if (sources.includes(event.topic)) events.publishHere({ topic });
  });
}

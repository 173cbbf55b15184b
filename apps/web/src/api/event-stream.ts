import type { LiveEvent } from '@atm-console/contract';
import { API_ROOT } from './client';
import { concerns, createPacer, restAfter } from './live-events';
import { holdReads, readsOnScreen, refetchAll } from './query-client';

const RECONNECT_MS = 2000;
/** A proxy that buffers the stream delays the first reads by no more than this. */
const OPENING_MS = 500;

const pace = createPacer();

function onEvent(event: LiveEvent) {
  for (const read of readsOnScreen((route, request) => concerns(event, route, request))) {
    void pace(read.key, restAfter(event), read.refetch);
  }
}

/** Keeps every read on screen current until the result is called. */
export function followEvents(onLink: (isUp: boolean) => void): () => void {
  // A read that is sent before the stream is open may miss an event, and has to be sent again.
  const release = holdReads(OPENING_MS);
  let source: EventSource;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function connect() {
    source = new EventSource(`${API_ROOT}/events`);
    source.onmessage = ({ data }: MessageEvent<string>) => onEvent(JSON.parse(data) as LiveEvent);
    source.onopen = () => {
      onLink(true);
      void refetchAll();
      release();
    };
    // EventSource gives up for good on an error status, such as a proxy's during a restart.
    source.onerror = () => {
      source.close();
      onLink(false);
      void refetchAll((route) => route === 'GET /session');
      timer = setTimeout(connect, RECONNECT_MS);
    };
  }

  connect();
  return () => {
    source.close();
    clearTimeout(timer);
  };
}

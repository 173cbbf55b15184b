import type { LiveEvent } from '@atm-console/contract';
import { useDocumentVisibility } from '@mantine/hooks';
import { createContext, useLayoutEffect, useState } from 'react';
import { API_ROOT } from './client';
import { concerns, createPacer, restAfter } from './live-events';
import { holdReads, readsOnScreen, refetchAll } from './query-client';

const RECONNECT_MS = 2000;
/** A proxy that buffers the stream delays the first reads by no more than this. */
const OPENING_MS = 500;

/** Whether the banner is up which says that all on screen is out of date. */
export const ServerLostContext = createContext(false);

const pace = createPacer();

function onEvent(event: LiveEvent) {
  for (const read of readsOnScreen((route, request) => concerns(event, route, request))) {
    void pace(read.key, restAfter(event), read.refetch);
  }
}

/** Keeps every read on screen current, and says since when the server is lost, if it is. */
export function useLiveUpdates(): { lostAt: string | undefined } {
  const [lostAt, setLostAt] = useState<string>();
  // A browser opens six connections to a host, so a hidden tab gives its stream back.
  const visible = useDocumentVisibility() === 'visible';

  // A layout effect, so that it comes before the page's first reads.
  useLayoutEffect(() => {
    if (!visible) return;
    // A read that is sent before the stream is open may miss an event, and has to be sent again.
    const release = holdReads(OPENING_MS);
    let source: EventSource;
    let timer: number | undefined;

    function connect() {
      source = new EventSource(`${API_ROOT}/events`);
      source.onmessage = ({ data }: MessageEvent<string>) => onEvent(JSON.parse(data) as LiveEvent);
      source.onopen = () => {
        setLostAt(undefined);
        void refetchAll();
        release();
      };
      // EventSource gives up for good on an error status, such as a proxy's during a restart.
      source.onerror = () => {
        source.close();
        setLostAt((since) => since ?? new Date().toISOString());
        void refetchAll((route) => route === 'GET /session');
        timer = window.setTimeout(connect, RECONNECT_MS);
      };
    }

    connect();
    return () => {
      source.close();
      window.clearTimeout(timer);
    };
  }, [visible]);

  return { lostAt };
}

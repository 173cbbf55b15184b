import { useDocumentVisibility } from '@mantine/hooks';
import { createContext, useLayoutEffect, useState } from 'react';
import { followEvents } from './event-stream';

/** Whether the banner is up which says that all on screen is out of date. */
export const ServerLostContext = createContext(false);

/** Keeps every read on screen current, and says since when the server is lost, if it is. */
export function useLiveUpdates(): { lostAt: string | undefined } {
  const [lostAt, setLostAt] = useState<string>();
  // A browser opens six connections to a host, so a hidden tab gives its stream back.
  const visible = useDocumentVisibility() === 'visible';

  // A layout effect, so that it comes before the page's first reads.
  useLayoutEffect(() => {
    if (!visible) return;
    return followEvents((isUp) =>
      setLostAt((since) => (isUp ? undefined : (since ?? new Date().toISOString()))),
    );
  }, [visible]);

  return { lostAt };
}

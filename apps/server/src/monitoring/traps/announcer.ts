import type { Context } from '../../platform/context';

/** In a storm, open pages fetch the log again this often. */
const ANNOUNCE_EVERY_MS = 1000;

/** Tells open pages of the first trap at once, and of later ones together. */
export function createAnnouncer({ clock, events }: Context) {
  let cancelRest: (() => void) | undefined;
  let isBehind = false;

  function announce(): void {
    isBehind = cancelRest !== undefined;
    if (isBehind) return;
    events.publish({ topic: 'traps' });
    cancelRest = clock.after(ANNOUNCE_EVERY_MS, () => {
      cancelRest = undefined;
      if (isBehind) announce();
    });
  }

  return { announce, stop: () => cancelRest?.() };
}

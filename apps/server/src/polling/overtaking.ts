import type { Reading, Scope } from './model';
import type { Findings, Recorder } from './recorder';
import { readScopes, unreachable, type Visit } from './visit';
import { readNarrowly } from './sighting';

/**
 * Lets narrow polls in while a device's tables are being polled, which on a slow agent can take
 * minutes. The poll holds the device's lock for them, so no change can be under way.
 */
export interface Overtaking {
  /** Reads and stores the scopes at once, if the device is being polled. Otherwise nothing. */
  overtake(deviceId: string, scopes: readonly Scope[]): Promise<void> | undefined;
  during(visit: Visit, poll: () => Promise<Findings>): Promise<Findings>;
}

interface Opening {
  readonly visit: Visit;
  readonly scopes: Map<string, Scope>;
  readonly runs: Promise<void>[];
}

const isRead = ({ extent }: Reading) => extent !== 'failed';

export function createOvertaking(recorder: Recorder): Overtaking {
  const openings = new Map<string, Opening>();

  /** What cannot be read now is read again at the end of the poll, and reported then. */
  async function readNow(visit: Visit, scopes: readonly Scope[]): Promise<void> {
    const readings = await readNarrowly(visit, scopes);
    if (!Array.isArray(readings)) return;
    await recorder.record([{ deviceId: visit.device.id, readings: readings.filter(isRead) }]);
  }

  return {
    overtake(deviceId, scopes) {
      const opening = openings.get(deviceId);
      if (!opening) return undefined;
      for (const scope of scopes) opening.scopes.set(JSON.stringify(scope), scope);
      const run = Promise.allSettled(opening.runs.slice(-1)).then(() =>
        readNow(opening.visit, scopes),
      );
      opening.runs.push(run);
      return run;
    },

    async during(visit, poll) {
      const opening: Opening = { visit, scopes: new Map(), runs: [] };
      if (visit.device.state === 'reachable') openings.set(visit.device.id, opening);
      const findings = await poll().finally(() => {
        openings.delete(visit.device.id);
        return Promise.allSettled(opening.runs);
      });
      if (opening.scopes.size === 0 || findings.device?.state !== 'reachable') return findings;

      // The poll may have read these rows earlier than the narrow polls did, and must not put them back.
      const { readings, silence } = await readScopes(
        visit,
        [...opening.scopes.values()].map(inFull),
      );
      if (silence) return unreachable(visit, silence);
      return { ...findings, readings: [...findings.readings, ...readings] };
    },
  };
}

/** A reading of status columns gives only what differs from the store, which the poll will alter. */
function inFull({ columns, ...scope }: Scope): Scope {
  return scope;
}

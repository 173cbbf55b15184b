import type { Reading, Scope } from './model';
import type { Findings, Recorder } from './recorder';
import { readNarrowly } from './sighting';
import { readScopes, unreachable, type PollContext } from './read-device';

/**
 * Lets narrow polls in while a device's tables are being polled, which on a slow agent can take
 * minutes. The poll holds the device's lock for them, so no change can be under way.
 */
export interface PriorityPolls {
  /** Reads and stores the scopes at once, if the device is being polled. Otherwise nothing. */
  runNow(deviceId: string, scopes: readonly Scope[]): Promise<void> | undefined;
  during(pollContext: PollContext, poll: () => Promise<Findings>): Promise<Findings>;
}

interface Opening {
  readonly pollContext: PollContext;
  readonly scopes: Map<string, Scope>;
  readonly runs: Promise<void>[];
}

const isRead = ({ extent }: Reading) => extent !== 'failed';

export function createPriorityPolls(recorder: Recorder): PriorityPolls {
  const openings = new Map<string, Opening>();

  /** What cannot be read now is read again at the end of the poll, and reported then. */
  async function readNow(pollContext: PollContext, scopes: readonly Scope[]): Promise<void> {
    const readings = await readNarrowly(pollContext, scopes);
    if (!Array.isArray(readings)) return;
    await recorder.record([{ deviceId: pollContext.device.id, readings: readings.filter(isRead) }]);
  }

  return {
    runNow(deviceId, scopes) {
      const opening = openings.get(deviceId);
      if (!opening) return undefined;
      for (const scope of scopes) opening.scopes.set(JSON.stringify(scope), scope);
      const run = Promise.allSettled(opening.runs.slice(-1)).then(() =>
        readNow(opening.pollContext, scopes),
      );
      opening.runs.push(run);
      return run;
    },

    async during(pollContext, poll) {
      const opening: Opening = { pollContext, scopes: new Map(), runs: [] };
      if (pollContext.device.state === 'reachable') openings.set(pollContext.device.id, opening);
      const findings = await poll().finally(() => {
        openings.delete(pollContext.device.id);
        return Promise.allSettled(opening.runs);
      });
      if (opening.scopes.size === 0 || findings.device?.state !== 'reachable') return findings;

      // The poll may have read these rows earlier than the narrow polls did, and must not put them back.
      const { readings, silence } = await readScopes(
        pollContext,
        [...opening.scopes.values()].map(inFull),
      );
      if (silence) return unreachable(pollContext, silence);
      return { ...findings, readings: [...findings.readings, ...readings] };
    },
  };
}

/** A reading of status columns gives only what differs from the store, which the poll will alter. */
function inFull({ columns, ...scope }: Scope): Scope {
  return scope;
}

import { manualClock, startLab, type NetworkSpec } from '@atm-console/lab';
import { beforeAll, onTestFinished, vi } from 'vitest';
import { apiOf } from './api';
import { startHarness, type Harness } from './harness';
import { manage, siteNetwork, type Agent } from './site';

const TIMING = { timeoutMs: 500, retries: 1 };

/** A request takes three turns of the event loop, and a time-out ten. */
const MS_PER_TURN = TIMING.timeoutMs / 10;

const clock = manualClock();
let harness: Harness;
let turns: NodeJS.Timeout | undefined;

/** A console takes longer to start than most tests to run, so a file calls this to share one. */
export function shareConsole(): void {
  beforeAll(async () => {
    harness = await startHarness({ network: { devices: [] }, clock });
    return () => harness.close();
  });
}

/** The lab shares the event loop, so time-outs then cost little, and load cannot cause one. */
function countTimeInTurns(): void {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  turns = setInterval(() => vi.advanceTimersByTime(MS_PER_TURN), 1);
}

function useRealTime(): void {
  clearInterval(turns);
  vi.useRealTimers();
}

async function emptyStore(): Promise<void> {
  const { context, services } = harness.console;
  await services.agents.lock.idle();
  services.agents.close();
  for (const table of ['changes', 'devices', 'removed_devices', 'circuit_history'] as const)
    await context.db.deleteFrom(table).execute();
}

/** A lab that lasts as long as the running test, beside an empty console. */
export async function startSurroundings(network: NetworkSpec) {
  const lab = await startLab(network, { clock });
  countTimeInTurns();
  onTestFinished(async () => {
    await emptyStore();
    useRealTime();
    await lab.close();
  });
  return { api: harness.api, lab, clock, timing: TIMING, db: harness.console.context.db };
}

/** Calls the shared console as any client does, without waiting for its store to come to rest. */
export const apiAtOnce = apiOf(() => harness.console.app);

/** A site that lasts as long as the running test, alone in its console. */
export async function startSite(agent: Agent = 'RFC 2515') {
  const surroundings = await startSurroundings(siteNetwork('a', agent));
  return {
    ...(await manage('a', surroundings)),
    db: surroundings.db,
    /** Brings the far switch under management too. */
    manageFar: () => manage('a-far', surroundings),
    async restart() {
      await harness.restart(useRealTime);
      countTimeInTurns();
    },
  };
}

/** With no IndexNext objects the console takes the lowest free indexes, which a test can name. */
export async function startSiteWithLowIndexes() {
  const site = await startSite();
  site.device.quirks.missingObjects = [
    'atmTrafficDescrParamIndexNext',
    'atmVcCrossConnectIndexNext',
    'atmVpCrossConnectIndexNext',
  ];
  return site;
}

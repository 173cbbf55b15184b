import { defineConfig } from '@playwright/test';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';

/** Chromium reaches for the internet unless told not to. */
const OFFLINE_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/**
 * The tests of a folder of e2e/ share one console, and always run in the same order. The longest
 * folder comes first, so that the workers finish at about the same time.
 */
const NETWORKS = {
  tour: 'quiet',
  counting: 'counting',
  network: 'quiet',
  circuits: 'quiet',
  journeys: 'quiet',
  installed: 'none',
} as const;

const dist = process.env.ATM_CONSOLE_DIST;

export default defineConfig<object, { network: string }>({
  projects: Object.entries(NETWORKS).map(([name, network]) => ({
    name,
    testDir: `e2e/${name}`,
    workers: 1,
    use: { network },
  })),
  testMatch: '*.spec.ts',
  outputDir: dist ? join(dist, 'test-results') : 'test-results',
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // One more than the cores, since a test often waits for the lab.
  workers: availableParallelism() + 1,
  // Generous, because no test measures time: a limit only ends one that hangs.
  timeout: 1_200_000,
  expect: { timeout: 30_000 },
  use: {
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: process.env.ATM_CONSOLE_CHROMIUM, args: OFFLINE_FLAGS },
  },
});

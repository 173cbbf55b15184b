import { defineConfig } from '@playwright/test';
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

const dist = process.env.ATM_CONSOLE_DIST;

export default defineConfig({
  testDir: 'e2e',
  testMatch: '*.spec.ts',
  outputDir: dist ? join(dist, 'test-results') : 'test-results',
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  workers: 2,
  // Generous, because no test measures time: a limit only ends one that hangs.
  timeout: 1_200_000,
  expect: { timeout: 30_000 },
  use: {
    viewport: { width: 1440, height: 900 },
    locale: 'en-GB',
    timezoneId: 'UTC',
    actionTimeout: 30_000,
    screenshot: 'only-on-failure',
    contextOptions: { reducedMotion: 'reduce' },
    launchOptions: { executablePath: process.env.ATM_CONSOLE_CHROMIUM, args: OFFLINE_FLAGS },
  },
});

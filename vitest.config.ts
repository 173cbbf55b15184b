import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** Generous, because no test measures time: a limit only ends one that hangs. */
const limits = { testTimeout: 120_000, hookTimeout: 120_000 };

/** Loading the server takes seconds, so a worker does it once for all the files that it runs. */
const common = { ...limits, isolate: false, restoreMocks: true };

const SEVERAL_PROCESSES = 'apps/server/src/jobs/postgres/**';

export default defineConfig({
  test: {
    // Many tests spend their time waiting for SNMP time-outs, so there are more workers than cores.
    maxWorkers: availableParallelism() + 1,
    projects: [
      {
        test: {
          name: 'unit',
          include: ['{apps,packages}/*/src/**/*.test.ts'],
          exclude: [SEVERAL_PROCESSES],
          ...common,
        },
      },
      {
        test: {
          name: 'postgres',
          include: ['apps/server/src/**/*.test.ts'],
          globalSetup: 'apps/server/src/testing/postgres-setup.ts',
          ...common,
        },
      },
      { test: { name: 'interop', include: ['interop/*.test.ts'], ...common } },
    ],
  },
});

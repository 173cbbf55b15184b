import { defineConfig } from 'vitest/config';

/** Generous, because no test measures time: a limit only ends one that hangs. */
const limits = { testTimeout: 120_000, hookTimeout: 120_000 };

export default defineConfig({
  test: {
    // Many tests spend their time waiting for SNMP time-outs, so no core is kept free.
    maxWorkers: '100%',
    projects: [
      { test: { name: 'unit', include: ['{apps,packages}/*/src/**/*.test.ts'], ...limits } },
      { test: { name: 'interop', include: ['interop/**/*.test.ts'], ...limits } },
    ],
  },
});

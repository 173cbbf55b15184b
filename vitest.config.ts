import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';
import { testFlags } from './scripts/project.js';

/** Generous, because no test measures time: a limit only ends one that hangs. */
const limits = {
  testTimeout: 1_200_000,
  hookTimeout: 1_200_000,
  expect: { poll: { timeout: 60_000 } },
};

/** Loading the server takes seconds, so a worker does it once for all the files that it runs. */
const common = { ...limits, execArgv: testFlags, isolate: false, restoreMocks: true };

const SEVERAL_PROCESSES = 'apps/server/src/platform/jobs/postgres/**';

/** These start the program on SQLite, or repeat one path through the store with other SNMP faults. */
const NOT_ABOUT_THE_STORE =
  '**/{cli/main,cli/lab,cli/demo,changes/*crash,changes/*fault-matrix}.test.ts';

const SERVER = 'apps/server/src';

/** A test is given PostgreSQL only through these helpers, so one that imports none runs once. */
const usesHelpers = (file: string) =>
  /from '.*(\/testing|\.fixture)/.test(readFileSync(join(import.meta.dirname, file), 'utf8'));

const withStore = readdirSync(join(import.meta.dirname, SERVER), { recursive: true })
  .map((file) => `${SERVER}/${String(file).replaceAll('\\', '/')}`)
  .filter((file) => file.endsWith('.test.ts') && usesHelpers(file));

/** Vitest starts with the largest files, but these small ones take minutes, and would end alone. */
class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const rank = ({ moduleId }: TestSpecification) =>
      /(fault-matrix|crash)\.test\.ts$/.test(moduleId) ? 0 : 1;
    return (await super.sort(files)).toSorted((a, b) => rank(a) - rank(b));
  }
}

export default defineConfig({
  test: {
    // Many tests spend their time waiting for SNMP time-outs, so there are more workers than cores.
    maxWorkers: availableParallelism() + 1,
    sequence: { sequencer: LongestFirst },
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
          include: withStore,
          exclude: [NOT_ABOUT_THE_STORE],
          globalSetup: 'apps/server/src/testing/postgres-setup.ts',
          ...common,
        },
      },
      { test: { name: 'interop', include: ['interop/*.test.ts'], ...common } },
    ],
  },
});

import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DEFAULT_SETTINGS, type Settings } from '../platform/settings';
import { ADMIN_TOKEN } from './api';
import { databaseFor, dropDatabaseFor } from './database';

const DAY_MS = 86_400_000;
/** At the real cost, hashing the first password takes longer than all else in a console's start. */
const CHEAP_HASH = { N: 2 ** 8, r: 8, p: 1 };

/** Free ports, a new data folder, and no scheduled poll while a test runs. */
export async function testSettings(overrides: Partial<Settings> = {}): Promise<Settings> {
  const dataDir = overrides.dataDir ?? (await mkdtemp(join(tmpdir(), 'atm-console-test-')));
  return {
    ...DEFAULT_SETTINGS,
    port: 0,
    trapHost: DEFAULT_SETTINGS.host,
    trapPort: 0,
    statusIntervalMs: DAY_MS,
    fullIntervalMs: DAY_MS,
    adminToken: ADMIN_TOKEN,
    passwordCost: CHEAP_HASH,
    databaseUrl: await databaseFor(dataDir),
    ...overrides,
    dataDir,
  };
}

export async function removeStore({ dataDir }: Pick<Settings, 'dataDir'>): Promise<void> {
  await dropDatabaseFor(dataDir);
  await rm(dataDir, { recursive: true, force: true });
}

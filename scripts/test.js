// Runs the unit tests and then the browser tests. Side by side they would take longer on two cores.
import { existsSync, mkdtempSync, rmSync, statfsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { attempt } from './project.js';

const MEMORY_DISK = '/dev/shm';
const NEEDED_BYTES = 2 * 2 ** 30;
const SUITES = [['node_modules/vitest/vitest.mjs', 'run', '--project=unit'], ['scripts/e2e.js']];

/** The tests make hundreds of stores, each of which waits for the disk at every commit. */
function fastestFolder() {
  if (process.env.TMPDIR || !existsSync(MEMORY_DISK)) return tmpdir();
  const { bavail, bsize } = statfsSync(MEMORY_DISK);
  return bavail * bsize >= NEEDED_BYTES ? MEMORY_DISK : tmpdir();
}

// Ctrl-C reaches the suite too, and this process stays to clear up after it.
process.on('SIGINT', () => {});

const scratch = mkdtempSync(join(fastestFolder(), 'atm-console-'));
const env = { ...process.env, TMPDIR: scratch };
const passed = SUITES.every((args) => attempt(process.execPath, args, { env }));
rmSync(scratch, { recursive: true, force: true });
process.exitCode = passed ? 0 : 1;

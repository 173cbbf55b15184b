// Installs the dependencies if they are missing or out of date, and compiles mibs/.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { attempt, fail, root, unlessDone } from './project.js';

const PNPM = 'pnpm@10.34.10';

/** What npm passes down from its own command line would redirect or thin out this install. */
const INHERITED = /^(NODE_ENV|npm_config_(global|prefix|location|omit|only|production))$/i;

function pnpm(...args) {
  const kept = Object.entries(process.env).filter(([name]) => !INHERITED.test(name));
  if (!attempt('npx', ['--yes', PNPM, ...args], { env: Object.fromEntries(kept) })) {
    fail(`“pnpm ${args[0]}” failed. To compile better-sqlite3 it needs python3, make and g++.`);
  }
}

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  fail(`atm-console needs Node.js 20.19 or later, and this is ${process.versions.node}.`);
}

const abi = `${process.platform}-${process.arch}-${process.versions.modules}`;
const lockfile = createHash('sha256').update(readFileSync(join(root, 'pnpm-lock.yaml')));

await unlessDone(join(root, 'node_modules/.setup'), `${abi} ${lockfile.digest('hex')}`, (last) => {
  console.error('Installing dependencies. The first time, this can take a few minutes.');
  pnpm('install', '--frozen-lockfile', '--config.confirm-modules-purge=false');
  if (last && !last.startsWith(`${abi} `)) pnpm('rebuild', 'better-sqlite3');
});

if (!attempt('npm', ['run', '--silent', 'catalogue'])) fail('mibs/ does not compile.');

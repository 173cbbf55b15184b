import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { program, testFlags } from '../../scripts/project.js';

const BANNER = /running at (\S+).*UDP port (\d+).*Username: (\S+).*Password: (\S+)\n/s;
const ON_LOOPBACK = ['--host', '127.0.0.1', '--port', '0', '--trap-port', '0'];

/** At the demo's own pace, polls take a quarter of a core. A folder asks for no more than it needs. */
const COMMANDS = {
  /** Traps, and the polls that follow a change, are as prompt as ever. */
  quiet: ['demo', '--status-interval', '600'],
  /** For rates, which take two readings of the counters. These come 20 s apart. */
  counting: ['demo', '--status-interval', '10'],
  /** The console as it is installed, with no devices. */
  none: ['serve'],
};

export type Network = keyof typeof COMMANDS;
export type Demo = Awaited<ReturnType<typeof startDemo>>;

/** Runs the built program on free ports, and reads its URL and login as a person does. */
export async function startDemo(network: Network) {
  const adminToken = randomBytes(32).toString('hex');
  const dataDir = await mkdtemp(join(tmpdir(), 'atm-console-e2e-'));
  const inherited = Object.entries(process.env).filter(([name]) => !/^ATM_CONSOLE_/.test(name));
  const args = [...COMMANDS[network], ...ON_LOOPBACK, '--data-dir', dataDir, '--log-level', 'warn'];
  const child = spawn(process.execPath, [...testFlags, program, ...args], {
    env: { ...Object.fromEntries(inherited), ATM_CONSOLE_ADMIN_TOKEN: adminToken },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  // A worker whose test times out while this starts never gets to stop it.
  const kill = () => child.kill('SIGKILL');
  process.once('exit', kill);

  const [, url, trapPort, username, password] = await new Promise<string[]>((resolve, reject) => {
    let output = '';
    child.stdout.on('data', (chunk) => {
      const banner = BANNER.exec((output += chunk));
      if (banner) resolve(banner);
    });
    exited.then(() => reject(new Error(`The demo did not start. Is it built?\n${output}`)), reject);
  });

  async function stop() {
    child.kill();
    await exited;
    process.off('exit', kill);
    await rm(dataDir, { recursive: true });
  }
  return { url, trapPort: Number(trapPort), login: { username, password }, adminToken, stop };
}

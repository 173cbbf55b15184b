import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { program } from '../scripts/project.js';

const BANNER = /running at (\S+).*UDP port (\d+).*Username: (\S+).*Password: (\S+)\n/s;

export type Demo = Awaited<ReturnType<typeof startDemo>>;

/** Runs the built `atm-console demo` on free ports, and reads its URL and login as a person does. */
export async function startDemo() {
  const adminToken = randomBytes(32).toString('hex');
  const inherited = Object.entries(process.env).filter(([name]) => !/^ATM_CONSOLE_/.test(name));
  const child = spawn(process.execPath, [program, 'demo', '--port', '0', '--trap-port', '0'], {
    env: { ...Object.fromEntries(inherited), ATM_CONSOLE_ADMIN_TOKEN: adminToken },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');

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
  }
  return { url, trapPort: Number(trapPort), login: { username, password }, adminToken, stop };
}

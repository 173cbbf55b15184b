import { execFile, execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { chown, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { freePort } from './free-port';

/** Debian keeps the server's programs off the PATH, in a folder for each version. */
const DEBIAN_VERSIONS = '/usr/lib/postgresql';

interface PostgresServer {
  readonly url: string;
  /** Kills it as a power cut would, so that it has to recover from its log. */
  crash(): Promise<void>;
  start(): Promise<void>;
  remove(): Promise<void>;
}

function programPath(name: string): string {
  const versions = existsSync(DEBIAN_VERSIONS) ? readdirSync(DEBIAN_VERSIONS) : [];
  const newest = Math.max(...versions.map(Number));
  return versions.length > 0 ? join(DEBIAN_VERSIONS, String(newest), 'bin', name) : name;
}

/** PostgreSQL refuses to run as root. */
function account(): { uid?: number; gid?: number } {
  if (process.getuid?.() !== 0) return {};
  const id = (flag: string) => Number(execFileSync('id', [flag, 'postgres']));
  return { uid: id('-u'), gid: id('-g') };
}

/** A throw-away PostgreSQL on loopback. `settings` are as in postgresql.conf. */
export async function startPostgres(...settings: string[]): Promise<PostgresServer> {
  const dir = await mkdtemp(join(tmpdir(), 'atm-console-postgres-'));
  const owner = account();
  await chown(dir, owner.uid ?? -1, owner.gid ?? -1);
  const run = async (name: string, ...args: string[]) =>
    void (await promisify(execFile)(programPath(name), ['-D', dir, ...args], {
      ...owner,
      cwd: dir,
    }));

  const port = await freePort();
  const options = [
    `port=${port}`,
    'listen_addresses=127.0.0.1',
    'unix_socket_directories=',
    ...settings,
  ];
  const start = () =>
    run(
      'pg_ctl',
      'start',
      '-l',
      join(dir, 'log'),
      '-o',
      options.map((one) => `-c ${one}`).join(' '),
    );
  const crash = () => run('pg_ctl', 'stop', '-m', 'immediate');

  // A locale that does not sort by bytes, as most installations have.
  const locale = [
    '--encoding=UTF8',
    '--locale=C.UTF-8',
    '--locale-provider=icu',
    '--icu-locale=en',
  ];
  await run('initdb', '--auth=trust', '--username=test', '--no-sync', ...locale);
  await start();
  return {
    url: `postgres://test@127.0.0.1:${port}/postgres`,
    crash,
    start,
    async remove() {
      await crash().catch(() => undefined);
      await rm(dir, { recursive: true, force: true });
    },
  };
}

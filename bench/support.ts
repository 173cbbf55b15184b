import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import type { LabDevice } from '@atm-console/lab';

/** One measured result. */
export interface Figure {
  readonly work: string;
  readonly value: number;
  readonly unit: string;
  /** The value should be at most this. */
  readonly atMost?: number;
}

export type Agent = Pick<LabDevice, 'name' | 'host' | 'port' | 'snmp'>;

export interface Server {
  readonly url: string;
  readonly trapPort: number;
  readonly pid: number;
  readonly login: { readonly username: string; readonly password: string };
  /** Calls a path under /api/v1 as an administrator, and rejects if it is refused. */
  api<Answer>(method: string, path: string, body?: unknown): Promise<Answer>;
  /** Adds a lab device, waits for its first poll, and returns its id. */
  add(device: Agent, tuning?: object): Promise<string>;
  stop(): Promise<void>;
}

const BANNER = /running at (\S+).*UDP port (\d+).*Username: (\S+).*Password: (\S+)\n/s;

/** Runs the built program in its own process, on free ports and a new store. */
export async function startServer(...flags: string[]): Promise<Server> {
  const program = resolve(process.env.ATM_CONSOLE_DIST ?? 'dist', 'atm-console.js');
  const dataDir = await mkdtemp(join(tmpdir(), 'atm-console-bench-'));
  const token = randomBytes(32).toString('hex');
  const child = spawn(
    process.execPath,
    [program, 'serve', '--port', '0', '--trap-port', '0', '--data-dir', dataDir, ...flags],
    {
      env: { ...process.env, ATM_CONSOLE_ADMIN_TOKEN: token },
      stdio: ['ignore', 'pipe', 'inherit'],
    },
  );
  const exited = once(child, 'exit');

  const [, url = '', trapPort, username = '', password = ''] = await new Promise<string[]>(
    (found, fail) => {
      let output = '';
      child.stdout.on('data', (chunk) => {
        const banner = BANNER.exec((output += String(chunk)));
        if (banner) found(banner);
      });
      exited.then(() => fail(new Error(`The server did not start.\n${output}`)), fail);
    },
  );

  async function api<Answer>(method: string, path: string, body?: unknown): Promise<Answer> {
    const isFile = body instanceof Blob;
    const response = await fetch(`${url}/api/v1${path}`, {
      method,
      headers: {
        authorization: `Bearer ${token}`,
        'content-type': isFile ? body.type : 'application/json',
      },
      body: isFile ? body : JSON.stringify(body),
    });
    if (!response.ok) throw new Error(`${method} ${path}: ${await response.text()}`);
    return (await response.json()) as Answer;
  }

  return {
    url,
    trapPort: Number(trapPort),
    pid: child.pid ?? 0,
    login: { username, password },
    api,
    async add({ name, host, port, snmp }, tuning) {
      const device = { name, host, port, snmp: { ...snmp, ...tuning } };
      const { id } = await api<{ id: string }>('POST', '/devices', device);
      while ((await api<{ state: string }>('GET', `/devices/${id}`)).state === 'pending')
        await pause(100);
      return id;
    },
    async stop() {
      child.kill();
      await exited;
      await rm(dataDir, { recursive: true });
    },
  };
}

export async function seconds(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

export interface Cost {
  readonly seconds: number;
  readonly cpuSeconds: number;
}

/** What some work takes of a process, or of the children of this one that end meanwhile. Linux only. */
export async function cost(of: number | 'children', work: () => Promise<unknown>): Promise<Cost> {
  function cpuSeconds(): number {
    const stat = readFileSync(`/proc/${of === 'children' ? 'self' : of}/stat`, 'utf8');
    const [user = 0, system = 0] =
      stat
        .split(') ')[1]
        ?.split(' ')
        .slice(of === 'children' ? 13 : 11)
        .map(Number) ?? [];
    return (user + system) / 100;
  }
  const before = cpuSeconds();
  return { seconds: await seconds(work), cpuSeconds: cpuSeconds() - before };
}

export function peakMemoryMiB(pid: number): number {
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]) / 1024;
}

/** The value that this share of the samples does not exceed. */
export function percentile(samples: readonly number[], share: number): number {
  return samples.toSorted((a, b) => a - b)[Math.ceil(samples.length * share) - 1] ?? NaN;
}

import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { API_PREFIX } from '../platform/http/router';
import { ADMIN_TOKEN, type Api } from './api';

const ROOT = fileURLToPath(new URL('../../../..', import.meta.url));
export const PROGRAM = resolve(ROOT, process.env.ATM_CONSOLE_DIST || 'dist', 'atm-console.js');

/** Resolves to what it printed, or rejects with its complaint. */
export async function runProgram(...args: string[]): Promise<string> {
  return (await promisify(execFile)(process.execPath, [PROGRAM, ...args])).stdout;
}

/** Does nothing if the built program is up to date. */
export async function buildServer(): Promise<void> {
  await promisify(execFile)(process.execPath, ['scripts/build.js', 'server'], { cwd: ROOT });
}

interface ServerProcess {
  readonly url: string;
  /** All that it has printed. */
  output(): string;
  /** With SIGTERM. Resolves to its exit code. */
  stop(): Promise<unknown>;
  /** With SIGKILL, so that it finishes nothing. */
  kill(): Promise<void>;
}

export async function startServerProcess(
  dataDir: string,
  ...more: string[]
): Promise<ServerProcess> {
  const flags = ['--port', '0', '--trap-port', '0', '--data-dir', dataDir, ...more];
  const child = spawn(process.execPath, [PROGRAM, 'serve', ...flags], {
    env: { ATM_CONSOLE_ADMIN_TOKEN: ADMIN_TOKEN },
  });
  const ended = once(child, 'close');
  let output = '';

  const url = await new Promise<string>((resolve, reject) => {
    const read = (chunk: Buffer) => {
      output += chunk.toString();
      const found = /running at (http:\S+)\s/.exec(output)?.[1];
      if (found) resolve(found);
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    ended.then(() => reject(new Error(`The server did not start: ${output}`)), reject);
  });
  return {
    url,
    output: () => output,
    async stop() {
      child.kill('SIGTERM');
      return ((await ended) as unknown[])[0];
    },
    async kill() {
      child.kill('SIGKILL');
      await ended;
    },
  };
}

/** The same calls as the harness takes, over HTTP, to whichever server is running. */
export function apiAt(server: () => ServerProcess): Api {
  return async (method, path, body, headers) => {
    const response = await fetch(new URL(API_PREFIX + path, server().url), {
      method,
      body: body === undefined ? undefined : JSON.stringify(body),
      headers: {
        authorization: `Bearer ${ADMIN_TOKEN}`,
        ...(body !== undefined && { 'content-type': 'application/json' }),
        ...headers,
      },
    });
    const { status } = response;
    return { status, headers: Object.fromEntries(response.headers), body: await response.json() };
  };
}

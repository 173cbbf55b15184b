import { pino, stdTimeFunctions, type Logger } from 'pino';
import type { Login } from '../auth';
import { startConsole, type RunningConsole } from '../console';
import { DEFAULT_DATA_DIR, settingsOf, type ServerOptions } from './options';

/** A terminal's Ctrl-C arrives twice, since npm passes it on as well. */
const REPEATED_SIGNAL_MS = 1000;

export async function serve(options: ServerOptions): Promise<void> {
  const stopped = stopSignal();
  const settings = settingsOf(options, options.dataDir ?? DEFAULT_DATA_DIR);
  const running = await startConsole(settings, { log: createLog(options) });
  announce(running);
  await stopped;
  await running.close();
}

/** JSON lines on standard error. Standard output is for the person who started the program. */
export function createLog({ logLevel }: ServerOptions): Logger {
  const formatters = { level: (level: string) => ({ level }) };
  const options = { level: logLevel, base: null, timestamp: stdTimeFunctions.isoTime, formatters };
  return pino(options, process.stderr);
}

/** Tells the health check, and the person who started it, that the console is ready. */
export function announce({ app, url, trapPort, firstLogin }: RunningConsole): void {
  app.started = true;
  const login = firstLogin
    ? describeLogin(firstLogin)
    : 'Log in as before. “atm-console reset-password” replaces a lost password.';
  console.log(`atm-console is running at ${url}\nTraps go to UDP port ${trapPort}.\n\n${login}\n`);
}

export function describeLogin({ username, password }: Login): string {
  return `  Username: ${username}\n  Password: ${password}\n\nThe password is shown only this once.`;
}

/** Resolves at the first request to stop. A later one ends the process without waiting. */
export function stopSignal(): Promise<void> {
  let firstAt: number | undefined;
  return new Promise((resolve) => {
    function stop() {
      firstAt ??= Date.now();
      if (Date.now() - firstAt > REPEATED_SIGNAL_MS) process.exit(1);
      resolve();
    }
    process.on('SIGINT', stop).on('SIGTERM', stop);
  });
}

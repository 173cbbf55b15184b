import { fstatSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { pino, stdTimeFunctions, type Logger } from 'pino';
import { startConsole, type RunningConsole } from '../console';
import type { Login } from '../platform/auth';
import type { Settings } from '../platform/settings';
import { describeFailure } from './failures';
import { DEFAULT_DATA_DIR, settingsOf, type ServerOptions } from './options';

/** A terminal's Ctrl-C arrives twice, since npm passes it on as well. */
const REPEATED_SIGNAL_MS = 1000;
const RECONNECT_MS = 1000;

export async function serve(options: ServerOptions): Promise<void> {
  const stopped = stopSignal();
  const settings = settingsOf(options, options.dataDir ?? DEFAULT_DATA_DIR);
  const log = createLog(options);
  let running: RunningConsole | undefined = await startConsole(settings, { log });
  announce(running);

  // The locks of a lost database session are gone, so the process carries on as after a crash.
  while (running && (await Promise.race([stopped, lossOf(running)])) === 'lost') {
    log.error(
      { err: running.postgres?.session.lost.reason },
      'The database was lost. Starting again once it is back',
    );
    const ports = {
      port: Number(new URL(running.url).port || settings.port),
      trapPort: running.trapPort,
    };
    await running.close();
    running = await startAgain({ ...settings, ...ports }, log, stopped);
  }
  await running?.close();
}

async function lossOf({ postgres }: RunningConsole): Promise<'lost'> {
  const lost = postgres?.session.lost;
  if (!lost?.aborted) await new Promise((resolve) => lost?.addEventListener('abort', resolve));
  return 'lost';
}

/** Nothing if the process is asked to stop first. */
async function startAgain(settings: Settings, log: Logger, stopped: Promise<void>) {
  for (;;) {
    try {
      const running = await startConsole(settings, { log });
      running.app.started = true;
      log.warn('The database is back');
      return running;
    } catch (error) {
      log.warn({ problem: describeFailure(error) }, 'The console cannot start yet');
    }
    if (!(await Promise.race([stopped, pause(RECONNECT_MS, 'again')]))) return undefined;
  }
}

/** JSON lines on standard error. Standard output is for the person who started the program. */
export function createLog({ logLevel }: ServerOptions): Logger {
  const formatters = { level: (level: string) => ({ level }) };
  const options = { level: logLevel, base: null, timestamp: stdTimeFunctions.isoTime, formatters };
  return pino(options, process.stderr);
}

/** Tells the health check, and the person who started it, that the console is ready. */
export function announce({ app, url, trapPort, firstLogin, context }: RunningConsole): void {
  app.started = true;
  const login = firstLogin
    ? describeFirstLogin(firstLogin, context.settings)
    : 'Log in as before. “atm-console reset-password” replaces a lost password.';
  const traps = context.jobs.isWorker
    ? `Traps go to UDP port ${trapPort}.`
    : 'Traps go to a worker.';
  console.log(`atm-console is running at ${url}\n${traps}\n\n${login}\n`);
}

/** The journal is kept for months, and read by people who are not to have the password. */
function describeFirstLogin(login: Login, { dataDir, databaseUrl }: Settings): string {
  if (!printsToJournal()) return describeLogin(login);
  const store = databaseUrl ? '--database-url URL' : `--data-dir ${dataDir}`;
  return `For the password of ${login.username}, run as root: atm-console reset-password ${store}`;
}

/** A terminal may inherit the variable, so systemd.exec(5) says to compare it with the stream. */
function printsToJournal(): boolean {
  if (!process.env.JOURNAL_STREAM) return false;
  const { dev, ino } = fstatSync(process.stdout.fd, { bigint: true });
  return process.env.JOURNAL_STREAM === `${dev}:${ino}`;
}

export function describeLogin({ username, password }: Login): string {
  return `  Username: ${username}\n  Password: ${password}\n\nThe password is shown only this once.`;
}

/** Resolves at the first request to stop. A later one ends the process without waiting. */
export function stopSignal(): Promise<void> {
  let firstAt: number | undefined;
  return new Promise((resolve) => {
    function stop() {
      firstAt ??= performance.now();
      if (performance.now() - firstAt > REPEATED_SIGNAL_MS) process.exit(1);
      resolve();
    }
    process.on('SIGINT', stop).on('SIGTERM', stop);
  });
}

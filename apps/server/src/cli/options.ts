import { InvalidArgumentError, Option, type Command } from 'commander';
import { existsSync, readFileSync } from 'node:fs';
import { isIP } from 'node:net';
import { resolve } from 'node:path';
import { createSecureContext } from 'node:tls';
import { fileURLToPath } from 'node:url';
import { DEFAULT_SETTINGS, type Settings } from '../platform/settings';

export const DEFAULT_DATA_DIR = 'data';

const DAY_SECONDS = 86_400;
const REPLAY_PORT = 1161;
const portNumber = wholeNumber(0, 65_535);
const ROLES = ['all', 'web', 'worker'] as const;
const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'];

export interface ServerOptions {
  readonly host: string;
  readonly port: number;
  readonly tlsCert?: string;
  readonly tlsKey?: string;
  readonly trustProxy?: string;
  readonly trapHost?: string;
  readonly trapPort: number;
  readonly dataDir?: string;
  readonly databaseUrl?: string;
  readonly role: (typeof ROLES)[number];
  readonly statusInterval: number;
  readonly fullInterval: number;
  readonly retentionDays: number;
  readonly logLevel: string;
}

export interface LabOptions {
  readonly replay?: string;
  readonly agentHost: string;
  readonly agentPort: number;
  readonly community: string;
  readonly trapPort: number;
}

/** A flag that can also be given as ATM_CONSOLE_<FLAG>. An empty variable counts as unset. */
function flag(syntax: string, description: string): Option {
  const option = new Option(syntax, description).argParser(text);
  const variable = `ATM_CONSOLE_${option.name().replaceAll('-', '_').toUpperCase()}`;
  return process.env[variable] === '' ? option : option.env(variable);
}

export function dataDirFlag(): Option {
  return flag('--data-dir <dir>', 'folder of the store and its key');
}

export function databaseUrlFlag(): Option {
  return flag(
    '--database-url <url>',
    'PostgreSQL in place of SQLite: postgres://user:password@host/name',
  );
}

function withFlags(command: Command, flags: readonly Option[]): Command {
  flags.forEach((option) => command.addOption(option));
  return command;
}

export function addAddressFlags(command: Command): Command {
  const { host, port } = DEFAULT_SETTINGS;
  return withFlags(command, [
    flag('--host <address>', 'address to listen on').default(host),
    flag('--port <port>', 'HTTP port; 0 takes a free one').argParser(portNumber).default(port),
    flag('--tls-cert <file>', 'certificate chain in PEM, to serve HTTPS'),
  ]);
}

export function addServerFlags(
  command: Command,
  defaults: Pick<ServerOptions, 'dataDir' | 'statusInterval' | 'logLevel'>,
): Command {
  const { trapPort, fullIntervalMs, retentionDays } = DEFAULT_SETTINGS;
  const seconds = wholeNumber(1, 7 * DAY_SECONDS);
  const flags = [
    flag('--tls-key <file>', 'its private key in PEM'),
    flag('--trust-proxy <addresses>', 'proxies whose X-Forwarded-For is believed').argParser(
      networks,
    ),
    flag('--trap-host <address>', 'address to receive traps on, if not --host'),
    flag('--trap-port <port>', 'UDP port for traps').argParser(portNumber).default(trapPort),
    dataDirFlag().default(defaults.dataDir),
    databaseUrlFlag(),
    flag('--role <role>', 'with PostgreSQL: serve only the web, or only poll and change devices')
      .choices(ROLES)
      .default('all'),
    flag('--status-interval <seconds>', 'time between reads of a device’s status')
      .argParser(seconds)
      .default(defaults.statusInterval),
    flag('--full-interval <seconds>', 'time between reads of all its tables')
      .argParser(seconds)
      .default(fullIntervalMs / 1000),
    flag('--retention-days <days>', 'how long history is kept')
      .argParser(wholeNumber(1, 36_500))
      .default(retentionDays),
    flag('--log-level <level>', 'least level to log')
      .choices(LOG_LEVELS)
      .default(defaults.logLevel),
  ];
  return withFlags(addAddressFlags(command), flags);
}

/** They are not called --host and --port, whose variables are the console's own. */
export function addLabFlags(command: Command): Command {
  const flags = [
    flag('--replay <file>', 'serve this `snmpwalk -On` output or .snmprec file instead'),
    flag('--agent-host <address>', 'address to serve the replay on').default('127.0.0.1'),
    flag('--agent-port <port>', 'UDP port of the replay; 0 takes a free one')
      .argParser(portNumber)
      .default(REPLAY_PORT),
    flag('--community <text>', 'community of the replay').default('public'),
    flag('--trap-port <port>', 'UDP port on this machine for the simulated network’s traps')
      .argParser(portNumber)
      .default(DEFAULT_SETTINGS.trapPort),
  ];
  return withFlags(command, flags);
}

export function settingsOf(options: ServerOptions, dataDir: string): Settings {
  const { role, databaseUrl } = options;
  if (role !== 'all' && !databaseUrl) {
    throw new Error(`--role ${role} needs --database-url: on SQLite one process does everything.`);
  }
  const webRoot = fileURLToPath(new URL('web', import.meta.url));
  return {
    host: options.host,
    port: options.port,
    tls: readTls(options),
    trustProxy: options.trustProxy,
    trapHost: options.trapHost ?? options.host,
    trapPort: options.trapPort,
    dataDir: resolve(dataDir),
    databaseUrl,
    secretKey: process.env.ATM_CONSOLE_SECRET_KEY || undefined,
    isWorker: role !== 'web',
    statusIntervalMs: options.statusInterval * 1000,
    fullIntervalMs: options.fullInterval * 1000,
    retentionDays: options.retentionDays,
    adminToken: process.env.ATM_CONSOLE_ADMIN_TOKEN || undefined,
    passwordCost: DEFAULT_SETTINGS.passwordCost,
    webRoot: role !== 'worker' && existsSync(webRoot) ? webRoot : undefined,
  };
}

function readTls({ tlsCert, tlsKey }: ServerOptions): Settings['tls'] {
  if (!tlsCert && !tlsKey) return undefined;
  if (!tlsCert || !tlsKey) throw new Error('Give both --tls-cert and --tls-key, or neither.');
  try {
    const tls = { cert: readFileSync(tlsCert, 'utf8'), key: readFileSync(tlsKey, 'utf8') };
    createSecureContext(tls);
    return tls;
  } catch (cause) {
    throw new Error(`Cannot use --tls-cert and --tls-key: ${(cause as Error).message}.`, { cause });
  }
}

function text(value: string): string {
  if (value.trim() === '') throw new InvalidArgumentError('Give a value.');
  return value;
}

/** There is no way to say "everyone", who could then give any address as their own. */
function networks(value: string): string {
  if (value.split(',').every((each) => isNetwork(each.trim()))) return value;
  throw new InvalidArgumentError(
    'Give addresses or ranges, with commas between them: 192.0.2.7,198.51.100.0/24.',
  );
}

function isNetwork(text: string): boolean {
  const [, address = '', bits = '1'] = /^([^/]*)(?:\/(\d+))?$/.exec(text) ?? [];
  const most = { 4: 32, 6: 128 }[isIP(address)] ?? 0;
  return Number(bits) >= 1 && Number(bits) <= most;
}

function wholeNumber(min: number, max: number) {
  return (value: string) => {
    if (/^\d+$/.test(value) && Number(value) >= min && Number(value) <= max) return Number(value);
    throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
  };
}

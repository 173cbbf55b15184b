export type ScryptCost = Readonly<Record<'N' | 'r' | 'p', number>>;

export interface Settings {
  readonly host: string;
  /** 0 takes any free port. */
  readonly port: number;
  /** In PEM. With them it speaks HTTPS, and no plain HTTP. */
  readonly tls?: { readonly cert: string; readonly key: string };
  /** The addresses or ranges, joined by commas, whose X-Forwarded-For is believed. */
  readonly trustProxy?: string;
  readonly trapHost: string;
  readonly trapPort: number;
  /** Holds the store and the key that encrypts its secrets. */
  readonly dataDir: string;
  /** PostgreSQL, in place of the SQLite file in the data folder. Several processes may share it. */
  readonly databaseUrl?: string;
  /** In base64, in place of the data folder's. */
  readonly secretKey?: string;
  /** Whether it polls and changes devices, and receives traps. Only with `databaseUrl` can it not. */
  readonly isWorker: boolean;
  /** How often each device's status is read. */
  readonly statusIntervalMs: number;
  /** How often all of a device's tables are read. */
  readonly fullIntervalMs: number;
  /** How long line history, counters, events and cleared alarms are kept. */
  readonly retentionDays: number;
  /** Accepted as an administrator's bearer token. */
  readonly adminToken?: string;
  /** For hashing new passwords. No flag sets it. */
  readonly passwordCost: ScryptCost;
  /** The built web app. Without it only the API is served. */
  readonly webRoot?: string;
}

export const DEFAULT_SETTINGS = {
  host: '127.0.0.1',
  port: 8053,
  trapPort: 1162,
  isWorker: true,
  statusIntervalMs: 30_000,
  fullIntervalMs: 15 * 60_000,
  /** 13 months. */
  retentionDays: 397,
  /** One of the settings that OWASP's password storage guide holds equal; it needs 16 MB. */
  passwordCost: { N: 2 ** 14, r: 8, p: 5 },
} as const satisfies Partial<Settings>;

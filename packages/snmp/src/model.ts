import type { MibTable, Row, Varbind, WireValue } from '@atm-console/mib';

export type AuthProtocol = 'md5' | 'sha' | 'sha224' | 'sha256' | 'sha384' | 'sha512';
export type PrivProtocol = 'des' | 'aes' | 'aes256b' | 'aes256r';

export type Credentials =
  | { readonly version: '1' | '2c'; readonly community: string; readonly writeCommunity?: string }
  | {
      readonly version: '3';
      readonly user: string;
      readonly authProtocol?: AuthProtocol;
      readonly authKey?: string;
      readonly privProtocol?: PrivProtocol;
      readonly privKey?: string;
    };

export type V3Credentials = Extract<Credentials, { version: '3' }>;
export type CommunityCredentials = Exclude<Credentials, V3Credentials>;
export type SecurityLevel = 'noAuthNoPriv' | 'authNoPriv' | 'authPriv';

export interface Target {
  /** An IPv4 or IPv6 address, or a host name. */
  readonly host: string;
  readonly port: number;
  readonly credentials: Credentials;
  readonly timeoutMs: number;
  /** How often a read is sent again. A SET never is. */
  readonly retries: number;
  /** The most requests that may await a reply at once. */
  readonly maxInFlight?: number;
  readonly maxRequestsPerSecond?: number;
  /** Accept replies that come from another address or port than the one asked. */
  readonly allowOtherSource?: boolean;
}

/** What a client has learnt about its agent. Plain JSON, to be stored and handed to the next. */
export interface Traits {
  /** The most varbinds that one reply is known to hold safely. */
  readonly maxVarbinds?: number;
  readonly ignoresBulk?: boolean;
  readonly oneAtATime?: boolean;
}

export interface Statistics {
  readonly requests: number;
  readonly timeouts: number;
  /** Datagrams that were damaged, late, repeated, or from the wrong sender. */
  readonly dropped: number;
}

export interface WalkOptions {
  /** The columns to read, by name. All readable ones if left out. */
  readonly columns?: readonly string[];
  /** Only the rows whose instance starts with these dotted sub-identifiers. */
  readonly prefix?: string;
  /** A table with more rows than this is incomplete. */
  readonly maxRows?: number;
}

export interface TableWalk {
  /** In instance order. If the walk is incomplete, rows may be missing or lack columns. */
  readonly rows: readonly Row[];
  /** Instances that do not fit the table's index, and are not among the rows. */
  readonly malformed: readonly string[];
  readonly complete: boolean;
  /** Why the walk is incomplete, as a sentence for an operator. */
  readonly problem?: string;
}

/** One agent. Methods reject only with an `SnmpError`, which never holds a secret. */
export interface SnmpClient {
  /** The values in the order asked, with `undefined` for what the agent lacks. */
  get(oids: readonly string[]): Promise<(WireValue | undefined)[]>;
  /** Sends one SET, once. After a time-out it may or may not have been applied. */
  set(varbinds: readonly Varbind[]): Promise<void>;
  /** Reads a table or a group of scalars. It never rejects: a failure makes it incomplete. */
  walk(table: MibTable, options?: WalkOptions): Promise<TableWalk>;
  learnt(): { readonly traits: Traits; readonly statistics: Statistics };
  close(): void;
}

import type { MibTable, Row, Varbind, WireValue } from '@atm-console/mib';
import type { SnmpErrorKind } from './errors';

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

export interface WalkOutcome {
  readonly complete: boolean;
  /** Of an empty table: the agent has nothing from there up to this OID, or to the end if null. */
  readonly emptyUntil?: string | null;
  /** Why the walk is incomplete, as a sentence for an operator. */
  readonly problem?: string;
  /** The kind of that problem. After a time-out, the device's other tables can wait. */
  readonly failure?: SnmpErrorKind;
}

export interface TableWalk extends WalkOutcome {
  /** In instance order. If the walk is incomplete, rows may be missing or lack columns. */
  readonly rows: readonly Row[];
  /** Instances that do not fit the table's index, and are not among the rows. */
  readonly malformed: readonly string[];
}

export interface TableScan extends WalkOutcome {
  /** The same for two scans only if they found the same cells. */
  readonly digest: string;
  rows(): readonly Row[];
}

/** One agent. Methods reject only with an `SnmpError`, which never holds a secret. */
export interface SnmpClient {
  /** The values in the order asked, with `undefined` for what the agent lacks. */
  get(oids: readonly string[]): Promise<(WireValue | undefined)[]>;
  /** Sends one SET, once. After a `timeout` or `protocol` error it may have been applied. */
  set(varbinds: readonly Varbind[]): Promise<void>;
  /** Reads a table or a group of scalars. It never rejects: a failure makes it incomplete. */
  walk(table: MibTable, options?: WalkOptions): Promise<TableWalk>;
  /** A cheaper walk, for a caller that has no use for the rows unless they have changed. */
  scan(table: MibTable, columns: readonly string[]): Promise<TableScan>;
  learnt(): { readonly traits: Traits; readonly statistics: Statistics };
  close(): void;
}

/** A trap or an inform, in the form of SNMPv2 whichever version carried it. */
export interface Notification {
  readonly source: { readonly address: string; readonly port: number };
  readonly security:
    | { readonly version: '1' | '2c'; readonly community: string }
    | { readonly version: '3'; readonly user: string; readonly level: SecurityLevel };
  /**
   * Whether a device with these credentials could have sent it: one of its communities, or its
   * user with its own keys. Devices may share a user name, so the name alone proves nothing.
   */
  readonly matches: (credentials: Credentials) => boolean;
  readonly kind: 'trap' | 'inform';
  readonly trapOid: string;
  /** The sender's sysUpTime in hundredths of a second, if it gave one. */
  readonly uptime?: number;
  /** The address that a v1 trap, or a proxy for one, claims to be from. It may be 0.0.0.0. */
  readonly agentAddress?: string;
  /** Those that have a value, other than the uptime and the trap OID. */
  readonly varbinds: readonly Varbind[];
}

export interface ReceiverOptions {
  /** The local IP address to listen on. */
  readonly host: string;
  readonly port: number;
  /** The SNMPv3 credentials to try on a message from this address. Called for each, so be quick. */
  readonly users: (sourceAddress: string) => readonly V3Credentials[];
  /** Checks the community, and resolves to true once the notification is stored. */
  readonly onNotification: (notification: Notification) => Promise<boolean>;
  /** How many notifications may await `onNotification`. More are shed. */
  readonly maxPending?: number;
  /** What senders of v3 informs know this receiver by: 5 to 32 octets. Random if left out. */
  readonly engineId?: Uint8Array;
  /** Must be higher at each start with the same `engineId`. 1 if left out. */
  readonly engineBoots?: number;
}

/** Each datagram is counted under `received`, and under at most one of the others. */
export interface ReceiverStatistics {
  readonly received: number;
  readonly pending: number;
  readonly stored: number;
  /** `onNotification` resolved to false. */
  readonly refused: number;
  /** `onNotification` or `users` threw. */
  readonly failed: number;
  /** Dropped unread, because too many were pending. */
  readonly shed: number;
  /** Damaged, or not a notification. */
  readonly malformed: number;
  /** SNMPv3 with an unknown user, a wrong key or the wrong level. */
  readonly unauthenticated: number;
  /** Authentic SNMPv3 from outside the time window, as a replay is. */
  readonly untimely: number;
}

export interface Receiver {
  readonly port: number;
  statistics(): ReceiverStatistics;
  /** Stops taking datagrams, and waits for the pending notifications. */
  close(): Promise<void>;
}

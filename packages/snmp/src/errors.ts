export type SnmpErrorKind =
  /** No usable reply came. */
  | 'timeout'
  /** The agent answered with an error status. */
  | 'refused'
  /** SNMPv3 security failed: unknown user, wrong key, wrong level. */
  | 'security'
  /** The request could not be sent: unknown host, no route, closed client. */
  | 'network'
  /** The reply does not answer the request. */
  | 'protocol';

interface Refusal {
  /** The error status by its name in RFC 3416, such as `inconsistentValue`. */
  readonly status: string;
  /** The varbind that the agent blamed, if it named one. */
  readonly oid?: string;
}

export class SnmpError extends Error {
  override readonly name = 'SnmpError';
  readonly kind: SnmpErrorKind;
  readonly refusal?: Refusal;

  constructor(kind: SnmpErrorKind, message: string, refusal?: Refusal) {
    super(message);
    this.kind = kind;
    this.refusal = refusal;
  }
}

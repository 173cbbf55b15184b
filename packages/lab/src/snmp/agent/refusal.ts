import type { ErrorStatus } from '../wire/message';

export type RefusalStatus = Exclude<ErrorStatus, 'noError'>;

/** Thrown by a rule to fail the whole SET. The reason goes in the log, never on the wire. */
export class Refusal extends Error {
  readonly status: RefusalStatus;
  /** The column to blame. Without one, the row's status is blamed. */
  readonly column: string | undefined;

  constructor(status: RefusalStatus, reason: string, column?: string) {
    super(reason);
    this.status = status;
    this.column = column;
  }
}

/** RFC 3584, section 4.4. */
const V1_STATUSES: Partial<Record<RefusalStatus, RefusalStatus>> = {
  wrongValue: 'badValue',
  wrongEncoding: 'badValue',
  wrongType: 'badValue',
  wrongLength: 'badValue',
  inconsistentValue: 'badValue',
  noAccess: 'noSuchName',
  notWritable: 'noSuchName',
  noCreation: 'noSuchName',
  inconsistentName: 'noSuchName',
  authorizationError: 'noSuchName',
  resourceUnavailable: 'genErr',
  commitFailed: 'genErr',
  undoFailed: 'genErr',
};

export const asV1Status = (status: RefusalStatus): RefusalStatus => V1_STATUSES[status] ?? status;

import type { FieldError, ProblemBody } from '@atm-console/contract';

type Extensions = Pick<ProblemBody, 'errors' | 'changeId' | 'changeState'>;

/** A failure that the caller can act on. Its message becomes the `detail` of an RFC 9457 answer. */
export class Problem extends Error {
  override readonly name = 'Problem';
  readonly status: number;
  readonly extensions: Extensions;

  constructor(status: number, detail: string, extensions: Extensions = {}) {
    super(detail);
    this.status = status;
    this.extensions = extensions;
  }
}

export function notFound(thing: string, id: string): Problem {
  return new Problem(404, `There is no ${thing} “${id}”.`);
}

/** A problem with fields of the request: 422 if they are wrong, 409 if they name what is taken. */
export function fieldProblem(status: 409 | 422, ...errors: FieldError[]): Problem {
  const sentences = errors.map(({ field, message }) => (field ? `${field}: ${message}` : message));
  return new Problem(status, sentences.join(' '), { errors });
}

/** By the code of an error from SQLite, the system or PostgreSQL. */
const STORE_FAILURES: [code: RegExp, status: number, detail: string][] = [
  [
    /^(SQLITE_FULL|ENOSPC|53100)/,
    507,
    'The server’s disk is full. Free some space, then try again.',
  ],
  [/^SQLITE_(BUSY|LOCKED)/, 503, 'Another program has locked the store. Close it, then try again.'],
  [
    /^SQLITE_(IOERR|READONLY|CANTOPEN)/,
    503,
    'The server cannot use its store. Check the data folder’s free space and permissions.',
  ],
  [
    /^(DATABASE_LOST|57P0|08\w{3}$)/,
    503,
    'The server has lost its database. Try again once that is back.',
  ],
];

/** The error as a problem, if it is one or is a failure of the store that has a known cure. */
export function problemOfFailure(error: unknown): Problem | undefined {
  if (error instanceof Problem) return error;
  const { code = '' } = Object(error) as { code?: string };
  const failure = STORE_FAILURES.find(([pattern]) => pattern.test(code));
  return failure && new Problem(failure[1], failure[2]);
}

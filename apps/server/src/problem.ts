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

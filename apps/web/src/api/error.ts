import type { FieldError, ProblemBody } from '@atm-console/contract';

/** A request that failed, with the server's RFC 9457 problem. Its message is the `detail`. */
export class ApiError extends Error {
  override readonly name = 'ApiError';
  readonly problem: ProblemBody;

  constructor(problem: ProblemBody) {
    super(problem.detail);
    this.problem = problem;
  }

  /** A failure in which the console itself gave no answer, so a write may or may not have run. */
  static unanswered(): ApiError {
    return new ApiError({
      type: 'about:blank',
      title: 'No answer',
      status: 0,
      detail: 'The console’s server did not answer. Check that it is running and can be reached.',
    });
  }

  get unanswered(): boolean {
    return this.problem.status === 0;
  }

  get fieldErrors(): FieldError[] {
    return this.problem.errors ?? [];
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

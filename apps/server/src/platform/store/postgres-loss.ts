import pg from 'pg';

export class DatabaseLost extends Error {
  readonly code = 'DATABASE_LOST';
  constructor(cause?: unknown) {
    super('The connection to the database was lost.', { cause });
  }
}

/**
 * For an error of the driver. A server that crashes sends no SQLSTATE: the driver then reports the
 * socket's error, or one with no code at all.
 */
export function rethrowLoss(error: unknown): never {
  const isLoss = ![pg.DatabaseError, TypeError, DatabaseLost].some((kind) => error instanceof kind);
  throw isLoss ? new DatabaseLost(error) : error;
}

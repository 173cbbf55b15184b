import type { z } from 'zod';

/** In rising order: each role may do what those before it may. */
export const ROLES = ['viewer', 'operator', 'administrator'] as const;
export type Role = (typeof ROLES)[number];

export interface RouteSpec {
  readonly summary: string;
  /** The least role that may call the route. There is no default. */
  readonly access: Role | 'public';
  readonly query?: z.ZodObject;
  readonly body?: z.ZodType;
  readonly response: z.ZodType;
  /** 200 if left out. */
  readonly status?: 201 | 202;
  /** The media type of an answer that is not JSON. Its `response` is a string. */
  readonly produces?: string;
  /** The most bytes that the body may have, where that is not the usual limit. */
  readonly bodyLimit?: number;
  /**
   * The route writes to a device. It takes `changeQuerySchema` and an `Idempotency-Key` header,
   * and answers a dry run with the plan.
   */
  readonly change?: true;
  /** A worker answers it, as it does every change: it talks to a device, or is about a worker. */
  readonly worker?: true;
  /** Its calls are in the audit log, as are those of every write that needs an administrator. */
  readonly audited?: true;
}

type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';

/** Routes by method and path under `/api/v1`, such as "GET /devices/{id}". */
export type RouteTable = Record<`${Method} /${string}`, RouteSpec>;

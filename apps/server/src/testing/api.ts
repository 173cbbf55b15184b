import type { FastifyInstance, InjectOptions } from 'fastify';
import { API_PREFIX } from '../platform/http/router';

export const ADMIN_TOKEN = 'an-administrator-token-for-tests-only';

export interface Answer {
  readonly status: number;
  readonly headers: Record<string, unknown>;
  /** Parsed if it is JSON, and otherwise text. */
  readonly body: unknown;
}

/**
 * Calls a path under /api/v1 with an administrator's token. A header given as undefined is left
 * out, so `{ authorization: undefined }` calls as nobody.
 */
export type Api = (
  method: NonNullable<InjectOptions['method']>,
  path: string,
  body?: InjectOptions['payload'],
  headers?: Record<string, string | undefined>,
) => Promise<Answer>;

export function apiOf(app: () => FastifyInstance): Api {
  return async (method, path, payload, given) => {
    const all = Object.entries({ authorization: `Bearer ${ADMIN_TOKEN}`, ...given });
    const headers = Object.fromEntries(all.filter(([, value]) => value !== undefined));
    const response = await app().inject({ method, url: API_PREFIX + path, payload, headers });
    const isJson = String(response.headers['content-type']).includes('json');
    const body: unknown = isJson ? response.json() : response.body;
    return { status: response.statusCode, headers: response.headers, body };
  };
}

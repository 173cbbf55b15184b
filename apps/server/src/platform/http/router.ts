import {
  changeQuerySchema,
  planSchema,
  problemSchema,
  routes,
  type Caller,
  type ChangeRouteKey,
  type ParamsOf,
  type ParsedBodyOf,
  type PlanPreview,
  type QueryOf,
  type ResponseOf,
  type RouteKey,
  type RouteSpec,
  type Routes,
} from '@atm-console/contract';
import type { FastifyInstance, FastifyReply, FastifyRequest, FastifySchema } from 'fastify';
import { createHash } from 'node:crypto';
import { z } from 'zod';
import type { Jobs } from '../jobs';
import { isWholeList, rangeOf, withRange } from './whole-lists';

export const API_PREFIX = '/api/v1';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** Who may call the route. A route that does not say is closed to all. */
    access?: RouteSpec['access'];
    /** What the audit log calls it, if it is logged there. */
    act?: string;
  }
  interface FastifyRequest {
    caller: Caller | null;
  }
}

/** Who asks for a change, and how. */
export interface ChangeRequest {
  readonly actor: string;
  readonly reason?: string;
  readonly dryRun: boolean;
  /** The digest of the plan that the caller was shown. */
  readonly reviewed?: string;
  /** The fingerprint tells a repeat of a request from another request with the same key. */
  readonly idempotency?: { readonly key: string; readonly fingerprint: string };
}

/** These may be answered in another process, which has the call but not the HTTP exchange. */
type WorkerRouteKey = {
  [Key in RouteKey]: Routes[Key] extends { change: true } | { worker: true } ? Key : never;
}[RouteKey];

interface Call<Key extends RouteKey> {
  readonly params: ParamsOf<Key>;
  readonly query: QueryOf<Key>;
  readonly body: ParsedBodyOf<Key>;
  readonly caller: Routes[Key]['access'] extends 'public' ? Caller | null : Caller;
  readonly change: Key extends ChangeRouteKey ? ChangeRequest : undefined;
  readonly request: Key extends WorkerRouteKey ? undefined : FastifyRequest;
  readonly reply: Key extends WorkerRouteKey ? undefined : FastifyReply;
}

type Answer<Key extends RouteKey> =
  ResponseOf<Key> | (Key extends ChangeRouteKey ? PlanPreview : never);

/** Serves a route of the contract, which supplies its path, schemas, status and access. */
export type Router = <Key extends RouteKey>(
  key: Key,
  handler: (call: Call<Key>) => Answer<Key> | Promise<Answer<Key>>,
) => void;

const PARAMETER = /\{(\w+)\}/g;

export function createRouter(app: FastifyInstance, jobs: Jobs): Router {
  return <Key extends RouteKey>(key: Key, handler: (call: Call<Key>) => unknown) => {
    const isWhole = isWholeList(key, routes[key]);
    const spec: RouteSpec = isWhole ? withRange(routes[key]) : routes[key];
    const [method = '', path = ''] = key.split(' ');
    const onWorker =
      (spec.change ?? spec.worker) &&
      jobs.delegate(key, async (call: Call<Key>) => await handler(call));

    app.route({
      method,
      url: API_PREFIX + path.replace(PARAMETER, ':$1'),
      config: { access: spec.access, act: isAudited(method, spec) ? spec.summary : undefined },
      bodyLimit: spec.bodyLimit,
      schema: schemaOf(spec, path),
      async handler(request, reply) {
        const { params, query, body, caller } = request;
        const change = spec.change && changeRequestOf(key, request);
        // Fastify has checked these against the same schemas that their types come from.
        const call = { params, query, body, caller, change } as Call<Key>;
        const answer = await (onWorker
          ? onWorker(call)
          : handler(Object.assign(call, { request, reply })));

        if (isWhole) return reply.send(rangeOf(answer, query));
        if (spec.produces) reply.type(spec.produces);
        return reply.code(change?.dryRun ? 200 : (spec.status ?? 200)).send(answer);
      },
    });
  };
}

/** Whether calls of a route are logged. Changes to devices have a log of their own. */
function isAudited(method: string, { access, audited }: RouteSpec): boolean {
  return audited ?? (access === 'administrator' && method !== 'GET');
}

/** A router whose routes each wait for something before they answer. */
export function after(isReady: () => Promise<void>, route: Router): Router {
  return (key, handler) => route(key, (call) => isReady().then(() => handler(call)));
}

const changeHeadersSchema = z.looseObject({
  'idempotency-key': z.string().min(1).max(200).optional().describe('A repeat does nothing more'),
});

function schemaOf(spec: RouteSpec, path: string): FastifySchema {
  const names = Array.from(path.matchAll(PARAMETER), ([, name = '']) => name);
  const params = z.object(Object.fromEntries(names.map((name) => [name, z.string()])));
  const query = spec.change ? changeQuerySchema.extend(spec.query?.shape ?? {}) : spec.query;

  return {
    summary: spec.summary,
    description: spec.access === 'public' ? 'Needs no login.' : `Needs the ${spec.access} role.`,
    tags: [path.split('/')[1] ?? ''],
    ...(spec.access === 'public' && { security: [] }),
    ...(names.length > 0 && { params }),
    ...(query && { querystring: query }),
    ...(spec.body && { body: spec.body }),
    ...(spec.change && { headers: changeHeadersSchema }),
    response: { ...successSchemas(spec), default: problemSchema },
  };
}

function successSchemas({ response, status, change, produces }: RouteSpec) {
  if (produces) return { [status ?? 200]: { content: { [produces]: { schema: response } } } };
  if (!change) return { [status ?? 200]: response };
  return status === undefined
    ? { 200: z.union([planSchema, response]) }
    : { 200: planSchema, [status]: response };
}

function changeRequestOf(key: RouteKey, request: FastifyRequest): ChangeRequest {
  const { dryRun, reason, reviewed } = request.query as z.infer<typeof changeQuerySchema>;
  const { 'idempotency-key': idempotencyKey } = changeHeadersSchema.parse(request.headers);
  const fingerprint = createHash('sha256')
    .update(JSON.stringify([key, request.params, request.body]))
    .digest('base64url');

  return {
    actor: request.caller?.name ?? '',
    dryRun,
    reason,
    reviewed,
    idempotency: idempotencyKey ? { key: idempotencyKey, fingerprint } : undefined,
  };
}

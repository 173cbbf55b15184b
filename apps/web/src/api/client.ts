import type {
  BodyOf,
  ChangeRouteKey,
  ParamsOf,
  PlanPreview,
  ProblemBody,
  QueryOf,
  ResponseOf,
  RouteKey,
} from '@atm-console/contract';
import { ApiError } from './error';

export const API_ROOT = '/api/v1';

/** The `params` of a route, which are required if its path has any. */
export type PathOf<Key extends RouteKey> = Key extends `${string}{${string}`
  ? { params: ParamsOf<Key> }
  : { params?: undefined };

/** What a route is called with. Query values that are undefined or empty are left out. */
export type ApiRequest<Key extends RouteKey> = PathOf<Key> & {
  query?: Partial<QueryOf<Key>>;
} & (undefined extends BodyOf<Key> ? { body?: BodyOf<Key> } : { body: BodyOf<Key> });

/** The request as an argument, which may be left out if nothing in it is required. */
export type RequestArgs<Key extends RouteKey, Rest extends unknown[] = []> =
  object extends ApiRequest<Key>
    ? [request?: ApiRequest<Key>, ...Rest]
    : [request: ApiRequest<Key>, ...Rest];

/** A request to any route, for code that is generic over them. */
export interface AnyRequest {
  params?: Record<string, string>;
  query?: object;
  body?: unknown;
}

/**
 * Calls a route: `api('GET /devices/{id}', { params: { id } })`. Throws an `ApiError`. A route
 * that `produces` something other than JSON gives its text.
 */
export function api<Key extends RouteKey>(route: Key, ...[request]: RequestArgs<Key>) {
  return send<ResponseOf<Key>>(route, request);
}

/** Asks what a write to a device would do. No SET is sent. */
export function previewChange<Key extends ChangeRouteKey>(route: Key, request: ApiRequest<Key>) {
  return send<PlanPreview>(route, withQuery(request, { dryRun: true }));
}

interface Approval {
  /** The digest of the plan that the operator saw. */
  reviewed?: string;
  reason?: string;
  /** The server runs a change once, however often its key is sent. */
  idempotencyKey: string;
}

/** Writes to a device. `useChange` and `ChangeDialog` do this after showing the plan. */
export function applyChange<Key extends ChangeRouteKey>(
  route: Key,
  request: ApiRequest<Key>,
  { idempotencyKey, ...query }: Approval,
) {
  const headers = { 'idempotency-key': idempotencyKey };
  return send<ResponseOf<Key>>(route, withQuery(request, query), { headers });
}

function withQuery(request: AnyRequest, query: object): AnyRequest {
  return { ...request, query: { ...request.query, ...query } };
}

export async function send<Answer>(
  route: RouteKey,
  request: AnyRequest = {},
  { headers, signal }: { headers?: Record<string, string>; signal?: AbortSignal } = {},
): Promise<Answer> {
  const hasBody = request.body !== undefined;
  try {
    const response = await fetch(urlOf(route, request), {
      method: route.split(' ')[0],
      headers: { ...(hasBody && { 'content-type': 'application/json' }), ...headers },
      body: hasBody ? JSON.stringify(request.body) : undefined,
      signal,
    });
    const isJson = response.headers.get('content-type')?.includes('json');
    const answer: unknown = await (isJson ? response.json() : response.text());
    if (response.ok) return answer as Answer;
    // Anything but a problem comes from a proxy in front of the server.
    throw isProblem(answer) ? new ApiError(answer) : ApiError.unanswered();
  } catch (error) {
    if (!(error instanceof ApiError)) throw ApiError.unanswered();
    if (error.problem.status === 401) sessionEvents.dispatchEvent(new Event('refused'));
    throw error;
  }
}

/** Emits "refused" when the server asks for a login. */
export const sessionEvents = new EventTarget();

function isProblem(answer: unknown): answer is ProblemBody {
  return typeof answer === 'object' && answer !== null && 'detail' in answer;
}

export function urlOf(route: RouteKey, { params = {}, query = {} }: AnyRequest): string {
  const path = route
    .slice(route.indexOf('/'))
    .replace(/\{(\w+)\}/g, (_, name: string) => encodeURIComponent(params[name] ?? ''));
  const search = new URLSearchParams();
  for (const [name, values] of Object.entries(query)) {
    for (const value of [values].flat()) {
      if (value !== undefined && value !== '') search.append(name, String(value));
    }
  }
  return `${API_ROOT}${path}${search.size > 0 ? `?${search}` : ''}`;
}

import type { ProblemBody } from '@atm-console/contract';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { STATUS_CODES } from 'node:http';
import { Problem, problemOfFailure } from '../problem';

const MEGABYTE = 1024 * 1024;

/** Answers any error as an RFC 9457 problem. Only the log learns of an unexpected one's cause. */
export function answerError(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
  const { status, message: detail, extensions } = problemOf(error, request);
  if (status >= 500 && !(error instanceof Problem)) {
    const route = `${request.method} ${request.routeOptions.url}`;
    request.log.error({ err: error, route }, 'Request failed');
  }
  if (status === 401) reply.header('www-authenticate', 'Bearer');

  const title = STATUS_CODES[status] ?? 'Error';
  const body: ProblemBody = { type: 'about:blank', title, status, detail, ...extensions };
  void reply.code(status).type('application/problem+json').send(JSON.stringify(body));
}

export function answerNotFound(request: FastifyRequest, reply: FastifyReply): void {
  const [path] = request.url.split('?');
  answerError(new Problem(404, `There is no route ${request.method} ${path}.`), request, reply);
}

function problemOf(error: unknown, request: FastifyRequest): Problem {
  const known = problemOfFailure(error);
  if (known) return known;
  const { code = '', statusCode = 500 } = Object(error) as { code?: string; statusCode?: number };
  if (statusCode >= 400 && statusCode < 500) return new Problem(statusCode, refusal(code, request));
  return new Problem(500, `The server failed. Its log has the cause, under ${request.id}.`);
}

/** Fastify's own messages may quote the request, and so a secret in it. */
function refusal(code: string, request: FastifyRequest): string {
  switch (code) {
    case 'FST_ERR_CTP_BODY_TOO_LARGE':
      return `The body is over the limit of ${request.routeOptions.bodyLimit / MEGABYTE} MB.`;
    case 'FST_ERR_CTP_INVALID_JSON_BODY':
      return 'The body is not valid JSON.';
    case 'FST_ERR_CTP_INVALID_MEDIA_TYPE':
      return 'Send the body as JSON, with “Content-Type: application/json”.';
    case 'FST_ERR_BAD_URL':
      return 'The URL has a malformed % escape.';
    default:
      return 'The request is malformed.';
  }
}

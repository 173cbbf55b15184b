import type { FieldError } from '@atm-console/contract';
import type { FastifyInstance } from 'fastify';
import type { z } from 'zod';
import { nearest } from '../nearest';
import { errorAt, refusalOf } from './validation';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** The route serves the web app, whose queries are for the browser to read. */
    isPage?: boolean;
  }
}

type Parameters = Readonly<Record<string, z.ZodType>>;

/** Free text and lists. Any other empty value is more likely a script's unset variable. */
const MAY_BE_EMPTY = ['q', 'reason', 'name', 'fileName', 'avoid', 'besides'];

/**
 * Refuses, on every route, what its schemas would pass over in silence. Otherwise `?dryrun=true`
 * would write, and a misspelt filter would match everything.
 */
export function refuseSlips(app: FastifyInstance): void {
  app.addHook('preValidation', (request, _reply, done) => {
    const { schema, config } = request.routeOptions;
    if (request.is404 || config.isPage) return done();
    const known: Parameters = (schema?.querystring as z.ZodObject | undefined)?.shape ?? {};

    const errors = [
      ...Object.entries(request.query as object).flatMap(([name, value]) => {
        const message = slipIn(name, value, known);
        return message ? errorAt([name], message) : [];
      }),
      ...(schema?.body ? [] : slipsInUnwantedBody(request.body, known)),
    ];
    done(errors.length > 0 ? refusalOf(errors) : undefined);
  });
}

function slipIn(name: string, value: unknown, known: Parameters): string | undefined {
  if (!Object.hasOwn(known, name)) return unknownParameter(name, Object.keys(known));
  if (value === '' && !MAY_BE_EMPTY.includes(name) && known[name]?.safeParse(undefined).success)
    return 'Give this a value, or leave it out.';
  if (!Array.isArray(value)) return undefined;
  const issues = known[name]?.safeParse(value).error?.issues ?? [];
  const takesOne = issues.some(({ code }) => code === 'invalid_type' || code === 'invalid_value');
  return takesOne ? 'Give this only once.' : undefined;
}

function unknownParameter(name: string, known: readonly string[]): string {
  const meant = nearest(name, known);
  if (meant?.isClose) return `There is no such query parameter. Did you mean “${meant.name}”?`;
  const cause = nearest(name, ['dryRun'])?.isClose
    ? 'This route has no dry run, so nothing was done.'
    : 'There is no such query parameter.';
  return meant
    ? `${cause} The nearest is “${meant.name}”, of: ${known.join(', ')}.`
    : `${cause} It takes no query parameters.`;
}

/** `{}` and `null` say nothing, and many clients send them. */
function slipsInUnwantedBody(body: unknown, known: Parameters): FieldError[] {
  if (body === undefined || body === null) return [];
  if (typeof body !== 'object') return [errorAt([], 'This route takes no body.')];
  return Object.keys(body).map((name) => {
    const meant = nearest(name, Object.keys(known));
    const advice = meant?.isClose ? ` Put “${meant.name}” in the URL’s query.` : '';
    return errorAt([name], `This route takes no body.${advice}`);
  });
}

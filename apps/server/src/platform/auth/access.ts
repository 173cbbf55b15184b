import { ROLES } from '@atm-console/contract';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { ageOf, isoTime } from '../clock';
import type { Context } from '../context';
import { Problem } from '../problem';
import type { Principal } from './principal';
import { identifySession } from './sessions';
import { checkAdminToken, identifyToken } from './tokens';

declare module 'fastify' {
  interface FastifyRequest {
    identity: Principal | null;
  }
}

export const SESSION_COOKIE = 'atm_console_session';

/** Each record of use is a write to disk. */
const RECORD_USE_EVERY_MS = 60_000;

/** Refuses, before its body is read, every request that its route's `access` does not admit. */
export function guardRoutes(app: FastifyInstance, context: Context): void {
  checkAdminToken(context.settings.adminToken);
  app.decorateRequest('caller', null);
  app.decorateRequest('identity', null);

  app.addHook('onRequest', async (request) => {
    if (request.is404) return;
    const { access } = request.routeOptions.config;
    if (!access) throw new Problem(403, 'This route is closed.');
    if (isForged(request)) throw new Problem(403, 'A page on another site may not do this.');
    if (access === 'public') return;

    const identity = await identify(context, request);
    if (!identity) throw notLoggedIn(request);
    request.caller = identity.caller;
    const { role } = identity.caller;
    if (ROLES.indexOf(role) < ROLES.indexOf(access)) {
      throw new Problem(403, `This needs the ${access} role, and you have the ${role} role.`);
    }
    request.identity = identity;
    await recordUse(context, identity);
  });
}

/** Who the request's credentials belong to now. A token, even a wrong one, overrides a cookie. */
export async function identify(context: Context, request: FastifyRequest) {
  const token = bearerToken(request);
  if (token !== undefined) return identifyToken(context, token);
  const secret = request.cookies[SESSION_COOKIE];
  return secret ? identifySession(context, secret) : undefined;
}

/** The identity of a request to a route that is not public. */
export function identityOf(request: FastifyRequest): Principal {
  if (!request.identity) throw notLoggedIn(request);
  return request.identity;
}

function bearerToken({ headers }: FastifyRequest): string | undefined {
  return /^Bearer +(.*)$/i.exec(headers.authorization ?? '')?.[1];
}

function notLoggedIn(request: FastifyRequest): Problem {
  return bearerToken(request) === undefined
    ? new Problem(401, 'Log in, or send an API token as “Authorization: Bearer TOKEN”.')
    : new Problem(401, 'The token is unknown, expired or revoked.');
}

/**
 * Whether a browser sent this write for another origin's page. SameSite alone would admit other
 * ports and sibling hosts. Browsers send Sec-Fetch-Site only over TLS and to localhost, but always
 * send Origin; a request with neither is a script's.
 */
function isForged(request: FastifyRequest): boolean {
  if (['GET', 'HEAD'].includes(request.method) || bearerToken(request) !== undefined) return false;
  const { 'sec-fetch-site': site, origin, host } = request.headers;
  if (site) return site !== 'same-origin' && site !== 'none';
  return origin !== undefined && URL.parse(origin)?.host !== host;
}

/** A full disk must not keep operators from reading, so a failure here is only logged. */
async function recordUse({ clock, log }: Context, identity: Principal): Promise<void> {
  const now = clock.now();
  if (ageOf(Date.parse(identity.lastUsedAt ?? ''), now) < RECORD_USE_EVERY_MS) return;
  await identity
    .recordUse(isoTime(now))
    .catch((err: unknown) => log.warn({ err }, 'Cannot record the use of a session or token'));
}

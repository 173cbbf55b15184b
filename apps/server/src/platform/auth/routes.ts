import type { CookieSerializeOptions } from '@fastify/cookie';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Context } from '../context';
import type { Router } from '../http';
import { fieldProblem, Problem } from '../problem';
import { identify, identityOf, SESSION_COOKIE } from './access';
import { logIn, logOut, SESSION_LIFETIME_MS } from './sessions';
import { createThrottle } from './throttle';
import { addToken, listTokens, revokeToken } from './tokens';
import {
  addUser,
  authenticate,
  changePassword,
  editUser,
  endSessions,
  listUsers,
  removeUser,
} from './users';

export function authRoutes(route: Router, context: Context): void {
  sessionRoutes(route, context);
  userRoutes(route, context);
  tokenRoutes(route, context);
}

function sessionRoutes(route: Router, context: Context): void {
  const admit = createThrottle(context.clock);

  /** Runs a check of a password, which gives nothing if the password is wrong. */
  async function throttled<T>(reply: FastifyReply, username: string, check: () => Promise<T>) {
    const admission = admit(reply.request.ip, username);
    if ('waitMs' in admission) {
      const seconds = Math.ceil(admission.waitMs / 1000);
      reply.header('retry-after', seconds);
      throw new Problem(429, `Too many wrong passwords. Try again in ${seconds} seconds.`);
    }
    const result = await check();
    if (result) admission.succeeded();
    return result;
  }

  route('POST /session', async ({ body: { username, password }, request, reply }) => {
    const session = await throttled(reply, username, () => logIn(context, username, password));
    if (!session) {
      // The name is left out: people type their password into it.
      context.log.warn({ address: request.ip }, 'Login refused');
      throw new Problem(401, 'The username or the password is wrong.');
    }
    context.log.info({ actor: session.caller.name, address: request.ip }, 'Logged in');
    reply.setCookie(SESSION_COOKIE, session.secret, cookieOptions(request));
    return session.caller;
  });

  route('GET /session', async ({ request }) => {
    const identity = await identify(context, request);
    return { caller: identity?.caller ?? null };
  });

  route('DELETE /session', async ({ request, reply }) => {
    const { sessionHash } = identityOf(request);
    if (sessionHash) await logOut(context, sessionHash);
    reply.clearCookie(SESSION_COOKIE, cookieOptions(request));
    return {};
  });

  route('PUT /session/password', async ({ body, caller: { name }, request, reply }) => {
    const { sessionHash } = identityOf(request);
    if (!sessionHash) throw new Problem(409, 'A token has no password. Log in to change yours.');
    const check = () => authenticate(context.db, name, body.currentPassword);
    const user = await throttled(reply, name, check);
    if (!user) {
      throw fieldProblem(422, { field: 'currentPassword', message: 'This is not your password.' });
    }
    await changePassword(context, user.id, body.password, sessionHash);
    return {};
  });
}

function cookieOptions({ protocol, headers }: FastifyRequest): CookieSerializeOptions {
  return {
    path: '/',
    httpOnly: true,
    sameSite: 'strict',
    // The header need not be trusted: a false one only makes its sender's cookie stricter.
    secure: protocol === 'https' || headers['x-forwarded-proto'] === 'https',
    maxAge: SESSION_LIFETIME_MS / 1000,
  };
}

function userRoutes(route: Router, context: Context): void {
  route('GET /users', ({ query }) => listUsers(context, query));
  route('POST /users', ({ body }) => addUser(context, body));
  route('PATCH /users/{id}', ({ params, body, request }) =>
    editUser(context, params.id, body, identityOf(request).sessionHash),
  );
  route('DELETE /users/{id}', ({ params }) => removeUser(context, params.id));
  route('DELETE /users/{id}/sessions', ({ params }) => endSessions(context, params.id));
}

function tokenRoutes(route: Router, context: Context): void {
  route('GET /tokens', ({ query }) => listTokens(context, query));
  route('POST /tokens', ({ body, request }) => addToken(context, body, identityOf(request)));
  route('DELETE /tokens/{id}', ({ params }) => revokeToken(context, params.id));
}

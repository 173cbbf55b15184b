import type { AuditEntry, EndedTokens } from '@atm-console/contract';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { findByName } from '../auth';
import { isoTime } from '../clock';
import type { Context } from '../context';
import type { Db } from '../store';
import { describeBody, subjectOf } from './describe';
import { appendEntry, deleteEntriesBefore } from './repository';

export { listEntries } from './repository';

/** Logs an act, and after it each token that its answer says it has ended. */
export async function appendAct(db: Db, entry: Omit<AuditEntry, 'id'>, answer: unknown) {
  await appendEntry(db, entry);
  const { endedTokens = [] } = Object(answer) as Partial<EndedTokens>;
  for (const { name } of endedTokens) {
    const detail = `made by ${entry.subject}; ended by “${entry.act}”`;
    await appendEntry(db, { ...entry, act: 'End an API token', subject: name, detail });
  }
}

/** Logs each call of an audited route before it is answered, those that are refused too. */
export function auditRequests(app: FastifyInstance, context: Context): void {
  const { db, clock, events, log, retention } = context;
  retention.keep('audit', (before) => deleteEntriesBefore(db, before));
  const answers = new WeakMap<FastifyRequest, unknown>();

  async function entryOf(request: FastifyRequest, status: number) {
    const { body, params, caller, routeOptions } = request;
    const { act, access } = routeOptions.config;
    // Anyone can make any number of requests that have no caller, so only tried passwords count.
    const isLogin = access === 'public';
    if (!act || (isLogin ? ![200, 401].includes(status) : !caller)) return undefined;

    const common = {
      at: isoTime(clock.now()),
      address: request.ip,
      act,
      outcome: outcomeOf(status),
    };
    if (!isLogin) {
      const subject = subjectOf(answers.get(request), body, params);
      return { ...common, actor: caller?.name ?? '', subject, detail: describeBody(body) };
    }
    // A name that no user has may be a password, typed into the wrong field.
    const user = await findByName(db, subjectOf(body));
    return { ...common, actor: user?.username ?? '', subject: '', detail: '' };
  }

  app.addHook('preSerialization', (request, _reply, answer, done) => {
    if (request.routeOptions.config.act) answers.set(request, answer);
    done();
  });

  app.addHook('onSend', async (request, reply) => {
    try {
      const entry = await entryOf(request, reply.statusCode);
      if (!entry) return;
      await appendAct(db, entry, answers.get(request));
      events.publish({ topic: 'audit' });
    } catch (err) {
      log.error({ err, route: request.routeOptions.url }, 'The audit log could not be written');
    }
  });
}

function outcomeOf(status: number): AuditEntry['outcome'] {
  if (status < 400) return 'done';
  return status === 401 || status === 403 ? 'refused' : 'failed';
}

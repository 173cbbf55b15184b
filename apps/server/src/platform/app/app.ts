import cookie from '@fastify/cookie';
import helmet, { type FastifyHelmetOptions } from '@fastify/helmet';
import fastify, { LogController, type FastifyBaseLogger, type FastifyInstance } from 'fastify';
import { serializerCompiler } from 'fastify-type-provider-zod';
import { auditRequests, listEntries } from '../audit';
import { authRoutes, guardRoutes } from '../auth';
import type { Context } from '../context';
import {
  answerError,
  answerNotFound,
  createRouter,
  parseBodies,
  refuseSlips,
  validatorCompiler,
  type Router,
} from '../http';
import { Problem } from '../problem';
import { serveLiveEvents } from './live-events';
import { serveOpenApi } from './openapi';
import { serveWebApp } from './web-app';

declare module 'fastify' {
  interface FastifyInstance {
    /** Set by the command once it has nothing left to prepare. Until then /healthz answers 503. */
    started: boolean;
  }
}

/** An instance of 128 sub-identifiers, the most that SNMP allows, is a path parameter. */
const MAX_PARAMETER_LENGTH = 1500;
const RECEIVE_TIMEOUT_MS = 120_000;
const SHUTDOWN_GRACE_MS = 5000;

const SECURITY_HEADERS: Pick<FastifyHelmetOptions, 'contentSecurityPolicy'> = {
  contentSecurityPolicy: {
    useDefaults: false,
    directives: {
      defaultSrc: ["'self'"],
      scriptSrc: ["'self'"],
      // Mantine writes its theme into style elements.
      styleSrc: ["'self'", "'unsafe-inline'"],
      imgSrc: ["'self'", 'data:', 'blob:'],
      objectSrc: ["'none'"],
      baseUri: ["'none'"],
      formAction: ["'self'"],
      frameAncestors: ["'none'"],
    },
  },
};

/** Browsers complain of these on plain HTTP. Behind a proxy, they are for the proxy to add. */
const tlsHeaders = (isOn: boolean) => ({
  strictTransportSecurity: isOn && { includeSubDomains: false },
  crossOriginOpenerPolicy: isOn,
  originAgentCluster: isOn,
});

/** The whole HTTP interface, not yet listening. */
export async function buildApp(
  context: Context,
  registerRoutes: (route: Router) => void,
): Promise<FastifyInstance> {
  const log: FastifyBaseLogger = context.log;
  const { tls, trustProxy } = context.settings;
  const app = fastify({
    // Fastify's types want to know beforehand which kind of server it is, and nothing here cares.
    ...(tls && ({ https: tls } as object)),
    trustProxy,
    loggerInstance: log,
    logController: new LogController({ disableRequestLogging: true }),
    requestTimeout: RECEIVE_TIMEOUT_MS,
    routerOptions: { maxParamLength: MAX_PARAMETER_LENGTH },
    frameworkErrors: answerError,
  });
  app.setValidatorCompiler(validatorCompiler);
  app.setSerializerCompiler(serializerCompiler);
  app.setErrorHandler(answerError);
  app.setNotFoundHandler(answerNotFound);
  parseBodies(app);
  closePromptly(app, context);

  await app.register(helmet, { ...SECURITY_HEADERS, ...tlsHeaders(tls !== undefined) });
  await app.register(cookie);
  app.addHook(
    'onRequest',
    async (_request, reply) => void reply.header('cache-control', 'no-store'),
  );
  guardRoutes(app, context);
  auditRequests(app, context);
  refuseSlips(app);

  await serveOpenApi(app);
  serveHealth(app);
  serveLiveEvents(app, context);
  const route = createRouter(app, context.jobs);
  authRoutes(route, context);
  route('GET /audit', ({ query }) => listEntries(context.db, query));
  registerRoutes(route);
  if (context.settings.webRoot) await serveWebApp(app, context.settings.webRoot);
  return app;
}

function serveHealth(app: FastifyInstance): void {
  app.decorate('started', false);
  app.get('/healthz', { config: { access: 'public' }, schema: { hide: true } }, () => {
    if (!app.started) throw new Problem(503, 'The console is starting.');
    return { status: 'ok' };
  });
}

/** Requests under way may finish, but a kept-alive or silent connection holds nothing up. */
function closePromptly(app: FastifyInstance, { jobs }: Context): void {
  app.addHook('preClose', (done) => {
    const idle = setInterval(() => app.server.closeIdleConnections(), 50).unref();
    app.server.once('close', () => clearInterval(idle));
    // A change is waited for however long it takes, so its caller may as well hear how it ended.
    void jobs.lock.idle().then(() => {
      setTimeout(() => app.server.closeAllConnections(), SHUTDOWN_GRACE_MS).unref();
    });
    done();
  });
}

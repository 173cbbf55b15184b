import fastifyStatic from '@fastify/static';
import type { FastifyInstance } from 'fastify';
import { resolve } from 'node:path';

/** The build names these by their content, so they never change. */
const ASSET = /^assets\//;
const TOP_LEVEL_FILE = /^[^/]+\.\w+$/;
const API = /^api(\/|$)/;

/** Serves the built web app. Any path that names no file is one of its pages. */
export async function serveWebApp(app: FastifyInstance, webRoot: string): Promise<void> {
  await app.register(fastifyStatic, { root: resolve(webRoot), serve: false, preCompressed: true });

  const options = { config: { access: 'public', isPage: true }, schema: { hide: true } } as const;
  app.get<{ Params: { '*': string } }>('/*', options, ({ params: { '*': path } }, reply) => {
    if (API.test(path)) return reply.callNotFound();
    if (ASSET.test(path)) return reply.sendFile(path, { maxAge: '1y', immutable: true });
    return reply.sendFile(TOP_LEVEL_FILE.test(path) ? path : 'index.html', { maxAge: 0 });
  });
}

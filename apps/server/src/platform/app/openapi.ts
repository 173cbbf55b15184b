import swagger from '@fastify/swagger';
import type { FastifyInstance } from 'fastify';
import { jsonSchemaTransform, jsonSchemaTransformObject } from 'fastify-type-provider-zod';
import { SESSION_COOKIE } from '../auth';
import { API_PREFIX, takesFile } from '../http';
import { VERSION } from '../version';

/** Describes the routes that are added after it. */
export async function serveOpenApi(app: FastifyInstance): Promise<void> {
  await app.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: { title: 'atm-console', version: VERSION },
      servers: [{ url: API_PREFIX }],
      components: {
        securitySchemes: {
          token: { type: 'http', scheme: 'bearer' },
          session: { type: 'apiKey', in: 'cookie', name: SESSION_COOKIE },
        },
      },
      security: [{ token: [] }, { session: [] }],
    },
    transform(route) {
      const { schema, url } = jsonSchemaTransform(route);
      return {
        url,
        schema: takesFile(route.schema) ? { ...schema, consumes: ['text/csv'] } : schema,
      };
    },
    transformObject: jsonSchemaTransformObject,
  });

  const options = { config: { access: 'public' }, schema: { hide: true } } as const;
  app.get(`${API_PREFIX}/openapi.json`, options, () => app.swagger());
}

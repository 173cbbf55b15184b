import { csvFileSchema } from '@atm-console/contract';
import { errorCodes, type FastifyInstance, type FastifySchema } from 'fastify';
import { Problem } from '../problem';

export function takesFile(schema: FastifySchema | undefined): boolean {
  return schema?.body === csvFileSchema;
}

/** JSON, or a file where a route takes one. An empty body is none, whatever its content type. */
export function parseBodies(app: FastifyInstance): void {
  const parseJson = app.getDefaultJsonParser('error', 'error');
  app.removeAllContentTypeParsers();

  app.addContentTypeParser<Buffer>('*', { parseAs: 'buffer' }, (request, bytes, done) => {
    const type = request.headers['content-type'] ?? '';
    if (takesFile(request.routeOptions.schema)) {
      if (!/^multipart\//i.test(type)) return done(null, bytes);
      return done(new Problem(415, 'Send the file itself as the body, not in a form.'));
    }
    if (bytes.length === 0) return done(null, undefined);
    if (/^application\/json\b/i.test(type)) return void parseJson(request, bytes.toString(), done);
    done(new errorCodes.FST_ERR_CTP_INVALID_MEDIA_TYPE());
  });
}

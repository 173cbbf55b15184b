import { liveEventSchema, type LiveEvent } from '@atm-console/contract';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { PassThrough } from 'node:stream';
import { identify } from '../auth';
import type { Context } from '../context';
import { API_PREFIX } from '../http';
import { Problem } from '../problem';

const MEDIA_TYPE = 'text/event-stream';
const MAX_STREAMS = 200;
const MAX_UNREAD_BYTES = 256 * 1024;
const COALESCE_MS = 50;
/** Below the 60 s after which proxies commonly close a silent connection. */
const HEARTBEAT_MS = 15_000;
/** After an event on one of these, a listener's session or token may be gone. */
const CREDENTIAL_TOPICS = ['users', 'tokens'];

export function serveLiveEvents(app: FastifyInstance, context: Context): void {
  const streams = new Set<PassThrough>();
  app.addHook('preClose', (done) => {
    streams.forEach((stream) => stream.end());
    done();
  });

  const schema = {
    summary: 'Follow what changes, as server-sent events',
    description: 'Needs the viewer role.',
    tags: ['events'],
    response: { 200: { content: { [MEDIA_TYPE]: { schema: liveEventSchema } } } },
  };
  const options = { config: { access: 'viewer' }, exposeHeadRoute: false, schema } as const;

  app.get(`${API_PREFIX}/events`, options, (_request, reply) => {
    if (streams.size >= MAX_STREAMS) {
      throw new Problem(503, `The limit of ${MAX_STREAMS} live connections is reached.`);
    }
    const stream = openStream(context, reply);
    streams.add(stream);
    stream.once('close', () => streams.delete(stream));
    return reply.type(MEDIA_TYPE).header('x-accel-buffering', 'no').send(stream);
  });
}

function openStream(context: Context, { request }: FastifyReply): PassThrough {
  const stream = new PassThrough();
  const waiting = new Set<string>();

  /** A listener that does not keep up is dropped; it fetches everything when it comes back. */
  function write(text: string) {
    if (stream.writableLength > MAX_UNREAD_BYTES) stream.destroy();
    else if (stream.writable) stream.write(text);
  }

  function flush() {
    write([...waiting].join(''));
    waiting.clear();
  }

  async function endIfLoggedOut() {
    if (!(await identify(context, request).catch(() => undefined))) stream.end();
  }

  // These timers pace a socket, so they keep real time whatever the context's clock says.
  const heartbeat = setInterval(() => {
    write(':\n\n');
    void endIfLoggedOut();
  }, HEARTBEAT_MS);

  const unsubscribe = context.events.subscribe((event: LiveEvent) => {
    if (CREDENTIAL_TOPICS.includes(event.topic)) void endIfLoggedOut();
    if (waiting.size === 0) setTimeout(flush, COALESCE_MS);
    waiting.add(`data: ${JSON.stringify(event)}\n\n`);
  });

  stream.once('close', () => {
    clearInterval(heartbeat);
    unsubscribe();
  });
  write('retry: 2000\n\n');
  return stream;
}

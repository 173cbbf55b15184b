import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ADMIN_TOKEN } from '../../testing/api';
import { sessionHeaders, startBareApp } from '../../testing/bare-app';

let server, url;
beforeEach(async () => {
  server = await startBareApp();
  url = `${await server.app.listen({ host: '127.0.0.1', port: 0 })}/api/v1/events`;
});
afterEach(() => server.close());

const listen = (headers = { authorization: `Bearer ${ADMIN_TOKEN}` }) => fetch(url, { headers });

test('a burst of equal events arrives as one', async () => {
  const response = await listen();
  expect(response.headers.get('content-type')).toBe('text/event-stream');
  for (let i = 0; i < 100; i++) server.context.events.publish({ topic: 'devices', deviceId: 'a' });
  server.context.events.publish({ topic: 'changes' });

  let text = '';
  for await (const chunk of response.body.pipeThrough(new TextDecoderStream())) {
    if ((text += chunk).includes('changes')) break;
  }
  expect(text.match(/^data: .*/gm)).toEqual([
    'data: {"topic":"devices","deviceId":"a"}',
    'data: {"topic":"changes"}',
  ]);
});

test('the stream ends with its session', async () => {
  const session = await sessionHeaders(server.api, server.firstLogin);
  const response = await listen({ cookie: session.cookie });
  await server.api('DELETE', '/session', undefined, session);
  expect(await response.text()).toBe('retry: 2000\n\n');
});

test('the stream ends when the server stops', async () => {
  const response = await listen();
  await server.app.close();
  expect(await response.text()).toBe('retry: 2000\n\n');
});

test('the 201st listener is refused until another leaves', async () => {
  const listeners = await Promise.all(Array.from({ length: 200 }, () => listen()));
  expect((await (await listen()).json()).detail).toContain('200 live connections');
  await listeners[0].body.cancel();
  await vi.waitFor(async () => expect((await listen()).status).toBe(200), { timeout: 30_000 });
});

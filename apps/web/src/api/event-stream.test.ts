import { QueryObserver } from '@tanstack/react-query';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { followEvents } from './event-stream';
import { queryClient, readOptions } from './query-client';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => {
  queryClient.clear();
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

/** Opens the stream and then shows one read, as the app does. */
function openPage() {
  const page = { streams: [], links: [], sent: 0 };
  vi.stubGlobal(
    'EventSource',
    class {
      close = vi.fn();
      constructor() {
        page.streams.push(this);
      }
    },
  );
  vi.stubGlobal('fetch', async (_, { signal }) => {
    signal.throwIfAborted();
    return Response.json({ total: ++page.sent });
  });
  onTestFinished(followEvents((isUp) => page.links.push(isUp)));
  const read = new QueryObserver(queryClient, readOptions('GET /devices'));
  onTestFinished(read.subscribe(() => {}));
  const shows = (total) => expect.poll(() => read.getCurrentResult().data).toEqual({ total });
  return Object.assign(page, { shows });
}

test('a page’s first read waits for the stream, and is sent once', async () => {
  const page = openPage();
  await vi.advanceTimersByTimeAsync(499);
  expect(page.sent).toBe(0);

  page.streams[0].onopen();
  await vi.advanceTimersByTimeAsync(1000);
  await page.shows(1);
  expect(page.sent).toBe(1);
});

test('a stream that is slow to open holds a read for half a second, and has it sent again', async () => {
  const page = openPage();
  await vi.advanceTimersByTimeAsync(500);
  await page.shows(1);

  page.streams[0].onopen();
  await page.shows(2);
});

test('a lost stream is opened anew, and what may have been missed is read again', async () => {
  const page = openPage();
  page.streams[0].onopen();
  await page.shows(1);

  page.streams[0].onerror();
  expect(page.streams[0].close).toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(2000);
  page.streams[1].onopen();
  await page.shows(2);
  expect(page.links).toEqual([true, false, true]);
});

import { afterEach, expect, test, vi } from 'vitest';
import { holdReads, queryClient, readOptions } from './query-client';

afterEach(() => {
  queryClient.clear();
  vi.useRealTimers();
});

test.each([
  ['it is released', (release) => release()],
  ['the time is up', () => vi.advanceTimersByTime(1)],
])('a held read is sent when %s', async (_, end) => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const fetch = vi.spyOn(globalThis, 'fetch').mockResolvedValue(Response.json({ total: 3 }));
  const release = holdReads(500);
  const answer = queryClient.fetchQuery(readOptions('GET /devices'));
  await vi.advanceTimersByTimeAsync(499);
  expect(fetch).not.toHaveBeenCalled();

  end(release);
  expect(await answer).toEqual({ total: 3 });
});

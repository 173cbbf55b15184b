import { afterEach, expect, test, vi } from 'vitest';
import { concerns, createPacer } from './live-events';

afterEach(() => vi.useRealTimers());

test.each([
  ['devices', 'GET /devices', {}, true],
  ['devices', 'GET /devices/{id}/links', { params: { id: 'a' } }, true],
  ['devices', 'GET /devices/{id}/links', { params: { id: 'b' } }, false],
  ['devices', 'GET /connections', {}, false],
  ['connections', 'GET /connections/{id}', { params: { id: 'c' } }, true],
  ['connections', 'GET /connections', { query: { deviceId: 'b' } }, false],
])('an event on %s of device a, for %s %j, gives %s', (topic, route, request, expected) => {
  expect(concerns({ topic, deviceId: 'a' }, route, request)).toBe(expected);
});

test('an event that names no device concerns them all', () => {
  expect(concerns({ topic: 'devices' }, 'GET /devices/{id}', { params: { id: 'b' } })).toBe(true);
});

test('a storm has a read fetched once, then once more after a rest, and delays no other', async () => {
  vi.useFakeTimers();
  const pace = createPacer();
  const fetched = [];
  const ask = (key) =>
    void pace(key, 2000, async () => {
      fetched.push(key);
      await new Promise((resolve) => setTimeout(resolve, 5000));
    });

  for (let count = 0; count < 1000; count++) ask('busy');
  await vi.advanceTimersByTimeAsync(100);
  ask('busy');
  ask('busy');
  ask('quiet');
  await vi.advanceTimersByTimeAsync(100);
  expect(fetched).toEqual(['busy', 'quiet']);

  await vi.advanceTimersByTimeAsync(6500);
  expect(fetched).toEqual(['busy', 'quiet']);
  await vi.runAllTimersAsync();
  expect(fetched).toEqual(['busy', 'quiet', 'busy']);
});

import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { batchEvents, concerns } from './live-events';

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

test('a storm is handled once, and what arrives meanwhile is handled afterwards', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const batches = [];
  const onEvent = batchEvents(async (events) => {
    batches.push(events.map(({ topic }) => topic));
    await new Promise((resolve) => setTimeout(resolve, 5000));
  }, 100);

  for (let count = 0; count < 1000; count++) onEvent({ topic: 'devices' });
  await vi.advanceTimersByTimeAsync(200);
  onEvent({ topic: 'alarms' });
  await vi.advanceTimersByTimeAsync(1000);
  expect(batches).toEqual([['devices']]);

  await vi.runAllTimersAsync();
  expect(batches).toEqual([['devices'], ['alarms']]);
});

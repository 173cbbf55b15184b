import { setImmediate as turn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { createKeyedLock } from './keyed-lock';

function recorder() {
  const log = [];
  const work = (name) => async () => {
    log.push(`${name} starts`);
    await turn();
    log.push(`${name} ends`);
  };
  return { log, work };
}

test('work on one key runs in order, and work on another does not wait for it', async () => {
  const lock = createKeyedLock();
  const { log, work } = recorder();
  void lock.hold(['a'], work('first'));
  void lock.hold(['a'], work('second'));
  void lock.hold(['b'], work('other'));
  await lock.idle();
  expect(log.slice(0, 2)).toEqual(['first starts', 'other starts']);
  expect(log.indexOf('second starts')).toBeGreaterThan(log.indexOf('first ends'));
});

test('two holders of the same keys in opposite orders do not deadlock', async () => {
  const lock = createKeyedLock();
  const { log, work } = recorder();
  await Promise.all([lock.hold(['a', 'b'], work('ab')), lock.hold(['b', 'a', 'b'], work('ba'))]);
  expect(log).toEqual(['ab starts', 'ab ends', 'ba starts', 'ba ends']);
});

test('a failure reaches its own caller and frees the key', async () => {
  const lock = createKeyedLock();
  const failing = lock.hold(['a'], () => Promise.reject(new Error('broken')));
  const next = lock.hold(['a'], async () => 'ran');
  await expect(failing).rejects.toThrow('broken');
  expect(await next).toBe('ran');
});

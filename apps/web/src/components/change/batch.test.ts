import { expect, test } from 'vitest';
import { ApiError } from '../../api';
import { firstProgress, planned, runBatch } from './batch';

const PLAIN = { interruptsTraffic: false, warnings: [], steps: [{}], digest: 'plain' };
const refusal = (status) => new ApiError({ status, detail: 'Refused.' });

/** Tasks that note what was sent, and the state that each ends in. */
function batchOf(specs) {
  const sent = [];
  const tasks = specs.map(({ plan = () => PLAIN, obstacle }, key) => ({
    key,
    obstacle,
    preview: async () => plan(sent),
    apply: async ({ reviewed }) => sent.push([key, reviewed]),
  }));
  const items = tasks.map(firstProgress);
  const report = (progress) => (items[progress.task.key] = progress);
  return {
    sent,
    states: () => items.map(({ state }) => state),
    plan: async (key) => report(await planned(tasks[key])),
    run: () => runBatch([...items], { reason: '', report, isHalted: () => false }),
  };
}

test('a plan that interrupts traffic or warns is sent only after it could be reviewed', async () => {
  const batch = batchOf([
    { plan: () => ({ ...PLAIN, interruptsTraffic: true, digest: 'seen' }) },
    { plan: () => ({ ...PLAIN, interruptsTraffic: true, digest: 'cuts' }) },
    { plan: () => ({ ...PLAIN, warnings: ['Overbooked.'], digest: 'warns' }) },
    {},
  ]);
  await batch.plan(0);
  await batch.run();
  expect(batch.states()).toEqual(['done', 'ready', 'ready', 'done']);
  await batch.run();
  expect(batch.sent.map(([, digest]) => digest)).toEqual(['seen', 'plain', 'cuts', 'warns']);
});

test('a task that needs an earlier one is planned again, and one with an obstacle never', async () => {
  const afterTheFirst = (sent) => (sent.length > 0 ? PLAIN : Promise.reject(refusal(409)));
  const batch = batchOf([{}, { plan: afterTheFirst }, { obstacle: 'Its port is gone.' }]);
  await batch.plan(1);
  expect(batch.states()).toEqual(['waiting', 'unplannable', 'blocked']);
  await batch.run();
  expect(batch.states()).toEqual(['done', 'done', 'blocked']);
});

test('ten failures in a row stop a batch, and the rest can still be run', async () => {
  const silent = { plan: () => Promise.reject(refusal(502)) };
  const batch = batchOf([...Array(10).fill(silent), {}]);
  expect(await batch.run()).toBe('gave-up');
  expect(batch.sent).toEqual([]);
  expect(await batch.run()).toBe('finished');
  expect(batch.sent).toEqual([[10, 'plain']]);
});

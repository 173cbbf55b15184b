import { atmSwitch, manualClock, trunk } from '@atm-console/lab';
import { expect, onTestFinished, test } from 'vitest';
import { startHarness } from '../../testing';
import { createMerger } from './merger';
import { loadTopology } from './repository';

test('in a large network, news waits for the next merge, or for somebody who asks', async () => {
  const clock = manualClock();
  const network = { devices: [atmSwitch('a'), atmSwitch('b')], trunks: [trunk('a', 1, 'b', 1)] };
  const harness = await startHarness({ network, clock });
  onTestFinished(() => harness.close());
  const { context } = harness.console;
  const { db } = context;
  const merger = createMerger(context, 3);

  const state = async () => (await loadTopology(db)).links[0].state;
  const report = (fresh) =>
    db.transaction().execute(async (trx) => {
      await trx.updateTable('topology_reports').set({ fresh }).execute();
      await merger.onNews({ db: trx, now: clock.now(), emit: () => {} });
    });

  await report(0);
  expect(await state()).toBe('unknown');

  await report(1);
  expect(await state()).toBe('unknown');
  clock.advance(1000);
  await expect.poll(state).toBe('up');

  await report(0);
  expect(await state()).toBe('up');
  await merger.catchUp();
  expect(await state()).toBe('unknown');
});

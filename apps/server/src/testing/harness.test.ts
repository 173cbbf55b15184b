import { atmSwitch, manualClock } from '@atm-console/lab';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startHarness } from './index';

test('no poll is left over from adding the devices, to race with a test that moves its clock', async () => {
  const clock = manualClock();
  const harness = await startHarness({ network: { devices: [atmSwitch('a')] }, clock });
  onTestFinished(() => harness.close());
  const update = vi.fn(async () => {});
  harness.console.services.recorder.subscribe({ update });

  clock.advance(60_000);
  await harness.poll();
  expect(update).toHaveBeenCalledOnce();
});

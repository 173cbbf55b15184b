import { atmSwitch } from '@atm-console/lab';
import { expect, onTestFinished, test } from 'vitest';
import { isoTime } from '../../platform/clock';
import { startHarness } from '../../testing';
import { unheardDevices } from './unheard';

test('a receiver on loopback names the devices on other machines, until a relay brings a trap', async () => {
  const harness = await startHarness({ network: { devices: [atmSwitch('a')] } });
  onTestFinished(() => harness.close());
  const { db, clock } = harness.console.context;
  const receiver = async () => (await harness.api('GET', '/traps/receiver')).body;
  expect((await receiver()).unheardDeviceIds).toEqual([]);

  // Put straight into the store, so that nothing polls them.
  const row = await db.selectFrom('devices').selectAll().executeTakeFirstOrThrow();
  const hosts = [
    '192.0.2.1',
    '2001:db8::1',
    'core.example',
    '::1',
    '::ffff:127.0.0.9',
    'localhost',
  ];
  const copies = hosts.map((host) => ({ ...row, id: host, name: host, host }));
  await db.insertInto('devices').values(copies).execute();
  const { unheardDeviceIds, startedAt } = await receiver();
  expect(unheardDeviceIds).toEqual(hosts.slice(0, 3));
  expect(await unheardDevices(db, '0.0.0.0', startedAt)).toEqual([]);

  const trap = { id: 1, device_id: hosts[0], tone: 'good', search: '', data: '{}' };
  await db
    .insertInto('traps')
    .values({ ...trap, received_at: isoTime(clock.now()) })
    .execute();
  expect((await receiver()).unheardDeviceIds).toEqual([]);
});

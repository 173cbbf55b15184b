import { describe, expect, it } from 'vitest';
import { noisy, startShelf } from './shelf.fixture';

describe('configuration', () => {
  const settings = { rate: 128, mode: 'path', sesBlockErrors: 5 };

  it('makes a profile in one SET, and uses up no index on a dry run', async () => {
    const { device, call, get } = await startShelf();
    for (let run = 0; run < 2; run++) await call('POST', '/line-profiles?dryRun=true', settings);
    expect(await call('POST', '/line-profiles', settings)).toMatchObject({ status: 201 });
    expect(device.sets).toHaveLength(1);

    const { items } = await get('/line-profiles');
    expect(items).toMatchObject([{ lines: 4 }, { ...settings, lines: 0 }]);
    const { body } = await call('POST', '/line-profiles', settings);
    expect(body.index).toBe(items[1].index + 1);
  });

  it('edits thresholds, which the lines’ alarms follow, and refuses one out of range', async () => {
    const { call, get } = await startShelf(noisy(6));
    await call('PATCH', '/alarm-profiles/1', { dailyEs: 50 });
    expect(await get('/lines/401')).toMatchObject({
      alarmProfile: { dailyEs: 50, hourlyEs: 40 },
      alarms: ['es-daily-network'],
    });
    const refused = await call('PATCH', '/alarm-profiles/1', { hourlySes: 128 });
    expect(refused.body.errors).toMatchObject([{ field: 'hourlySes' }]);
  });

  it('refuses to delete a profile that the live shelf uses, naming the lines', async () => {
    const { device, call } = await startShelf({ alarmProfiles: [{}] });
    device.write('avIdslConfigTable', '403', { avIdslAlarmConfProfile: 2 });
    const refused = await call('DELETE', '/alarm-profiles/2');
    expect(refused).toMatchObject({
      status: 409,
      body: { detail: expect.stringContaining('IDSL4/3') },
    });
    expect(device.sets).toEqual([]);

    await call('POST', '/assignments', { ifIndexes: [403], alarmProfile: 1 });
    expect((await call('DELETE', '/alarm-profiles/2')).status).toBe(200);
    expect(device.rows('avIdslAlarmConfProfileTable')).toHaveLength(1);
  });

  it('assigns a profile to all of the lines or to none', async () => {
    const { device, call } = await startShelf({ lineProfiles: [{ avIdslLineRate: 'rate64kbps' }] });
    const used = () => device.rows('avIdslConfigTable').map((r) => r.values.avIdslLineConfProfile);
    const body = { ifIndexes: [401, 402, 404], lineProfile: 2 };
    expect((await call('POST', '/assignments?dryRun=true', body)).body.interruptsTraffic).toBe(
      true,
    );

    device.interceptSets(({ number }) => (number === 3 ? { refuse: 'genErr' } : undefined));
    expect((await call('POST', '/assignments', body)).body.changeState).toBe('rolled-back');
    expect(used()).toEqual([1, 1, 1, 1]);
    await call('POST', '/assignments', body);
    expect(used()).toEqual([2, 2, 1, 2]);

    for (const wrong of [{ lineProfile: 9 }, { ifIndexes: [201] }, { lineProfile: undefined }]) {
      expect((await call('POST', '/assignments', { ...body, ...wrong })).status).toBe(422);
    }
  });

  it('sets a clock source and a circuit ID, but never on a renumbered port', async () => {
    const { device, call, get } = await startShelf();
    await call('PATCH', '/cards/4', { clockSource: 'sysRefATiming' });
    await call('PATCH', '/lines/402', { circuitId: 'HB/2' });
    expect(device.rows('avIdslCardConfigTable')[0].values.avIdslCardClockSource).toBe(
      'sysRefATiming',
    );
    expect((await get('/lines/402')).circuitId).toBe('HB/2');

    device.reboot({ renumber: true });
    expect((await call('PATCH', '/lines/402', { circuitId: 'other' })).status).toBe(409);
    expect(device.sets).toHaveLength(2);
  });
});

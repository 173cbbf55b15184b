import { describe, expect, it } from 'vitest';
import { noisy, startShelf } from './shelf.fixture';

describe('diagnostics', () => {
  const loopback = { kind: 'loopback', node: 1, minutes: 5 };
  const path = '/lines/401/diagnostics';
  const eventually = (read) => expect.poll(read, { timeout: 30_000 });

  it('keeps a shelf in the console until its test is released', async () => {
    const { harness, id, call } = await startShelf();
    await call('POST', path, loopback);
    expect((await harness.api('DELETE', `/devices/${id}`)).status).toBe(409);
    await call('DELETE', `${path}/loopback`);
    expect((await harness.api('DELETE', `/devices/${id}`)).status).toBe(200);
  });

  it('warns, leaves the other bits as the live shelf has them, and releases on time', async () => {
    const { harness, device, call, get, go, poll, code } = await startShelf();
    device.write('avIdslStatusTable', '401', { avIdslDiagCodeNodeId: 1, avIdslDiagCode: 4 });
    const { body: plan } = await call('POST', `${path}?dryRun=true`, loopback);
    expect(plan.interruptsTraffic).toBe(true);
    expect(plan.warnings[0]).toContain('no customer traffic');
    expect((await call('POST', path, { ...loopback, node: 2 })).status).toBe(409);
    expect((await call('POST', path, { ...loopback, node: 3 })).status).toBe(422);

    await call('POST', path, loopback);
    await poll('12:14');
    expect(code()).toBe(6);
    expect((await get('/lines/401')).timeLimits).toMatchObject([
      { endsAt: '2025-01-15T12:15:00.000Z' },
    ]);

    go('12:15');
    await eventually(code).toBe(4);
    await eventually(
      async () => (await harness.api('GET', '/changes')).body.items[0],
    ).toMatchObject({
      actor: 'atm-console',
      state: 'applied',
    });
  });

  it('releases a loopback whose time ran out while the console was stopped', async () => {
    const { harness, clock, call, go, code } = await startShelf();
    await call('POST', path, loopback);
    await harness.restart(() => go('12:30'));
    expect(code()).toBe(2);
    clock.advance(0);
    await eventually(code).toBe(0);
  });

  it('gives a test that is started in the MIB table’s form a limit too', async () => {
    const { harness, id, go, poll, code } = await startShelf();
    const row = `/devices/${id}/tables/avIdslStatusTable/rows/401`;
    const values = { avIdslDiagCode: 2 };
    const { body: plan } = await harness.api('PATCH', `${row}?dryRun=true`, { values });
    expect(plan.warnings).toContain('The console releases the test after 10 min.');
    expect((await harness.api('PATCH', row, { values })).status).toBe(200);
    await poll('12:19');
    expect(code()).toBe(2);
    go('12:20');
    await eventually(code).toBe(0);
  });

  it('keeps trying while the shelf is silent, and says so', async () => {
    const { clock, device, call, get, go, code } = await startShelf({}, { snmp: { retries: 1 } });
    await call('POST', path, loopback);
    device.silent = true;
    go('12:15');
    await eventually(async () => (await get('/lines/401')).timeLimits[0].problem).toContain(
      'could not be read',
    );
    device.silent = false;
    await eventually(() => (clock.advance(15_000), code())).toBe(0);
  });

  it('has the limit on record for a SET that arrives after the change was given up', async () => {
    const { device, call, go, poll, code } = await startShelf({}, { snmp: { timeoutMs: 300 } });
    device.interceptSets(() => 'lose-request');
    expect((await call('POST', path, loopback)).status).toBe(502);
    device.interceptSets();
    await poll();
    device.write('avIdslStatusTable', '401', { avIdslDiagCodeNodeId: 1, avIdslDiagCode: 2 });
    go('12:15');
    await eventually(code).toBe(0);
  });

  it('extends a limit, and after a release leaves another manager’s loopback alone', async () => {
    const { device, call, poll, code } = await startShelf();
    await call('POST', path, loopback);
    await call('POST', path, { ...loopback, minutes: 20 });
    await poll('12:20');
    expect(code()).toBe(2);

    await call('DELETE', `${path}/loopback`);
    expect(code()).toBe(0);
    device.write('avIdslStatusTable', '401', { avIdslDiagCode: 2 });
    await poll('12:40');
    expect(code()).toBe(2);
  });

  it.each(['stays on', 'is on already', 'resets itself'])(
    'clears the statistics where the bit %s, and loses no history',
    async (behaviour) => {
      const { device, call, get, go, poll, summary, code } = await startShelf(noisy(60));
      const write = (avIdslDiagCode) =>
        device.write('avIdslStatusTable', '401', { avIdslDiagCode });
      write(2);
      if (behaviour === 'is on already') write(3);
      if (behaviour === 'resets itself') device.interceptSets(() => queueMicrotask(() => write(2)));
      await poll();
      go('13:20');
      await poll();

      expect((await call('DELETE', '/lines/401/statistics')).status).toBe(200);
      expect(code()).toBe(2);
      expect(device.sets).toHaveLength({ 'stays on': 2, 'is on already': 3 }[behaviour] ?? 1);
      expect((await get('/lines/401')).day.network.es).toBe(0);
      await poll('14:10');
      expect((await summary(401)).slice(-2)).toEqual(['13:00 60 partial', '14:00 10 running']);
    },
  );
});

import { atmSwitch, manualClock, trunk } from '@atm-console/lab';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { startHarness } from '../../testing';

vi.setConfig({ testTimeout: 60_000 });

const MINUTE = 60_000;
const PREFIXES = { a: '47000580ffe100000000000001', b: '47000580ffe100000000000002' };
const CALLER = `${PREFIXES.a}0020481a000100`;
const CALLED = `${PREFIXES.b}0020481a000200`;
const traffic = { category: 'cbr', pcr: 1000 };

async function start(network, options = {}) {
  const clock = manualClock();
  const harness = await startHarness({ network, clock, ...options });
  onTestFinished(() => harness.close());
  const api = (method, path, name = 'a') =>
    harness.api(method, `/devices/${harness.deviceId(name)}/${path}`);
  return {
    harness,
    clock,
    api,
    device: harness.lab.device('a'),
    list: async (path, name = 'a') => (await api('GET', path, name)).body,
    async pollAfter(ms) {
      clock.advance(ms);
      await harness.poll();
    },
  };
}

const oneSwitch = (options) => ({
  devices: [atmSwitch('a', { portCount: 4, atm2: {}, ...options })],
});

describe.each(['rfc3606', 'draft'])('with the %s edition', (edition) => {
  async function startCalling(circuits = []) {
    const options = (name) => ({ portCount: 4, prefix: PREFIXES[name], atm2: { edition } });
    const site = await start({
      devices: [atmSwitch('a', { ...options('a'), circuits }), atmSwitch('b', options('b'))],
      trunks: [trunk('a', 1, 'b', 1)],
      svcs: [
        {
          from: { device: 'a', ifIndex: 3 },
          to: { device: 'b', ifIndex: 2 },
          calling: CALLER,
          called: CALLED,
          traffic,
        },
      ],
    });
    await site.pollAfter(1000);
    return site;
  }

  test('a call runs from its caller’s port, and is found by either address', async () => {
    const { list } = await startCalling();
    const parties = { kind: 'svc', calling: [CALLER], called: [CALLED], directed: true, traffic };
    expect(await list('calls')).toMatchObject({
      stale: false,
      items: [{ ...parties, from: { portKey: '3' }, to: { portKey: '1' } }],
    });
    expect((await list('calls', 'b')).items).toMatchObject([
      { ...parties, from: { portKey: '1' }, to: { portKey: '2' } },
    ]);
    expect((await list('calls?q=0020.481a.0002')).total).toBe(1);
    expect((await list('calls?q=0020481a0003')).total).toBe(0);
  });

  test('a release warns, takes one SET, and clears the call on every switch', async () => {
    const { api, device, harness, list } = await startCalling();
    const path = `calls/${(await list('calls')).items[0].key}`;
    const plan = (await api('DELETE', `${path}?dryRun=true`)).body;
    expect(plan.interruptsTraffic).toBe(true);
    expect(plan.warnings[0]).toMatch(/from 47\.0005.*0001\.00 to 47\.0005.*0002\.00 is cleared/);
    expect(device.sets).toEqual([]);

    expect((await api('DELETE', path)).status).toBe(200);
    expect(device.sets.map(({ varbinds }) => varbinds.map(({ value }) => value))).toEqual([
      ['destroy'],
    ]);
    expect((await list('calls')).total).toBe(0);
    expect(harness.lab.device('b').rows('atmSvcVcCrossConnectTable')).toEqual([]);
    expect((await api('DELETE', path)).body).toMatchObject({
      status: 404,
      detail: expect.stringContaining('may have ended'),
    });
  });
});

describe('a release', () => {
  async function startSoftPvc() {
    const b = atmSwitch('b', { portCount: 4 });
    const to = [{ address: b.ports[1].softPvcAddress, vpi: 9 }];
    const circuits = [{ kind: 'soft-pvc', from: { ifIndex: 3, vpi: 9 }, to, traffic }];
    const site = await start({
      devices: [atmSwitch('a', { portCount: 4, circuits }), b],
      trunks: [trunk('a', 1, 'b', 1)],
    });
    await site.pollAfter(1000);
    const [call] = (await site.list('calls')).items;
    return { ...site, call, path: `calls/${call.key}` };
  }

  test('of a soft PVC’s call names the connection, and says that it will call again', async () => {
    const { api, call, path } = await startSoftPvc();
    expect(call).toMatchObject({ level: 'vp', kind: 'soft-pvc', connection: { name: '' } });
    expect((await api('DELETE', `${path}?dryRun=true`)).body.warnings.join()).toMatch(/call again/);
    expect((await api('DELETE', 'calls/vp-1.2')).status).toBe(404);
  });

  test('is refused if the row has become another call’s since the plan was reviewed', async () => {
    const { api, device, path } = await startSoftPvc();
    const { digest } = (await api('DELETE', `${path}?dryRun=true`)).body;
    device.quirks.overrides = { atmSvcVpCrossConnectCreationTime: { type: 'TimeTicks', value: 7 } };
    expect((await api('DELETE', `${path}?reviewed=${digest}`)).status).toBe(409);
    expect(device.sets).toEqual([]);
  });
});

describe('signalling statistics', () => {
  async function startCounting() {
    const site = await start(oneSwitch());
    return {
      ...site,
      /** Has the switch report these counts some minutes on, and gives its first port. */
      async report(attempts, noRoutes, minutes = 5) {
        site.device.quirks.overrides = {
          atmSigDetectSetupAttempts: { type: 'Counter32', value: attempts },
          atmSigEmitUnavailRoutes: { type: 'Counter32', value: noRoutes },
        };
        await site.pollAfter(minutes * MINUTE);
        const [port] = (await site.list('signalling-statistics')).items;
        return { ...port.attempts.received, noRoute: port.failures.noRoute };
      },
    };
  }

  test('are rates by group and direction, right across a wrap, and add up over an hour', async () => {
    const { report } = await startCounting();
    expect(await report(2 ** 32 - 100, 0)).toMatchObject({ perMinute: null, lastHour: null });
    expect(await report(400, 10)).toEqual({
      total: 400,
      perMinute: 100,
      lastHour: 500,
      noRoute: {
        received: { total: 0, perMinute: 0, lastHour: 0 },
        sent: { total: 10, perMinute: 2, lastHour: 10 },
      },
    });
    for (let sample = 1; sample < 6; sample++) await report(400, 10, 10);
    expect(await report(405, 10)).toMatchObject({ perMinute: 1, lastHour: 505 });
    expect(await report(405, 10)).toMatchObject({ perMinute: 0, lastHour: 5 });
  });

  test('have a gap at a reboot, though the cleared counter could pass for a wrapped one', async () => {
    const { clock, device, report } = await startCounting();
    await report(2 ** 32 - 100, 0);
    await report(2 ** 32 - 50, 0);
    clock.advance(MINUTE);
    device.reboot({ renumber: true });
    expect(await report(20, 0, 4)).toMatchObject({ perMinute: null, lastHour: 50 });
    expect(await report(25, 0)).toMatchObject({ perMinute: 1, lastHour: 55 });
  });

  test('show no rate as current once the device is silent', async () => {
    const { device, list, report } = await startCounting();
    expect((await report(50, 0)).perMinute).toBe(10);
    device.silent = true;
    expect((await report(50, 0)).perMinute).toBe(null);
    expect((await list('signalling-statistics')).stale).toBe(true);
  });
});

test('failing PVCs come with their cause and connection, soon after the trap', async () => {
  const pvc = (from, to, down) => ({
    kind: 'cross-connect',
    from: { ifIndex: from, vpi: 1, vci: 40 },
    to: [{ ifIndex: to, vpi: 1, vci: 40 }],
    traffic,
    down,
  });
  const network = oneSwitch({ atm2: { pvcTraps: true }, circuits: [pvc(1, 2), pvc(3, 4, true)] });
  const { clock, device, harness, list } = await start(network);
  clock.advance(MINUTE);
  const failedAt = new Date(clock.now()).toISOString();
  device.setPortUp(2, false);
  await vi.waitFor(
    async () => {
      clock.advance(200);
      expect((await list('failing-pvcs')).total).toBe(4);
    },
    { timeout: 30_000 },
  );

  const { items } = await list('failing-pvcs');
  expect(items).toMatchObject([
    { portKey: '1', cause: 'far-port-down', causePortName: 'ATM1/2', since: failedAt },
    { portKey: '2', cause: 'port-down' },
    { portKey: '3', cause: 'admin-down' },
    { portKey: '4', cause: 'admin-down' },
  ]);
  const connection = await harness.api('GET', `/connections/${items[0].connection.id}`);
  expect(connection.body.from).toMatchObject({ ifIndex: 1, vpi: 1, vci: 40 });
});

import { atmSwitch, idslShelf, manualClock, trunk, xylanSwitch } from '@atm-console/lab';
import { expect, test } from 'vitest';
import { crossConnect, HOUR, MINUTE, SECOND, softPvc, timelinesOn, UBR } from './timeline.fixture';

const startTimeline = timelinesOn(manualClock);

const shelf = (options = {}) => idslShelf('shelf', { lineCount: 2, ...options });
const integer = (value) => ({ type: 'Integer', value });

test('a failed port alarms once, with its sublayer and its circuits folded under it', async () => {
  const terminated = { kind: 'terminated', from: { ifIndex: 2, vpi: 1, vci: 50 }, traffic: UBR };
  const circuits = [crossConnect(1, 2), crossConnect(3, 4), terminated];
  const t = await startTimeline([atmSwitch('a', { circuits })]);
  expect(await t.active()).toEqual([]);

  t.lab.device('a').setPortUp(2, false);
  expect((await t.api('POST', `/devices/${t.deviceId('a')}/poll`)).status).toBe(200);

  // The AAL5 layer on the port is down too, and is not among them.
  expect(await t.active()).toEqual([
    'port-down a ATM1/2',
    'pvc-down a ATM1/1 1/100',
    'pvc-down a ATM1/2 1/50',
    'tc-sublayer a ATM1/2',
  ]);
  expect(await t.list('cleared=false&silenced=false')).toMatchObject([
    {
      deviceId: t.deviceId('a'),
      type: 'port-down',
      severity: 'critical',
      cleared: false,
      ifIndex: 2,
      consequences: 3,
      affected: { total: 2 },
      stale: false,
    },
  ]);

  t.lab.device('a').setPortUp(2, true);
  await t.pollAfter(SECOND);
  expect(await t.active()).toEqual([]);
});

test.each([
  ['an RFC 1695 agent', atmSwitch('x', { edition: 'rfc1695', version: '1' }), 1, 'ATM1/1'],
  ['a Xylan switch', xylanSwitch('x'), 301, '3/1'],
])('%s has its PVCs folded under its port', async (_, spec, ifIndex, name) => {
  const t = await startTimeline([{ ...spec, circuits: [crossConnect(ifIndex, ifIndex + 1)] }]);
  t.lab.device('x').setPortUp(ifIndex, false);
  await t.poll();

  const port = await t.only('port-down');
  expect(port).toMatchObject({ ifIndex, portName: name, affected: { total: 1 } });
  expect(await t.only('pvc-down')).toMatchObject({ causeId: port.id });
});

test('what is administratively down does not alarm', async () => {
  const circuits = [crossConnect(1, 2), { ...crossConnect(3, 4), down: true }];
  const t = await startTimeline([atmSwitch('a', { circuits }), shelf()]);
  t.lab.device('a').setPortUp(2, false);
  t.lab.device('shelf').loop(401).cut();
  await t.pollAfter(MINUTE);
  expect(await t.needingAPerson()).toEqual(['idsl-los shelf IDSL4/1', 'port-down a ATM1/2']);

  t.lab.device('a').write('ifTable', '2', { ifAdminStatus: 'down' });
  t.lab.device('shelf').write('ifTable', '401', { ifAdminStatus: 'down' });
  await t.poll();
  expect(await t.active()).toEqual([]);
});

test('a DS3 that loses its frame alarms under its port, and a far-end alarm by itself', async () => {
  const t = await startTimeline([shelf()]);
  const device = t.lab.device('shelf');
  device.setPortUp(201, false);
  await t.poll();
  const { id } = await t.only('port-down');
  expect(await t.only('ds3-plcp')).toMatchObject({ ifIndex: 201, severity: 'major', causeId: id });

  device.setPortUp(201, true);
  await t.poll();
  device.quirks.overrides = { atmInterfaceDs3PlcpAlarmState: integer(2) };
  await t.poll();
  expect(await t.list('cleared=false')).toMatchObject([
    { type: 'ds3-plcp', severity: 'minor', causeId: null },
  ]);
});

test('a soft PVC to an address that nobody has says why, and a restart does not clear it', async () => {
  const b = atmSwitch('b');
  const a = atmSwitch('a', { circuits: [softPvc(3, `${b.prefix}ffffffffffff00`)] });
  const t = await startTimeline([a, b], { trunks: [trunk('a', 1, 'b', 1)] });
  const alarm = await t.only('soft-pvc-failing');
  // Q.2931: cause 1 is an unallocated number.
  expect(alarm).toMatchObject({ detail: expect.stringContaining('Cause 1:'), causeId: null });

  await t.api('POST', `/connections/${alarm.connectionId}/restart`);
  await t.poll();
  await t.pollAfter(SECOND);
  expect(await t.only('soft-pvc-failing')).toMatchObject({ cleared: false, raiseCount: 1 });

  await t.api('POST', `/connections/${alarm.connectionId}/take-down`);
  expect(await t.active()).toEqual([]);
});

test('a soft PVC folds under its far port, whichever device is polled first', async () => {
  const b = atmSwitch('b');
  const a = atmSwitch('a', { circuits: [softPvc(3, b.ports[3].softPvcAddress)] });
  const t = await startTimeline([a, b], { trunks: [trunk('a', 1, 'b', 1)] });
  const far = t.lab.device('b');

  for (const order of ['ab', 'ba']) {
    expect(await t.active()).toEqual([]);
    far.setPortUp(4, false);
    t.clock.advance(15 * SECOND);
    for (const name of order) await t.poll(name);

    const port = await t.only('port-down');
    const call = await t.only('soft-pvc-failing');
    expect(call).toMatchObject({ cleared: false, causeId: port.id });
    expect(port.affected.circuits).toMatchObject([{ id: call.connectionId }]);
    const causesFor = (query) => t.labels(`cleared=false&folded=false&${query}`);
    expect(await causesFor(`deviceId=${t.deviceId('a')}`)).toEqual(['port-down b ATM1/4']);
    expect(await causesFor(`connectionId=${call.connectionId}`)).toEqual(['port-down b ATM1/4']);

    far.setPortUp(4, true);
    await t.pollAfter(5 * MINUTE);
  }
});

test('a soft PVC folds under the port at which it starts', async () => {
  const b = atmSwitch('b');
  const a = atmSwitch('a', { circuits: [softPvc(3, b.ports[3].softPvcAddress)] });
  const t = await startTimeline([a, b], { trunks: [trunk('a', 1, 'b', 1)] });
  t.lab.device('a').setPortUp(3, false);
  await t.pollAfter(15 * SECOND);

  const { id } = await t.only('port-down');
  expect(await t.only('soft-pvc-failing')).toMatchObject({ cleared: false, causeId: id });
});

test.each(['network', 'customer'])(
  'noise towards the %s raises each threshold alarm in turn, and the hour clears two',
  async (direction) => {
    const t = await startTimeline([shelf({ lines: { 402: { circuitId: 'CKT-0042' } } })]);
    const loop = t.lab.device('shelf').loop(402);
    const raised = (...types) => types.map((type) => `idsl-${type}-${direction} shelf IDSL4/2`);
    loop.addNoise({ segment: 1, direction, blockErrors: 5 });

    // The MIB's default thresholds are 10 and 25 SES, and 40 and 100 ES.
    await t.pollAfter(15 * SECOND);
    expect(await t.active()).toEqual(raised('ses-hourly'));
    await t.pollAfter(15 * SECOND);
    expect(await t.active()).toEqual(raised('ses-daily', 'ses-hourly'));
    await t.pollAfter(15 * SECOND);
    expect(await t.active()).toEqual(raised('es-hourly', 'ses-daily', 'ses-hourly'));
    await t.pollAfter(MINUTE);
    expect(await t.active()).toHaveLength(4);

    loop.removeNoise();
    await t.pollAfter(HOUR);
    expect(await t.active()).toEqual(raised('es-daily', 'ses-daily'));
    expect(await t.list('cleared=false&q=ckt-0042')).toMatchObject([
      { ifIndex: 402, circuitId: 'CKT-0042', severity: 'minor' },
      { ifIndex: 402, circuitId: 'CKT-0042', severity: 'warning' },
    ]);
  },
);

test('a loopback or a corrupted CRC alarms while it runs, and clearing statistics does not', async () => {
  const t = await startTimeline([shelf()]);
  const diagnose = async (avIdslDiagCode) => {
    t.lab.device('shelf').write('avIdslStatusTable', '401', { avIdslDiagCode });
    await t.poll();
    return t.active();
  };
  expect(await diagnose(1)).toEqual([]);
  expect(await diagnose(2)).toEqual(['idsl-loopback shelf IDSL4/1']);
  expect(await diagnose(4)).toEqual(['idsl-corrupt-crc shelf IDSL4/1']);
  await t.pollAfter(2 * MINUTE);
  expect(await t.needingAPerson()).toEqual(['idsl-corrupt-crc shelf IDSL4/1']);
  expect(await diagnose(0)).not.toContain('idsl-corrupt-crc shelf IDSL4/1');
});

test('the status poll alone finds each kind of fault', async () => {
  const circuits = [crossConnect(201, 402)];
  const settings = { statusIntervalMs: 30 * SECOND };
  const t = await startTimeline([shelf({ circuits }), atmSwitch('a')], { settings });
  t.lab.device('a').setPortUp(1, false);
  t.lab.device('shelf').setPortUp(201, false);
  t.lab.device('shelf').loop(401).cut();
  t.lab.device('shelf').write('avIdslStatusTable', '402', { avIdslDiagCode: 2 });

  const typesAfterAWhile = async () => {
    t.clock.advance(10 * SECOND);
    return (await t.list('cleared=false')).map(({ type }) => type);
  };
  const types = ['port-down', 'tc-sublayer', 'ds3-plcp', 'pvc-down', 'idsl-los', 'idsl-loopback'];
  await expect.poll(typesAfterAWhile, { timeout: MINUTE }).toEqual(expect.arrayContaining(types));
});

const crossConnectRequest = (deviceId) => ({
  kind: 'cross-connect',
  level: 'vc',
  name: 'Depot 7',
  from: { deviceId, ifIndex: 1, vpi: 1, vci: 100 },
  to: { deviceId, ifIndex: 2, vpi: 1, vci: 100 },
  traffic: UBR,
});

test('a change that could not be undone alarms until it is', async () => {
  const t = await startTimeline([atmSwitch('a')]);
  const device = t.lab.device('a');
  device.interceptSets(({ number }) => (number > 2 ? { refuse: 'genErr' } : undefined));
  const { body } = await t.api('POST', '/connections', crossConnectRequest(t.deviceId('a')));
  expect(body.changeState).toBe('needs-attention');
  expect(await t.list('cleared=false')).toMatchObject([
    { type: 'change-needs-attention', changeId: body.changeId },
  ]);

  device.interceptSets();
  await t.api('POST', `/changes/${body.changeId}/retry`);
  expect(await t.active()).toEqual([]);
});

test('a connection that someone removed from its device alarms until it is deleted', async () => {
  const t = await startTimeline([atmSwitch('a')]);
  const { body } = await t.api('POST', '/connections', crossConnectRequest(t.deviceId('a')));
  t.lab.device('a').removeCircuit(body.from);
  await t.poll();
  expect(await t.list('cleared=false')).toMatchObject([
    { type: 'connection-missing', affected: { circuits: [{ id: body.id, name: 'Depot 7' }] } },
  ]);

  await t.api('DELETE', `/connections/${body.id}`);
  expect(await t.active()).toEqual([]);
});

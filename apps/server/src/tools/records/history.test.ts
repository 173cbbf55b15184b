import { atmSwitch, trunk } from '@atm-console/lab';
import { expect, test } from 'vitest';
import { crossConnect, HOUR, MINUTE, SECOND } from '../../monitoring/alarms/timeline.fixture';
import { configurationOf, startRecord } from './record.fixture';

const CBR = { category: 'cbr', pcr: 500 };
const circuits = [100, 101, 102, 103, 104].map((vci) => crossConnect(1, 2, vci));
const summary = (entries) => entries.map(({ kind, source }) => `${kind} ${source}`);

async function editedOutside() {
  const t = await startRecord([atmSwitch('a', { circuits })]);
  const device = t.lab.device('a');
  const [configuration, before] = [configurationOf(device), await t.connections()];
  const since = t.timeIn(1);
  device.removeCircuit(circuits[0].from);
  device.removeCircuit(circuits[1].from);
  device.addCircuit({ ...circuits[1], traffic: CBR });
  device.addCircuit(crossConnect(3, 4));
  await t.pollAfter(MINUTE);
  const entries = await t.historyOf('a');
  const entry = (kind) => entries.find((one) => one.kind === kind);
  return { t, device, configuration, before, since, entries, entry };
}

test('outside edits of unnamed circuits are followed, with no alarm, and go into the history', async () => {
  const { t, before, entries, entry } = await editedOutside();
  expect(summary(entries).sort()).toEqual(['added outside', 'altered outside', 'removed outside']);
  expect(entry('removed')).toMatchObject({
    at: t.timeIn(0),
    connectionId: before[0].id,
    actor: null,
    after: null,
    before: { from: { portName: 'ATM1/1', vpi: 1, vci: 100 }, traffic: circuits[0].traffic },
  });
  expect(entry('altered')).toMatchObject({ connectionId: before[1].id, after: { traffic: CBR } });
  expect(entry('altered').differences.map(({ field }) => field)).toEqual([
    'Traffic',
    'Backward traffic',
  ]);
  expect(await t.active()).toEqual([]);
  expect((await t.connections()).map(({ drift }) => drift)).toEqual(circuits.map(() => null));
  expect(await t.all('/history', 'source=outside&q=1/101')).toEqual([entry('altered')]);
  expect(await t.all(`/connections/${before[0].id}/history`)).toEqual([entry('removed')]);
});

test('what was removed or altered is put back, with its id, as a reviewed change', async () => {
  const { t, device, configuration, before, entry } = await editedOutside();
  device.removeCircuit(crossConnect(3, 4).from);
  for (const { id } of [entry('removed'), entry('altered')]) {
    const sets = device.sets.length;
    const { digest } = await t.must('POST', `/history/${id}/put-back?dryRun=true`);
    expect(device.sets).toHaveLength(sets);
    await t.must('POST', `/history/${id}/put-back?reviewed=${digest}`);
  }
  await t.pollAfter(SECOND);
  expect(configurationOf(device)).toEqual(configuration);
  expect((await t.connections()).map(({ id }) => id)).toEqual(before.map(({ id }) => id));
  expect(summary(await t.all(`/connections/${before[0].id}/history`))).toEqual([
    'added console',
    'removed outside',
  ]);
  expect((await t.api('POST', `/history/${entry('added').id}/put-back`)).status).toBe(422);
  expect((await t.api('POST', '/history/x/put-back')).status).toBe(404);
});

test('a circuit is not put back over another that has taken its place', async () => {
  const { t, device, entry } = await editedOutside();
  device.addCircuit(crossConnect(1, 5, 100));
  const configuration = configurationOf(device);
  const { status, body } = await t.api('POST', `/history/${entry('removed').id}/put-back`);
  expect([status, body.detail]).toEqual([409, expect.stringContaining('ATM1/1 1/100 is in use')]);
  expect(configurationOf(device)).toEqual(configuration);
});

test('two dates are compared by the net effect of what happened between them', async () => {
  const { t, device, since } = await editedOutside();
  const middle = t.timeIn(1);
  device.addCircuit(circuits[0]);
  device.removeCircuit(crossConnect(3, 4).from);
  await t.pollAfter(HOUR);
  const compare = async (query) =>
    (await t.all(t.path('a', '/comparison'), query)).map(({ kind }) => kind).sort();

  expect(await compare(`from=${since}&to=${middle}`)).toEqual(['added', 'altered', 'removed']);
  expect(await compare(`from=${middle}`)).toEqual(['added', 'removed']);
  expect(await compare(`from=${since}`)).toEqual(['altered']);
  expect((await t.api('GET', t.path('a', `/comparison?from=${middle}&to=${since}`))).status).toBe(
    422,
  );
});

test('a PVC has the history of its making, its labels and its deletion, and can be put back whole', async () => {
  const t = await startRecord([atmSwitch('a'), atmSwitch('b')], {
    trunks: [trunk('a', 1, 'b', 1)],
  });
  const end = (name) => ({ deviceId: t.deviceId(name), ifIndex: 2, vpi: 1, vci: 100 });
  const made = await t.must('POST', '/connections', {
    kind: 'pvc',
    level: 'vc',
    name: 'Depot 7',
    from: end('a'),
    to: end('b'),
    traffic: CBR,
  });
  const path = `/connections/${made.id}`;
  await t.must('PATCH', path, { customer: 'Railway' });
  await t.must('PATCH', path, { notes: 'Until May' });
  const [, relabelling, ...rest] = await t.all(`${path}/history`);
  expect(relabelling).toMatchObject({
    source: 'console',
    actor: expect.any(String),
    changeId: expect.any(String),
    differences: [{ field: 'Customer', before: '', after: 'Railway' }],
  });
  expect(summary(rest)).toEqual(['added console', 'added console']);
  await t.must('POST', `/history/${relabelling.id}/put-back`);

  const configurations = t.lab.devices.map(configurationOf);
  await t.must('DELETE', path);
  const [deletion] = await t.all(`${path}/history`);
  expect(await t.must('POST', `/history/${deletion.id}/put-back`)).toMatchObject({ id: made.id });
  expect(t.lab.devices.map(configurationOf)).toEqual(configurations);
  expect(await t.connections()).toMatchObject([
    {
      id: made.id,
      kind: 'pvc',
      name: 'Depot 7',
      customer: '',
      notes: 'Until May',
      state: 'up',
      from: made.from,
    },
  ]);
});

test('a row that is edited by hand in the console is the console’s doing', async () => {
  const t = await startRecord([atmSwitch('a', { circuits })]);
  await t.must('DELETE', t.path('a', '/tables/atmVcCrossConnectTable/rows/1.1.1.100.2.1.100'));
  expect(summary(await t.historyOf('a'))).toEqual(['removed console']);
  expect(await t.connections()).toHaveLength(4);
});

test('history and changes end with the retention, and what is lost can still be restored', async () => {
  const t = await startRecord([atmSwitch('a', { circuits })], { settings: { retentionDays: 1 } });
  const device = t.lab.device('a');
  const [first, second] = await t.connections();
  await t.must('DELETE', `/connections/${first.id}`);
  await t.must('PATCH', `/connections/${second.id}`, { name: 'Depot 7' });
  const configuration = configurationOf(device);
  await t.wipe('a');

  await t.pollAfter(23 * HOUR);
  await t.console.context.retention.prune();
  expect([(await t.all('/changes')).length, (await t.historyOf('a')).length]).toEqual([2, 6]);
  await t.pollAfter(2 * HOUR);
  await t.console.context.retention.prune();
  expect([(await t.all('/changes')).length, (await t.historyOf('a')).length]).toEqual([0, 5]);

  await t.restore('a');
  expect(configurationOf(device)).toEqual(configuration);
});

import { manualClock, pnniSwitch, trunk } from '@atm-console/lab';
import { expect, test } from 'vitest';
import { MINUTE, SECOND, timelinesOn } from '../../monitoring/alarms/timeline.fixture';

const startTimeline = timelinesOn(manualClock);

/** a and b have two trunks between them, and b and c one. */
const startNetwork = () =>
  startTimeline(
    ['a', 'b', 'c'].map((name) => pnniSwitch(name, { portCount: 4 })),
    { trunks: [trunk('a', 1, 'b', 1), trunk('a', 2, 'b', 2), trunk('b', 3, 'c', 1)] },
  );

const ofPnni = (labels: string[]) => labels.filter((label) => label.startsWith('pnni'));

test('a cut trunk’s links fold under their ports, and a disabled port is quiet', async () => {
  const t = await startNetwork();
  expect(await t.active()).toEqual([]);

  t.lab.trunk('b', 'c').cut();
  await t.pollAfter(SECOND);
  expect(ofPnni(await t.active())).toEqual(['pnni-link b ATM1/3', 'pnni-link c ATM1/1']);
  expect(await t.needingAPerson()).toEqual(['port-down b ATM1/3', 'port-down c ATM1/1']);

  t.lab.device('b').write('ifTable', '3', { ifAdminStatus: 'down' });
  await t.pollAfter(SECOND);
  expect(ofPnni(await t.active())).toEqual(['pnni-link c ATM1/1']);

  t.lab.device('b').write('ifTable', '3', { ifAdminStatus: 'up' });
  t.lab.trunk('b', 'c').mend();
  await t.pollAfter(MINUTE);
  expect(await t.active()).toEqual([]);
});

test('a neighbour that stays listed as down folds under its port, and goes if that is disabled', async () => {
  const t = await startNetwork();
  const c = t.lab.device('c');
  c.quirks.overrides = { pnniNbrPeerState: { type: 'Integer', value: 1 } };
  await t.poll('c');
  expect(await t.needingAPerson()).toEqual(['pnni-neighbour c b']);

  // The lab would drop the neighbour's row, so that table is left as it was read.
  const scopes = [{ table: 'ifTable' }, { table: 'pnniLinkTable' }];
  const readPorts = () => t.console.services.poller.refresh(t.deviceId('c'), scopes);
  t.lab.trunk('b', 'c').cut();
  await readPorts();
  expect(await t.only('pnni-neighbour')).toMatchObject({
    cleared: false,
    causeId: (await t.only('port-down')).id,
  });

  c.write('ifTable', '1', { ifAdminStatus: 'down' });
  await readPorts();
  expect(await t.active()).toEqual([]);
});

test('a one-way link alarms at both ends, and a customer’s port never does', async () => {
  const t = await startNetwork();
  t.lab.device('c').setPnniFaults({ deafPorts: [1] });
  t.lab.device('a').setPortUp(4, false);
  await t.pollAfter(SECOND);
  await t.restart();
  await t.pollAfter(SECOND);

  expect(await t.needingAPerson()).toEqual([
    'pnni-link b ATM1/3',
    'pnni-link c ATM1/1',
    'port-down a ATM1/4',
  ]);
  const links = await t.list('type=pnni-link');
  expect(Object.fromEntries(links.map((alarm) => [alarm.deviceName, alarm.detail]))).toEqual({
    b: expect.stringContaining('does not hear it'),
    c: expect.stringContaining('hears none'),
  });

  // Now neither end names the other, and only ILMI still sees the trunk.
  t.lab.device('b').setPnniFaults({ deafPorts: [3] });
  await t.pollAfter(MINUTE);
  expect(ofPnni(await t.active())).toEqual(['pnni-link b ATM1/3', 'pnni-link c ATM1/1']);

  t.lab.device('b').setPnniFaults({});
  t.lab.device('c').setPnniFaults({});
  await t.pollAfter(SECOND);
  expect(ofPnni(await t.active())).toEqual([]);
});

test.each([
  ['shares its interface with another', 1, [], 'ATM1/1'],
  ['names an interface that is not listed', 99, [], 'ATM1/2'],
  ['is on no port that is listed', 99, ['pnniIfPortId'], 'Port 258'],
])('a link that %s alarms by its own state', async (_, value, missingObjects, portName) => {
  const t = await startNetwork();
  const a = t.lab.device('a');
  a.quirks.overrides = { pnniLinkIfIndex: { type: 'Integer', value } };
  a.quirks.missingObjects = missingObjects;
  await t.poll('a');
  const atA = async () => (await t.active()).filter((label) => label.startsWith('pnni-link a'));
  expect(await atA()).toEqual([]);

  a.setPnniFaults({ deafPorts: [2] });
  await t.pollAfter(SECOND);
  expect(await atA()).toEqual([`pnni-link a ${portName}`]);

  a.setPnniFaults({});
  await t.pollAfter(SECOND);
  expect(await atA()).toEqual([]);
});

test('a neighbour that is stuck is not put down to a parallel trunk that is cut', async () => {
  const t = await startNetwork();
  t.lab.trunks[1].cut();
  await t.pollAfter(SECOND);
  expect(await t.labels('type=pnni-neighbour')).toEqual([]);

  t.lab.device('a').setPnniFaults({ unsyncedPorts: [1] });
  await t.pollAfter(SECOND);
  expect(ofPnni(await t.needingAPerson())).toEqual(['pnni-neighbour a b', 'pnni-neighbour b a']);

  t.lab.device('a').setPnniFaults({});
  await t.pollAfter(SECOND);
  expect(await t.labels('type=pnni-neighbour&cleared=false')).toEqual([]);
});

test('overload alarms on its own node, and a duplicate ID on both until one is changed', async () => {
  const t = await startNetwork();
  t.lab.device('b').setPnniFaults({ overloaded: true });
  await t.pollAfter(SECOND);
  expect(await t.active()).toEqual(['pnni-overload b PNNI node 1']);

  t.lab.device('b').setPnniFaults({});
  t.lab.device('c').setPnniFaults({ nodeId: t.lab.device('a').pnniNodeId });
  const duplicates = () => t.labels('type=pnni-duplicate-node&cleared=false');
  await t.poll('c');
  await t.poll('a');
  expect(await duplicates()).toEqual([
    'pnni-duplicate-node a PNNI node 1',
    'pnni-duplicate-node c PNNI node 1',
  ]);

  t.lab.device('c').setPnniFaults({});
  await t.poll('c');
  await t.poll('a');
  expect(await duplicates()).toEqual([]);
  await t.pollAfter(MINUTE);
  expect(await t.active()).toEqual([]);
});

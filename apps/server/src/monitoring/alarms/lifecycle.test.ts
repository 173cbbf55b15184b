import { atmSwitch, idslShelf, manualClock } from '@atm-console/lab';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import * as feature from './index';
import { crossConnect, HOUR, labelOf, MINUTE, SECOND, timelinesOn, UBR } from './timeline.fixture';

const startTimeline = timelinesOn(manualClock);

const listening = { heard: [], broken: false };

// The real feature, with one more listener from before each start.
beforeEach(() => {
  const { createAlarms } = feature;
  vi.spyOn(feature, 'createAlarms').mockImplementation((...parameters) => {
    const alarms = createAlarms(...parameters);
    alarms.onTransition(async (db, transition) => {
      if (listening.broken) throw new Error('The outbox is full.');
      listening.heard.push({ ...transition, inTransaction: db.isTransaction });
    });
    return alarms;
  });
});

/** What listeners were told since the last call. */
const told = () =>
  listening.heard
    .splice(0)
    .map(({ kind, alarm, silenced }) => `${kind} ${alarm.type}${silenced ? ' (silent)' : ''}`)
    .sort();

const eventually = (read) => expect.poll(read, { timeout: MINUTE });

const PORT_DOWN = 'port-down a ATM1/2';

/** Port 2 of switch "a" has just been found down, with a PVC on it. */
async function startWithFault(options) {
  const spec = atmSwitch('a', { portCount: 4, circuits: [crossConnect(1, 2)] });
  const t = await startTimeline([spec], options);
  const device = t.lab.device('a');
  async function setPortUp(up, after = SECOND) {
    device.setPortUp(2, up);
    await t.pollAfter(after);
  }
  told();
  await setPortUp(false);
  const { id } = await t.only('port-down');
  const act = (verb, more) => t.api('POST', `/alarms/${verb}`, { ids: [id], ...more });
  return Object.assign(t, { device, id, setPortUp, act });
}

describe('raising and clearing', () => {
  test('listeners hear of each raise and clear once, inside the transaction', async () => {
    const t = await startWithFault();
    const raised = listening.heard.find(({ alarm }) => alarm.id === t.id);
    expect(raised).toMatchObject({ inTransaction: true, at: t.timeIn(0) });
    expect(raised.alarm).toEqual(await t.only('port-down'));
    expect(told()).toEqual([
      'raised port-down',
      'raised pvc-down (silent)',
      'raised tc-sublayer (silent)',
    ]);

    await t.act('acknowledge');
    await t.pollAfter(MINUTE);
    expect(told()).toEqual([]);

    await t.setPortUp(true);
    expect(told()).toEqual([
      'cleared port-down',
      'cleared pvc-down (silent)',
      'cleared tc-sublayer (silent)',
    ]);
  });

  test('a transition that a listener cannot store is told again by the next poll', async () => {
    const t = await startWithFault();
    listening.broken = true;
    await expect(t.setPortUp(true)).rejects.toThrow('The outbox is full.');
    listening.broken = false;
    expect(await t.needingAPerson()).toEqual([PORT_DOWN]);

    await t.poll();
    expect(told()).toContain('cleared port-down');
  });

  test('an acknowledgement does not clear, outlasts a clear, and not the next raise', async () => {
    const t = await startWithFault();
    const acknowledged = { by: expect.any(String), at: t.timeIn(0) };
    expect((await t.act('acknowledge', { comment: 'Van sent' })).body).toEqual({ changed: 1 });
    expect((await t.act('acknowledge')).body).toEqual({ changed: 0 });
    expect(await t.only('port-down')).toMatchObject({ cleared: false, acknowledged, comments: 1 });
    expect((await t.api('GET', '/alarms/summary')).body).toMatchObject({
      severities: [{ severity: 'critical', total: 1, unacknowledged: 0 }, { total: 0 }, {}, {}],
      folded: 2,
    });

    await t.setPortUp(true);
    expect(await t.only('port-down')).toMatchObject({ cleared: true, acknowledged });
    await t.setPortUp(false);
    expect(await t.only('port-down')).toMatchObject({ id: t.id, acknowledged: null });
    expect(await t.history(t.id)).toMatchObject([
      { kind: 'raised', actor: null },
      { kind: 'acknowledged', actor: expect.any(String) },
      { kind: 'comment', text: 'Van sent' },
      { kind: 'cleared' },
      { kind: 'raised' },
    ]);
  });

  test('a bulk action does all of its alarms, or none if one is unknown', async () => {
    const t = await startWithFault();
    const ids = (await t.list('cleared=false')).map(({ id }) => id);
    const refused = await t.act('acknowledge', { ids: [...ids, 'nonesuch'] });
    expect(refused).toMatchObject({
      status: 404,
      body: { detail: expect.stringContaining('nonesuch') },
    });
    expect(await t.labels('acknowledged=true')).toEqual([]);

    expect((await t.act('acknowledge', { ids })).body).toEqual({ changed: 3 });
    await t.act('unacknowledge');
    expect(await t.labels('acknowledged=false')).toEqual([PORT_DOWN]);
  });

  test('a port that flaps stays one alarm, and is called flapping until it calms down', async () => {
    const t = await startWithFault();
    for (const flapping of [false, true]) {
      await t.setPortUp(true, MINUTE);
      await t.setPortUp(false, MINUTE);
      expect(await t.only('port-down')).toMatchObject({ id: t.id, flapping });
    }
    await t.pollAfter(15 * MINUTE);
    expect(await t.only('port-down')).toMatchObject({ flapping: false, raiseCount: 3 });
  });

  test('a restart keeps the alarms, and what ended meanwhile clears with the next poll', async () => {
    const t = await startWithFault();
    await t.act('acknowledge');
    const before = await t.list('');
    told();
    await t.restart();
    await t.poll();
    expect(await t.list('')).toEqual(before);
    expect(told()).toEqual([]);

    await t.restart(() => t.device.setPortUp(2, true));
    await t.poll();
    expect(await t.active()).toEqual([]);
  });

  test('alarms follow their ports through a renumbering', async () => {
    const t = await startWithFault();
    const ids = async () => (await t.list('cleared=false')).map(({ id }) => id);
    const before = await ids();
    told();
    t.device.reboot({ renumber: true });
    await t.pollAfter(SECOND);

    expect(await ids()).toEqual(before);
    expect(await t.only('port-down')).toMatchObject({ ifIndex: 3, affected: { total: 1 } });
    expect(told()).toEqual([]);
  });

  test('an alarm names its circuits and customers as they are called now', async () => {
    const t = await startWithFault();
    const { connectionId: id } = await t.only('pvc-down');
    await t.api('PATCH', `/connections/${id}`, { name: 'Depot 7', customer: 'Harbour Rail' });

    const circuits = [{ id, name: 'Depot 7', customer: 'Harbour Rail' }];
    const affected = { total: 1, circuits, customers: ['Harbour Rail'] };
    expect(await t.only('port-down')).toMatchObject({ affected });
    expect(await t.only('pvc-down')).toMatchObject({ affected });
    expect((await t.api('GET', `/alarms/${t.id}/circuits`)).body.items).toEqual(circuits);
    expect(await t.labels('silenced=false&q=harbour')).toEqual([PORT_DOWN]);
    expect(await t.labels('silenced=false&q=nobody')).toEqual([]);
  });

  test('a cleared alarm is pruned after the retention, and an active one never', async () => {
    const t = await startWithFault({ settings: { retentionDays: 2 } });
    t.device.setPortUp(4, false);
    await t.setPortUp(true);
    await t.restart(() => t.clock.advance(47 * HOUR));
    // The devices' uptimes show that the time has passed.
    await t.poll();
    await t.console.context.retention.prune();
    expect(await t.labels('cleared=true')).toContain(PORT_DOWN);

    t.clock.advance(2 * HOUR);
    await eventually(() => t.labels('cleared=true')).toEqual([]);
    expect(await t.history((await t.only('port-down')).id)).toMatchObject([{ kind: 'raised' }]);
  });
});

describe('what cannot be confirmed', () => {
  test('a silent device clears nothing, and its alarms are stale until it answers', async () => {
    const t = await startWithFault();
    t.device.silent = true;
    await t.setPortUp(true);
    expect(await t.list('cleared=false&folded=false')).toMatchObject([
      { type: 'device-unreachable', severity: 'critical', stale: false },
      { type: 'port-down', stale: true },
    ]);
    expect(await t.only('device-unreachable')).not.toHaveProperty('ifIndex');

    t.device.silent = false;
    await t.poll();
    expect(await t.active()).toEqual([]);
  });

  test('an incomplete walk clears nothing, and does not keep a new alarm back', async () => {
    const t = await startWithFault();
    t.device.quirks.stall = { table: 'ifTable', afterRows: 3, reply: 'empty' };
    await t.setPortUp(true);
    expect(await t.list('cleared=false')).toMatchObject([{ type: 'port-down', stale: true }]);

    t.device.setPortUp(1, false);
    const rows = ['1', '2'].map((instance) => ({ table: 'ifTable', instance }));
    await t.console.services.poller.refresh(t.deviceId('a'), rows);
    expect(await t.active()).toEqual(['port-down a ATM1/1', PORT_DOWN]);

    delete t.device.quirks.stall;
    await t.poll();
    expect(await t.needingAPerson()).toEqual(['port-down a ATM1/1']);
  });
});

describe('folding', () => {
  test('circuits that are read later than their mended port never surface', async () => {
    const t = await startWithFault();
    told();
    t.device.setPortUp(2, true);
    await t.console.services.poller.refresh(t.deviceId('a'), [{ table: 'ifTable', instance: '2' }]);
    expect(await t.active()).toEqual(['pvc-down a ATM1/1 1/100', 'tc-sublayer a ATM1/2']);
    expect(await t.needingAPerson()).toEqual([]);

    t.clock.advance(30 * SECOND);
    await eventually(t.active).toEqual([]);
    expect(told()).toEqual([
      'cleared port-down',
      'cleared pvc-down (silent)',
      'cleared tc-sublayer (silent)',
    ]);
  });

  test('a cut loop is one alarm, and errors that outlast it unfold after a minute', async () => {
    const t = await startTimeline([
      idslShelf('shelf', { lineCount: 1, circuits: [crossConnect(201, 401)] }),
    ]);
    const loop = t.lab.device('shelf').loop(401);
    loop.cut();
    await t.pollAfter(15 * SECOND);
    const { id } = await t.only('idsl-los');
    expect(await t.needingAPerson()).toEqual(['idsl-los shelf IDSL4/1']);
    expect(await t.labels(`causeId=${id}`)).toEqual([
      'idsl-ses-hourly-network shelf IDSL4/1',
      'port-down shelf IDSL4/1',
      'pvc-down shelf ATM2/1 1/100',
    ]);

    loop.mend();
    await t.poll();
    told();
    await t.pollAfter(59 * SECOND);
    expect(await t.needingAPerson()).toEqual([]);
    t.clock.advance(SECOND);
    await eventually(t.needingAPerson).toEqual(['idsl-ses-hourly-network shelf IDSL4/1']);
    expect(told()).toEqual(['unsilenced idsl-ses-hourly-network']);
  });

  test('a port that takes more circuits down than one statement holds is one alarm', async () => {
    const t = await startTimeline([
      atmSwitch('a', { portCount: 2, vcls: 1200, linkCounters: false }),
    ]);
    t.lab.device('a').setPortUp(2, false);
    await t.poll();
    expect(await t.list('cleared=false&silenced=false')).toMatchObject([
      { type: 'port-down', consequences: 601, affected: { total: 600 } },
    ]);
  });
});

describe('shelving', () => {
  test('a shelf outlasts a flap, and gives the alarm back when its time is up', async () => {
    const t = await startWithFault();
    told();
    await t.act('shelve', { minutes: 30 });
    expect(told()).toEqual(['silenced port-down (silent)']);
    await t.setPortUp(true, MINUTE);
    await t.setPortUp(false, 28 * MINUTE);
    expect(told()).toContain('raised port-down (silent)');
    expect(await t.needingAPerson()).toEqual([]);
    expect(await t.active()).toContain(PORT_DOWN);

    t.clock.advance(MINUTE);
    await eventually(t.needingAPerson).toEqual([PORT_DOWN]);
    expect(told()).toEqual(['unsilenced port-down']);
  });

  test('a shelf ends on time across a restart, or at the start if that is later', async () => {
    const t = await startWithFault();
    await t.act('shelve', { minutes: 10 });
    await t.restart();
    t.clock.advance(10 * MINUTE);
    await eventually(t.needingAPerson).toEqual([PORT_DOWN]);

    await t.act('shelve', { minutes: 10 });
    told();
    await t.restart(() => t.clock.advance(HOUR));
    expect(told()).toEqual(['unsilenced port-down']);
  });
});

describe('what happened since a time', () => {
  test('the actions are those of people, from that very moment, in whatever zone', async () => {
    const t = await startWithFault();
    await t.act('acknowledge');
    t.clock.advance(HOUR);
    const twoHoursEast = t.timeIn(2 * HOUR).replace('Z', '%2B02:00');
    await t.act('shelve', { minutes: 600, comment: 'Van at eight' });
    await t.setPortUp(true);

    const actions = async (query) => (await t.api('GET', `/alarms/actions?${query}`)).body.items;
    const alarm = { id: t.id, title: 'Port down', deviceName: 'a', subject: 'ATM1/2' };
    expect(await actions(`since=${twoHoursEast}`)).toMatchObject([
      { kind: 'comment', text: 'Van at eight', alarm },
      { kind: 'shelved', alarm },
    ]);
    expect((await actions('')).map(({ kind }) => kind)).toEqual([
      'comment',
      'shelved',
      'acknowledged',
    ]);
    expect((await t.api('GET', '/alarms/actions?since=yesterday')).body.errors).toMatchObject([
      { field: 'since' },
    ]);
  });

  test('an alarm is among the cleared only if it cleared then or later', async () => {
    const t = await startWithFault();
    const clearedSince = (ms) => t.labels(`type=port-down&clearedSince=${t.timeIn(ms)}`);
    expect(await clearedSince(-HOUR)).toEqual([]);
    await t.setPortUp(true);
    expect(await clearedSince(0)).toEqual([PORT_DOWN]);
    expect(await clearedSince(1)).toEqual([]);
  });

  test('a change is listed only if it started then or later', async () => {
    const t = await startWithFault();
    const end = (ifIndex) => ({ deviceId: t.deviceId('a'), ifIndex, vpi: 2, vci: 100 });
    const since = async (ms) => (await t.api('GET', `/changes?since=${t.timeIn(ms)}`)).body.total;
    await t.api('POST', '/connections', {
      kind: 'cross-connect',
      level: 'vc',
      from: end(3),
      to: end(4),
      traffic: UBR,
    });
    expect([await since(0), await since(1)]).toEqual([1, 0]);
  });
});

describe('maintenance windows', () => {
  const schedule = (t, from, to, target) =>
    t.api('POST', '/maintenance-windows', {
      name: 'New card',
      startsAt: t.timeIn(from),
      endsAt: t.timeIn(to),
      targets: [{ deviceId: t.deviceId('a'), ...target }],
    });

  test('a window on a port silences that port alone, from its start to its end', async () => {
    const t = await startWithFault();
    const { body } = await schedule(t, 10 * MINUTE, 20 * MINUTE, { portName: 'ATM1/2' });
    t.device.setPortUp(4, false);
    await t.poll();
    expect(body.state).toBe('scheduled');
    expect(await t.needingAPerson()).toEqual([PORT_DOWN, 'port-down a ATM1/4']);

    t.clock.advance(10 * MINUTE);
    await eventually(t.needingAPerson).toEqual(['port-down a ATM1/4']);
    const silenced = await t.list('inMaintenance=true&folded=false');
    expect(silenced.map(labelOf)).toEqual([PORT_DOWN]);
    expect(silenced[0].maintenanceWindowId).toBe(body.id);
    told();

    t.clock.advance(10 * MINUTE);
    await eventually(t.needingAPerson).toEqual([PORT_DOWN, 'port-down a ATM1/4']);
    expect(told()).toEqual([
      'changed pvc-down (silent)',
      'changed tc-sublayer (silent)',
      'unsilenced port-down',
    ]);
  });

  test('a window counts as ended from its end', async () => {
    const t = await startWithFault();
    const count = async (ended) =>
      (await t.api('GET', `/maintenance-windows?ended=${ended}`)).body.total;
    await schedule(t, 10 * MINUTE, 20 * MINUTE);
    expect([await count(false), await count(true)]).toEqual([1, 0]);
    t.clock.advance(20 * MINUTE);
    expect([await count(false), await count(true)]).toEqual([0, 1]);
  });

  test('a window on a device silences what is raised in it, until it is cut short', async () => {
    const t = await startWithFault();
    const path = `/maintenance-windows/${(await schedule(t, 0, HOUR)).body.id}`;
    told();
    t.device.setPortUp(4, false);
    await t.pollAfter(MINUTE);
    expect(told()).toEqual(['raised port-down (silent)', 'raised tc-sublayer (silent)']);

    expect((await t.api('PATCH', path, { endsAt: t.timeIn(0) })).body.state).toBe('ended');
    expect(await t.needingAPerson()).toHaveLength(2);
    await t.api('PATCH', path, { endsAt: t.timeIn(HOUR) });
    expect(await t.needingAPerson()).toEqual([]);
    await t.api('DELETE', path);
    expect(await t.needingAPerson()).toHaveLength(2);
    expect((await t.api('GET', path)).status).toBe(404);
  });

  test('a window that makes no sense is refused beside its field, and not kept', async () => {
    const t = await startWithFault();
    const refusals = [
      [await schedule(t, HOUR, MINUTE), 'endsAt', 'after the start'],
      [await schedule(t, -HOUR, -MINUTE), 'endsAt', 'already passed'],
      [await schedule(t, 0, HOUR, { portName: 'ATM9/9' }), 'targets', 'no port named “ATM9/9”'],
      [await schedule(t, 0, HOUR, { deviceId: 'nonesuch' }), 'targets', 'no device “nonesuch”'],
    ];
    for (const [answer, field, words] of refusals) {
      const errors = [{ field, message: expect.stringContaining(words) }];
      expect(answer).toMatchObject({ status: 422, body: { errors } });
    }
    expect((await t.api('GET', '/maintenance-windows')).body.total).toBe(0);
  });
});

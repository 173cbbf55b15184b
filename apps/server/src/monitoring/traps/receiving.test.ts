import { atmSwitch, idslShelf, manualClock } from '@atm-console/lab';
import { sql } from 'kysely';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { Writable } from 'node:stream';
import { setImmediate as breathe } from 'node:timers/promises';
import { pino } from 'pino';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { damaged } from '../../../../../packages/snmp/src/testing/damage';
import { startConsole } from '../../console';
import { startHarness } from '../../testing';
import { MAX_WAITING } from './batch-writer';
import { engineIdOf, MAX_EVENTS } from './repository';

const LINK_DOWN = '1.3.6.1.6.3.1.1.5.3';
const WARM_START = '1.3.6.1.6.3.1.1.5.2';
const IF_INDEX = '1.3.6.1.2.1.2.2.1.1';
/** The enterprise number for examples (RFC 5612). */
const EXAMPLE = '1.3.6.1.4.1.32473';
const DAY_MS = 86_400_000;

// Just enough of X.690 to write what no lab agent would.
const tlv = (tag, ...parts) => {
  const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
  const length = body.length < 128 ? [body.length] : [0x82, body.length >> 8, body.length & 0xff];
  return Buffer.concat([Buffer.from([tag, ...length]), body]);
};
const base128 = (n, last = 0) => [...(n > 127 ? base128(n >> 7, 0x80) : []), (n & 127) | last];
const oid = (text) =>
  tlv(6, [
    43,
    ...text
      .split('.')
      .slice(2)
      .flatMap((arc) => base128(+arc)),
  ]);
const integer = (n) => tlv(2, [n]);
const text = (value) => tlv(4, value);
const list = (bindings) =>
  tlv(0x30, ...bindings.map(([name, value]) => tlv(0x30, oid(name), value)));

function v2c(trapOid, bindings = [], { community = 'public', inform = false } = {}) {
  const all = [
    ['1.3.6.1.2.1.1.3.0', tlv(0x43, [42])],
    ['1.3.6.1.6.3.1.1.4.1.0', oid(trapOid)],
    ...bindings,
  ];
  const pdu = tlv(inform ? 0xa6 : 0xa7, integer(7), integer(0), integer(0), list(all));
  return tlv(0x30, integer(1), text(community), pdu);
}

function v1LinkDown(agentAddress, community = 'public') {
  const header = [oid(EXAMPLE), tlv(0x40, agentAddress), integer(2), integer(0), tlv(0x43, [42])];
  return tlv(
    0x30,
    integer(0),
    text(community),
    tlv(0xa4, ...header, list([[`${IF_INDEX}.3`, integer(3)]])),
  );
}

async function openSocket() {
  const socket = createSocket('udp4');
  await once(socket.bind(0, '127.0.0.1'), 'listening');
  onTestFinished(() => socket.close());
  const answers = [];
  socket.on('message', (answer) => answers.push(answer));
  return { socket, answers, port: socket.address().port };
}

function toolsFor(harness) {
  const receiver = async () => (await harness.api('GET', '/traps/receiver')).body;
  const events = async (query = '') => (await harness.api('GET', `/traps?${query}`)).body;
  return {
    ...harness,
    receiver,
    events,
    counted: (counts) =>
      vi.waitFor(async () => expect((await receiver()).counts).toMatchObject(counts), 30_000),
    logged: (count) =>
      vi.waitFor(async () => {
        const { items, total } = await events('sort=receivedAt');
        expect(total).toBe(count);
        return items;
      }, 30_000),
    /** Paced, so that the system's buffer never fills. */
    async send({ socket }, ...datagrams) {
      for (const datagram of datagrams) {
        await new Promise((sent) =>
          socket.send(datagram, harness.console.trapPort, '127.0.0.1', sent),
        );
        await breathe();
      }
    },
    /** A device that is only ever a sender, at one of the test's own sockets. */
    async addSender(name, { port }, { host = '127.0.0.1', community = 'public' } = {}) {
      const snmp = { version: '2c', community, timeoutMs: 100, retries: 0 };
      return (await harness.api('POST', '/devices', { name, host, port, snmp })).body.id;
    },
  };
}

async function start(devices = [], options = {}) {
  const clock = manualClock();
  const harness = await startHarness({ network: { devices }, clock, ...options });
  onTestFinished(() => harness.close());
  return { ...toolsFor(harness), harness, clock };
}

describe('a known trap is logged in words', () => {
  let harness;
  beforeAll(async () => {
    const network = { devices: [idslShelf('shelf', { lineCount: 2, version: '1' })] };
    harness = await startHarness({ network, clock: manualClock() });
  });
  afterAll(() => harness.close());

  const idsl = (name, state) => [
    `avIdsl${name}Trap`,
    [
      ['ifIndex', '402', 402],
      [`avIdslAlarm${name}`, '402', state],
    ],
    'IDSL4/2',
  ];
  const link = (name, admin) => [name, [['ifAdminStatus', '201', admin]], 'ATM2/1'];

  test.each([
    [...idsl('LOS', 'active'), 'fault', 'Line lost its signal'],
    [...idsl('LOS', 'inactive'), 'recovery', 'Line has its signal again'],
    [...idsl('ESHourlyNet', 'active'), 'fault', /^Errored .* network reached the hourly/],
    [...idsl('ESHourlyCust', 'active'), 'fault', /^Errored .* customer reached the hourly/],
    [...idsl('ESDailyNet', 'inactive'), 'recovery', /^Errored .* network are below the daily/],
    [...idsl('ESDailyCust', 'active'), 'fault', /^Errored .* customer reached the daily/],
    [...idsl('SESHourlyNet', 'active'), 'fault', /^Severely .* network reached the hourly/],
    [...idsl('SESHourlyCust', 'active'), 'fault', /^Severely .* customer reached the hourly/],
    [...idsl('SESDailyNet', 'active'), 'fault', /^Severely .* network reached the daily/],
    [...idsl('SESDailyCust', 'active'), 'fault', /^Severely .* customer reached the daily/],
    [...link('linkDown', 'up'), 'fault', 'Port went down'],
    [...link('linkDown', 'down'), 'notice', 'Port was shut down'],
    [...link('linkUp', 'up'), 'recovery', 'Port came up'],
    ['coldStart', [], null, 'notice', 'The device restarted'],
    ['warmStart', [], null, 'notice', 'The agent restarted'],
    ['authenticationFailure', [], null, 'notice', /wrong community/],
    [
      'atmSoftPvcCallFailuresTrap',
      [
        ['atmSoftPvcCurrentlyFailingSoftPVccs', '0', 3],
        ['atmSoftPvcCurrentlyFailingSoftPVpcs', '0', 0],
      ],
      null,
      'fault',
      'Soft PVC calls failed (3 VC, 0 VP failing now)',
    ],
    [
      'atmIntfPvcFailuresTrap',
      [['atmIntfCurrentlyFailingPVcls', '201', 2]],
      'ATM2/1',
      'fault',
      'PVCs went down (2 VC failing now)',
    ],
    [
      'atmfVpcChange',
      [['atmfVpcOperStatus', '0.5', 'localDown']],
      null,
      'fault',
      'VPC 5 changed: local down',
    ],
    [
      'atmfVccChange',
      [['atmfVccOperStatus', '201.8.35', 'unknown']],
      'ATM2/1',
      'notice',
      'VCC 8/35 changed: unknown',
    ],
    [
      'atmfAtmServiceConfFail',
      [['atmfAtmServiceConfFailReason', '0', 'tooManyPVCs']],
      null,
      'fault',
      'Auto-configuration failed: too many PVCs',
    ],
  ])('%s %j', async (name, objects, portName, tone, summary) => {
    const { events, logged } = toolsFor(harness);
    const { total } = await events();
    harness.lab.device('shelf').sendTrap({ name, objects });
    const event = (await logged(total + 1)).at(-1);
    expect(event).toMatchObject({ name, portName, tone, deviceId: harness.deviceId('shelf') });
    expect(event.summary).toMatch(summary);
  });
});

test('an unknown trap is shown raw, cut to size, and found by what it carries', async () => {
  const { addSender, send, logged, events } = await start();
  const agent = await openSocket();
  await addSender('edge', agent);
  const bindings = [
    [`${EXAMPLE}.1.0`, text('Fan <b>2</b> at 100%')],
    [`${EXAMPLE}.2.0`, text([0, 255, 16])],
    [`${EXAMPLE}.3.0`, text('x'.repeat(5000))],
  ];
  await send(agent, v2c(`${EXAMPLE}.0.9`, bindings), v2c(WARM_START));

  const [event] = await logged(2);
  expect(event).toMatchObject({ name: null, tone: 'unknown', oid: `${EXAMPLE}.0.9`, uptime: 42 });
  expect(event.objects.map(({ value }) => value)).toEqual([
    'Fan <b>2</b> at 100%',
    '00ff10',
    `${'x'.repeat(256)}…`,
  ]);
  expect((await events('q=FAN+100%25')).items).toEqual([event]);
  expect((await events('tone=notice')).items).toMatchObject([{ name: 'warmStart' }]);
});

test('devices that share an address are told apart by port, then by community', async () => {
  const { addSender, send, logged } = await start();
  const [a, b, c, other] = await Promise.all([1, 2, 3, 4].map(openSocket));
  const ids = [
    await addSender('a', a),
    await addSender('b', b),
    await addSender('c', c, { community: 'third' }),
  ];
  await send(b, v2c(WARM_START));
  await send(other, v2c(WARM_START, [], { community: 'third' }), v2c(WARM_START));
  expect(await logged(3)).toMatchObject([
    { deviceId: ids[1] },
    { deviceId: ids[2] },
    { deviceId: null, deviceName: 'a or b' },
  ]);
});

test('a v1 trap is matched by its agent address, or by its source if that is no device’s', async () => {
  const { addSender, send, logged, lab, deviceId } = await start([
    atmSwitch('far', { community: 'far' }),
  ]);
  const [agent, relay] = [await openSocket(), await openSocket()];
  const near = await addSender('near', agent);
  await send(relay, v1LinkDown(lab.device('far').host.split('.').map(Number), 'far'));
  await send(relay, v1LinkDown([0, 0, 0, 0]), v1LinkDown([192, 0, 2, 9]));
  expect(await logged(3)).toMatchObject([
    { deviceId: deviceId('far'), portName: 'ATM1/3' },
    { deviceId: near },
    { deviceId: near },
  ]);
});

test('a device added by host name is matched, and an edit or a removal counts at once', async () => {
  const { addSender, send, events, receiver, api } = await start();
  const agent = await openSocket();
  const id = await addSender('named', agent, { host: 'localhost' });
  await vi.waitFor(async () => {
    await send(agent, v2c(WARM_START));
    expect((await events()).items[0]).toMatchObject({ deviceId: id });
  }, 30_000);

  const refusedFor = (reason) =>
    vi.waitFor(async () => expect((await receiver()).refused[0]).toMatchObject({ reason }), 30_000);
  await api('PATCH', `/devices/${id}`, { snmp: { community: 'changed' } });
  await send(agent, v2c(WARM_START));
  await refusedFor('wrong-credentials');
  await api('DELETE', `/devices/${id}`);
  await send(agent, v2c(WARM_START, [], { community: 'changed' }));
  await refusedFor('unknown-sender');
  expect((await events()).items[0]).toMatchObject({ deviceId: null, deviceName: 'named' });
});

function capturedLog() {
  const lines = [];
  const write = (line, _, done) => done(void lines.push(String(line)));
  return { lines, log: pino(new Writable({ write })) };
}

test('a wrong community is counted and shown, but neither answered, stored nor repeated', async () => {
  const { lines, log } = capturedLog();
  const { addSender, send, counted, receiver, events } = await start([], { log });
  const [agent, sender] = [await openSocket(), await openSocket()];
  await addSender('edge', agent);
  await send(sender, ...Array(3).fill(v2c(LINK_DOWN, [], { community: 'hunter2', inform: true })));
  await counted({ wrongCredentials: 3, stored: 0 });

  const shown = await receiver();
  expect(shown.refused).toMatchObject([{ address: '127.0.0.1', count: 3, lastTrap: 'linkDown' }]);
  expect(JSON.stringify([shown, lines])).not.toContain('hunter2');
  expect(lines.filter((line) => line.includes('refused'))).toHaveLength(1);
  expect((await events()).total).toBe(0);
  expect(sender.answers).toEqual([]);
});

test('an inform is acknowledged once it is stored, and not while the store fails', async () => {
  const { addSender, send, counted, logged, harness } = await start();
  const [agent, sender] = [await openSocket(), await openSocket()];
  await addSender('edge', agent);
  const { db } = harness.console.context;
  const inform = v2c(WARM_START, [], { inform: true });

  await sql`alter table traps rename to elsewhere`.execute(db);
  await send(sender, inform);
  await counted({ failed: 1, stored: 0 });
  await sql`alter table elsewhere rename to traps`.execute(db);
  await send(sender, inform);
  await logged(1);
  await harness.restart();
  await vi.waitFor(() => expect(sender.answers).toHaveLength(1), 30_000);
});

test('past its limit the receiver sheds, counts and says so, and still polls for a shed trap', async () => {
  const { lines, log } = capturedLog();
  const { addSender, send, counted, receiver, lab, api, deviceId, harness, clock } = await start(
    [atmSwitch('a', { community: 'a' })],
    { log },
  );
  const agent = await openSocket();
  await addSender('chatty', agent);

  const busyStore = await harness.console.context.db.startTransaction().execute();
  await send(agent, ...Array(MAX_WAITING + 10).fill(v2c(`${EXAMPLE}.0.1`)));
  lab.device('a').quirks.trapCopies = 0;
  lab.device('a').setPortUp(3, false);
  await send(agent, v1LinkDown(lab.device('a').host.split('.').map(Number), 'a'));
  await breathe();
  await busyStore.commit().execute();

  await counted({ stored: MAX_WAITING, shed: 11 });
  expect((await receiver()).lastLossAt).toBe(new Date(clock.now()).toISOString());
  expect(lines.filter((line) => line.includes('faster than they can be stored'))).toHaveLength(1);
  await vi.waitFor(async () => {
    const { body } = await api('GET', `/devices/${deviceId('a')}/ports?q=ATM1/3`);
    expect(body.items[0].operStatus).toBe('down');
  }, 30_000);
});

test.runIf(process.platform === 'linux')(
  'what the system drops is counted, and every device is then polled',
  async () => {
    const { receiver, lab, api, deviceId, harness, clock } = await start([
      atmSwitch('a', { quirks: { trapCopies: 0 } }),
    ]);
    const { socket } = await openSocket();
    lab.device('a').setPortUp(3, false);
    await new Promise((connected) =>
      socket.connect(harness.console.trapPort, '127.0.0.1', connected),
    );
    // In one turn of the event loop, so that nothing is read meanwhile: 24 MB for a buffer of 16.
    const large = Buffer.alloc(60_000);
    for (let sent = 0; sent < 400; sent++) socket.send(large);

    await vi.waitFor(async () => {
      clock.advance(5000);
      const { counts } = await receiver();
      expect(counts.overflowed).toBeGreaterThan(0);
      expect(counts.overflowed + counts.malformed).toBe(400);
      const { body } = await api('GET', `/devices/${deviceId('a')}/ports?q=ATM1/3`);
      expect(body.items[0].operStatus).toBe('down');
    }, 30_000);
  },
);

test('damaged datagrams are all accounted for, and the server goes on working', async () => {
  const { send, receiver, lab, events, addSender } = await start([atmSwitch('a')]);
  const agent = await openSocket();
  await addSender('edge', agent);
  const bindings = [
    [`${IF_INDEX}.3`, integer(3)],
    ['1.3.6.1.2.1.1.5.0', text('name')],
  ];
  const valid = [v1LinkDown([127, 0, 0, 1]), v2c(LINK_DOWN, bindings, { inform: true })];
  const datagrams = valid.flatMap((datagram) => [...damaged(datagram, 300)]);
  await send(agent, ...datagrams);

  await vi.waitFor(async () => {
    const { received, stored, malformed, wrongCredentials, failed } = (await receiver()).counts;
    expect([received, stored + malformed + wrongCredentials, failed]).toEqual([
      datagrams.length,
      datagrams.length,
      0,
    ]);
  }, 30_000);
  expect((await events('limit=1000')).items.length).toBeGreaterThan(100);
  lab.device('a').setPortUp(5, false);
  await vi.waitFor(async () => expect((await events('q=ATM2/1')).total).toBe(1), 30_000);
});

test('the log keeps to its retention and to its cap', async () => {
  const { addSender, send, logged, clock, harness } = await start([], {
    settings: { retentionDays: 2 },
  });
  const agent = await openSocket();
  await addSender('edge', agent);
  const trap = (number) => v2c(`${EXAMPLE}.0.${number}`);
  await send(agent, trap(1));
  await logged(1);
  clock.advance(1.5 * DAY_MS);
  await send(agent, trap(2), trap(3));
  await logged(3);
  clock.advance(DAY_MS / 2 - 1000);
  await harness.console.context.retention.prune();
  await logged(3);
  clock.advance(2000);
  await harness.console.context.retention.prune();
  expect(await logged(2)).toMatchObject([{ id: 2 }, { id: 3 }]);

  const { db } = harness.console.context;
  await db
    .updateTable('traps')
    .set({ id: MAX_EVENTS + 1 })
    .where('id', '=', 3)
    .execute();
  await send(agent, trap(4));
  await vi.waitFor(
    async () =>
      expect(await logged(2)).toMatchObject([{ oid: `${EXAMPLE}.0.3` }, { oid: `${EXAMPLE}.0.4` }]),
    30_000,
  );
});

test('the engine ID survives a restart, and a trap port in use fails the start', async () => {
  const { receiver, harness } = await start();
  const { engineId } = await receiver();
  await harness.restart();
  expect(await receiver()).toMatchObject({ engineId, port: harness.console.trapPort });

  // Workers that start together on a new store agree on one.
  const { db } = harness.console.context;
  await db.deleteFrom('trap_receiver').execute();
  const [first, second] = await Promise.all([engineIdOf(db), engineIdOf(db)]);
  expect(second).toBe(first);

  const { port } = await openSocket();
  await harness.restart(async () => {
    const settings = { ...harness.console.context.settings, trapPort: port };
    await expect(startConsole(settings, { log: pino({ level: 'silent' }) })).rejects.toMatchObject({
      code: 'EADDRINUSE',
      syscall: 'bind',
      port,
    });
  });
});

import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { formatOid, parseOid } from './oid';
import { startReceiver } from './receiver';
import { damaged } from './testing/damage';
import { LOOPBACK, startPeer } from './testing/peer';
import { encodeBindings, encodeCommunityMessage, encodePdu } from './testing/wire.fixture';
import { element, hex, PDU, readMessage, seal, varbind } from './testing/wire.fixture';
import { REPORTS } from './usm';

const LINK_DOWN = '1.3.6.1.6.3.1.1.5.3';
const encodedBindings = encodeBindings([
  { oid: parseOid('1.3.6.1.2.1.1.3.0'), value: { type: 'TimeTicks', value: 4200 } },
  { oid: parseOid('1.3.6.1.6.3.1.1.4.1.0'), value: { type: 'ObjectIdentifier', value: LINK_DOWN } },
  { oid: parseOid('1.3.6.1.2.1.2.2.1.1.7'), value: { type: 'Integer', value: 7 } },
]);
const pdu = (type) => encodePdu(77, { type, encodedBindings });
const v2c = (type) => encodeCommunityMessage('2c', 'public', pdu(type));
/** linkDown for ifIndex 7, laid out as in RFC 1157, section 4.1.6. */
const V1_TRAP = Buffer.from(
  '303902010004067075626c6963a42c06072b06010401871f400400000000020102020100430210683011300f060a2b060102010202010107020107',
  'hex',
);

const noc = { version: '3', user: 'noc', authProtocol: 'sha', authKey: 'auth-secret' };
const nocPrivate = { ...noc, privProtocol: 'aes', privKey: 'priv-secret' };
const nocDes = { ...nocPrivate, user: 'des', privProtocol: 'des' };
const OWN_ENGINE = Buffer.from('8000000005aabbcc', 'hex');
const DEVICE = { id: Buffer.from('8000000001020304', 'hex'), boots: 3, time: 1000 };

function v3(credentials, { type = PDU.trap, reportable = type === PDU.inform, ...engine } = {}) {
  const header = { id: 9, user: credentials.user, reportable, engine: { ...DEVICE, ...engine } };
  return seal(header, credentials, pdu(type));
}

async function listen(options = {}) {
  const seen = [];
  const receiver = await startReceiver({
    host: LOOPBACK,
    port: 0,
    users: () => [nocPrivate, nocDes],
    onNotification: async (notification) => seen.push(notification) > 0,
    engineId: OWN_ENGINE,
    ...options,
  });
  onTestFinished(() => receiver.close());
  const sender = await startPeer();
  let sent = 0;
  /** In batches that fit the smallest socket buffer, each read before the next is sent. */
  async function send(...datagrams) {
    for (let at = 0; at < datagrams.length; at += 100) {
      const batch = datagrams.slice(at, at + 100);
      await Promise.all(batch.map((datagram) => sender.send(datagram, receiver.port)));
      sent += batch.length;
      await eventually(() => expect(receiver.statistics().received).toBe(sent));
    }
  }
  const answer = (position, keys) => eventually(() => readMessage(sender.received[position], keys));
  return { receiver, seen, sender, send, answer };
}

const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 1 });

test('a v1 trap keeps an agent address of 0.0.0.0 beside its real source', async () => {
  const { seen, sender, send } = await listen();
  await send(V1_TRAP);
  expect(seen).toMatchObject([
    {
      trapOid: LINK_DOWN,
      agentAddress: '0.0.0.0',
      source: { address: LOOPBACK, port: sender.port },
    },
  ]);
  expect(seen[0].matches({ version: '2c', community: 'public' })).toBe(true);
  expect(seen[0].matches({ version: '1', community: 'other' })).toBe(false);
});

test('a v1 trap with an empty agent address and an unpadded uptime is read', async () => {
  const { seen, send } = await listen();
  const trap = element(0xa4, hex('06012b 4000 020102 020100 430180'), V1_TRAP.subarray(-19));
  await send(encodeCommunityMessage('1', 'public', trap));
  expect(seen).toMatchObject([
    {
      trapOid: LINK_DOWN,
      agentAddress: '0.0.0.0',
      uptime: 128,
      varbinds: [{ value: { value: 7 } }],
    },
  ]);
});

test('a port in use is refused with the code of the system', async () => {
  const { port } = await startPeer();
  await expect(listen({ port })).rejects.toMatchObject({ code: 'EADDRINUSE' });
});

describe('an inform', () => {
  test('is acknowledged once stored, and not before', async () => {
    let store;
    const onNotification = () => new Promise((resolve) => (store = resolve));
    const { sender, send, answer } = await listen({ onNotification });
    await send(v2c(PDU.inform));
    await send(Buffer.from('gives an early answer time to arrive'));
    expect(sender.received).toEqual([]);
    store(true);
    expect((await answer(0)).pdu).toMatchObject({
      type: PDU.response,
      id: 77,
      encodedBindings,
    });
  });

  test('is not acknowledged if it was refused or the store failed', async () => {
    const onNotification = vi
      .fn()
      .mockResolvedValueOnce(false)
      .mockRejectedValueOnce(new Error('disk full'))
      .mockResolvedValue(true);
    const { receiver, send, answer } = await listen({ onNotification });
    const last = encodePdu(78, { type: PDU.inform, encodedBindings });
    await send(v2c(PDU.inform), v2c(PDU.inform), v2c(PDU.trap));
    await send(encodeCommunityMessage('2c', 'public', last));
    expect((await answer(0)).pdu.id).toBe(78);
    expect(receiver.statistics()).toMatchObject({ refused: 1, failed: 1, stored: 2 });
  });

  test('that is being stored at shutdown is still acknowledged', async () => {
    let store;
    const onNotification = () => new Promise((resolve) => (store = resolve));
    const { receiver, send, answer } = await listen({ onNotification });
    await send(v2c(PDU.inform));
    const closed = receiver.close();
    store(true);
    await closed;
    expect((await answer(0)).pdu.id).toBe(77);
  });

  test.each([
    ['v2c', (inform) => encodeCommunityMessage('2c', 'public', inform)],
    ...[noc, nocPrivate, nocDes].map((keys) => [
      `v3 with ${keys.privProtocol ?? 'no privacy'}`,
      (inform) =>
        seal(
          { id: 9, user: keys.user, engine: { id: OWN_ENGINE, boots: 1, time: 0 } },
          keys,
          inform,
        ),
      keys,
    ]),
  ])('over %s is not lost for an odd value or id', async (_, wrap, keys) => {
    const { seen, send, answer } = await listen({ users: () => [keys] });
    const odd = ['4000', '470101', '020500ffffffff'].map((value) => varbind([1, 3], hex(value)));
    const all = Buffer.concat([...odd, encodedBindings]);
    await send(wrap(encodePdu(2 ** 32 - 1, { type: PDU.inform, encodedBindings: all })));
    expect(seen[0].varbinds.map(({ value }) => value.value)).toEqual([2 ** 32 - 1, 7]);
    expect((await answer(0, keys)).pdu).toMatchObject({ type: PDU.response, id: -1 });
  });

  test.each([nocPrivate, { user: 'stranger' }, { user: '' }])(
    'from $user to another engine is told ours, and not acknowledged',
    async (credentials) => {
      const { seen, send, answer } = await listen({ engineBoots: 5 });
      await send(v3(credentials, { type: PDU.inform }));
      expect(await answer(0)).toMatchObject({
        id: 9,
        engine: { id: OWN_ENGINE, boots: 5 },
        pdu: { type: PDU.report, bindings: [{ oid: parseOid(REPORTS.unknownEngine) }] },
      });
      expect(seen).toEqual([]);
    },
  );

  test('over v3 is told our time if it is off it, and accepted when on it', async () => {
    const { seen, send, answer } = await listen();
    await send(v3(nocPrivate, { type: PDU.inform, id: OWN_ENGINE }));
    const report = await answer(0, noc);
    const [reason] = report.pdu.bindings;
    expect([report.level, formatOid(reason.oid)]).toEqual(['authNoPriv', REPORTS.notInTimeWindow]);
    expect(seen).toEqual([]);

    await send(v3(nocPrivate, { type: PDU.inform, ...report.engine }));
    expect((await answer(1, nocPrivate)).pdu.type).toBe(PDU.response);
  });
});

describe('a v3 trap', () => {
  test('below the level of its user is dropped', async () => {
    const { receiver, seen, send } = await listen();
    await send(v3({ user: 'noc' }), v3(noc));
    expect(seen).toEqual([]);
    expect(receiver.statistics().unauthenticated).toBe(2);
  });

  test('matches only the device whose keys it used, among several with one user name', async () => {
    const devices = [
      { version: '3', user: 'noc' },
      nocPrivate,
      { ...nocPrivate, authKey: 'second-secret' },
      { ...nocPrivate, privKey: 'third-secret' },
    ];
    const { seen, send } = await listen({ users: () => devices });
    await send(...devices.map((credentials) => v3(credentials)));
    expect(seen.map(({ matches }) => devices.filter(matches))).toEqual(devices.map((one) => [one]));
    expect(JSON.stringify(seen)).not.toContain('secret');
  });

  test('is judged by the users of the moment', async () => {
    let users = [];
    const { receiver, send } = await listen({ users: () => users });
    for (users of [[], [noc], []]) await send(v3(noc));
    expect(receiver.statistics()).toMatchObject({ stored: 1, unauthenticated: 2 });
  });

  test('is taken even with the reportable flag set', async () => {
    const { seen, send } = await listen();
    await send(v3(nocPrivate, { reportable: true }));
    expect(seen).toHaveLength(1);
  });

  test.each([
    ['a little out of order', { time: 950 }, 'stored'],
    ['after a reboot', { boots: 4, time: 1 }, 'stored'],
    ['from more than 150 seconds before the last', { time: 849 }, 'untimely'],
    ['from before the last reboot', { boots: 2, time: 5000 }, 'untimely'],
  ])('%s counts as %s', async (_, stamp, outcome) => {
    const { receiver, send } = await listen();
    await send(v3(nocPrivate));
    const before = receiver.statistics()[outcome];
    await send(v3(nocPrivate, stamp));
    expect(receiver.statistics()[outcome]).toBe(before + 1);
  });

  test('with a forged time cannot lock out the real sender', async () => {
    const { seen, send } = await listen();
    await send(v3({ ...nocPrivate, authKey: 'guess' }, { boots: 99 }), v3(nocPrivate));
    expect(seen).toHaveLength(1);
  });
});

test('past its limit the receiver sheds and counts, and then recovers', async () => {
  let release;
  const stalled = new Promise((resolve) => (release = resolve));
  const { receiver, send } = await listen({ maxPending: 10, onNotification: () => stalled });
  await send(...Array(25).fill(v2c(PDU.trap)));
  expect(receiver.statistics()).toMatchObject({ pending: 10, shed: 15 });
  release(true);
  await send(v2c(PDU.trap));
  expect(receiver.statistics()).toMatchObject({ pending: 0, stored: 11, shed: 15 });
});

describe('damaged datagrams', () => {
  test.each([
    ['v1 trap', V1_TRAP],
    ['v2c trap', v2c(PDU.trap)],
    ['v2c inform', v2c(PDU.inform)],
    ['v3 inform', v3(nocPrivate, { type: PDU.inform, id: OWN_ENGINE })],
    ['v3 trap without keys', v3({ user: 'open' })],
  ])('from a %s neither throw nor stop the receiver', async (_, datagram) => {
    const users = () => [nocPrivate, { version: '3', user: 'open' }];
    const { receiver, seen, send } = await listen({ users });
    await send(...damaged(datagram));
    expect(receiver.statistics().failed).toBe(0);
    expect(receiver.statistics().malformed).toBeGreaterThanOrEqual(datagram.length);
    seen.length = 0;
    await send(v3(nocPrivate));
    expect(seen).toHaveLength(1);
  });

  test.each([nocPrivate, nocDes])('never pass as authentic under $privProtocol', async (user) => {
    const { receiver, seen, send } = await listen();
    await send(...damaged(v3(user)));
    expect(seen).toEqual([]);
    expect(receiver.statistics().failed).toBe(0);
  });
});

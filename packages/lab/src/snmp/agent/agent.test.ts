import { describe, expect, test } from 'vitest';
import { atmSwitch } from '../../networks/builders';
import { seededFraction } from '../../simulation/seeded-fraction';
import { descriptor, labWith, link } from '../../testing/fixture';
import { readable, varbind } from '../../testing/manager';
import { encodeMessage } from '../wire/message';

const GET = { type: 'get' };
const SET = { type: 'set' };
const bulk = (maxRepetitions) => ({ type: 'getBulk', nonRepeaters: 0, maxRepetitions });
const names = (bindings) => bindings.map(([name]) => name);
const start = (options = {}) => labWith([atmSwitch('a', options)]);

describe('reading', () => {
  test('v2c tells a missing object from a missing instance', async () => {
    const { get } = await start();
    expect(await get('sysName.1')).toBe('noSuchInstance');
    expect(await get('avIdslSegments.1')).toBe('noSuchObject');
  });

  test('v1 fails the whole request, naming the object, and has no Counter64', async () => {
    const { manager, device } = await start({ version: '1' });
    const reply = await manager.request(device, GET, [
      varbind('sysName.0'),
      varbind('ifHCInOctets.1'),
    ]);
    expect(reply).toMatchObject({ status: 'noSuchName', errorIndex: 2 });
    expect(await manager.isAnswered(device, GET, [varbind('sysName.0')], { version: '2c' })).toBe(
      false,
    );
  });

  test('GETBULK gives the non-repeaters once and the rest side by side', async () => {
    const { manager, device } = await start();
    expect(await manager.bulk(device, ['sysName', 'ifIndex', 'ifName'], 2, 1)).toEqual([
      ['sysName.0', 'a'],
      ['ifIndex.1', 1],
      ['ifName.1', 'ATM1/1'],
      ['ifIndex.2', 2],
      ['ifName.2', 'ATM1/2'],
    ]);
  });

  test('GETBULK fills its packet and no more, and stops at the end of the view', async () => {
    const { manager, device } = await start({ vcls: 400 });
    await manager.bulk(device, ['atmVclOperStatus'], 2 ** 31 - 1);
    expect(manager.received[0].bytes.length).toSatisfy((size) => size > 1430 && size <= 1472);
    const { bindings } = await manager.request(device, bulk(50), [
      { oid: [2, 0], value: { type: 'Null' } },
    ]);
    expect(bindings).toEqual([{ oid: [2, 0], value: { type: 'endOfMibView' } }]);
  });

  test('each read of an IndexNext object uses up an index, and skips those in use', async () => {
    const { get, set } = await start();
    await set(descriptor(2, 'atmNoClpNoScr', [10]));
    const next = () => get('atmTrafficDescrParamIndexNext.0');
    expect([await next(), await next(), await next()]).toEqual([1, 3, 4]);
  });

  test('a wrong community gets silence and a trap, and the read community cannot write', async () => {
    const { manager, device } = await start();
    expect(await manager.isAnswered(device, GET, [varbind('sysName.0')], { community: 'x' })).toBe(
      false,
    );
    const [trap] = await manager.traps(device);
    expect(readable(trap.bindings[1])).toEqual(['snmpTrapOID.0', '1.3.6.1.6.3.1.1.5.5']);
    expect(await manager.set(device, { 'sysName.0': 'b' }, { community: 'public' })).toBe(
      'noAccess at sysName.0',
    );
  });

  test('damaged requests leave the agent answering', async () => {
    const { manager, device, get } = await start();
    const values = { ...descriptor(1, 'atmNoClpNoScr', [10]), ...link('1.0.40'), 'ifAlias.1': 'x' };
    const bindings = Object.entries(values).map(([name, value]) => varbind(name, value));
    const { bytes } = encodeMessage({
      version: '2c',
      community: 'private',
      ...SET,
      id: -0x12345678,
      bindings,
    });
    for (let i = 0; i < 2000; i++) {
      const pick = (what, size) => Math.floor(seededFraction(i, what) * size);
      await manager.sendBytes(device, bytes.with(pick('place', bytes.length), pick('octet', 256)));
      if (i % 20 === 0) expect(await get('sysServices.0')).toBe(2);
    }
    expect(
      await manager.bulk(device, ['atmTrafficDescrType', 'atmVclAdminStatus'], 10),
    ).toHaveLength(20);
  });
});

describe('SET', () => {
  const integer = (value) => ({ type: 'Integer', value });
  const text = (length) => ({ type: 'OctetString', value: new Uint8Array(length).fill(65) });

  test.each([
    ['sysDescr.0', text(1), 'notWritable', 'noSuchName'],
    ['ifAlias.1', integer(1), 'wrongType', 'badValue'],
    ['ifAlias.1', text(65), 'wrongLength', 'badValue'],
    ['ifAdminStatus.1', integer(9), 'wrongValue', 'badValue'],
    ['ifAlias.77', text(1), 'noCreation', 'noSuchName'],
    ['atmVclRowStatus.1.0', integer(5), 'noCreation', 'noSuchName'],
    ['atmVclAdminStatus.1.0.40', integer(1), 'inconsistentName', 'noSuchName'],
    ['atmVclRowStatus.1.0.40', integer(1), 'inconsistentValue', 'badValue'],
  ])(
    '%s is refused, in both versions, and nothing is applied (%#)',
    async (name, value, v2, v1) => {
      const { manager, device } = await start();
      const before = device.configuration();
      const bindings = [varbind('sysName.0', 'b'), { ...varbind(name), value }];
      expect(await manager.request(device, SET, bindings)).toMatchObject({
        status: v2,
        errorIndex: 2,
      });
      expect(await manager.request(device, SET, bindings, { version: '1' })).toMatchObject({
        status: v1,
        errorIndex: 2,
      });
      expect(device.configuration()).toEqual(before);
    },
  );

  test('RowStatus follows the state diagram of RFC 2579', async () => {
    const { get, set } = await start();
    const status = 'atmVclRowStatus.1.0.40';
    const attempt = async (value) => [
      (await set({ [status]: value })).split(' ')[0],
      await get(status),
    ];
    await set(descriptor(1, 'atmNoClpNoScr', [10]));
    expect(await attempt('createAndGo')).toEqual(['inconsistentValue', 'noSuchInstance']);
    expect(await attempt('destroy')).toEqual(['noError', 'noSuchInstance']);
    expect(await attempt('createAndWait')).toEqual(['noError', 'notReady']);
    expect(await attempt('createAndWait')).toEqual(['inconsistentValue', 'notReady']);
    expect(await attempt('active')).toEqual(['inconsistentValue', 'notReady']);
    expect(await attempt('notInService')).toEqual(['inconsistentValue', 'notReady']);
    await set({
      'atmVclReceiveTrafficDescrIndex.1.0.40': 1,
      'atmVclTransmitTrafficDescrIndex.1.0.40': 1,
    });
    expect(await attempt('notReady')).toEqual(['wrongValue', 'notInService']);
    expect(await attempt('active')).toEqual(['noError', 'active']);
    expect(await attempt('notInService')).toEqual(['noError', 'notInService']);
    expect(await attempt('destroy')).toEqual(['noError', 'noSuchInstance']);
  });

  test.each([
    ['createAndGo', 'createAndWait'],
    ['createAndGo', 'notInService'],
    ['createAndWait', 'createAndGo'],
  ])('an agent that takes only %s answers %s with wrongValue', async (rowCreation, value) => {
    const { set } = await start({ rowCreation });
    expect(await set({ 'atmTrafficDescrRowStatus.1': value })).toBe(
      'wrongValue at atmTrafficDescrRowStatus.1',
    );
  });

  test.each([
    [{ refuse: 'genErr' }, 'refused', true, false],
    ['lose-request', 'lost', false, false],
    ['lose-reply', 'applied', false, false],
    ['silent-before', 'lost', false, true],
    ['silent-after', 'applied', false, true],
  ])('an interceptor that says %j leaves the SET %s', async (fault, outcome, replied, silent) => {
    const { manager, device, get } = await start();
    device.interceptSets(() => fault);
    const id = await manager.send(device, SET, [varbind('sysName.0', 'b')]);
    await expect
      .poll(() => device.sets, { timeout: 60_000 })
      .toMatchObject([
        {
          number: 1,
          outcome,
          replied,
          varbinds: [{ table: 'system', name: 'sysName', instance: '0', value: 'b' }],
        },
      ]);
    expect(device.silent).toBe(silent);
    device.silent = false;
    expect(await get('sysName.0')).toBe(outcome === 'applied' ? 'b' : 'a');
    expect(manager.replyTo(id)?.status).toBe(fault.refuse);
  });
});

describe('quirks', () => {
  test.each([
    [{ loop: { table: 'ifTable', afterRows: 2, cycle: 1 } }, [1, 2, 2, 2]],
    [{ loop: { table: 'ifTable', afterRows: 3, cycle: 2 } }, [1, 2, 3, 2]],
    [{ stall: { table: 'ifTable', afterRows: 2, reply: 'empty' } }, [1, 2]],
    [{ malformedRowIn: 'ifTable' }, [1, '1.1', 2, 3]],
    [{ surplusVarbinds: 1 }, [1, 2, 3, 4, 5]],
  ])('%j bends a walk', async (quirks, instances) => {
    const { manager, device } = await start({ quirks });
    expect(names(await manager.bulk(device, ['ifIndex'], 4))).toEqual(
      instances.map((i) => `ifIndex.${i}`),
    );
  });

  test.each([
    { ignoreGetBulk: true },
    { oversize: 'drop' },
    { stall: { table: 'ifTable', afterRows: 2, reply: 'none' } },
  ])('%j leaves a GETBULK unanswered', async (quirks) => {
    const { manager, device } = await start({ quirks });
    expect(await manager.isAnswered(device, bulk(500), [varbind('ifIndex.2')])).toBe(false);
  });

  test('replies can be empty, tooBig, cut in mid-row, or about another object', async () => {
    const { manager, device } = await start({
      quirks: {
        oversize: 'tooBig',
        cutBulkMidRow: true,
        wrongOid: true,
        stall: { table: 'atmInterfaceConfTable', afterRows: 1, reply: 'empty' },
      },
    });
    expect(await manager.bulk(device, ['atmInterfaceMaxVpcs.1'], 5)).toEqual([]);
    expect(await manager.request(device, bulk(100), [varbind('ifIndex')])).toMatchObject({
      status: 'tooBig',
      bindings: [],
    });
    expect(names(await manager.bulk(device, ['ifIndex', 'ifName'], 2))).toEqual([
      'ifIndex.1',
      'ifName.1',
      'ifIndex.2',
    ]);
    expect(await manager.get(device, 'sysName.0')).toBe('Lab');
  });

  test('values can be wrongly typed, padded, encoded or ranged', async () => {
    const { manager, device } = await start({
      location: 'Å',
      quirks: {
        gaugeForInteger: true,
        unpaddedCounters: true,
        counterOffset: 2 ** 32 - 1,
        latin1Text: true,
        nulTerminatedText: true,
        overrides: { 'ifOperStatus.1': { type: 'Integer', value: 99 } },
        missingObjects: ['sysContact'],
      },
    });
    const asked = [
      'sysServices.0',
      'ifInOctets.1',
      'sysLocation.0',
      'ifOperStatus.1',
      'sysContact.0',
    ];
    const { bindings } = await manager.request(
      device,
      GET,
      asked.map((name) => varbind(name)),
    );
    expect(bindings.map(({ value }) => value)).toEqual([
      { type: 'Gauge32', value: 2 },
      { type: 'Counter32', value: -1 },
      { type: 'OctetString', value: Uint8Array.of(0xc5, 0) },
      { type: 'Integer', value: 99 },
      { type: 'noSuchObject' },
    ]);
  });

  test('sysUpTime wraps at 2^32', async () => {
    const { get, clock } = await start({ uptimeHours: 0, quirks: { uptimeOffset: 2 ** 32 - 100 } });
    clock.advance(3000);
    expect(await get('sysUpTime.0')).toBe(200);
  });

  test('a reply can follow junk, and come from a second socket', async () => {
    const { manager, device, get } = await start({
      quirks: { strayDatagram: 'truncated', replyFromSecondAddress: true },
    });
    await get('sysName.0');
    expect(manager.received.map(({ message }) => message?.type)).toEqual([undefined, 'response']);
    const { address, port } = manager.received[1].from;
    expect([address, port]).not.toEqual([device.host, device.port]);
  });

  test('a late reply is overtaken, and a busy agent drops what arrives meanwhile', async () => {
    const { manager, device, get } = await start({
      quirks: { lateReplies: { every: 2, ms: 600_000 } },
    });
    await get('sysName.0');
    expect(await manager.isAnswered(device, GET, [varbind('sysName.0')])).toBe(false);
    device.quirks.oneAtATime = true;
    await manager.send(device, SET, [varbind('sysName.0', 'b')]);
    // The agent reads its socket in the turn of the event loop after the datagram was sent.
    for (let turn = 0; turn < 5; turn++) await new Promise(setImmediate);
    expect(device.sets).toEqual([]);
  });
});

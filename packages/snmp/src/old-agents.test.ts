import { atmSwitch, startLab } from '@atm-console/lab';
import { catalogue } from '@atm-console/mib/builtin';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { connect } from './testing/peer';

const table = 'atmVclTable';
const vclTable = catalogue.table(table);
const [SYS_DESCR, SYS_CONTACT, SYS_NAME] = [1, 4, 5].map((n) => `1.3.6.1.2.1.1.${n}.0`);
const text = (value) => ({ type: 'OctetString', value: Buffer.from(value) });
/** For agents that the client can only see through by waiting. */
const SHORT = { timeoutMs: 400 };

async function startSwitch(quirks, { version = '2c', ...target } = {}) {
  const lab = await startLab({ devices: [atmSwitch('edge', { vcls: 60, version, quirks })] });
  onTestFinished(() => lab.close());
  const device = lab.device('edge');
  const reach = (traits) =>
    connect({ host: device.host, port: device.port, credentials: device.snmp, ...target }, traits);
  const whole = { rows: device.rows(table), malformed: [], complete: true };
  expect(whole.rows).toHaveLength(60);
  return { device, reach, whole, client: reach() };
}

test.each([
  ['is well-behaved', {}],
  ['has packets of 484 octets', { maxPacketSize: 484 }],
  ['cuts GETBULK replies in mid-row', { cutBulkMidRow: true }],
  ['sends surplus varbinds', { surplusVarbinds: 5 }],
  ['sends Gauge32 for INTEGER', { gaugeForInteger: true }],
])('the whole table is read from an agent that %s', async (_, quirks) => {
  const { client, whole } = await startSwitch(quirks);
  expect(await client.walk(vclTable)).toEqual(whole);
  expect(client.learnt().traits).toEqual({});
});

describe.each(['1', '2c'])('over SNMPv%s', (version) => {
  test('the table is read in packets too small for one row', async () => {
    const { client, whole } = await startSwitch({ maxPacketSize: 200 }, { version });
    expect(await client.walk(vclTable)).toEqual(whole);
  });

  test('a table past the end of the MIB costs one request', async () => {
    const { client } = await startSwitch({}, { version });
    const walk = await client.walk(catalogue.table('avIdslStatusTable'));
    expect(walk).toEqual({ rows: [], malformed: [], complete: true, emptyUntil: null });
    expect(client.learnt().statistics.requests).toBe(1);
  });

  test('one missing object does not cost the others', async () => {
    const { client } = await startSwitch({ missingObjects: ['sysContact'] }, { version });
    expect(await client.get([SYS_CONTACT, SYS_NAME])).toEqual([undefined, text('edge')]);
  });

  test.each([
    ['repeats an OID', { loop: { table, afterRows: 20, cycle: 1 } }, /repeats itself/],
    ['cycles through a few', { loop: { table, afterRows: 20, cycle: 3 } }, /repeats itself/],
    ['sends no varbinds', { stall: { table, afterRows: 20, reply: 'empty' } }, /no value/],
    ['goes silent', { stall: { table, afterRows: 20, reply: 'none' } }, /No answer/],
  ])('an agent that %s in mid-walk leaves the earlier rows, incomplete', async (_, quirks, why) => {
    const { client, whole } = await startSwitch(quirks, { version, ...SHORT });
    const columns = ['atmVclOperStatus', 'atmVclRowStatus'];
    const { rows, complete, problem } = await client.walk(vclTable, { columns });
    expect([complete, problem]).toEqual([false, expect.stringMatching(why)]);
    expect(rows.length).toBeGreaterThan(10);
    expect(whole.rows.slice(0, rows.length)).toMatchObject(rows);
    expect(client.learnt().traits).toEqual({});
  });
});

test('a column that makes the agent hang is not taken for a size limit', async () => {
  // The search through a column that no row has runs into the stall at the first request.
  const { client } = await startSwitch({ stall: { table, afterRows: 20, reply: 'none' } }, SHORT);
  expect((await client.walk(vclTable)).problem).toMatch(/when asked for.*answers other requests/);
  expect(client.learnt().traits).toEqual({});
});

const fewer = { maxVarbinds: expect.any(Number) };

test.each([
  ['answers tooBig', { oversize: 'tooBig', maxPacketSize: 700 }, fewer],
  ['drops large replies', { oversize: 'drop', maxPacketSize: 700 }, fewer],
  ['drops even a reply of one row', { oversize: 'drop', maxPacketSize: 280 }, fewer],
  ['ignores GETBULK', { ignoreGetBulk: true }, { ignoresBulk: true }],
  ['takes one request at a time', { oneAtATime: true, replyDelayMs: 25 }, { oneAtATime: true }],
])('an agent that %s is read whole, and the next client knows how', async (_, quirks, traits) => {
  const { client, reach, whole } = await startSwitch(quirks, SHORT);
  expect(await client.walk(vclTable)).toEqual(whole);
  expect(client.learnt().traits).toEqual(traits);

  const next = reach(JSON.parse(JSON.stringify(client.learnt().traits)));
  expect(await next.walk(vclTable)).toEqual(whole);
  expect(next.learnt()).toMatchObject({ traits, statistics: { timeouts: 0 } });
});

test.each(['junk', 'empty', 'truncated', 'duplicate'])(
  'a stray datagram (%s) is dropped and counted',
  async (strayDatagram) => {
    const { client, whole } = await startSwitch({ strayDatagram });
    expect(await client.walk(vclTable)).toEqual(whole);
    const { requests } = client.learnt().statistics;
    await vi.waitFor(() => expect(client.learnt().statistics.dropped).toBe(requests), 20_000);
  },
);

test('a late reply is dropped and counted', async () => {
  const { client, whole } = await startSwitch({ lateReplies: { every: 9, ms: 1500 } }, SHORT);
  expect(await client.walk(vclTable)).toEqual(whole);
  await vi.waitFor(() => expect(client.learnt().statistics.dropped).toBeGreaterThan(0), 20_000);
  expect(client.learnt().traits).toEqual({});
});

test('the time-out says so when every reply is late', async () => {
  const { client } = await startSwitch({ replyDelayMs: 600 }, { ...SHORT, retries: 3 });
  await expect(client.get([SYS_NAME])).rejects.toThrow(/Raise the time-out/);
});

test('another object than was asked for is not taken as the answer', async () => {
  const { client } = await startSwitch({ wrongOid: true });
  await expect(client.get([SYS_DESCR])).rejects.toMatchObject({ kind: 'protocol' });
  expect(await client.walk(catalogue.table('system'))).toMatchObject({ rows: [], complete: false });
});

test('replies from a second address are taken only if that is allowed', async () => {
  const quirks = { replyFromSecondAddress: true };
  const strict = await startSwitch(quirks, SHORT);
  expect((await strict.client.walk(vclTable)).problem).toMatch(/another address, 127\./);
  const lenient = await startSwitch(quirks, { allowOtherSource: true });
  expect(await lenient.client.walk(vclTable)).toEqual(lenient.whole);
});

test('a row whose index has the wrong shape is reported, and the rest kept', async () => {
  const { client, whole } = await startSwitch({ malformedRowIn: table });
  const malformed = [expect.stringMatching(/^\d+(\.\d+){3}$/)];
  expect(await client.walk(vclTable)).toEqual({ ...whole, malformed });
});

test('a large counter without its leading zero, and odd text, are read rightly', async () => {
  const { client } = await startSwitch({
    unpaddedCounters: true,
    overrides: {
      ifInOctets: { type: 'Counter32', value: 4_000_000_000 },
      ifDescr: { type: 'OctetString', value: Buffer.from('Zürich\0', 'latin1') },
      ifOperStatus: { type: 'Integer', value: 99 },
    },
  });
  const { rows } = await client.walk(catalogue.table('ifTable'));
  expect(rows[0].values).toMatchObject({
    ifInOctets: 4_000_000_000,
    ifDescr: 'Zürich',
    ifOperStatus: 99,
  });
});

test('a SET whose reply is lost is applied once, and can be read back', async () => {
  const { client, device } = await startSwitch({ loseSetReplies: true }, { ...SHORT, retries: 3 });
  const set = client.set([{ oid: SYS_CONTACT, value: text('noc') }]);
  await expect(set).rejects.toMatchObject({ kind: 'timeout' });
  expect(await client.get([SYS_CONTACT])).toEqual([text('noc')]);
  expect(device.sets).toHaveLength(1);
});

test('a walk of a dead device costs one series of tries', async () => {
  const { client, device } = await startSwitch({}, SHORT);
  device.silent = true;
  expect(await client.walk(vclTable)).toMatchObject({ complete: false, failure: 'timeout' });
  expect(client.learnt()).toMatchObject({ traits: {}, statistics: { requests: 2 } });
});

import { catalogue } from '@atm-console/mib/builtin';
import { describe, expect, test } from 'vitest';
import { seededRandom } from './testing/damage';
import { connect, startPeer } from './testing/peer';
import { plainMib, readRequest, respond } from './testing/plain-agent.fixture';
import { PDU } from './testing/wire.fixture';

const GEN_ERR = 5;
const table = catalogue.table('aal5VccTable');
const vclTable = catalogue.table('atmVclTable');
const [crcErrors, timeOuts, oversized] = table.columns;
const counter = (value) => ({ type: 'Counter32', value });
const instances = (count) => Array.from({ length: count }, (_, n) => `${1 + (n >> 4)}.0.${n}`);
const instancesOf = ({ rows }) => rows.map(({ instance }) => instance);
const cells = (columns, rows) =>
  Object.fromEntries(
    columns.flatMap(({ oid }) => rows.map((row) => [`${oid}.${row}`, counter(7)])),
  );
const beyond = cells([{ oid: '1.3.6.1.4.1.99' }], instances(400));

/** `script` gets the honest varbinds, and returns the reply or nothing. */
async function startAgent(objects, script = respond, target = {}, traits = {}) {
  const lookUp = plainMib(objects);
  const requests = [];
  const { port } = await startPeer(async (datagram, reply) => {
    const request = readRequest(datagram);
    requests.push(request);
    const answer = await script(request, lookUp(request));
    if (answer) reply(answer);
  });
  const asked = () => requests.reduce((sum, each) => sum + each.oids.length * each.repetitions, 0);
  return { requests, asked, client: connect({ port, ...target }, traits) };
}

test('any sparse table is read exactly, wherever the agent cuts its replies', async () => {
  const below = seededRandom();
  for (let run = 0; run < 60; run++) {
    const room = 1 + below(70);
    const present = table.columns
      .map(() => below(5))
      .map((quarters) => instances(60).filter(() => below(4) < quarters));
    const objects = present.map((rows, at) => cells([table.columns[at]], rows));
    const { client } = await startAgent(
      Object.assign({}, ...objects, below(2) ? beyond : {}),
      (request, all) => respond(request, request.type === PDU.getBulk ? all.slice(0, room) : all),
    );
    const walk = await client.walk(table);
    expect(walk.complete).toBe(true);
    expect(instancesOf(walk)).toEqual(instances(60).filter((row) => present.flat().includes(row)));
    const found = table.columns.map(({ name }) =>
      instancesOf({ rows: walk.rows.filter(({ values }) => values[name] === 7) }),
    );
    expect(found).toEqual(present);
  }
});

describe('choosing what to read', () => {
  const objects = { ...cells(table.columns, [...instances(40), '11.0.1']), ...beyond };

  test('named columns come with the index objects', async () => {
    const { client } = await startAgent(objects);
    const { rows } = await client.walk(table, { columns: [timeOuts.name] });
    expect(rows[17]).toEqual({
      instance: '2.0.17',
      values: { ifIndex: 2, aal5VccVpi: 0, aal5VccVci: 17, aal5VccSarTimeOuts: 7 },
    });
  });

  test.each([
    ['1', instances(16)],
    ['2.0.17', ['2.0.17']],
    ['2.0.99', []],
    ['9', []],
  ])('the prefix %s gives just its rows', async (prefix, expected) => {
    const { client } = await startAgent(objects);
    const walk = await client.walk(table, { prefix });
    expect([walk.complete, instancesOf(walk)]).toEqual([true, expected]);
  });

  test('a table is incomplete with one row more than maxRows', async () => {
    const { client } = await startAgent(objects);
    expect((await client.walk(table, { maxRows: 41 })).complete).toBe(true);
    expect(await client.walk(table, { maxRows: 40 })).toMatchObject({
      complete: false,
      problem: expect.stringContaining('limit of 40 rows'),
    });
  });

  test('a scan’s digest changes with any value or instance, and only then', async () => {
    async function digestOf(cellsHeld) {
      const { client } = await startAgent({ ...cellsHeld, ...beyond });
      const scan = await client.scan(table, [crcErrors.name, timeOuts.name]);
      return scan.digest;
    }
    const usual = cells([crcErrors, timeOuts], ['1.0.5', '1.0.7']);
    const others = [
      { ...usual, [`${timeOuts.oid}.1.0.7`]: counter(8) },
      { ...usual, [`${timeOuts.oid}.1.0.6`]: counter(7) },
      cells([crcErrors, timeOuts], ['1.0.5', '1.0.8']),
      cells([crcErrors], ['1.0.5', '1.0.7']),
      cells([timeOuts], ['1.0.5', '1.0.7']),
    ];
    expect(new Set(await Promise.all([usual, ...others].map(digestOf))).size).toBe(6);
    expect(await digestOf({ ...usual, ...cells([oversized], ['1.0.5']) })).toBe(
      await digestOf(usual),
    );
  });

  test('an unknown column makes the walk incomplete rather than empty', async () => {
    const { client } = await startAgent(objects);
    expect(await client.walk(table, { columns: ['nonesuch'] })).toMatchObject({
      complete: false,
      problem: expect.stringContaining('nonesuch'),
    });
  });

  test('scalars are read with one GET, and a group that is absent has no row', async () => {
    const sysName = { type: 'OctetString', value: Buffer.from('core-1') };
    const { client, requests } = await startAgent({ '1.3.6.1.2.1.1.5.0': sysName });
    expect((await client.walk(catalogue.table('system'))).rows).toEqual([
      { instance: '0', values: { sysName: 'core-1' } },
    ]);
    expect(requests).toMatchObject([{ type: PDU.get }]);
    expect((await client.walk(catalogue.table('atmSoftPvcBaseGroup'))).rows).toEqual([]);
  });
});

describe('economy', () => {
  test.each([{}, { maxVarbinds: 8 }])('an absent table costs one request (%o)', async (traits) => {
    const { client, requests } = await startAgent(beyond, respond, {}, traits);
    expect(await client.walk(vclTable)).toEqual({
      rows: [],
      malformed: [],
      complete: true,
      emptyUntil: '1.3.6.1.4.1.99.1.0.0',
    });
    expect(requests).toHaveLength(1);
  });

  test('an absent column is asked for once', async () => {
    const { client, requests } = await startAgent(cells([crcErrors, oversized], instances(200)));
    await client.walk(table);
    const asked = requests.flatMap(({ oids }) => oids.map((oid) => oid.join('.')));
    expect(asked.filter((oid) => oid.startsWith(timeOuts.oid))).toHaveLength(1);
  });

  test('a second walk asks for one cell past the end of each column', async () => {
    const { client, asked } = await startAgent({
      ...cells(table.columns, instances(90)),
      ...beyond,
    });
    await client.walk(table);
    const first = asked();
    await client.walk(table);
    expect(first).toBeLessThan(2 * 3 * 90);
    expect(asked() - first).toBe(3 * 91);
  });

  test('packets are nine tenths full over a large table', async () => {
    const room = 60;
    const { client, requests } = await startAgent(
      cells(vclTable.columns, instances(500)),
      (request, all) => respond(request, all.slice(0, room)),
    );
    expect((await client.walk(vclTable)).rows).toHaveLength(500);
    expect(requests.length * room * 0.9).toBeLessThan(500 * vclTable.columns.length);
  });
});

describe('trouble', () => {
  const objects = cells(vclTable.columns, instances(100));
  const SHORT = { timeoutMs: 400 };

  test('GETNEXT takes over where GETBULK is answered with an error', async () => {
    const { client } = await startAgent(objects, (request, all) =>
      request.type === PDU.getBulk ? respond(request, [], GEN_ERR) : respond(request, all),
    );
    expect(instancesOf(await client.walk(vclTable))).toEqual(instances(100));
  });

  test('a column whose successor skips the rest of the table does not hide the others', async () => {
    const [skipped] = plainMib(beyond)({ type: PDU.getNext, oids: [[1, 3]], repetitions: 1 });
    const { client, requests } = await startAgent(objects, (request, all) =>
      respond(request, requests.length === 1 ? all.with(0, skipped) : all),
    );
    expect(instancesOf(await client.walk(vclTable))).toEqual(instances(100));
  });

  test('a GETNEXT reply that leaves out a varbind does not end columns early', async () => {
    const { client } = await startAgent(objects, (request, all) => respond(request, all.slice(1)));
    expect((await client.walk(vclTable)).complete).toBe(false);
  });

  test.each([
    [2, 1],
    [2, 4],
    [3, 2],
    [9, 4],
    [2, 6],
    [2, 8],
  ])('losing datagrams from number %i on, %i in all, teaches nothing', async (first, count) => {
    let number = 0;
    const script = (request, all) =>
      ++number >= first && number < first + count ? null : respond(request, all);
    const { client } = await startAgent(objects, script, { ...SHORT, retries: 2 });
    const walk = await client.walk(vclTable);
    expect(walk.complete).toBe(count < 6);
    number = Infinity;
    expect(instancesOf(await client.walk(vclTable))).toEqual(instances(100));
    expect(client.learnt().traits).toEqual({});
  });

  test('an outage that spares only the probe is not taken for a size limit', async () => {
    const spared = [1, 3];
    let number = 0;
    const script = (request, all) =>
      ++number > 4 || spared.includes(number) ? respond(request, all) : null;
    const { client } = await startAgent(objects, script, { ...SHORT, maxInFlight: 1 });
    expect(instancesOf(await client.walk(vclTable))).toEqual(instances(100));
    expect(client.learnt().traits).toEqual({});
  });

  test('a last column that is never answered is not taken for a size limit', async () => {
    const poison = `${vclTable.columns.at(-1).oid}.`;
    const script = (request, all) =>
      request.oids.some((oid) => `${oid.join('.')}.`.startsWith(poison))
        ? null
        : respond(request, all);
    const { client } = await startAgent(objects, script, { timeoutMs: 200 });
    expect((await client.walk(vclTable)).problem).toContain(poison.slice(0, -1));
    expect(client.learnt().traits).toEqual({});
  });

  test('an agent that works through a queue slowly is waited for', async () => {
    let queue = Promise.resolve();
    const script = (request, all) => {
      queue = queue.then(() => new Promise((resolve) => setTimeout(resolve, 400)));
      return queue.then(() => respond(request, all));
    };
    const small = cells(vclTable.columns, instances(12));
    const { client } = await startAgent(small, script, { timeoutMs: 1000 });
    expect(instancesOf(await client.walk(vclTable))).toEqual(instances(12));
    expect(client.learnt()).toMatchObject({ traits: {}, statistics: { timeouts: 0 } });
  });
});

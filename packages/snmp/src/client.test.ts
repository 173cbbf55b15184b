import { describe, expect, test, vi } from 'vitest';
import { damaged } from './testing/damage';
import { connect, startPeer } from './testing/peer';
import { plainMib, readRequest, respond } from './testing/plain-agent.fixture';
import { encodeBindings, PDU } from './testing/wire.fixture';

const [TOO_BIG, NO_SUCH_NAME, INCONSISTENT_VALUE] = [1, 2, 12];
const number = (value) => ({ type: 'Integer', value });
const oid = (n) => `1.3.6.1.4.1.99.${n}.0`;
const many = Array.from({ length: 300 }, (_, n) => n);
const lookUp = plainMib(Object.fromEntries(many.map((n) => [oid(n), number(n)])));
const honest = (request) => respond(request, lookUp(request));
const echo = ({ oids }) => oids.map((each) => encodeBindings([{ oid: each }]));
const SHORT = { timeoutMs: 300 };

async function startAgent(answer = honest, target = {}) {
  const requests = [];
  const { port } = await startPeer(async (datagram, reply) => {
    const request = readRequest(datagram);
    requests.push(request);
    for (const each of [(await answer(request)) ?? []].flat()) {
      reply(each);
      await new Promise(setImmediate);
    }
  });
  return { requests, port, client: connect({ port, ...target }) };
}

describe('get', () => {
  test('splits a long list, and keeps the order and the gaps', async () => {
    const { client, requests } = await startAgent();
    const values = await client.get([oid(999), ...many.map(oid)]);
    expect(values).toEqual([undefined, ...many.map(number)]);
    expect(Math.max(...requests.map(({ oids }) => oids.length))).toBeLessThan(60);
  });

  test('goes down to single objects for an agent that finds two too big', async () => {
    const { client } = await startAgent((request) =>
      request.oids.length > 1 ? respond(request, [], TOO_BIG) : honest(request),
    );
    expect(await client.get([1, 2, 3, 4, 5].map(oid))).toEqual([1, 2, 3, 4, 5].map(number));
    expect(client.learnt().traits).toEqual({});
  });

  test('reports one object that is too big by itself', async () => {
    const { client } = await startAgent((request) => respond(request, [], TOO_BIG));
    await expect(client.get([oid(1)])).rejects.toMatchObject({ refusal: { status: 'tooBig' } });
  });

  test('finds the missing object when noSuchName blames none', async () => {
    const { client } = await startAgent((request) =>
      request.oids.some((each) => each.includes(999))
        ? respond(request, echo(request), NO_SUCH_NAME)
        : honest(request),
    );
    expect(await client.get([1, 999, 3].map(oid))).toEqual([number(1), undefined, number(3)]);
  });

  test('does not take a reply without varbinds for absent objects', async () => {
    const { client } = await startAgent((request) => respond(request, []));
    await expect(client.get([oid(1)])).rejects.toMatchObject({ kind: 'protocol' });
  });

  test('refuses a malformed OID without sending', async () => {
    const { client } = await startAgent();
    await expect(client.get(['sysName.0'])).rejects.toThrow(/not an object identifier/);
    expect(client.learnt().statistics.requests).toBe(0);
  });
});

describe('set', () => {
  const varbinds = [1, 2].map((n) => ({ oid: oid(n), value: number(n) }));

  test('uses the write community, and names the status and the object of a refusal', async () => {
    const { client, requests } = await startAgent((request) =>
      respond(request, echo(request), INCONSISTENT_VALUE, 2),
    );
    await expect(client.set(varbinds)).rejects.toMatchObject({
      kind: 'refused',
      refusal: { status: 'inconsistentValue', oid: oid(2) },
    });
    expect(requests).toMatchObject([{ type: PDU.set, community: 'private' }]);
  });

  test.each([
    [5, 'genErr'],
    [16, 'authorizationError'],
    [18, 'inconsistentName'],
    [99, 'genErr'],
  ])('names the error status %i as RFC 3416 does: %s', async (code, status) => {
    const { client } = await startAgent((request) => respond(request, [], code));
    await expect(client.set(varbinds)).rejects.toMatchObject({ refusal: { status } });
  });

  test('is sent once, however many retries reads have', async () => {
    const { client } = await startAgent(() => undefined, { ...SHORT, retries: 5 });
    await expect(client.set(varbinds)).rejects.toThrow(/may or may not have been applied/);
    expect(client.learnt().statistics.requests).toBe(1);
  });

  test('that has left when the client closes is reported as uncertain', async () => {
    const { client } = await startAgent(() => client.close());
    await expect(client.set(varbinds)).rejects.toMatchObject({ kind: 'timeout' });
  });

  test('is not sent without a write community', async () => {
    const credentials = { version: '2c', community: 'public' };
    const { client } = await startAgent(honest, { credentials });
    await expect(client.set(varbinds)).rejects.toThrow(/no write community/);
    expect(client.learnt().statistics.requests).toBe(0);
  });

  test('is not confirmed by a response about other objects', async () => {
    const { client } = await startAgent((request) => respond(request, echo(request).reverse()));
    await expect(client.set(varbinds)).rejects.toMatchObject({ kind: 'protocol' });
  });
});

describe('a dead device', () => {
  test('costs one series of tries, teaches nothing, and says what to check', async () => {
    const credentials = { version: '2c', community: 'top-secret' };
    const { client, port } = await startAgent(() => null, { ...SHORT, retries: 2, credentials });
    const error = await client.get([oid(1)]).catch((caught) => caught);
    expect(error.kind).toBe('timeout');
    expect(error.message).toMatch(new RegExp(`${port}.*address.*UDP port.*community.*access list`));
    expect(`${error.stack} ${JSON.stringify(error)}`).not.toContain('top-secret');
    expect(client.learnt()).toEqual({
      traits: {},
      statistics: { requests: 3, timeouts: 3, dropped: 0 },
    });
  });

  test('fails all waiting reads with that one series, and is read again once back', async () => {
    let alive = false;
    const { client } = await startAgent((request) => (alive ? honest(request) : null), SHORT);
    const results = await Promise.allSettled(many.slice(0, 20).map((n) => client.get([oid(n)])));
    expect(new Set(results.map(({ reason }) => reason.kind))).toEqual(new Set(['timeout']));
    expect(client.learnt().statistics.requests).toBeLessThanOrEqual(4 + 1);
    alive = true;
    expect(await client.get([oid(1)])).toEqual([number(1)]);
  });
});

describe('replies', () => {
  test('from another port are dropped, and the time-out says where they come from', async () => {
    const other = await startPeer();
    const { port } = await startPeer(
      (datagram, _, from) => void other.send(honest(readRequest(datagram)), from.port),
    );
    await expect(connect({ port, ...SHORT }).get([oid(1)])).rejects.toThrow(
      `another address, 127.0.0.1:${other.port}`,
    );
    expect(await connect({ port, allowOtherSource: true }).get([oid(1)])).toEqual([number(1)]);
  });

  test('with another community are not taken', async () => {
    const { client } = await startAgent((request) => [
      respond({ ...request, community: 'other' }, []),
      honest(request),
    ]);
    expect(await client.get([oid(1)])).toEqual([number(1)]);
  });

  test('that are damaged in any way never throw or hang', async () => {
    const sample = { version: '2c', community: 'public', id: 2 ** 30, type: PDU.get };
    const read = { ...sample, repetitions: 1, oids: [[1, 3, 6, 1, 4, 1, 99, 1, 0]] };
    const variants = [...damaged(honest(read), 100)].length;
    let next = 0;
    const { client } = await startAgent((request) => {
      const [variant = []] = [...damaged(honest(request), 100)].slice(next++);
      return [variant, honest(request)].flat();
    });
    const outcomes = new Set();
    while (next < variants) {
      outcomes.add(await client.get([oid(1)]).then(Array.isArray, ({ name }) => name));
    }
    expect(outcomes).toEqual(new Set([true, 'SnmpError']));
  });

  test('that arrive while this process is stalled are not time-outs', async () => {
    const { port } = await startPeer((datagram, reply) => {
      reply(honest(readRequest(datagram)));
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2 * SHORT.timeoutMs);
    });
    const client = connect({ port, ...SHORT });
    await client.get([oid(1)]);
    expect(client.learnt().statistics.timeouts).toBe(0);
  });
});

describe('limits', () => {
  test.each([
    [{}, 4],
    [{ maxInFlight: 2 }, 2],
  ])('with %o, at most %i requests are in flight across calls', async (target, limit) => {
    let [inFlight, peak] = [0, 0];
    const { client } = await startAgent(async (request) => {
      peak = Math.max(peak, ++inFlight);
      await vi.waitFor(() => expect(peak).toBeGreaterThanOrEqual(limit), 20_000);
      await new Promise((resolve) => setTimeout(resolve, 10));
      inFlight--;
      return honest(request);
    }, target);
    await Promise.all(many.slice(0, 20).map((n) => client.get([oid(n)])));
    expect(peak).toBe(limit);
  });

  test('a rate cap spaces the requests', async () => {
    const { client } = await startAgent(honest, { maxRequestsPerSecond: 20 });
    const start = performance.now();
    await Promise.all(many.slice(0, 7).map((n) => client.get([oid(n)])));
    // A lower bound, which a loaded machine can only exceed: six gaps of 50 ms, less rounding.
    expect(performance.now() - start).toBeGreaterThan(250);
  });
});

test('closing fails the requests in flight, those waiting, and later ones', async () => {
  const { client, requests } = await startAgent(() => null, { maxInFlight: 1 });
  const results = Promise.allSettled([client.get([oid(1)]), client.get([oid(2)])]);
  await vi.waitFor(() => expect(requests).toHaveLength(1), 20_000);
  client.close();
  expect(await results).toMatchObject(Array(2).fill({ reason: { kind: 'network' } }));
  await expect(client.get([oid(1)])).rejects.toThrow(/closed/);
});

test('a request that the socket cannot send fails at once with the cause', async () => {
  const { client } = await startAgent();
  const value = { type: 'OctetString', value: Buffer.alloc(65_490) };
  await expect(client.set([{ oid: oid(1), value }])).rejects.toMatchObject({
    kind: 'network',
    message: expect.stringContaining('EMSGSIZE'),
  });
});

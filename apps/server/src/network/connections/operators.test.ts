import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectStoreToAgree } from '../../testing/agreement';
import { destroy, tidy, vc, writeLink } from '../../testing/change-kinds';
import { EXHAUSTIVE } from '../../testing/exhaustive';
import { AGENTS, SHARED } from '../../testing/site';
import { shareConsole, startSite } from '../../testing/start-site';

shareConsole();

const OPERATORS = 4;

const TRAFFICS = [
  SHARED,
  { category: 'cbr', pcr: 500 },
  { category: 'ubr', pcr: 500 },
  { category: 'nrtVbr', pcr: 4000, scr: 2000, mbs: 100 },
];

/** So few places that the operators collide, with each other and with the other customer. */
const place = fc.tuple(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 99, max: 102 }));
const action = fc.record({
  verb: fc.constantFrom(
    ...['join', 'join', 'tree', 'tree', 'path', 'terminate', 'call'],
    ...['traffic', 'traffic', 'take-down', 'bring-up', 'add', 'drop', 'delete'],
  ),
  places: fc.tuple(place, place, place),
  traffic: fc.constantFrom(...TRAFFICS),
  pick: fc.nat(),
});
const fault = fc.oneof(
  { weight: 12, arbitrary: fc.constant(undefined) },
  fc.constantFrom('lose-request', 'lose-reply', { refuse: 'resourceUnavailable' }),
);

async function requestFor(site, { verb, places, traffic, pick }) {
  const [from, to, third] = places.map(([port, vci]) => site.end(port, 0, vci));
  const [low, high] = places.map(([port, vpi]) => site.end(port, vpi));
  const create = (kind, ends) => ['POST', '/connections', { kind, level: 'vc', traffic, ...ends }];
  if (verb === 'join') return create('cross-connect', { from, to });
  if (verb === 'tree') return create('cross-connect', { from, leaves: [to, third] });
  if (verb === 'path') return create('cross-connect', { level: 'vp', from: low, to: high });
  if (verb === 'terminate') return create('terminated', { from });
  if (verb === 'call')
    return create('soft-pvc', { from, to: { atmAddress: '39'.padEnd(40, '0') } });

  const own = (await site.connections()).filter(({ origin }) => origin === 'console');
  const fitting = own.filter(({ multipoint }) => multipoint || !['add', 'drop'].includes(verb));
  const { id = 'none', leaves = [] } = fitting[pick % fitting.length] ?? {};
  const path = `/connections/${id}`;
  if (verb === 'traffic') return ['PATCH', path, { traffic }];
  if (verb === 'add') return ['POST', `${path}/leaves`, { to }];
  if (verb === 'drop') return ['DELETE', `${path}/leaves/${leaves[pick % leaves.length]?.key}`];
  return verb === 'delete' ? ['DELETE', path] : ['POST', `${path}/${verb}`];
}

/** Retries, newest first, every undo that the device refused. */
async function settle(site) {
  const { items } = await site.must('GET', '/changes?state=needs-attention');
  for (const { id } of items)
    expect((await site.must('POST', `/changes/${id}/retry`)).state).toBe('rolled-back');
}

test.each(AGENTS)('concurrent operators on %s leave store and lab agreeing', async (agent) => {
  const site = await startSite(agent);
  const pristine = site.device.configuration();
  const script = fc.array(action, { minLength: 10, maxLength: 10 });
  const scripts = fc.array(script, { minLength: OPERATORS, maxLength: OPERATORS });
  const faults = fc.array(fault, { minLength: 101, maxLength: 101 });
  const seed = 2515 + AGENTS.indexOf(agent);
  const statuses = [];

  const property = fc.asyncProperty(scripts, faults, async (operators, fates) => {
    const expected = new Set();
    site.device.interceptSets(({ number }) => fates[number % fates.length]);
    await Promise.all(
      operators.map(async (actions) => {
        for (const next of actions) {
          const [method, path, payload] = await requestFor(site, next);
          const { status, body } = await site.api(method, path, payload);
          expect([200, 201, 404, 409, 422, 502], body.detail).toContain(status);
          statuses.push(status);
          if (status === 201 && path === '/connections') expected.add(body.id);
          if (status === 200 && next.verb === 'delete') expected.delete(body.id);
        }
      }),
    );
    site.device.interceptSets();
    await settle(site);

    await expectStoreToAgree(site);
    const connections = await site.connections();
    const own = connections.filter(({ origin }) => origin === 'console');
    expect(new Set(own.map(({ id }) => id))).toEqual(expected);
    expect(connections.length - own.length).toBe(2);
    await site.poll();
    expect(await site.drift()).toEqual([]);

    await tidy(site);
    expect(site.device.configuration()).toEqual(pristine);
  });
  await fc.assert(property, { seed, numRuns: EXHAUSTIVE ? 20 : 1, endOnFailure: true });
  expect(statuses).toEqual(expect.arrayContaining([200, 201, 409]));
});

describe.each(AGENTS)('on %s', (agent) => {
  test('of two requests for one VPI/VCI exactly one wins', async () => {
    const site = await startSite(agent);
    const rival = { ...vc(site), to: site.end(3, 0, 101) };
    const answers = await Promise.all(
      [vc(site), rival].map((body) => site.api('POST', '/connections', body)),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([201, 409]);
    expect(answers.find(({ status }) => status === 409).body.errors[0].field).toBe('from.vci');
    expect(site.device.rows(`${site.prefix}VclTable`)).toHaveLength(4);
  });

  test('a row that someone else makes after the review gives 409 and survives', async () => {
    const site = await startSite(agent);
    const { digest } = await site.must('POST', '/connections?dryRun=true', vc(site));
    writeLink(site, site.link(1, 0, 101));
    const theirs = site.device.configuration();

    const answer = await site.api('POST', `/connections?reviewed=${digest}`, vc(site));
    expect(answer).toMatchObject({ status: 409, body: { errors: [{ field: 'to.vci' }] } });
    expect(site.device.sets).toEqual([]);
    expect(site.device.configuration()).toEqual(theirs);
  });

  test.each([
    ['before it is read', () => true, undefined],
    ['just ahead of our SET', (instance, wanted) => instance === wanted, undefined],
    ['while our SET is lost', (instance, wanted) => instance === wanted, 'lose-request'],
  ])('so does one made after the plan, %s', async (_, isMoment, fate) => {
    const site = await startSite(agent);
    const pristine = site.device.configuration();
    const [table, contested] = [`${site.prefix}VclTable`, site.link(1, 0, 101)];
    let theirs;
    site.device.interceptSets(({ varbinds: [{ instance }] }) => {
      if (theirs || !isMoment(instance, contested)) return undefined;
      writeLink(site, contested);
      theirs = site.device.configuration()[table][contested];
      return fate;
    });

    const answer = await site.api('POST', '/connections', vc(site));
    expect(answer).toMatchObject({ status: 409, body: { changeState: 'rolled-back' } });
    expect(site.device.configuration()[table][contested]).toEqual(theirs);
    destroy(site, table, contested);
    expect(site.device.configuration()).toEqual(pristine);
  });
});

test('of two soft PVCs to one far VPI/VCI exactly one wins', async () => {
  const site = await startSite();
  const far = await site.manageFar();
  const call = (vci) => ({ ...vc(site), kind: 'soft-pvc', from: site.end(1, 0, vci) });
  const answers = await Promise.all(
    [100, 101].map((vci) =>
      site.api('POST', '/connections', { ...call(vci), to: far.end(1, 2, 200) }),
    ),
  );
  expect(answers.map(({ status }) => status).sort()).toEqual([201, 409]);
});

test('the SETs of two changes on one device never mingle', async () => {
  const site = await startSite('createAndWait only');
  const vcis = [200, 201, 202, 203];
  await Promise.all(
    vcis.map((vci) =>
      site.create({ ...vc(site), from: site.end(1, 0, vci), to: site.end(2, 0, vci) }),
    ),
  );
  const written = site.device.sets
    .map(({ varbinds: [{ instance }] }) => Number(instance.split('.').at(-1)))
    .filter((vci) => vcis.includes(vci));
  expect(written.filter((vci, at) => vci !== written[at - 1]).sort()).toEqual(vcis);
});

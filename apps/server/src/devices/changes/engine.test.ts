import { sql } from 'kysely';
import { describe, expect, test } from 'vitest';
import { latestChange } from '../../testing/agreement';
import {
  destroy,
  openSoftPvcc,
  softPvcc,
  softTree,
  terminated,
  tree,
  vc,
  vp,
  writeLink,
} from '../../testing/change-kinds';
import { TEST_SERVER_URL } from '../../testing/database';
import { AGENTS } from '../../testing/site';
import { shareConsole, startSite, startSiteWithLowIndexes } from '../../testing/start-site';

shareConsole();

const REFUSAL = { refuse: 'resourceUnavailable' };

/** Gives the SETs with these numbers their faults, and sends the request. */
async function withFaults(site, faults, ...request) {
  site.device.interceptSets(({ number }) => faults[number]);
  const answer = await site.api(...request);
  site.device.interceptSets();
  site.device.silent = false;
  return answer;
}

const retry = (site, { body }) => site.must('POST', `/changes/${body.changeId}/retry`);
const statuses = (device) =>
  device.sets.flatMap(({ varbinds }) =>
    varbinds.filter(({ name }) => name.endsWith('RowStatus')).map(({ value }) => value),
  );

describe('a dry run', () => {
  test('sends no SET, uses up no index and leaves no change', async () => {
    const site = await startSite();
    await site.must('POST', '/connections?dryRun=true', vc(site));
    expect(site.device.sets).toEqual([]);
    expect((await site.must('GET', '/changes')).total).toBe(0);

    const indexOf = async (vci) => {
      await site.create({ ...vc(site), from: site.end(1, 0, vci), to: site.end(2, 0, vci) });
      return parseInt(site.device.sets.at(-1).varbinds[0].instance);
    };
    const first = await indexOf(200);
    await site.must('POST', '/connections?dryRun=true', vc(site));
    expect(await indexOf(201)).toBe(first + 1);
  });

  test.each(AGENTS)('on %s shows one command for each SET that follows', async (agent) => {
    const site = await startSite(agent);
    await site.create(vp(site));
    const { steps } = await site.must('POST', '/connections?dryRun=true', tree(site));
    const earlier = site.device.sets.length;
    await site.create(tree(site));

    const previewed = steps.flatMap(({ commands }) => commands.map((c) => c.match(/(?<=::)\w+/g)));
    const sent = site.device.sets.slice(earlier).map((set) => set.varbinds.map(({ name }) => name));
    // A row that waits may already hold some of the values, and those are not sent.
    expect(previewed).toEqual(sent.map((names) => expect.arrayContaining(names)));
    expect(JSON.stringify(steps)).not.toContain('private');
  });

  test('is refused at apply if other rows would now be removed', async () => {
    const site = await startSite();
    const path = `/connections/${(await site.create(tree(site))).id}`;
    const { digest } = await site.must('DELETE', `${path}?dryRun=true`);
    await site.must('POST', `${path}/leaves`, { to: site.end(3, 0, 103) });
    const before = site.device.configuration();

    expect((await site.api('DELETE', `${path}?reviewed=${digest}`)).status).toBe(409);
    expect(site.device.configuration()).toEqual(before);
  });
});

describe('the way of making rows', () => {
  test('is found by one refusal', async () => {
    const site = await startSite('createAndWait only');
    await site.create(vc(site));
    await site.create(vp(site));
    expect(statuses(site.device).filter((value) => value === 'createAndGo')).toHaveLength(1);
  });

  test.each([
    ['createAndGo', 'createAndWait'],
    ['createAndWait', 'createAndGo'],
  ])('is learnt anew when an agent stops taking %s', async (first, second) => {
    const site = await startSite();
    const refuse = (style) =>
      site.device.interceptSets(({ varbinds }) =>
        varbinds.some(({ value }) => value === style) ? { refuse: 'wrongValue' } : undefined,
      );
    refuse(second);
    const { id } = await site.create(vc(site));
    await site.must('DELETE', `/connections/${id}`);
    refuse(first);
    expect((await site.create(vc(site))).state).toBe('up');
  });

  test('is not blamed when the row itself is refused', async () => {
    const site = await startSite('createAndWait only');
    const { body } = await withFaults(site, { 2: REFUSAL }, 'POST', '/connections', vc(site));
    expect(body.detail).toContain('resourceUnavailable');
  });
});

describe('a failure', () => {
  test('names the step and the object, and the change shows each SET', async () => {
    const site = await startSite();
    const faults = { 1: 'lose-request', 2: 'lose-reply', 3: { ...REFUSAL, errorIndex: 2 } };
    const answer = await withFaults(site, faults, 'POST', '/connections?reason=Order+7', vc(site));
    expect(answer.status).toBe(502);
    expect(answer.body.detail).toMatch(
      /^Step 3 of 5, “Create VCL ATM1\/2 0\/100”, failed\. a refused atmVcl\w+DescrIndex with resourceUnavailable/,
    );

    const { reason, steps } = await latestChange(site);
    expect(reason).toBe('Order 7');
    expect(steps.map(({ sets }) => sets.map((set) => `${set.direction} ${set.outcome}`))).toEqual([
      [],
      ['apply request-lost', 'apply reply-lost', 'undo accepted'],
      ['apply refused'],
      [],
      [],
    ]);
  });

  test.each([
    ['RFC 2515', 'unknown', /ignores SETs\. Check its write community/],
    ['RFC 2515', 'public', /noAccess \(check the write community/],
    ['RFC 1695 over v1', 'public', /noSuchName .*check the write community/],
  ])('on %s with write community “%s” says what to check', async (agent, wrong, words) => {
    const site = await startSite(agent);
    const snmp = { ...site.device.snmp, writeCommunity: wrong };
    await site.must('PATCH', `/devices/${site.id}`, { snmp });
    const { status, body } = await site.api('POST', '/connections', vc(site));
    expect([status, body.changeState]).toEqual([502, 'rolled-back']);
    expect(body.detail).toMatch(words);
  });

  test('to read the device comes before any change', async () => {
    const site = await startSite();
    site.device.silent = true;
    const { status, body } = await site.api('POST', '/connections', vc(site));
    expect([status, body.detail]).toEqual([502, expect.stringContaining('nothing was changed')]);
    expect((await site.must('GET', '/changes')).total).toBe(0);
  });

  test('to suspend a row on an agent with no notInService says why', async () => {
    const site = await startSite('createAndGo only');
    await site.create(softPvcc(site));
    const path = `/devices/${site.id}/tables/atmSoftPVccTable/rows/${site.link(1, 0, 100)}.1`;
    const { body } = await site.api('PATCH', path, { values: { atmSoftPVccRetryLimit: 9 } });
    expect(body.detail).toContain('this agent cannot keep a row out of service');
  });

  test('to create a connection leaves no link to one that never was', async () => {
    const site = await startSite();
    await withFaults(site, { 2: REFUSAL }, 'POST', '/connections', vc(site));
    expect(await latestChange(site)).toMatchObject({ state: 'rolled-back', connectionId: null });
    const { id } = await site.create(vc(site));
    expect(await latestChange(site)).toMatchObject({ state: 'applied', connectionId: id });
  });

  test('of a second restart does not hide that the first was done', async () => {
    const site = await startSite();
    const { id } = await site.create(softTree(site));
    site.letCallsConnect();
    const { body } = await withFaults(site, { 2: REFUSAL }, 'POST', `/connections/${id}/restart`);
    expect(body.detail).toContain(
      '“Release leaf 1 and call again” was done, and cannot be undone.',
    );
    expect(body.detail).not.toContain('Everything is as it was');
  });

  test('of a restart that nothing confirms is left in doubt, and not repeated', async () => {
    const site = await startSite();
    const { id } = await site.create(softPvcc(site));
    site.letCallsConnect();
    const earlier = site.device.sets.length;
    const path = `/connections/${id}/restart`;
    const { body } = await withFaults(site, { 1: 'lose-request' }, 'POST', path);
    expect(body.detail).toContain('reading cannot show whether it acted');
    expect(site.device.sets).toHaveLength(earlier + 1);
  });

  test('of the journal stops the SET that it could not record', async () => {
    const site = await startSiteWithLowIndexes();
    const before = site.device.configuration();
    const { db } = site;
    const [fill, free] = TEST_SERVER_URL
      ? [
          sql`alter table change_steps add constraint disk check (position <> 3 or data like '%"pending"%')`,
          sql`alter table change_steps drop constraint disk`,
        ]
      : [
          sql`create trigger disk before update on change_steps when new.position = 3
            begin select raise(abort, 'disk full'); end`,
          sql`drop trigger disk`,
        ];
    await fill.execute(db);

    expect((await site.api('POST', '/connections', vc(site))).status).toBe(500);
    const written = site.device.sets.map(({ varbinds }) => varbinds[0].instance);
    expect(written).toEqual(['2', '2.0.100']);

    await free.execute(db);
    await site.poll();
    expect((await latestChange(site)).state).toBe('rolled-back');
    expect(site.device.configuration()).toEqual(before);
  });
});

describe('a change that needs attention', () => {
  test('says what is left, and settles by itself when the device answers a poll', async () => {
    const site = await startSiteWithLowIndexes();
    const before = site.device.configuration();
    await withFaults(site, { 2: 'silent-after' }, 'POST', '/connections', vc(site));
    expect((await latestChange(site)).leftovers).toMatchObject([
      { table: 'atmVclTable', instance: '2.0.100', certain: false },
      { table: 'atmTrafficDescrParamTable', instance: '2', certain: true },
    ]);

    await site.poll();
    expect((await latestChange(site)).state).toBe('rolled-back');
    expect(site.device.configuration()).toEqual(before);
  });

  test('keeps its rows from other changes until it is dismissed', async () => {
    const site = await startSite();
    const faults = { 3: REFUSAL, 4: REFUSAL };
    const { body } = await withFaults(site, faults, 'POST', '/connections', vc(site));
    const orphan = (await site.drift()).find(({ kind }) => kind === 'orphan-link');
    expect((await site.api('POST', `/drift/${orphan.id}/repair`)).status).toBe(409);

    const earlier = site.device.sets.length;
    const dismissed = await site.must('POST', `/changes/${body.changeId}/dismiss`);
    expect(dismissed).toMatchObject({ state: 'rolled-back', dismissedBy: expect.any(String) });
    await site.poll();
    expect(site.device.sets).toHaveLength(earlier);
    await site.must('POST', `/drift/${orphan.id}/repair`);
  });

  test('keeps the descriptor that its undo needs', async () => {
    const site = await startSite();
    const first = await site.create(vp(site));
    const second = await site.create(terminated(site));
    const edit = ['PATCH', `/connections/${second.id}`, { aal: { type: 'aal1' } }];
    const answer = await withFaults(site, { 2: REFUSAL, 3: REFUSAL }, ...edit);
    expect(answer.body.changeState).toBe('needs-attention');

    await site.must('DELETE', `/connections/${first.id}`);
    expect((await retry(site, answer)).state).toBe('rolled-back');
    expect(await site.drift()).toEqual([]);
  });

  test('still knows a descriptor for its own after putting it back', async () => {
    const site = await startSite();
    const pristine = site.device.configuration();
    const rates = [7, 8].map((pcr) => ({ category: 'ubr', pcr }));
    const { id } = await site.create({ ...vc(site), traffic: rates[0], reverseTraffic: rates[1] });
    await retry(
      site,
      await withFaults(site, { 5: 'silent-after' }, 'DELETE', `/connections/${id}`),
    );

    await site.must('DELETE', `/connections/${id}`);
    expect(site.device.configuration()).toEqual(pristine);
  });

  test('is not undone on a port that has been renumbered', async () => {
    const site = await startSite();
    const answer = await withFaults(site, { 3: 'silent-after' }, 'POST', '/connections', vc(site));
    site.device.reboot({ renumber: true });
    const earlier = site.device.sets.length;
    expect((await retry(site, answer)).problem).toContain('renumbered');
    expect(site.device.sets).toHaveLength(earlier);
  });
});

describe('an undo', () => {
  test.each([
    ['an active', { atmVclRowStatus: 'active' }, 'rolled-back'],
    ['a half-made', { atmVclRowStatus: 'notInService' }, 'needs-attention'],
  ])('leaves %s row that someone made where our SET never arrived', async (_, status, state) => {
    const site = await startSite('createAndWait only');
    await site.create(vp(site));
    const request = ['POST', '/connections', terminated(site)];
    const answer = await withFaults(site, { 1: 'silent-before' }, ...request);
    writeLink(site, '1.0.100');
    site.device.write('atmVclTable', '1.0.100', status);
    const theirs = site.device.configuration();

    expect((await retry(site, answer)).state).toBe(state);
    expect(site.device.configuration()).toEqual(theirs);
  });

  test('leaves our link once someone has joined it, which on Xylan would take theirs too', async () => {
    const site = await startSite('Xylan');
    const body = { ...vc(site), reverseTraffic: undefined };
    const answer = await withFaults(site, { 1: 'silent-after' }, 'POST', '/connections', body);
    writeLink(site, '3.3.0.50');
    site.device.write('atmxVcCrossConnectTable', '3.2.0.100.3.3.0.50', {
      atmxVcCrossConnectRowStatus: 'create',
    });
    const theirs = site.device.configuration();

    expect((await retry(site, answer)).problem).toContain('someone else has begun to use');
    expect(site.device.configuration()).toEqual(theirs);
  });

  test('gives a soft PVC’s link back the admin status that it hid', async () => {
    const site = await startSite();
    const { id } = await site.create(softPvcc(site));
    await withFaults(site, { 3: REFUSAL }, 'DELETE', `/connections/${id}`);
    destroy(site, 'atmSoftPVccTable', '1.0.100.1');
    expect(site.device.configuration().atmVclTable['1.0.100'].atmVclAdminStatus).toBe('up');
  });

  test('finishes a half-restored soft PVC whose far switch chooses', async () => {
    const site = await startSite('createAndWait only');
    const { id } = await site.create(openSoftPvcc(site));
    const before = site.device.configuration();
    const faults = { 2: REFUSAL, 3: 'silent-after' };
    await retry(site, await withFaults(site, faults, 'DELETE', `/connections/${id}`));
    expect(site.device.configuration()).toEqual(before);
  });

  test('removes a row that the agent made though it answered genErr', async () => {
    const site = await startSite();
    const before = site.device.configuration();
    site.device.interceptSets(({ number, varbinds }) => {
      if (number !== 2) return undefined;
      const values = Object.fromEntries(varbinds.map(({ name, value }) => [name, value]));
      site.device.write(varbinds[0].table, varbinds[0].instance, values);
      return { refuse: 'genErr' };
    });
    expect((await site.api('POST', '/connections', vc(site))).status).toBe(502);
    expect(site.device.configuration()).toEqual(before);
  });
});

test('a destroy that got no reply is not sent again to a row that took its place', async () => {
  const site = await startSite();
  const { id } = await site.create(terminated(site));
  site.device.interceptSets(({ number }) => {
    if (number > 1) return undefined;
    destroy(site, 'atmVclTable', '1.0.100');
    writeLink(site, '1.0.100');
    return 'lose-request';
  });
  expect((await site.api('DELETE', `/connections/${id}`)).status).toBe(409);
  expect(site.device.configuration().atmVclTable).toHaveProperty(['1.0.100']);
});

describe('an idempotency key', () => {
  const key = { 'idempotency-key': 'order-7' };

  test('makes one circuit of a double click, a retry and a retry after a restart', async () => {
    const site = await startSite();
    const send = () => site.api('POST', '/connections', vc(site), key);
    const answers = [...(await Promise.all([send(), send()])), await send()];
    await site.restart();
    answers.push(await send());

    const { id, changeId } = answers[0].body;
    for (const answer of answers)
      expect(answer).toMatchObject({ status: 201, body: { id, changeId } });
    expect(site.device.sets).toHaveLength(4);
  });

  test('answers a repeated delete as it did the first', async () => {
    const site = await startSite();
    const { id } = await site.create(vc(site));
    const send = () => site.must('DELETE', `/connections/${id}`, undefined, key);
    expect(await send()).toEqual(await send());
  });

  test('is refused for another request', async () => {
    const site = await startSite();
    await site.must('POST', '/connections', vc(site), key);
    expect((await site.api('POST', '/connections', vp(site), key)).status).toBe(422);
    expect(site.device.sets).toHaveLength(4);
  });

  test('runs its request again once a failure has been undone, and not before', async () => {
    const site = await startSite();
    const request = ['POST', '/connections', vc(site), key];
    const failed = await withFaults(site, { 3: REFUSAL, 4: REFUSAL }, ...request);
    expect((await site.api(...request)).body.changeId).toBe(failed.body.changeId);
    await retry(site, failed);
    expect((await site.api(...request)).status).toBe(201);
  });
});

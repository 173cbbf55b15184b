import { beforeAll, expect, test } from 'vitest';
import { expectAsPlanned, expectStoreToAgree, latestChange } from '../../testing/agreement';
import { CHANGE_KINDS, kindsOn } from '../../testing/change-kinds';
import { inTurn } from '../../testing/exhaustive';
import { startKillable } from '../../testing/killable';
import { buildServer } from '../../testing/server-process';
import { AGENTS, manage, siteNetwork } from '../../testing/site';

beforeAll(buildServer);

/** A server process, and a switch for each case, ready for that case's request. */
async function setUp(cases) {
  const networks = cases.map(({ agent }, n) => siteNetwork(`s${n}`, agent));
  const { surroundings, killAndRestart, recovered } = await startKillable(networks);
  const lanes = await Promise.all(
    cases.map(async ({ agent, kind, ...rest }, n) => {
      const site = await manage(`s${n}`, surroundings);
      const [method, path, body] = await kind.arrange(site);
      const request = [method, path, body, { 'idempotency-key': `key-${n}` }];
      return { ...rest, name: `${kind.name} on ${agent}`, site, request };
    }),
  );
  surroundings.clock.advance(1000);
  for (const lane of lanes) lane.before = lane.site.device.configuration();
  return { lanes, killAndRestart, recovered };
}

/** Resolves when the device has had this many SETs, the last of which it does not answer. */
const stallAt = (device, at, fault) =>
  new Promise((resolve) => {
    device.interceptSets(({ number }) => {
      if (number !== at) return undefined;
      resolve('stalled');
      return fault;
    });
  });

async function expectRolledBack({ name, site, before }) {
  const change = await latestChange(site);
  expect(change, name).toMatchObject({ state: 'rolled-back', leftovers: [] });
  expect(change.problem, name).toBe('The console stopped before the change had ended.');
  expect(site.device.configuration(), name).toEqual(before);
}

test('killed at any SET of any change, before or after it applies, the console undoes it', async () => {
  const cases = CHANGE_KINDS.flatMap((kind, n) => {
    const agents = AGENTS.filter((agent) => !kind.notOn.includes(agent));
    return inTurn(agents, n).flatMap((agent) =>
      inTurn([0, 1], n).map((phase) => ({ agent, kind, phase })),
    );
  });
  const { lanes, killAndRestart, recovered } = await setUp(cases);

  // Each round kills one SET later. A change with fewer SETs than that gets through, and is done.
  let remaining = lanes;
  for (let at = 1; remaining.length > 0; at++) {
    const stalled = [];
    await Promise.all(
      remaining.map(async (lane) => {
        const { name, site, request, before, phase } = lane;
        const stall = stallAt(site.device, at, (at + phase) % 2 ? 'lose-request' : 'lose-reply');
        const answer = await Promise.race([stall, site.api(...request).catch(() => 'cut off')]);
        if (answer === 'stalled') return stalled.push(lane);

        expect(at, name).toBeGreaterThan(1);
        expect(answer.status, `${name}: ${answer.body?.detail}`).toBeLessThan(300);
        expectAsPlanned(site, before, await latestChange(site));
        await expectStoreToAgree(site);
        await site.must('DELETE', `/devices/${site.id}`);
      }),
    );
    await killAndRestart();
    await recovered();
    await Promise.all(stalled.map(expectRolledBack));
    remaining = stalled;
  }
});

test('killed again while it undoes a change, the console still finishes the undo', async () => {
  const cases = AGENTS.flatMap((agent, n) => {
    const kind = kindsOn(agent).find(({ name }) => name === 'delete a multipoint cross-connect');
    return inTurn([1, 2, 3, 4], n).map((undoSet) => ({ agent, kind, undoSet }));
  });
  const { lanes, killAndRestart, recovered } = await setUp(cases);

  // Two cross-connects and three links are gone by the fifth SET.
  const stalls = lanes.map(({ site }) => stallAt(site.device, 5, 'lose-reply'));
  for (const { site, request } of lanes) site.api(...request).catch(() => 'cut off');
  await Promise.all(stalls);
  await killAndRestart(() =>
    Promise.all(lanes.map(({ site, undoSet }) => stallAt(site.device, undoSet, 'lose-reply'))),
  );
  await killAndRestart();
  await recovered();

  for (const lane of lanes) {
    await expectRolledBack(lane);
    await expectStoreToAgree(lane.site);
  }
});

import { expect, test } from 'vitest';
import {
  expectAllAsPlanned,
  expectLeftoversListed,
  expectStoreToAgree,
} from '../../testing/agreement';
import { EXHAUSTIVE, inTurn } from '../../testing/exhaustive';
import { manageRing, PVC_CHANGES, ringNetwork } from '../../testing/ring';
import { shareConsole, startSurroundings } from '../../testing/start-site';

shareConsole();

const FATAL = [{ refuse: 'resourceUnavailable' }, 'silent-before', 'silent-after'];

/** The console has learnt how slow makes rows, so that every attempt has the same SETs. */
async function startRing() {
  const ring = await manageRing(await startSurroundings(ringNetwork()));
  const { slow } = ring;
  await slow.create({
    ...ring.pvc({ path: undefined }),
    from: slow.end(3, 9, 90),
    to: slow.end(4, 9, 90),
  });
  return ring;
}

async function attempt(ring, request, faultFor) {
  ring.interceptSets(faultFor);
  const answer = await ring.api(...request);
  ring.interceptSets();
  for (const { device } of ring.sites) device.silent = false;
  return { answer, change: await ring.latestChange() };
}

/** By default every other SET, which still meets each switch and each kind of row. */
const STRIDE = EXHAUSTIVE ? 1 : 2;

const kinds = EXHAUSTIVE ? PVC_CHANGES : PVC_CHANGES.slice(0, 3);

test.each(kinds)(
  'over three dialects, $name ends as before or as planned, whichever SET meets a fault',
  async (kind) => {
    const ring = await startRing();
    const request = await kind.arrange(ring);
    const before = ring.configurations();
    const listed = (await ring.must('GET', '/connections')).items;
    const { steps } = await ring.must(request[0], `${request[1]}?dryRun=true`, request[2]);
    const count = steps.flatMap(({ commands }) => commands).length;
    expect(new Set(steps.map(({ deviceId }) => deviceId)).size).toBeGreaterThanOrEqual(3);

    for (let at = 1; at <= count; at += STRIDE) {
      for (const fault of inTurn(FATAL, at)) {
        const outcome = await attempt(ring, request, (number) =>
          number === at ? fault : undefined,
        );
        let { change } = outcome;
        expect(outcome.answer, `SET ${at}`).toMatchObject({
          status: 502,
          body: { changeState: change.state },
        });
        if (change.state === 'needs-attention') {
          for (const [position, site] of ring.sites.entries()) {
            const leftovers = change.leftovers.filter(({ deviceId }) => deviceId === site.id);
            expectLeftoversListed(site, before[position], { ...change, leftovers });
          }
          change = await ring.must('POST', `/changes/${change.id}/retry`);
        }
        expect(change, `SET ${at}`).toMatchObject({ state: 'rolled-back', leftovers: [] });
        expect(ring.configurations(), `SET ${at}`).toEqual(before);
      }
    }
    for (const site of ring.sites) await expectStoreToAgree(site);
    const shape = ({ id, state, drift, hops }) => [id, state, drift, hops.map(({ exit }) => exit)];
    expect((await ring.must('GET', '/connections')).items.map(shape)).toEqual(listed.map(shape));

    // Every SET is lost once, and then has its reply lost.
    const lossy = await attempt(ring, request, (number) =>
      number % 2 ? 'lose-request' : 'lose-reply',
    );
    expect(lossy.answer.status, lossy.answer.body.detail).toBeLessThan(300);
    await expectAllAsPlanned(ring.sites, before, lossy.change);
    expect((await ring.must('GET', '/drift')).items).toEqual([]);
  },
);

test('PVCs that cross the same switches in opposite directions are made and rerouted at once', async () => {
  const ring = await startRing();
  const { west, east, old, slow } = ring;
  const pristine = ring.configurations();
  const requests = [100, 101].flatMap((vci) => [
    ring.pvc({ from: west.end(3, 0, vci), to: east.end(3, 0, vci) }),
    ring.pvc({ from: east.end(4, 0, vci), to: west.end(4, 0, vci), path: ring.via(old).reverse() }),
  ]);

  const made = await Promise.all(requests.map(ring.create));
  const moved = await Promise.all(
    made.map(({ id }) =>
      ring.must('POST', `/connections/${id}/reroute`, { avoid: { nodeId: ring.nodeOf(old) } }),
    ),
  );
  expect(moved.map(({ state, hops }) => [state, hops[1].deviceId])).toEqual(
    Array(4).fill(['up', slow.id]),
  );
  await Promise.all(made.map(({ id }) => ring.must('DELETE', `/connections/${id}`)));
  expect(ring.configurations()).toEqual(pristine);
});

test('of two PVCs to one far VPI/VCI, exactly one is made', async () => {
  const ring = await startRing();
  const answers = await Promise.all(
    [100, 101].map((vci) =>
      ring.api('POST', '/connections', ring.pvc({ from: ring.west.end(3, 0, vci) })),
    ),
  );
  expect(answers.map(({ status }) => status).sort()).toEqual([201, 409]);
});

test('an undo that one switch refuses keeps its reason while the others are polled', async () => {
  const ring = await startRing();
  const { old, west } = ring;
  const sent = old.device.sets.length;
  ring.interceptSets((_, site) =>
    site === old && old.device.sets.length > sent ? FATAL[0] : undefined,
  );
  await ring.api('POST', '/connections', ring.pvc());
  const stuck = await ring.latestChange();
  expect(stuck).toMatchObject({ state: 'needs-attention', leftovers: [{ deviceId: old.id }] });

  await west.poll();
  expect(await ring.latestChange()).toEqual(stuck);
  ring.interceptSets();
  await old.poll();
  expect((await ring.latestChange()).state).toBe('rolled-back');
});

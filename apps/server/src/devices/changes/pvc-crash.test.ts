import { beforeAll, expect, test } from 'vitest';
import { expectStoreToAgree } from '../../testing/agreement';
import { EXHAUSTIVE } from '../../testing/exhaustive';
import { startKillable } from '../../testing/killable';
import { manageRing, PVC_CHANGES, ringNetwork } from '../../testing/ring';
import { buildServer } from '../../testing/server-process';

beforeAll(buildServer);

/** By default, one SET past the middle. A restart takes seconds. */
function setsToKillAt(count) {
  if (EXHAUSTIVE) return Array.from({ length: count }, (_, at) => at + 1);
  return [Math.ceil(count * 0.6)];
}

test('killed part of the way through a PVC, the console undoes it on every switch', async () => {
  const kinds = EXHAUSTIVE ? PVC_CHANGES : PVC_CHANGES.slice(0, 3);
  const { surroundings, killAndRestart, recovered } = await startKillable(
    kinds.map((_, n) => ringNetwork({}, `-${n}`)),
  );
  const lanes = await Promise.all(
    kinds.map(async ({ name, arrange }, n) => {
      const ring = await manageRing(surroundings, `-${n}`);
      const request = await arrange(ring);
      const { steps } = await ring.must(request[0], `${request[1]}?dryRun=true`, request[2]);
      const sets = setsToKillAt(steps.flatMap(({ commands }) => commands).length);
      return { name, ring, request, sets, before: ring.configurations() };
    }),
  );

  for (let round = 0; lanes.some(({ sets }) => sets[round]); round++) {
    const running = lanes.filter(({ sets }) => sets[round]);
    await Promise.all(
      running.map(
        ({ ring, request, sets }, n) =>
          new Promise((stalled, answered) => {
            ring.interceptSets((number) => {
              if (number !== sets[round]) return undefined;
              stalled(true);
              return (round + n) % 2 ? 'lose-request' : 'lose-reply';
            });
            ring.api(...request).then(answered, () => 'cut off');
          }),
      ),
    );
    await killAndRestart();
    await recovered();

    for (const { name, ring, before } of running) {
      expect(await ring.latestChange(), name).toMatchObject({
        state: 'rolled-back',
        leftovers: [],
      });
      expect(ring.configurations(), name).toEqual(before);
      for (const site of ring.sites) await expectStoreToAgree(site);
    }
  }
  expect((await lanes[0].ring.must('GET', '/drift')).items).toEqual([]);
});

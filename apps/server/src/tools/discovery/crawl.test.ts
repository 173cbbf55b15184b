import { expect, test } from 'vitest';
import { crawl } from './crawl';

/** A network without end, in which every device names five more. It exists only in memory. */
function endless({ wanted = () => true } = {}) {
  const surveyOf = (name) => ({
    name,
    pnniNodeIds: [],
    neighbours: [1, 2, 3, 4, 5].map((n) => ({ port: `p${n}`, host: `${name}.${n}` })),
  });
  const seen = { asked: 0, open: 0, mostOpen: 0 };
  const crawler = {
    async visit(host) {
      seen.asked++;
      seen.mostOpen = Math.max(seen.mostOpen, ++seen.open);
      await new Promise(setImmediate);
      seen.open--;
      return { status: 'new', neighbourhood: surveyOf(host) };
    },
    hostOf: () => undefined,
    record: async () => undefined,
    isWanted: async () => wanted(seen),
  };
  return {
    seen,
    run: (limit) => crawl({ name: 's', host: 's', neighbourhood: surveyOf('s') }, crawler, limit),
  };
}

test('a search keeps to its limits, and says that it left neighbours out', async () => {
  const { seen, run } = endless();
  expect(await run(100)).toBe(false);
  expect(seen).toMatchObject({ asked: 100, mostOpen: 8 });
});

test('a search that is no longer wanted asks nobody else', async () => {
  const { seen, run } = endless({ wanted: ({ asked }) => asked < 5 });
  await run(100);
  expect(seen.asked).toBe(5);
});

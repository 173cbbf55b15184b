import { expect, test } from 'vitest';
import { startShelf } from '../../technologies/idsl/shelf.fixture';

const DIAGNOSTICS = '/lines/401/diagnostics';
const snmp = { timeoutMs: 300, retries: 1 };

/** Sends a request whose nth SET meets a fault, lets the shelf answer again, and retries the undo. */
async function interrupted({ harness, device, call }, at, fault, path) {
  device.interceptSets(({ number }) => (number === at ? fault : undefined));
  const { body } = await call('DELETE', path);
  device.interceptSets();
  device.silent = false;
  const settled = await harness.api('POST', `/changes/${body.changeId}/retry`);
  return { meanwhile: body.changeState, change: settled.body };
}

test.each([
  ['silent-after', 'applied', 0],
  ['silent-before', 'rolled-back', 2],
])(
  'a release that meets a shelf %s ends as %s, once reading shows it',
  async (fault, state, code) => {
    const shelf = await startShelf({}, { snmp });
    await shelf.call('POST', DIAGNOSTICS, { kind: 'loopback', node: 1, minutes: 5 });
    const { meanwhile, change } = await interrupted(shelf, 1, fault, `${DIAGNOSTICS}/loopback`);
    expect(meanwhile).toBe('needs-attention');
    expect(change).toMatchObject({ state, leftovers: [] });
    expect(shelf.code()).toBe(code);
  },
);

test('a clearing that is cut short has its bit put back, and says that the counts are gone', async () => {
  const shelf = await startShelf({}, { snmp });
  const { change } = await interrupted(shelf, 2, 'silent-before', '/lines/401/statistics');
  expect(shelf.code()).toBe(0);
  expect(change.problem).toMatch(/“Clear the statistics of .*” was done, and cannot be undone/);
});

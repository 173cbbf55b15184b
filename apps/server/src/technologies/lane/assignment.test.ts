import { atmSwitch } from '@atm-console/lab';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { catalogue } from '@atm-console/mib/builtin';
import { POLICY_TYPES } from './directory';
import { addressOn, MAC, RED, startLane } from './network.fixture';

const NAMES = ['red', 'green', 'blue'];
const TYPES = { aflane8023: 'ethernet', aflane8025: 'token-ring' };
const { prefix } = atmSwitch('edge');

const macOf = (n) => `0200000000${n.toString(16).padStart(2, '0')}`;
const maybe = (...values) => fc.constantFrom(undefined, ...values);
const route = fc.record({ segment: fc.constantFrom(1, 2), bridge: fc.constantFrom(1, 2) });
const rule = fc.oneof(
  fc.nat(11).map((n) => ({ mac: macOf(n) })),
  // These masks keep the prefix and a few scattered bits of the ESI.
  fc.tuple(fc.nat(11), fc.nat(7)).map(([n, bits]) => ({
    address: `${prefix}${macOf(n)}ff`,
    mask: `${'ff'.repeat(13)}00000000000${bits}00`,
  })),
  route,
  fc.record({ frameSize: fc.constantFrom('max1516', 'max4544') }),
  fc.record({ name: fc.constantFrom('', 'alias', ...NAMES) }),
);
const terms = { lanType: maybe(...Object.keys(TYPES)), frameSize: maybe('max1516', 'max4544') };
const elan = fc.record({ ...terms, rules: fc.array(rule, { minLength: 3, maxLength: 8 }) });
const client = fc.record({
  ...terms,
  elan: maybe('alias', ...NAMES),
  routeDescriptor: fc.option(route, { nil: undefined }),
});
const policies = fc.array(
  fc.uniqueArray(fc.constantFrom(...POLICY_TYPES), { minLength: 1, maxLength: 2 }),
  {
    minLength: 1,
    maxLength: 3,
  },
);

test('the check gives every client the answer that the lab’s LECS gives it', async () => {
  const clients = fc
    .sample(client, { seed: 1, numRuns: 12 })
    .map((each, n) => ({ ...each, mac: macOf(n) }));
  const elans = fc
    .sample(elan, { seed: 2, numRuns: NAMES.length })
    .map((each, at) => ({ ...each, name: NAMES[at], les: addressOn('servers', 'les', at + 1) }));
  const rounds = fc.sample(policies, { seed: 3, numRuns: 12 });
  const site = await startLane({
    config: { elans, lecs: rounds.map((each) => ({ policies: each })) },
    servers: { les: [] },
    edge: { clients },
  });
  const edge = site.lab.device('edge');
  const codes = new Set();

  // No LES runs, so each client shows what its LECS last answered.
  for (const lecs of rounds.keys()) {
    for (const [at, asks] of clients.entries()) {
      edge.write('lecConfigTable', `${at + 1}`, {
        lecConfigLecsAtmAddress: addressOn('config', 'lecs', lecs + 1),
      });
      const { values: own } = edge.rows('lecStatusTable')[at];
      const query = new URLSearchParams({
        address: own.lecPrimaryAtmAddress,
        mac: asks.mac,
        name: asks.elan ?? '',
        ...asks.routeDescriptor,
        ...(asks.lanType && { lanType: TYPES[asks.lanType] }),
        ...(asks.frameSize && { frameSize: asks.frameSize.slice(3) }),
      });
      const answer = await site.get(
        `/lane/lecs/${site.deviceId('config')}/${lecs + 1}/assignment?${query}`,
      );
      const expected =
        own.lecInterfaceState === 'join'
          ? { code: 0, elan: own.lecActualLanName, lesAddress: own.lecActualLesAtmAddress }
          : {
              code: { noConfiguration: 20, invalidRequestParameters: 2 }[
                own.lecLastFailureRespCode
              ],
              elan: null,
            };
      expect(answer, `${JSON.stringify(rounds[lecs])} ${query}`).toMatchObject(expected);
      codes.add(`${answer.code} ${answer.elan}`);
    }
  }
  expect([...codes].sort()).toEqual(['0 blue', '0 green', '0 red', '2 null', '20 null']);
});

test('the check says what it cannot know, and what would stop the client later', async () => {
  const site = await startLane({ config: { elans: [RED, { ...RED, name: 'twin' }] } });
  const path = `/lane/lecs/${site.deviceId('config')}/1/assignment`;
  site.lab.device('servers').write('lesConfTable', '1', { lesAdminStatus: 'down' });
  await site.settle(0);
  expect(await site.get(`${path}?mac=${MAC}`)).toMatchObject({
    elan: 'red',
    alternatives: ['twin'],
    obstacle: 'The LES on servers is not up.',
  });

  const vendors = `${catalogue.oid('elanAdminGroup')}.99`;
  site.lab.device('config').view.table('elanPolicyTable').put('1.1', { elanPolicyType: vendors });
  await site.settle(0);
  expect(await site.get(`${path}?mac=${MAC}`)).toMatchObject({ outcome: 'unknown', elan: null });
  for (const [query, field] of [
    ['mac=02:00', 'mac'],
    ['address=47.00', 'address'],
    ['segment=1', 'bridge'],
  ]) {
    expect((await site.api('GET', `${path}?${query}`)).body).toMatchObject({
      status: 422,
      errors: [{ field }],
    });
  }
});

import { describe, expect, test } from 'vitest';
import { expectStoreToAgree } from '../../testing/agreement';
import {
  destroy,
  openSoftPvcc,
  softPvcc,
  softPvpc,
  softTree,
  terminated,
  tree,
  unjoin,
  vc,
  vp,
  writeLink,
} from '../../testing/change-kinds';
import { AGENTS } from '../../testing/site';
import { shareConsole, startSite, startSiteWithLowIndexes } from '../../testing/start-site';

shareConsole();

/** One connection of each kind that the agent has, each in a place of its own. */
async function createEveryKind(site, agent) {
  const moved = (body, ...end) => ({ ...body(site), from: site.end(...end) });
  const bodies = [vp(site), tree(site), terminated(site)];
  bodies.push({ ...vc(site), from: site.end(1, 1, 40), to: site.end(2, 1, 40) });
  if (agent !== 'Xylan') bodies.push(moved(softPvpc, 3, 8), moved(openSoftPvcc, 3, 0, 50));
  if (!/Xylan|1695/.test(agent)) bodies.push(moved(softTree, 3, 0, 51));
  for (const body of bodies) await site.create(body);
  site.letCallsConnect();
  await site.poll();
}

const essence = ({
  kind,
  level,
  multipoint,
  state,
  from,
  leaves,
  traffic,
  reverseTraffic,
  aal,
}) => ({
  ...{ kind, level, multipoint, state, traffic, reverseTraffic, aal },
  ends: [from, ...leaves].map(({ portName, vpi, vci }) => [portName, vpi, vci]),
});

async function driftAfter(site, harm) {
  harm();
  await site.poll();
  return site.drift();
}

async function driftAfterWipe(site) {
  site.device.reboot({ loseConfiguration: true });
  await site.must('POST', `/devices/${site.id}/confirm-start`);
  return site.drift();
}

describe.each(AGENTS)('on %s', (agent) => {
  test('each kind of connection is discovered as one, with its far links', async () => {
    const site = await startSite(agent);
    await createEveryKind(site, agent);
    if (agent !== 'Xylan') await site.manageFar();
    const made = await site.connections();
    expect(made.map(({ state }) => state)).toEqual(made.map(() => 'up'));

    await site.must('DELETE', `/devices/${site.id}`);
    await site.db.deleteFrom('removed_devices').execute();
    const { name, host, port, snmp } = site.device;
    const { id } = await site.must('POST', '/devices', { name, host, port, snmp });
    await site.must('POST', `/devices/${id}/poll`);
    const { items } = await site.must('GET', '/connections');
    expect(items.map(essence)).toEqual(made.map(essence));
    expect((await site.must('GET', '/drift')).items).toEqual([]);
  });

  test('a switch that lost its configuration is restored by repairs, and only by them', async () => {
    const site = await startSite(agent);
    await createEveryKind(site, agent);
    const made = await site.connections();
    const earlier = site.device.sets.length;

    const drift = await driftAfterWipe(site);
    expect(drift.map(({ kind }) => kind)).toEqual(made.map(() => 'missing'));
    expect(site.device.sets).toHaveLength(earlier);

    for (const { id } of drift) await site.must('POST', `/drift/${id}/repair`);
    await expectStoreToAgree(site);
    expect(await driftAfter(site, site.letCallsConnect)).toEqual([]);
    expect((await site.connections()).map(essence)).toEqual(made.map(essence));
  });

  test('a connection follows its ports when they are renumbered', async () => {
    const site = await startSite(agent);
    const { id } = await site.create(vc(site));
    expect(await driftAfter(site, () => site.device.reboot({ renumber: true }))).toEqual([]);
    await site.must('DELETE', `/connections/${id}`);
    const left = site.device.rows(`${site.prefix}VclTable`).map(({ instance }) => instance);
    expect(left).toEqual([1, 2].map((port) => site.link(port, 0, 99)));
  });
});

test('no write goes to a port that was renumbered since the last poll', async () => {
  const site = await startSite();
  const { id } = await site.create(vc(site));
  const another = vp(site);
  const earlier = site.device.sets.length;
  site.device.reboot({ renumber: true });
  expect((await site.api('DELETE', `/connections/${id}`)).status).toBe(409);
  expect((await site.api('POST', '/connections', another)).status).toBe(409);
  expect(site.device.sets).toHaveLength(earlier);
});

test('a discovered connection keeps its id, and once named is watched for drift', async () => {
  const site = await startSite();
  const { id } = (await site.connections()).find(({ level }) => level === 'vc');
  await site.poll();
  await site.must('PATCH', `/connections/${id}`, { name: 'Depot 7', customer: 'Railway' });
  await site.must('PATCH', `/connections/${id}`, { notes: 'Until May' });
  const { items } = await site.must('GET', '/connections?q=railway');
  expect(items).toMatchObject([{ id, name: 'Depot 7', notes: 'Until May', origin: 'discovered' }]);

  const drift = await driftAfter(site, () => unjoin(site, '1.0.99'));
  expect(drift).toMatchObject([{ kind: 'half-present', connectionId: id }]);
});

const rewriteCall = (values) => (site) => {
  for (const change of [{ RowStatus: 'notInService' }, values, { RowStatus: 'active' }]) {
    const named = Object.entries(change).map(([name, value]) => [`atmSoftPVcc${name}`, value]);
    site.device.write('atmSoftPVccTable', '1.0.100.1', Object.fromEntries(named));
  }
};
const STRANGER = { TargetAddress: '39'.padEnd(40, '1') };

function addLeafByHand(site) {
  writeLink(site, '3.0.60', { atmVclCastType: 'p2mpLeaf', atmVclReceiveTrafficDescrIndex: 2 });
  site.device.write('atmVcCrossConnectTable', '2.2.0.100.3.0.60', {
    atmVcCrossConnectAdminStatus: 'up',
    atmVcCrossConnectRowStatus: 'createAndGo',
  });
}

const set = (table, instance, values) => (site) => site.device.write(table, instance, values);
const DRIFTS = [
  [
    'was taken down',
    vc,
    set('atmVcCrossConnectTable', '2.1.0.101.2.0.100', { atmVcCrossConnectAdminStatus: 'down' }),
  ],
  ['receives CBR', terminated, set('atmVclTable', '1.0.100', vclOn(1))],
  ['has AAL type aal1', terminated, set('atmVclTable', '1.0.100', { atmVccAalType: 'aal1' })],
  ['instead', softPvcc, rewriteCall(STRANGER)],
  ['instead', softPvcc, rewriteCall({ TargetVci: 201 })],
  ['was added', tree, addLeafByHand],
];

function vclOn(index) {
  return { atmVclReceiveTrafficDescrIndex: index, atmVclTransmitTrafficDescrIndex: index };
}

describe.each(DRIFTS)('an altered connection (%#), which “%s”,', (words, body, harm) => {
  async function drifted() {
    const site = await startSiteWithLowIndexes();
    await site.create(body(site));
    const provisioned = site.device.configuration();
    const [drift] = await driftAfter(site, () => harm(site));
    expect(drift.kind).toBe('altered');
    expect(drift.differences.join()).toContain(words);
    return { site, provisioned, path: `/drift/${drift.id}` };
  }

  test('is repaired', async () => {
    const { site, provisioned, path } = await drifted();
    await site.must('POST', `${path}/repair`);
    expect(site.device.configuration()).toEqual(provisioned);
    expect(await site.drift()).toEqual([]);
  });

  test('is accepted with no SET', async () => {
    const { site, path } = await drifted();
    const earlier = site.device.sets.length;
    await site.must('POST', `${path}/accept`);
    expect((await site.drift()).filter(({ connectionId }) => connectionId)).toEqual([]);
    expect(site.device.sets).toHaveLength(earlier);
  });
});

test('drift that is found after the review is not accepted with it', async () => {
  const site = await startSite();
  await site.create(softPvcc(site));
  const alter = (values) =>
    driftAfter(site, () => site.device.write('atmSoftPVccTable', '1.0.100.1', values));
  const [{ id, differences }] = await alter({ atmSoftPVccRowStatus: 'notInService' });
  const plan = await site.must('POST', `/drift/${id}/accept?dryRun=true`);
  expect(plan.warnings).toEqual(differences);

  await alter({ atmSoftPVccTargetVci: 201 });
  const late = await site.api('POST', `/drift/${id}/accept?reviewed=${plan.digest}`);
  expect(late.status).toBe(409);
  expect(await site.drift()).toMatchObject([{ id, differences: { length: 2 } }]);
});

test('a soft PVC that lost its call is repaired with its link up', async () => {
  const site = await startSite();
  const { id } = await site.create(softPvcc(site));
  const drift = await driftAfter(site, () => {
    destroy(site, 'atmSoftPVccTable', '1.0.100.1');
    site.device.write('atmVclTable', '1.0.100', { atmVclAdminStatus: 'down' });
  });
  expect(drift).toMatchObject([{ kind: 'half-present' }]);
  expect((await site.api('POST', `/connections/${id}/take-down`)).status).toBe(409);

  await site.must('POST', `/drift/${id}/repair`);
  destroy(site, 'atmSoftPVccTable', '1.0.100.1');
  expect(site.device.configuration().atmVclTable['1.0.100'].atmVclAdminStatus).toBe('up');
});

describe('what may be someone else’s', () => {
  test('stays: a terminated link, with our traffic, in the place of a lost one', async () => {
    const site = await startSite();
    const { id } = await site.create({ ...vc(site), reverseTraffic: undefined });
    unjoin(site, '1.0.101');
    destroy(site, 'atmVclTable', '1.0.101');
    await driftAfter(site, () => writeLink(site, '1.0.101', { atmVclAdminStatus: 'up' }));

    const { warnings } = await site.must('POST', `/drift/${id}/repair?dryRun=true`);
    expect(warnings).toEqual([expect.stringContaining('it will be lost')]);
    await site.must('DELETE', `/connections/${id}`);
    expect(Object.keys(site.device.configuration().atmVclTable)).toEqual([
      '1.0.99',
      '1.0.101',
      '2.0.99',
    ]);
  });

  test('stays: a cross-connect that took one of our links', async () => {
    const site = await startSite();
    const { id } = await site.create({ ...vc(site), reverseTraffic: undefined });
    await driftAfter(site, () => {
      unjoin(site, '1.0.101');
      writeLink(site, '3.0.50');
      site.device.write('atmVcCrossConnectTable', '9.1.0.101.3.0.50', {
        atmVcCrossConnectRowStatus: 'createAndGo',
      });
    });
    expect((await site.api('POST', `/drift/${id}/repair`)).status).toBe(409);
    await site.must('DELETE', `/connections/${id}`);
    expect(site.device.configuration().atmVcCrossConnectTable).toHaveProperty(['9.1.0.101.3.0.50']);
  });

  test('is neither deleted nor edited: a call from our link to another address', async () => {
    const site = await startSite();
    const path = `/connections/${(await site.create(softPvcc(site))).id}`;
    rewriteCall(STRANGER)(site);
    const earlier = site.device.sets.length;
    for (const request of [
      ['DELETE', path],
      ['POST', `${path}/take-down`],
      ['POST', `${path}/restart`],
    ])
      expect((await site.api(...request)).status).toBe(409);
    expect(site.device.sets).toHaveLength(earlier);
  });

  test('cannot be left as the only leaves of our connection', async () => {
    const site = await startSiteWithLowIndexes();
    const { id } = await site.create({ ...tree(site), leaves: [site.end(1, 0, 101)] });
    addLeafByHand(site);
    expect((await site.api('DELETE', `/connections/${id}/leaves/1.0.101`)).status).toBe(409);
  });
});

test('the place of a missing connection is kept for it, at either level', async () => {
  const site = await startSite();
  const channel = (vpi) => ({
    ...vc(site),
    from: site.end(3, vpi, 40),
    to: site.end(3, 9, 50 + vpi),
  });
  const path = (vpi) => ({ ...vp(site), from: site.end(3, vpi), to: site.end(3, 50 + vpi) });
  for (const body of [channel(1), path(2)]) await site.create({ ...body, name: 'Depot 7' });
  await driftAfterWipe(site);

  for (const request of [channel(1), path(1), channel(2), path(2)]) {
    const { status, body } = await site.api('POST', '/connections', request);
    expect([status, body.detail]).toEqual([409, expect.stringContaining('kept for “Depot 7”')]);
  }
});

import { atmSwitch, xylanSwitch } from '@atm-console/lab';
import { describe, expect, test } from 'vitest';
import {
  openSoftPvcc,
  softPvcc,
  softPvpc,
  softTree,
  terminated,
  tree,
  vc,
  vp,
  writeLink,
} from '../../testing/change-kinds';
import { manage, SHARED } from '../../testing/site';
import {
  shareConsole,
  startSite,
  startSiteWithLowIndexes,
  startSurroundings,
} from '../../testing/start-site';

shareConsole();

/** From ATM-TC-MIB. */
const NO_CLP_NO_SCR = '1.3.6.1.2.1.37.1.1.2';
const NO_CLP_SCR = '1.3.6.1.2.1.37.1.1.5';

/** The SETs that `work` causes, as [instance, values]. */
async function setsOf({ device }, work) {
  const earlier = device.sets.length;
  await work();
  return device.sets
    .slice(earlier)
    .map(({ varbinds }) => [
      varbinds[0].instance,
      Object.fromEntries(varbinds.map(({ name, value }) => [name, value])),
    ]);
}

const vcl = (receive, transmit, more) => ({
  atmVclReceiveTrafficDescrIndex: receive,
  atmVclTransmitTrafficDescrIndex: transmit,
  atmVclRowStatus: 'createAndGo',
  ...more,
});
const JOIN = { atmVcCrossConnectAdminStatus: 'up', atmVcCrossConnectRowStatus: 'createAndGo' };
const descriptorsOf = ({ device }) => Object.keys(device.configuration().atmTrafficDescrParamTable);

describe('the SETs', () => {
  test.each([
    ['low', 1, 2],
    ['high', 2, 1],
  ])('give "traffic" to the cells that enter at "from", the %s end', async (_, from, to) => {
    const site = await startSiteWithLowIndexes();
    const body = { ...vc(site), from: site.end(from, 0, 100), to: site.end(to, 0, 100) };
    expect(await setsOf(site, () => site.create(body))).toEqual([
      [
        '2',
        {
          atmTrafficDescrType: NO_CLP_NO_SCR,
          atmTrafficDescrParam1: 300,
          atmServiceCategory: 'cbr',
          atmTrafficDescrRowStatus: 'createAndGo',
        },
      ],
      [`${from}.0.100`, vcl(1, 2)],
      [`${to}.0.100`, vcl(2, 1)],
      ['2.1.0.100.2.0.100', JOIN],
    ]);
  });

  test('of a multipoint cross-connect give cast types and share one index', async () => {
    const site = await startSiteWithLowIndexes();
    expect((await setsOf(site, () => site.create(tree(site)))).slice(1)).toEqual([
      ['2.0.100', vcl(1, 2, { atmVclCastType: 'p2mpRoot' })],
      ['1.0.101', vcl(2, 1, { atmVclCastType: 'p2mpLeaf' })],
      ['3.0.102', vcl(2, 1, { atmVclCastType: 'p2mpLeaf' })],
      ['2.1.0.101.2.0.100', JOIN],
      ['2.2.0.100.3.0.102', JOIN],
    ]);
  });

  test('of a soft PVC make a spvcInitiator, then the call', async () => {
    const site = await startSiteWithLowIndexes();
    expect((await setsOf(site, () => site.create(softPvcc(site)))).slice(1)).toEqual([
      ['1.0.100', vcl(1, 2, { atmVclConnKind: 'spvcInitiator', atmVclAdminStatus: 'up' })],
      [
        '1.0.100.1',
        {
          atmSoftPVccTargetAddress: site.farAddress(1),
          atmSoftPVccTargetSelectType: 'required',
          atmSoftPVccTargetVpi: 2,
          atmSoftPVccTargetVci: 200,
          atmSoftPVccRowStatus: 'createAndGo',
        },
      ],
    ]);
  });

  test('to an RFC 1695 agent have a QoS class and none of the later columns', async () => {
    const site = await startSite('RFC 1695 over v1');
    expect((await setsOf(site, () => site.create(terminated(site))))[0][1]).toEqual({
      atmTrafficDescrType: NO_CLP_SCR,
      atmTrafficDescrParam1: 4000,
      atmTrafficDescrParam2: 2000,
      atmTrafficDescrParam3: 100,
      atmTrafficQoSClass: 3,
      atmTrafficDescrRowStatus: 'createAndGo',
    });
    await site.create(tree(site));
    await site.create(softPvpc(site));
    expect(JSON.stringify(site.device.sets)).not.toMatch(
      /ServiceCategory|CastType|ConnKind|refused/,
    );
  });

  test('to a Xylan switch use its own statuses, slots and ports', async () => {
    const site = await startSite('Xylan');
    const sets = await setsOf(site, async () => {
      const { id } = await site.create({ ...vp(site), traffic: SHARED });
      await site.must('POST', `/connections/${id}/take-down`);
      await site.must('DELETE', `/connections/${id}`);
    });
    const link = {
      atmxVplReceiveTrafficDescrIndex: 1,
      atmxVplTransmitTrafficDescrIndex: 1,
      atmxVplRowStatus: 'create',
    };
    const join = (admin, status) => [
      '3.1.5.3.2.6',
      { atmxVpCrossConnectAdminStatus: admin, atmxVpCrossConnectRowStatus: status },
    ];
    expect(sets).toEqual([
      ['3.1.5', link],
      ['3.2.6', link],
      join('up', 'create'),
      join('down', 'modify'),
      join(undefined, 'delete'),
      ['3.2.6', { atmxVplRowStatus: 'delete' }],
      ['3.1.5', { atmxVplRowStatus: 'delete' }],
    ]);
  });
});

describe('a descriptor', () => {
  test('of ours is shared, and goes with its last user', async () => {
    const site = await startSiteWithLowIndexes();
    const [first, second] = [await site.create(vp(site)), await site.create(terminated(site))];
    expect(descriptorsOf(site)).toEqual(['1', '2']);
    await site.must('DELETE', `/connections/${first.id}`);
    expect(descriptorsOf(site)).toEqual(['1', '2']);
    await site.must('PATCH', `/connections/${second.id}`, { traffic: SHARED });
    expect(descriptorsOf(site)).toEqual(['1']);
  });

  test('of ours stays for a link that someone made since the last poll', async () => {
    const site = await startSiteWithLowIndexes();
    const { id } = await site.create(vp(site));
    writeLink(site, '3.0.50', {
      atmVclReceiveTrafficDescrIndex: 2,
      atmVclTransmitTrafficDescrIndex: 2,
    });
    await site.must('DELETE', `/connections/${id}`);
    expect(descriptorsOf(site)).toEqual(['1', '2']);
  });

  test.each([
    ['pnniIfTable', 'pnniIfRccTrafficDescrIndex'],
    ['atmInterfaceExtTable', 'atmIntfSigVccTxTrafficDescrIndex'],
  ])(
    'of ours stays, and is no orphan, while %s gives it to a control channel',
    async (table, column) => {
      const spec = atmSwitch('a', { pnni: {}, atm2: {} });
      const site = await manage('a', await startSurroundings({ devices: [spec] }));
      const { id } = await site.create({ ...vc(site), reverseTraffic: undefined });
      const index = descriptorsOf(site).at(-1);
      site.device.write(table, '1', { [column]: Number(index) });

      await site.must('DELETE', `/connections/${id}`);
      expect(descriptorsOf(site)).toContain(index);
      expect(await site.drift()).toEqual([]);
    },
  );

  test('that we did not make is never removed, even when nothing uses it', async () => {
    const site = await startSite();
    for (const { id } of await site.connections()) await site.must('DELETE', `/connections/${id}`);
    expect(descriptorsOf(site)).toEqual(['1']);

    const [orphan] = await site.drift();
    expect(orphan).toMatchObject({ kind: 'orphan-descriptor', repairable: false });
    expect((await site.api('POST', `/drift/${orphan.id}/repair`)).status).toBe(422);
  });
});

describe('an edit', () => {
  test('of traffic says that it interrupts, and a new name does not', async () => {
    const site = await startSite();
    const path = `/connections/${(await site.create(vc(site))).id}?dryRun=true`;
    const interrupts = async (edit) => (await site.must('PATCH', path, edit)).interruptsTraffic;
    expect(await interrupts({ traffic: { category: 'ubr' } })).toBe(true);
    expect(await interrupts({ name: 'Depot 7' })).toBe(false);
  });

  test('of traffic leaves a connection down, and a Xylan link its description', async () => {
    const site = await startSite('Xylan');
    const { id } = await site.create(vp(site));
    site.device.write('xylnatmVplTable', '3.1.5', { xylnatmVplConnectionDescr: 'Depot 7' });
    await site.must('POST', `/connections/${id}/take-down`);
    const edited = await site.must('PATCH', `/connections/${id}`, { traffic: SHARED });
    expect(edited).toMatchObject({ state: 'disabled', traffic: SHARED, drift: null });
    const settings = site.device.configuration().xylnatmVplTable['3.1.5'];
    expect(settings.xylnatmVplConnectionDescr).toBe('Depot 7');
  });

  test('of a soft PVC keeps the VPI/VCI that the far switch chose', async () => {
    const site = await startSite();
    const { id } = await site.create(openSoftPvcc(site));
    site.letCallsConnect();
    await site.must('PATCH', `/connections/${id}`, { retry: { limit: 3 } });
    expect(site.device.configuration().atmSoftPVccTable['1.0.100.1']).toMatchObject({
      atmSoftPVccTargetSelectType: 'required',
      atmSoftPVccTargetVci: 32,
      atmSoftPVccRetryLimit: 3,
    });
  });

  test('that drops a Xylan parent warns, and the other leaf takes its place', async () => {
    const site = await startSite('Xylan');
    const path = `/connections/${(await site.create(tree(site))).id}/leaves/3.1.0.101`;
    expect((await site.must('DELETE', `${path}?dryRun=true`)).warnings[0]).toContain('made anew');
    expect((await site.must('DELETE', path)).leaves).toMatchObject([{ vci: 102, state: 'up' }]);
  });
});

test('a plan warns of overbooking and of a port that is down', async () => {
  const site = await startSite();
  site.device.setPortUp(2, false);
  await site.poll();
  // An OC-3 carries 353,207 cells a second, and the other customer has 2,000 of them.
  const body = { ...vp(site), traffic: { category: 'cbr', pcr: 352_000 } };
  const { warnings } = await site.must('POST', '/connections?dryRun=true', body);
  expect(warnings).toContainEqual(expect.stringMatching(/^ATM1\/1 would be overbooked/));
  expect(warnings).toContainEqual(expect.stringMatching(/^ATM1\/2 is down/));
});

describe('bad input', () => {
  const from =
    (...end) =>
    (s) => ({ ...vc(s), from: s.end(...end) });
  const changed = (body, changes) => (s) => ({ ...body(s), ...changes });
  const calling = (to) => changed(softPvcc, { to });
  const vbr = (scr) => ({ category: 'nrtVbr', pcr: 100, scr, mbs: 10 });

  async function expectRefused(site, cases) {
    for (const [name, status, field, body] of cases) {
      const answer = await site.api('POST', '/connections', body(site));
      expect([answer.status, answer.body.errors?.[0].field], name).toEqual([status, field]);
    }
    expect(site.device.sets).toEqual([]);
  }

  test('is refused beside its field, before any SET', async () => {
    await expectRefused(await startSite(), [
      ['a short address', 422, 'to.atmAddress', calling({ atmAddress: '47.0091' })],
      ['no target', 422, 'to.atmAddress', calling({ vpi: 1, vci: 40 })],
      ['a VPI alone', 422, 'to.vci', (s) => calling({ atmAddress: s.farAddress(1), vpi: 1 })(s)],
      ['a VPI past 8 bits', 422, 'from.vpi', from(1, 256, 100)],
      ['a VCI past 14 bits', 422, 'from.vci', from(1, 0, 16_384)],
      ['no VCI', 422, 'from.vci', from(1, 0)],
      ['VCI 0', 422, 'from.vci', from(1, 0, 0)],
      ['a reserved VCI', 422, 'from.vci', from(1, 0, 31)],
      ['a VCI in use', 409, 'from.vci', from(1, 0, 99)],
      ['a VCI in a switched path', 409, 'from.vci', from(1, 99, 100)],
      ['both ends alike', 422, 'to.vci', from(1, 0, 101)],
      ['a path in use', 409, 'from.vpi', (s) => ({ ...vp(s), from: s.end(1, 99) })],
      ['path 0', 422, 'from.vpi', (s) => ({ ...vp(s), from: s.end(1, 0) })],
      ['a path with a VCI', 422, 'from.vci', (s) => ({ ...vp(s), from: s.end(1, 5, 40) })],
      [
        'no port',
        422,
        'from.ifIndex',
        (s) => ({ ...vc(s), from: { ...s.end(1, 0, 40), ifIndex: 9 } }),
      ],
      ['no device', 422, 'to.deviceId', calling({ deviceId: 'x', ifIndex: 1 })],
      ['no far end', 422, 'to', changed(vc, { to: undefined })],
      ['a leaf in use', 409, 'leaves.0.vci', (s) => ({ ...tree(s), leaves: [s.end(1, 0, 99)] })],
      ['SCR above PCR', 422, 'traffic.scr', changed(vp, { traffic: vbr(101) })],
      ['two categories', 422, 'reverseTraffic.category', changed(vc, { reverseTraffic: vbr(50) })],
      ['retries without a call', 422, 'retry', changed(vc, { retry: { limit: 1 } })],
      ['an AAL in mid-circuit', 422, 'aal', changed(vc, { aal: { type: 'aal5' } })],
    ]);
  });

  test.each(['RFC 1695 over v1', 'Xylan'])('includes ABR and AAL2 on %s', async (agent) => {
    const abr = { category: 'abr', pcr: 100, mcr: 10 };
    await expectRefused(await startSite(agent), [
      ['ABR', 422, 'traffic.category', changed(vp, { traffic: abr })],
      ['AAL2', 422, 'aal.type', changed(terminated, { aal: { type: 'aal2' } })],
    ]);
  });

  test('includes a soft PVC on Xylan', async () => {
    const call = changed(vc, { kind: 'soft-pvc', to: { atmAddress: '39'.padEnd(40, '0') } });
    await expectRefused(await startSite('Xylan'), [['a soft PVC', 422, 'kind', call]]);
  });

  test('includes a managed far end that is out of range or in use', async () => {
    const site = await startSite();
    const far = await site.manageFar();
    writeLink(site, '3.0.50', { atmVclAdminStatus: 'up' });
    await expectRefused(site, [
      ['out of range', 422, 'to.vpi', calling(far.end(1, 256, 40))],
      ['in use', 409, 'to.vci', calling(site.end(3, 0, 50))],
      [
        'twice',
        422,
        'leaves.1.vpi',
        changed(softTree, { leaves: [1, 1].map((n) => far.end(n, 1, 40)) }),
      ],
    ]);
  });

  test('does not include a reserved VCI that is confirmed', async () => {
    const site = await startSite();
    const { body } = await site.api('POST', '/connections', from(3, 0, 31)(site));
    const confirmed = { ...from(3, 0, 31)(site), [body.errors[0].confirmWith]: true };
    expect((await site.create(confirmed)).from.vci).toBe(31);
  });

  test('includes an action that does not fit the connection', async () => {
    const site = await startSite();
    const path = `/connections/${(await site.create(vc(site))).id}`;
    const sets = await setsOf(site, async () => {
      for (const [status, ...request] of [
        [422, 'POST', `${path}/restart`],
        [422, 'POST', `${path}/leaves`, { to: site.end(3, 0, 40) }],
        [422, 'PATCH', path, { to: site.end(3, 0, 40) }],
        [409, 'DELETE', `${path}/leaves/1.0.101`],
        [404, 'DELETE', `${path}/leaves/3.0.40`],
        [404, 'DELETE', '/connections/none'],
      ])
        expect((await site.api(...request)).status, request[1]).toBe(status);
    });
    expect(sets).toEqual([]);
  });

  test('includes a read-only device, whose connections can still be named', async () => {
    const site = await startSite();
    const { host, port } = site.device;
    await site.must('DELETE', `/devices/${site.id}`);
    const snmp = { version: '2c', community: 'public' };
    const { id } = await site.must('POST', '/devices', { name: 'a', host, port, snmp });
    await site.must('POST', `/devices/${id}/poll`);
    const path = `/connections/${(await site.must('GET', '/connections')).items[0].id}`;

    const { status, body } = await site.api('DELETE', path);
    expect([status, body.detail]).toEqual([422, expect.stringContaining('read-only')]);
    expect((await site.must('PATCH', path, { name: 'Depot 7' })).name).toBe('Depot 7');
    expect(site.device.sets).toEqual([]);
  });
});

test('a descriptor that the switch made for a call since the last poll is not borrowed', async () => {
  const site = await startSite();
  const traffic = { category: 'cbr', pcr: 333 };
  const far = await site.manageFar();
  await far.create({
    kind: 'soft-pvc',
    level: 'vc',
    from: far.end(1, 0, 100),
    to: site.end(1, 0, 150),
    traffic,
  });
  site.letCallsConnect();

  const { steps } = await site.must('POST', '/connections?dryRun=true', {
    ...vc(site),
    traffic,
    reverseTraffic: undefined,
  });
  expect(steps[0].summary).toMatch(/^Create traffic descriptor/);
});

test('the descriptor of a call on a Xylan switch is neither an orphan nor borrowed', async () => {
  const traffic = { category: 'cbr', pcr: 333 };
  const [low, high] = [301, 302].map((ifIndex) => ({ ifIndex, vpi: 0, vci: 900 }));
  const spec = xylanSwitch('a', { svcs: [{ low, high, traffic }] });
  const surroundings = await startSurroundings({ devices: [spec] });
  surroundings.clock.advance(1);
  const site = await manage('a', surroundings);

  const { items } = await site.must('GET', `/devices/${site.id}/traffic-descriptors`);
  expect(items).toMatchObject([{ traffic, links: 1 }]);
  expect(await site.drift()).toEqual([]);
  const request = { ...vc(site), traffic, reverseTraffic: undefined };
  const { steps } = await site.must('POST', '/connections?dryRun=true', request);
  expect(steps[0].summary).toMatch(/^Create traffic descriptor/);
});

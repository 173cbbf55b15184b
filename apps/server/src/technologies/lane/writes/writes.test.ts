import { describe, expect, test } from 'vitest';
import { addressOn, MAC, OTHER_MAC, RED, startLane } from '../network.fixture';

const configurations = ({ lab }) => lab.devices.map((device) => device.configuration());
const setsSent = ({ lab }) => lab.devices.flatMap(({ sets }) => sets);

/** An ELAN with its LECS entries, LES and BUS on three devices. */
const blue = (site, more = {}) => ({
  name: 'blue/2 é',
  lanType: 'token-ring',
  frameSize: 4544,
  les: { deviceId: site.deviceId('servers'), address: addressOn('servers', 'les', 9) },
  bus: { deviceId: site.deviceId('edge'), address: addressOn('edge', 'bus', 9) },
  lecs: [{ deviceId: site.deviceId('config'), index: 1 }],
  rules: [{ kind: 'mac', mac: '0200.0000.000B' }],
  ...more,
});
const BLUE = `/lane/elans/${encodeURIComponent('blue/2 é')}`;

/** Gives the `at`th SET that would be applied, on whichever device, this fault. */
async function withFault(site, at, fault, ...request) {
  const applied = () => setsSent(site).filter(({ outcome }) => outcome === 'applied').length;
  const due = applied() + at;
  let hasStruck = false;
  for (const device of site.lab.devices) {
    device.interceptSets(({ varbinds }) => {
      // An agent's refusal of the other way to make rows has to get through.
      const isProbe =
        device.name === 'servers' && varbinds.some(({ value }) => value === 'createAndGo');
      if (hasStruck || isProbe || applied() + 1 !== due) return undefined;
      hasStruck = true;
      return fault;
    });
  }
  const answer = await site.api(...request);
  for (const device of site.lab.devices) device.interceptSets();
  return { ...answer, hasStruck };
}

async function givePvc(site) {
  const values = {
    lesConfIndex: (await site.get(BLUE)).servers.find(({ role }) => role === 'les').index,
    lesVccAtmIfIndex: 4,
    lesVccCtlDistVpi: 0,
    lesVccCtlDistVci: 50,
  };
  await site.must('POST', `/devices/${site.deviceId('servers')}/tables/lesVccTable/rows`, {
    values,
  });
}

describe('an ELAN', () => {
  test('is created over three devices as one change, takes a client, and leaves nothing when removed', async () => {
    const site = await startLane({ edge: { clients: [{ mac: OTHER_MAC }] } });
    const before = configurations(site);
    const plan = await site.must('POST', '/lane/elans?dryRun=true', blue(site));
    expect(plan.steps.at(-1).table).toBe('lecsElanTable');
    expect(setsSent(site)).toEqual([]);

    await site.must('POST', `/lane/elans?reviewed=${plan.digest}`, blue(site));
    await site.settle();
    expect((await site.get('/changes')).items).toMatchObject([
      { state: 'applied', devices: { length: 3 } },
    ]);
    expect(await site.get(BLUE)).toMatchObject({
      state: 'up',
      joined: 1,
      frameSize: 4544,
      findings: [],
    });

    await site.must('PUT', `${BLUE}/tlvs/00a03e0b`, { value: 0 });
    expect(await site.must('DELETE', `${BLUE}?dryRun=true`)).toMatchObject({
      interruptsTraffic: true,
      warnings: ['These clients lose their LAN: edge LEC1.'],
    });
    await site.must('DELETE', BLUE);
    expect(configurations(site)).toEqual(before);
    expect((await site.api('GET', BLUE)).status).toBe(404);
  });

  test.for([
    ['created', 'rfc2515'],
    ['removed', 'rfc2515'],
    ['removed', 'rfc1695'],
  ])('is never left half %s on %s, whichever SET is refused', async ([verb, edition]) => {
    const site = await startLane({}, undefined, edition);
    const request = verb === 'created' ? ['POST', '/lane/elans', blue(site)] : ['DELETE', BLUE];
    if (verb === 'removed') {
      await site.must('POST', '/lane/elans', blue(site));
      await site.must('PUT', `${BLUE}/tlvs/00a03e01`, { value: 20 });
      await givePvc(site);
    }
    const before = configurations(site);

    let at = 1;
    for (; ; at++) {
      const { status, body, hasStruck } = await withFault(
        site,
        at,
        { refuse: 'resourceUnavailable' },
        ...request,
      );
      if (!hasStruck) break;
      expect([status, body.changeState], body.detail).toEqual([502, 'rolled-back']);
      expect(configurations(site), `SET ${at}`).toEqual(before);
    }
    expect(at).toBeGreaterThan(8);
    expect((await site.api('GET', BLUE)).status).toBe(verb === 'created' ? 200 : 404);
  });

  describe('on an agent that does not tell PVCs from SVCs', () => {
    const sets =
      (column) =>
      ({ varbinds }) =>
        varbinds.some(({ name }) => name === column);
    async function withCircuit() {
      const site = await startLane({}, undefined, 'rfc1695');
      await site.must('POST', '/lane/elans', blue(site));
      await givePvc(site);
      const agent = site.lab.device('servers');
      const circuits = () =>
        agent.rows('lesVccTable').filter(({ instance }) => instance.endsWith('.4.0.50'));
      expect(circuits()).toHaveLength(1);
      return { site, agent, circuits };
    }

    test('is removed though the agent refuses to give up a circuit, as for an SVC', async () => {
      const { site, agent, circuits } = await withCircuit();
      agent.interceptSets((set) =>
        sets('lesVccRowStatus')(set) ? { refuse: 'notWritable' } : undefined,
      );
      await site.must('DELETE', BLUE);
      expect(agent.sets.filter(sets('lesVccRowStatus')).at(-1).outcome).toBe('refused');
      expect(circuits()).toEqual([]);
    });

    test('gets no PVC from an undo in place of a circuit whose link has gone', async () => {
      const { site, agent, circuits } = await withCircuit();
      site.lab.device('edge').interceptSets(() => {
        agent.removeCircuit({ ifIndex: 4, vpi: 0, vci: 50 });
        return { refuse: 'resourceUnavailable' };
      });
      expect((await site.api('DELETE', BLUE)).body.changeState).toBe('rolled-back');
      expect(circuits()).toEqual([]);
    });
  });

  test('outlasts a silent device and lost replies', async () => {
    const site = await startLane({}, { timeoutMs: 100, retries: 4 });
    const before = configurations(site);
    const { body } = await withFault(site, 3, 'silent-after', 'POST', '/lane/elans', blue(site));
    expect(body).toMatchObject({ status: 502, changeState: 'needs-attention' });
    site.lab.device('servers').silent = false;
    expect(await site.must('POST', `/changes/${body.changeId}/retry`)).toMatchObject({
      state: 'rolled-back',
    });
    expect(configurations(site)).toEqual(before);

    for (const name of ['config', 'edge']) site.lab.device(name).interceptSets(() => 'lose-reply');
    await site.must('POST', '/lane/elans', blue(site));
    await site.must('DELETE', BLUE);
    expect(configurations(site)).toEqual(before);
  });

  test('without a name is not removed while it may be several', async () => {
    const site = await startLane({ servers: { les: [{ elan: '' }, { elan: '' }] } });
    expect((await site.api('DELETE', '/lane/elans/(unnamed)')).status).toBe(422);
  });

  test('that cannot be made is refused at the field, with no SET', async () => {
    const site = await startLane();
    const { les, bus } = blue(site);
    for (const [status, field, more] of [
      [409, 'name', { name: 'red' }],
      [422, 'name', { name: '..' }],
      [422, 'name', { name: 'é'.repeat(17) }],
      [409, 'les.address', { les: { ...les, address: RED.les } }],
      [422, 'les.address', { les: { ...les, address: '47.0005' } }],
      [422, 'bus.address', { bus: { ...bus, address: les.address } }],
      [422, 'les.deviceId', { les: { ...les, deviceId: bus.deviceId } }],
      [422, 'lecs.0', { lecs: [{ deviceId: les.deviceId, index: 1 }] }],
      [422, 'rules.0.mac', { rules: [{ kind: 'mac', mac: 'printer' }] }],
    ]) {
      const { body } = await site.api('POST', '/lane/elans', blue(site, more));
      expect(body, JSON.stringify(more)).toMatchObject({ status, errors: [{ field }] });
    }
    expect(setsSent(site)).toEqual([]);
  });
});

test('rules of every kind are added, changed and removed, with a word on whom that moves', async () => {
  const site = await startLane();
  const before = configurations(site);
  const rules = async () => (await site.get('/lane/elans/red')).rules;
  const [original] = await rules();
  for (const rule of [
    { kind: 'address', address: '47.0005.80' },
    { kind: 'route-descriptor', segment: 4095, bridge: 15 },
    { kind: 'frame-size', frameSize: 0 },
    { kind: 'name', name: '' },
  ]) {
    await site.must('POST', '/lane/elans/red/rules', { rule });
    expect((await site.api('POST', '/lane/elans/red/rules', { rule })).status).toBe(409);
  }
  expect((await rules()).map(({ text, inEffect }) => [text, inEffect])).toEqual([
    ['ATM addresses under 47.0005.80/32', false],
    ['MAC address 02:00:00:00:00:0a', true],
    ['Route descriptor of ring 4095, bridge 15', false],
    ['Unspecified frame size', false],
    ['Empty ELAN name', true],
  ]);
  expect(site.lab.device('config').rows('elanLecAtmAddrTable')[0].values.elanLecAtmMask).toBe(
    'ffffffff'.padEnd(40, '0'),
  );

  const change = { rule: { kind: 'mac', mac: OTHER_MAC }, replaces: original.id };
  expect((await site.must('POST', '/lane/elans/red/rules?dryRun=true', change)).warnings).toEqual([
    'When they next ask the LECS, these clients no longer get “red”: edge LEC1.',
  ]);
  await site.must('POST', '/lane/elans/red/rules', change);
  for (const { id } of await rules()) await site.must('DELETE', `/lane/elans/red/rules/${id}`);
  await site.must('POST', '/lane/elans/red/rules', { rule: { kind: 'mac', mac: MAC } });
  expect(configurations(site)).toEqual(before);
});

test('policies are replaced by the fewest edits', async () => {
  const site = await startLane();
  const path = `/lane/lecs/${site.deviceId('config')}/1/policies`;
  const policies = [
    { priority: 5, type: 'byElanName' },
    { priority: 5, type: 'byLanType' },
  ];
  expect(await site.must('PUT', `${path}?dryRun=true`, { policies })).toMatchObject({
    steps: [{ after: { elanPolicyPriority: 5 } }, { before: null }, { after: null }],
    warnings: [expect.stringContaining('no longer get “red”: edge LEC1')],
  });
  await site.must('PUT', path, { policies });
  expect((await site.get('/lane/lecs')).items[0].policies).toMatchObject(policies);
  expect(
    (await site.api('PUT', path, { policies: [{ priority: 1, type: 'byLuck' }] })).status,
  ).toBe(422);
});

test('a TLV reaches the clients that join afterwards', async () => {
  const site = await startLane();
  const [config] = configurations(site);
  const ageing = '/lane/elans/red/tlvs/00a03e06';
  const act = (action) =>
    site.must('POST', `/lane/servers/${site.deviceId('servers')}/les/1/actions`, { action });
  expect((await site.api('PUT', ageing, { value: 301 })).body.detail).toContain('from 10 to 300');
  await site.must('PUT', ageing, { value: 45 });
  await site.must('PUT', ageing, { value: 60 });
  await site.must('PUT', '/lane/elans/red/tlvs/00204801', { value: 'CA FE' });
  expect((await site.get('/lane/elans/red')).tlvs).toMatchObject([
    { title: 'TLV 00204801', hex: 'cafe' },
    { title: 'Ageing time', hex: '0000003c', text: '60 seconds' },
  ]);
  await act('shut-down');
  await act('start');
  expect(site.lab.device('edge').rows('lecConfigTable')[0].values.lecAgingTime).toBe(60);

  for (const tag of ['00a03e06', '00204801'])
    await site.must('DELETE', `/lane/elans/red/tlvs/${tag}`);
  expect(configurations(site)[0]).toEqual(config);
});

test('an error log is enabled, fills, and is cleared', async () => {
  const site = await startLane({ config: { lecs: [{ policies: [], logging: false }] } });
  const act = (action) =>
    site.must('POST', `/lane/servers/${site.deviceId('config')}/lecs/1/actions`, { action });
  const entries = async () => (await site.get('/lane/errors')).total;
  expect(await entries()).toBe(0);
  await act('enable-log');
  await site.settle();
  expect(await entries()).toBe(1);
  await act('disable-log');
  await act('clear-log');
  expect([await entries(), (await site.get('/lane/lecs')).items[0].log]).toEqual([0, 'off']);
});

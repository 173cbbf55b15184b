import { describe, expect, test } from 'vitest';
import { manageRing, ringNetwork } from '../../../testing/ring';
import { shareConsole, startSurroundings } from '../../../testing/start-site';

shareConsole();

async function startRing(options?) {
  const surroundings = await startSurroundings(ringNetwork(options));
  return { ...(await manageRing(surroundings)), lab: surroundings.lab, clock: surroundings.clock };
}

const linkOf = (end) => end && [end.portKey, end.vpi, end.vci ?? []].flat().join('.');
const route = ({ hops }) =>
  hops.map((hop) => `${hop.deviceName} ${linkOf(hop.entry)} ${linkOf(hop.exit)}`);
const switches = ({ hops }) => hops.map(({ deviceName }) => deviceName).join(' ');
const setCount = ({ sites }) => sites.flatMap(({ device }) => device.sets).length;
const pvcs = async (ring) => (await ring.must('GET', '/connections?kind=pvc')).items;

/** Whether the lab's switches, by their own rows, join the hop's two links. */
function isJoined({ lab }, { deviceName, entry, exit }) {
  const device = lab.device(deviceName);
  const table = `${device.spec.kind === 'xylan-switch' ? 'atmx' : 'atm'}${entry.vci ? 'Vc' : 'Vp'}CrossConnectTable`;
  const ends = [entry, exit].map(linkOf);
  return device
    .rows(table)
    .some(({ instance }) => ends.every((end) => `.${instance}.`.includes(`.${end}.`)));
}

describe('a new PVC', () => {
  test.each([
    [
      'vc',
      [0, 100],
      [2, 200],
      ['west 3.0.100 1.1.33', 'old 1.1.33 2.1.33', 'east 3.1.1.33 3.3.2.200'],
    ],
    ['vp', [5], [6], ['west 3.5 1.2', 'old 1.2 2.2', 'east 3.1.2 3.3.6']],
  ])(
    'at %s level is one connection over three dialects, and leaves nothing when deleted',
    async (level, from, to, hops) => {
      const ring = await startRing();
      const pristine = ring.configurations();
      const request = ring.pvc({
        level,
        name: 'Depot 7',
        from: ring.west.end(3, ...from),
        to: ring.east.end(3, ...to),
      });

      const plan = await ring.must('POST', '/connections?dryRun=true', request);
      expect([plan.title, setCount(ring)]).toEqual(['Create PVC “Depot 7” through old', 0]);

      const { status, body } = await ring.api(
        'POST',
        `/connections?reviewed=${plan.digest}`,
        request,
      );
      expect([status, route(body)]).toEqual([201, hops]);
      expect(body).toMatchObject({
        kind: 'pvc',
        state: 'up',
        to: { deviceName: 'east', slot: 3, port: 3 },
        reverseTraffic: { pcr: 300 },
      });
      expect(body.hops.map(({ trunkId }) => trunkId)).toEqual([...ring.via(ring.old), null]);
      expect(body.hops.every((hop) => isJoined(ring, hop))).toBe(true);

      await ring.poll();
      expect((await pvcs(ring)).map(({ id }) => id)).toEqual([body.id]);
      const { items: links } = await ring.must('GET', `/devices/${ring.old.id}/links`);
      expect(links.filter(({ connection }) => connection.name === 'Depot 7')).toHaveLength(2);
      const { items: hits } = await ring.must('GET', '/search?q=depot');
      expect(hits.map(({ key }) => key)).toEqual([body.id]);

      await ring.must('DELETE', `/connections/${body.id}`);
      expect([ring.configurations(), await pvcs(ring)]).toEqual([pristine, []]);
    },
  );

  test('takes a VPI/VCI that both live ends of a trunk have free and within their limits', async () => {
    const path = (ifIndex, vpi) => ({
      kind: 'cross-connect',
      from: { ifIndex, vpi },
      to: [{ ifIndex: 4, vpi }],
      traffic: { category: 'ubr', pcr: 10 },
    });
    const ring = await startRing({
      slow: { circuits: [path(1, 1)], ports: { 2: { vpiBits: 0 } } },
    });
    // Another manager has been at work since the last poll.
    ring.west.device.write('atmVclTable', '2.2.32', { atmVclRowStatus: 'createAndWait' });

    const made = await ring.create(ring.pvc({ path: ring.via(ring.slow) }));
    expect(route(made)[1]).toBe('slow 1.2.33 2.0.32');
  });

  test('goes where there is capacity in each direction, over trunks that are up', async () => {
    // A DS3 carries 96,000 cells a second.
    const ds3 = { medium: 'ds3' };
    const ring = await startRing({ old: { ports: { 1: ds3 } }, slow: { ports: { 1: ds3 } } });
    let vci = 100;
    const ask = (forward, backward, path?) =>
      ring.api(
        'POST',
        '/connections',
        ring.pvc({
          from: ring.west.end(3, 0, ++vci),
          to: ring.east.end(3, 0, vci),
          path,
          traffic: { category: 'cbr', pcr: forward },
          reverseTraffic: { category: 'cbr', pcr: backward },
        }),
      );

    await ask(100, 60_000, ring.via(ring.old));
    await ask(60_000, 100, ring.via(ring.slow));
    expect(switches((await ask(100, 50_000)).body)).toBe('west slow east');
    expect(switches((await ask(50_000, 100)).body)).toBe('west old east');
    expect(await ask(50_000, 100)).toMatchObject({
      status: 422,
      body: { detail: expect.stringContaining('free for CBR') },
    });

    ring.lab.trunk('old', 'east').cut();
    await ring.poll();
    expect(switches((await ask(100, 100)).body)).toBe('west slow east');
  });

  test('keeps off a switch that is read-only, or cannot hold its contract', async () => {
    const ring = await startRing();
    const { west, old, slow } = ring;
    const query = `from=${west.id}&to=${ring.east.id}&level=vc&category=cbr`;
    const proposed = async (more = '') =>
      await ring.must('GET', `/connections/paths?${query}${more}`);
    expect((await proposed()).paths).toHaveLength(2);
    expect(
      (await proposed('&cdvt=true')).paths.map(({ trunks }) => trunks.map(({ id }) => id)),
    ).toEqual([ring.via(slow)]);

    await ring.must('PATCH', `/devices/${old.id}`, {
      snmp: { version: '1', community: 'public', writeCommunity: null },
    });
    expect((await proposed(`&avoid=${ring.nodeOf(slow)}`)).problem).toContain('old is read-only');
  });

  test('is refused with the field and the cause, and nothing is sent', async () => {
    const ring = await startRing();
    const { west, old, slow, east, trunkOf } = ring;
    const cases = [
      [{ to: east.end(4, 1, 32) }, 409, 'to.vci', 'in use'],
      [{ to: { ...east.end(3, 0, 50), port: 9 } }, 422, 'to.port', 'has no port'],
      [{ to: east.end(3, 256, 50) }, 422, 'to.vpi', 'from 0 to 255'],
      [{ to: { atmAddress: '47'.padEnd(40, '0') } }, 422, 'to.atmAddress', 'soft PVC'],
      [{ to: undefined, leaves: [east.end(3, 0, 50)] }, 422, 'leaves', 'point-to-point'],
      [{ path: ['nowhere'] }, 422, 'path.0', 'no trunk'],
      [{ path: [trunkOf(west, old), trunkOf(slow, east)] }, 422, 'path.1', 'does not start there'],
      [{ path: [trunkOf(west, old)] }, 422, 'path', 'ends at old'],
      [
        { traffic: { category: 'abr', pcr: 9 }, reverseTraffic: undefined },
        422,
        'traffic.category',
        'from before ABR',
      ],
      [{ aal: { type: 'aal5' } }, 422, 'aal', 'terminated'],
    ];
    for (const [change, status, field, words] of cases) {
      const answer = await ring.api('POST', '/connections', ring.pvc(change));
      expect([answer.status, answer.body.errors?.[0]]).toEqual([
        status,
        { field, message: expect.stringContaining(words) },
      ]);
    }
    east.device.silent = true;
    for (let again = 0; again < 2; again++)
      expect((await ring.api('POST', '/connections', ring.pvc({ path: undefined }))).status).toBe(
        502,
      );
    expect(setCount(ring)).toBe(0);
  });

  test('may pass a switch twice, and end in a device', async () => {
    const ring = await startRing();
    const { west, old, slow } = ring;
    const pristine = ring.configurations();
    const round = await ring.create(
      ring.pvc({ to: west.end(4, 0, 100), path: [...ring.via(old), ...ring.via(slow).reverse()] }),
    );
    expect([switches(round), round.state]).toEqual(['west old east slow west', 'up']);

    const aal = { type: 'aal5', encapsulation: 'llcEncapsulation' };
    const ending = await ring.create(
      ring.pvc({
        from: west.end(3, 0, 101),
        to: old.end(1, 7, 70),
        path: [ring.trunkOf(west, old)],
        aal,
      }),
    );
    expect([route(ending), ending.aal]).toMatchObject([
      ['west 3.0.101 1.7.70', 'old 1.7.70 null'],
      aal,
    ]);

    for (const { id } of [round, ending]) await ring.must('DELETE', `/connections/${id}`);
    expect(ring.configurations()).toEqual(pristine);
  });
});

describe('a reroute', () => {
  test('builds the new path before it touches the old, and keeps the connection', async () => {
    const ring = await startRing();
    const { old, slow } = ring;
    const untouched = old.device.configuration();
    const { id } = await ring.create(ring.pvc({ name: 'Depot 7', customer: 'Railway' }));
    const others = await ring.must('GET', `/connections/${id}/paths`);
    expect(others.paths.map(({ trunks }) => trunks.map((trunk) => trunk.id))).toEqual([
      ring.via(slow),
    ]);

    const avoid = { trunkId: ring.trunkOf(old, ring.east) };
    const moved = await ring.must('POST', `/connections/${id}/reroute`, { avoid });
    expect(moved).toMatchObject({
      id,
      name: 'Depot 7',
      customer: 'Railway',
      state: 'up',
      reverseTraffic: { pcr: 300 },
    });
    expect(route(moved)).toEqual([
      'west 3.0.100 2.1.32',
      'slow 1.1.32 2.1.32',
      'east 3.2.1.32 3.3.2.200',
    ]);
    expect(moved.hops.every((hop) => isJoined(ring, hop))).toBe(true);
    expect(old.device.configuration()).toEqual(untouched);

    const { steps } = await ring.latestChange();
    const joins = steps.filter(({ table }) => /CrossConnect/.test(table));
    expect(
      joins.map(({ deviceName, after }) => `${after ? '+' : '-'}${deviceName}`).join(' '),
    ).toBe('+slow -west +west -east +east -old');
    const gap = steps.slice(steps.indexOf(joins[1]), steps.indexOf(joins[4]) + 1);
    expect(gap).toEqual(joins.slice(1, 5));
    expect((await ring.api('POST', `/connections/${id}/reroute`, { avoid })).status).toBe(409);
    expect(
      (
        await ring.api('POST', `/connections/${id}/reroute`, {
          avoid: { nodeId: ring.nodeOf(ring.east) },
        })
      ).status,
    ).toBe(422);
  });

  test('keeps the hops and VPI/VCIs that both paths have', async () => {
    const network = ringNetwork();
    const parallel = { a: { device: 'old', ifIndex: 3 }, b: { device: 'east', ifIndex: 304 } };
    const ring = await manageRing(
      await startSurroundings({ ...network, trunks: [...network.trunks, parallel] }),
    );
    const made = await ring.create(ring.pvc());
    const sent = ring.west.device.sets.length;

    const moved = await ring.must('POST', `/connections/${made.id}/reroute`, {
      avoid: { trunkId: made.hops[1].trunkId, nodeId: ring.nodeOf(ring.slow) },
    });
    expect([switches(moved), moved.state, route(moved)[0]]).toEqual([
      'west old east',
      'up',
      route(made)[0],
    ]);
    expect(moved.hops[1].exit.portKey).not.toBe(made.hops[1].exit.portKey);
    expect(ring.west.device.sets).toHaveLength(sent);
  });

  test('goes round a dead switch, and lists what it had to leave there', async () => {
    const ring = await startRing();
    const { old } = ring;
    const untouched = old.device.configuration();
    const { id } = await ring.create(ring.pvc({ name: 'Depot 7' }));
    old.device.silent = true;
    await ring.api('POST', `/devices/${old.id}/poll`);
    expect((await ring.must('GET', `/connections/${id}`)).stale).toBe(true);

    const moved = await ring.must('POST', `/connections/${id}/reroute`, {
      avoid: { nodeId: ring.nodeOf(old) },
    });
    expect([switches(moved), moved.stale]).toEqual(['west slow east', false]);

    old.device.silent = false;
    await old.poll();
    const left = (await old.connections()).find(({ notes }) =>
      notes.includes('“Depot 7” was rerouted'),
    );
    await ring.must('DELETE', `/connections/${left.id}`);
    expect(old.device.configuration()).toEqual(untouched);
  });
});

test('a PVC is taken down, given other traffic, rerouted and brought up as a whole', async () => {
  const ring = await startRing();
  const path = `/connections/${(await ring.create(ring.pvc())).id}`;
  const states = ({ hops }) => hops.map(({ state }) => state).join(' ');
  const traffic = { category: 'nrtVbr', pcr: 4000, scr: 2000, mbs: 100 };

  await ring.must('POST', `${path}/take-down`);
  await ring.must('PATCH', path, { traffic, reverseTraffic: { ...traffic, scr: 500 } });
  expect(states(await ring.must('POST', `${path}/reroute`, { path: ring.via(ring.slow) }))).toBe(
    'disabled disabled disabled',
  );
  expect(states(await ring.must('POST', `${path}/bring-up`))).toBe('up up up');

  const { items } = await ring.must('GET', `/devices/${ring.slow.id}/ports?atm=true`);
  expect([items[0].atm.bookedIn, items[0].atm.bookedOut]).toEqual([2000, 500]);
  expect((await ring.must('GET', '/drift')).items).toEqual([]);
  for (const action of ['restart', 'leaves'])
    expect(
      (
        await ring.api(
          'POST',
          `${path}/${action}`,
          action === 'leaves' ? { to: ring.east.end(4, 0, 77) } : undefined,
        )
      ).status,
    ).toBe(422);
});

test('a middle switch that lost its configuration raises the PVC’s alarm, and is repaired', async () => {
  const ring = await startRing();
  const { slow } = ring;
  const made = await ring.create(ring.pvc({ name: 'Depot 7', path: ring.via(slow) }));
  const alarms = async () => (await ring.must('GET', '/alarms?cleared=false')).items;
  slow.device.reboot({ loseConfiguration: true });
  ring.clock.advance(120_000);
  await ring.poll();

  expect(await pvcs(ring)).toMatchObject([{ id: made.id, state: 'down', drift: 'half-present' }]);
  expect(await alarms()).toMatchObject([
    {
      type: 'configuration-lost',
      deviceId: slow.id,
      affected: {
        circuits: expect.arrayContaining([{ id: made.id, name: 'Depot 7', customer: '' }]),
      },
    },
  ]);
  const lost = await slow.drift();
  const drift = lost.find(({ connectionId }) => connectionId === made.id);
  expect(drift).toMatchObject({
    kind: 'missing',
    connectionId: made.id,
    title: expect.stringMatching(/^Depot 7: /),
  });
  const next = await ring.create(
    ring.pvc({
      from: ring.west.end(3, 0, 101),
      to: ring.east.end(3, 0, 101),
      path: ring.via(slow),
    }),
  );
  expect(route(next)[1]).not.toBe(route(made)[1]);

  for (const { id } of lost) await ring.must('POST', `/drift/${id}/repair`);
  const repaired = await ring.must('GET', `/connections/${made.id}`);
  expect([route(repaired), repaired.state, repaired.drift]).toEqual([route(made), 'up', null]);
  expect(await alarms()).toEqual([]);
});

test('an export of PVCs imports again unchanged, and makes them anew on the same path', async () => {
  const ring = await startRing();
  const made = [
    await ring.create(ring.pvc({ name: 'Depot 7', path: ring.via(ring.slow) })),
    await ring.create(
      ring.pvc({
        name: 'Path',
        level: 'vp',
        from: ring.east.end(3, 9),
        to: ring.west.end(3, 9),
        path: ring.via(ring.old).reverse(),
      }),
    ),
  ];
  const file = (await ring.api('GET', '/exports/connections')).body;
  expect(file.match(/,pvc,/g)).toHaveLength(2);
  async function upload() {
    const { id } = await ring.must('POST', '/imports?kind=connections', file, {
      'content-type': 'text/csv',
    });
    return {
      id,
      states: (await ring.must('GET', `/imports/${id}/rows`)).items.map(({ state }) => state),
    };
  }
  expect(new Set((await upload()).states)).toEqual(new Set(['unchanged']));

  for (const { id } of made) await ring.must('DELETE', `/connections/${id}`);
  const { id } = await upload();
  await ring.must('POST', `/imports/${id}/run`);
  while ((await ring.must('GET', `/imports/${id}`)).state === 'running')
    await new Promise(setImmediate);
  expect((await pvcs(ring)).map(route)).toEqual(made.map(route));
});

import { describe, expect, test } from 'vitest';
import { atmSwitch, pnniSwitch, trunk } from '../../networks/builders';
import { labWith } from '../../testing/fixture';

const OC3 = 353_207;
const PREFIX = '47000580ffe1000000';

/**
 *   a ═══ b ─── c ─── d      a and b are one group, which a leads; c and d another, which d leads.
 */
async function start({ a = {}, b = {}, c = {}, d = {} } = {}) {
  const fixture = await labWith(
    [
      pnniSwitch('a', { group: 1, priority: 100, ...a }),
      pnniSwitch('b', { group: 1, priority: 50, ...b }),
      pnniSwitch('c', { group: 2, ...c }),
      pnniSwitch('d', { group: 2, priority: 100, ...d }),
    ],
    [trunk('a', 1, 'b', 1), trunk('a', 2, 'b', 2), trunk('b', 3, 'c', 1), trunk('c', 2, 'd', 1)],
  );
  const { lab } = fixture;
  const values = (device, table) =>
    lab
      .device(device)
      .rows(table)
      .map((row) => row.values);
  /** Names a lowest node by its switch, and a logical group node by its switch in capitals. */
  const nameOf = (id) =>
    lab.devices.flatMap(({ name }) =>
      values(name, 'pnniNodeTable')
        .filter(({ pnniNodeId }) => pnniNodeId === id)
        .map(({ pnniNodeLowest }) => (pnniNodeLowest === 'true' ? name : name.toUpperCase())),
    )[0];
  const lowest = (device, table) => values(device, table).filter((row) => row.pnniNodeIndex === 1);
  return {
    ...fixture,
    values,
    lowest,
    nameOf,
    hellos: (device) => lowest(device, 'pnniLinkTable').map((row) => row.pnniLinkHelloState),
    nodes: (device) =>
      lowest(device, 'pnniMapNodeTable')
        .map((row) => nameOf(row.pnniMapNodeId))
        .sort(),
    map: (device) =>
      lowest(device, 'pnniMapTable')
        .map((row) => `${nameOf(row.pnniMapOriginatingNodeId)}>${nameOf(row.pnniMapRemoteNodeId)}`)
        .sort(),
    prefixes: (device) =>
      lowest(device, 'pnniRouteAddrTable')
        .filter((row) => row.pnniRouteAddrProto === 'pnni')
        .map(
          (row) => `${nameOf(row.pnniRouteAddrAdvertisingNodeId)}/${row.pnniRouteAddrPrefixLength}`,
        )
        .sort(),
  };
}

const arcs = (hex) => [...Buffer.from(hex, 'hex')].join('.');
const padded = (prefix) => arcs(prefix.padEnd(38, '0'));

describe('the hierarchy', () => {
  test('IDs take the default forms of pnniNodeId and pnniNodePeerGroupId, also off an octet', async () => {
    const pnni = { level: 92, parents: [{ level: 44, priority: 1 }] };
    const { device } = await labWith([atmSwitch('a', { prefix: `${PREFIX}1234ffee`, pnni })]);
    const [low, high] = device.rows('pnniNodeTable').map(({ values }) => values);
    expect(low.pnniNodeId).toBe(`5ca0${low.pnniNodeAtmAddress}`);
    expect(low.pnniNodePeerGroupId).toBe(`5c${PREFIX}1234f000`);
    expect(high.pnniNodeId).toBe(`2c5c${PREFIX}1234f000${high.pnniNodeAtmAddress.slice(26, 38)}00`);
    expect(high.pnniNodePeerGroupId).toBe('2c47000580ffe000000000000000');
  });

  test('a node sees its own group in detail, and the other as one node', async () => {
    const { nodes, map, prefixes, lowest, nameOf } = await start();
    expect(nodes('b')).toEqual(['A', 'D', 'a', 'b']);
    expect(map('a')).toEqual(['A>D', 'D>A', 'a>b', 'a>b', 'b>D', 'b>a', 'b>a']);
    expect(prefixes('a')).toEqual(['D/72', 'b/104']);
    const border = lowest('b', 'pnniLinkTable').at(-1);
    expect(border).toMatchObject({ pnniLinkType: 'outsideLinkAndUplink', pnniLinkIfIndex: 3 });
    expect([border.pnniLinkRemoteNodeId, border.pnniLinkUpnodeId].map(nameOf)).toEqual(['c', 'D']);
  });

  test('leaders talk over a signalled channel, and parallel links make one neighbour', async () => {
    const { values, nameOf } = await start();
    expect(
      values('a', 'pnniNbrPeerTable').map((row) => [
        nameOf(row.pnniNbrPeerRemoteNodeId),
        row.pnniNbrPeerPortCount,
        row.pnniNbrPeerSvccRccIndex,
      ]),
    ).toEqual([
      ['b', 2, 0],
      ['D', 0, 1],
    ]);
    expect(values('a', 'pnniSvccRccTable')).toMatchObject([
      { pnniNodeIndex: 2, pnniSvccRccIfIndex: 1 },
    ]);
    expect(
      values('a', 'pnniNbrPeerPortTable').map((row) => row.pnniNbrPeerPortFloodStatus),
    ).toEqual(['true', 'false']);
  });

  test('a higher priority takes the lead, and with it the logical group node', async () => {
    const { lab, manager, values, nodes } = await start();
    await manager.set(lab.device('b'), { 'pnniNodePglLeadershipPriority.1': 200 });
    expect(values('a', 'pnniNodeTable').map((row) => row.pnniNodeOperStatus)).toEqual([
      'up',
      'down',
    ]);
    expect(values('b', 'pnniNodePglTable')[0].pnniNodePglState).toBe('operPgl');
    expect(nodes('c')).toEqual(['B', 'D', 'c', 'd']);
  });

  test('a group that loses its leader drops out of the hierarchy', async () => {
    const { lab, hellos, nodes } = await start();
    lab.trunk('c', 'd').cut();
    expect(hellos('c')).toEqual(['twoWayOutside', 'down']);
    expect(nodes('a')).toEqual(['A', 'a', 'b']);
    lab.trunk('c', 'd').mend();
    expect(hellos('c')).toEqual(['commonOutside', 'twoWayInside']);
  });

  test('a third level induces an uplink at the second', async () => {
    const levels = (...all) => ({ parents: all.map((level) => ({ level, priority: 9 })) });
    const other = { prefix: '47000580ffe1ff000000000001', pnni: levels(48) };
    const { lab } = await labWith(
      [pnniSwitch('a', { pnni: levels(64, 48) }), pnniSwitch('b', other)],
      [trunk('a', 1, 'b', 1)],
    );
    expect(
      lab
        .device('a')
        .rows('pnniLinkTable')
        .map(({ values }) => values.pnniLinkType),
    ).toEqual(['outsideLinkAndUplink', 'uplink', 'horizontalLinkToFromLgn']);
  });

  test('a switch with no map has links, and is in the maps of others', async () => {
    const { values, hellos, nodes } = await start({ b: { pnni: { map: false } } });
    expect([values('b', 'pnniMapTable'), values('b', 'pnniPtseTable')]).toEqual([[], []]);
    expect(hellos('b')).toEqual(['twoWayInside', 'twoWayInside', 'commonOutside']);
    expect(nodes('a')).toContain('b');
  });
});

describe('metrics, routes and PTSEs', () => {
  test('a weight and a booking reach the map of a peer, and its route', async () => {
    const circuits = [
      {
        kind: 'terminated',
        from: { ifIndex: 3, vpi: 1, vci: 50 },
        traffic: { category: 'cbr', pcr: 1000 },
      },
    ];
    const { lab, manager, set, lowest, nameOf } = await start({ b: { circuits } });
    await set({ 'pnniIfAdmWeightCbr.2': 7 });
    await manager.set(lab.device('b'), { 'pnniIfAdmWeightCbr.3': 30 });
    const uplink = lowest('a', 'pnniMapTable').find((row) => row.pnniMapType === 'uplink');
    const cbr = lowest('a', 'pnniMetricsTable').filter(
      (row) => row.pnniMetricsTag === uplink.pnniMapMetricsTag && row.pnniMetricsClasses & 16,
    );
    expect(cbr).toMatchObject([
      { pnniMetricsDirection: 'incoming', pnniMetricsAdminWeight: 5040, pnniMetrics2: OC3 },
      { pnniMetricsAdminWeight: 30, pnniMetrics1: OC3, pnniMetrics2: OC3 - 1000 },
    ]);

    const route = lowest('a', 'pnniRouteNodeTable').find(
      (row) => row.pnniRouteNodeClass === 'cbr' && nameOf(row.pnniRouteNodeDestNodeId) === 'D',
    );
    expect(route).toMatchObject({ pnniRouteNodeFwdMetricAW: 37, pnniRouteNodeBwdMetricAW: 10_080 });
    expect(
      lowest('a', 'pnniDTLTable')
        .filter((row) => row.pnniDTLIndex === route.pnniRouteNodeDTL)
        .map((row) => [nameOf(row.pnniDTLNodeId), row.pnniDTLPortId, row.pnniDTLLinkType]),
    ).toEqual([
      ['a', 258, 'horizontal'],
      ['b', 259, 'uplink'],
      ['D', 0, 'last'],
    ]);
  });

  test('peers hold the same PTSEs, which age, and are issued again on a change or a refresh', async () => {
    const { lowest, set, clock, get } = await start();
    const own = () => {
      const { pnniNodeId } = lowest('a', 'pnniNodeTable')[0];
      return lowest('b', 'pnniPtseTable').find(
        (row) => row.pnniPtseOriginatingNodeId === pnniNodeId,
      );
    };
    expect(lowest('a', 'pnniPtseTable')).toEqual(lowest('b', 'pnniPtseTable'));
    expect(await get('pnniNodePtses.1')).toBe(lowest('a', 'pnniPtseTable').length);
    const first = own().pnniPtseSequenceNum;
    await set({ 'pnniNodeRestrictedTransit.1': 'true' });
    expect(own()).toMatchObject({ pnniPtseSequenceNum: first + 1, pnniPtseLifeTime: 3600 });
    clock.advance(1810_000);
    expect(own()).toMatchObject({ pnniPtseSequenceNum: first + 2, pnniPtseLifeTime: 3590 });

    for (const row of lowest('a', 'pnniPtseTable')) {
      const octets = Buffer.from(row.pnniPtseInfo, 'hex');
      expect([octets.readUInt16BE(0), octets.readUInt16BE(2), octets.readUInt16BE(22)]).toEqual([
        64,
        octets.length,
        octets.length - 20,
      ]);
      expect(octets.readUInt32BE(8)).toBe(row.pnniPtseId);
    }
  });

  test('a static route is advertised as far as its scope, while its port is up', async () => {
    const { device, set, get, prefixes } = await start();
    const route = `1.${padded('3908')}.13.1`;
    expect(
      await set({
        [`pnniRouteAddrIfIndex.${route}`]: 5,
        [`pnniRouteAddrRowStatus.${route}`]: 'createAndGo',
      }),
    ).toBe('noError');
    expect([prefixes('b'), prefixes('c')]).toEqual([
      ['D/72', 'a/104', 'a/13'],
      ['A/13', 'A/72', 'd/104'],
    ]);
    await set({ [`pnniRouteAddrPnniScope.${route}`]: 72 });
    expect(prefixes('c')).not.toContain('A/13');
    expect(prefixes('b')).toContain('a/13');
    device.setPortUp(5, false);
    expect(await get(`pnniRouteAddrOperStatus.${route}`)).toBe('inactive');
    expect(prefixes('b')).not.toContain('a/13');
  });

  test('both summary tables show the same rows, and a summary hides what it covers', async () => {
    const { device, set, get, prefixes } = await start();
    const prefix = `${padded(device.spec.prefix)}.104`;
    await set({ [`pnniSummarySuppress.1.${prefix}`]: 'true' });
    expect(await get(`pnniSummaryAddressState.1.1.${prefix}`)).toBe('suppressing');
    expect(prefixes('b')).toEqual(['D/72']);
    await set({ [`pnniSummaryAddressRowStatus.1.1.${prefix}`]: 'destroy' });
    expect(device.rows('pnniSummaryTable').map(({ values }) => values.pnniNodeIndex)).toEqual([2]);
    // The node's own address, and one for each of eight ports.
    expect(prefixes('b').filter((one) => one === 'a/152')).toHaveLength(9);
  });
});

describe('faults', () => {
  test('a deaf port leaves its link one-way, and out of the map', async () => {
    const { device, hellos, map, get, clock } = await start();
    device.setPnniFaults({ deafPorts: [1] });
    expect([hellos('a')[0], hellos('b')[0]]).toEqual(['attempt', 'oneWayInside']);
    expect(map('b').filter((link) => link === 'a>b')).toHaveLength(1);
    const counts = async () => [
      await get('pnniLinkRcvHellos.1.257'),
      await get('pnniLinkXmtHellos.1.257'),
    ];
    const [received, sent] = await counts();
    clock.advance(150_000);
    expect(await counts()).toEqual([received, sent + 10]);
  });

  test('a neighbour that is not full splits the group', async () => {
    const { device, lowest, nodes, hellos } = await start();
    device.setPnniFaults({ unsyncedPorts: [1] });
    expect(hellos('a')).toEqual(['twoWayInside', 'twoWayInside']);
    expect(lowest('b', 'pnniNbrPeerTable')).toMatchObject([{ pnniNbrPeerState: 'exchanging' }]);
    expect([nodes('a'), nodes('b')]).toEqual([
      ['A', 'a'],
      ['B', 'D', 'b'],
    ]);
  });

  test('an overloaded node says so to its peers, and gives up the lead', async () => {
    const { device, get, lowest, nameOf, nodes } = await start();
    device.setPnniFaults({ overloaded: true });
    expect(await get('pnniNodeDatabaseOverload.1')).toBe('true');
    const overloaded = lowest('b', 'pnniMapNodeTable').filter(
      (row) => row.pnniMapNodeDatabaseOverload === 'true',
    );
    expect(overloaded.map((row) => nameOf(row.pnniMapNodeId))).toEqual(['a']);
    expect(nodes('c')).toContain('B');
  });

  test('neighbours with one ID never get past attempt', async () => {
    const { lab, device, hellos } = await start();
    device.setPnniFaults({ nodeId: lab.device('b').pnniNodeId });
    expect(device.pnniNodeId).toBe(lab.device('b').pnniNodeId);
    expect(hellos('a')).toEqual(['attempt', 'attempt']);
  });

  test('a stale map keeps a trunk that its own link table shows as down', async () => {
    const { lab, device, map, hellos } = await start();
    device.setPnniFaults({ staleMap: true });
    lab.trunk('a', 'b').cut();
    expect([map('a').length, map('b').length, hellos('a')[0]]).toEqual([7, 5, 'down']);
    device.setPnniFaults({});
    expect(map('a')).toEqual(map('b'));
  });
});

describe('writing', () => {
  test('a level changes only while the node is down, and takes the IDs with it', async () => {
    const { set, get, hellos } = await start();
    expect(await set({ 'pnniNodeLevel.1': 80 })).toBe('inconsistentValue at pnniNodeLevel.1');
    await set({ 'pnniNodeAdminStatus.1': 'down' });
    expect(hellos('b').slice(0, 2)).toEqual(['attempt', 'attempt']);
    await set({ 'pnniNodeLevel.1': 80, 'pnniNodeAdminStatus.1': 'up' });
    expect(await get('pnniNodeId.1')).toMatch(/^50a0/);
    expect(hellos('b')[0]).toBe('commonOutside');
  });

  test.each([
    ['pnniNodeHelloInterval.1', 0, 'wrongValue'],
    ['pnniNodeCfgParentNodeIndex.1', 1, 'inconsistentValue'],
    ['pnniNodeRowStatus.1', 'destroy', 'inconsistentValue'],
    ['pnniIfNodeIndex.1', 2, 'inconsistentValue'],
    ['pnniIfRccTrafficDescrIndex.1', 9, 'inconsistentValue'],
    [`pnniSummaryAddressRowStatus.1.1.${padded('47ff')}.12`, 'createAndGo', 'noCreation'],
    [`pnniSummaryAddressRowStatus.9.1.${padded('47')}.8`, 'createAndGo', 'inconsistentName'],
    [`pnniRouteAddrRowStatus.1.${padded('39')}.8.1`, 'createAndGo', 'inconsistentValue'],
    ['pnniMetricsRowStatus.1.1000001.2.1', 'destroy', 'inconsistentValue'],
    ['pnniNodeRowStatus.3', 'createAndWait', 'wrongValue'],
  ])('%s = %s is refused', async (name, value, status) => {
    const { set } = await start({ a: { pnni: { rowCreation: 'createAndGo' } } });
    expect(await set({ [name]: value })).toBe(`${status} at ${name}`);
  });

  test('settings and static routes outlast a reboot that renumbers the ports', async () => {
    const { device, set, get, map, lowest } = await start({
      a: { pnni: { routes: [{ prefix: '39', ifIndex: 5 }] } },
    });
    await set({ 'pnniIfAdmWeightUbr.1': 9, 'pnniNodeHelloInterval.1': 5 });
    const before = map('a');
    device.reboot({ renumber: true });
    expect([await get('pnniIfAdmWeightUbr.2'), await get('pnniNodeHelloInterval.1')]).toEqual([
      9, 5,
    ]);
    expect(lowest('a', 'pnniRouteAddrTable')[0]).toMatchObject({
      pnniRouteAddrIfIndex: 6,
      pnniRouteAddrProto: 'mgmt',
    });
    expect(map('a')).toEqual(before);
  });
});

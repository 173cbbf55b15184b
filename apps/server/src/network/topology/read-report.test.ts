import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { VENDORS } from '../../vendors';
import { createDialects } from '../inventory/dialects';
import { mergeGraph } from './merge';
import { readMap } from './read-map';
import { readReport } from './read-report';

// The lab runs PNNI on physical ports only, so these rows are written from PNNI-MIB and RFC 3606.

const [NEAR, FAR] = ['01', '02'].map((last) => `38a047${'00'.repeat(17)}${last}00`);
const NOTHING = { nodes: [], trunks: [], hierarchy: { peerGroups: [], logicalLinks: [] } };

const row = (instance, values) => ({ instance: String(instance), values });
const iface = (ifIndex, ifDescr, ifType) =>
  row(ifIndex, { ifIndex, ifDescr, ifType, ifOperStatus: 'up' });
const link = (port, pnniLinkIfIndex) =>
  row(`1.${port}`, {
    pnniNodeIndex: 1,
    pnniLinkPortId: port,
    pnniLinkIfIndex,
    pnniLinkType: 'lowestLevelHorizontalLink',
    pnniLinkHelloState: 'twoWayInside',
    pnniLinkRemoteNodeId: FAR,
    pnniLinkRemotePortId: port + 100,
  });

async function trunksFrom(tables) {
  const all = { pnniNodeTable: [row(1, { pnniNodeIndex: 1, pnniNodeId: NEAR })], ...tables };
  const snapshot = {
    device: { id: randomUUID() },
    rows: async (table) => all[table] ?? [],
    state: () => undefined,
  };
  const map = await readMap(snapshot);
  const ownReport = {
    deviceId: 'a',
    name: 'a',
    host: 'a.test',
    address: 'a.test',
    fresh: true,
    mapFresh: true,
  };
  const ownReports = [
    { ...ownReport, ...(await readReport(createDialects(VENDORS), snapshot, map)) },
  ];
  const { trunks } = mergeGraph({ ownReports, learntMaps: [], drawings: [] }, NOTHING, '');
  return trunks.map(({ trunk }) => trunk);
}

test('a PNNI link on a logical port is a tunnel, and names the path that carries it', async () => {
  const logical = (vpi, atmVplLogicalPortIndex, atmVplLogicalPortDef = 'notLogicalIf') =>
    row(`1.${vpi}`, { ifIndex: 1, atmVplVpi: vpi, atmVplLogicalPortIndex, atmVplLogicalPortDef });
  const trunks = await trunksFrom({
    ifTable: [iface(1, 'ATM0', 'atm'), iface(9, 'ATM0.5', 'atmLogical')],
    atmVplLogicalPortTable: [logical(4, 1), logical(5, 9, 'isLogicalIf'), logical(6, 0)],
    pnniLinkTable: [link(1, 1), link(2, 9)],
  });
  expect(trunks).toMatchObject([
    { kind: 'physical', from: { portKey: '1', tunnel: null } },
    { kind: 'tunnel', from: { portKey: '9', tunnel: { portKey: '1', portName: 'ATM0', vpi: 5 } } },
  ]);
});

test('several PNNI links on one interface are as many tunnels', async () => {
  const trunks = await trunksFrom({
    ifTable: [iface(1, 'ATM0', 'atm')],
    pnniLinkTable: [link(1, 1), link(2, 1)],
  });
  expect(trunks).toMatchObject([
    { kind: 'tunnel', state: 'up', from: { portId: 1 }, to: { portId: 101 } },
    { kind: 'tunnel', state: 'up', from: { portId: 2 }, to: { portId: 102 } },
  ]);
});

test('metrics go to the categories of their bit mask, and 0xFFFFFFFF is no figure', async () => {
  const metrics = (index, pnniMetricsClasses, pnniMetrics2) =>
    row(`1.7.2.${index}`, {
      ...{ pnniNodeIndex: 1, pnniMetricsTag: 7, pnniMetricsDirection: 'outgoing' },
      ...{ pnniMetricsClasses, pnniMetricsAdminWeight: 10, pnniMetrics1: 900, pnniMetrics2 },
    });
  const [trunk] = await trunksFrom({
    pnniLinkTable: [link(1, 1)],
    pnniMapTable: [
      row('1', {
        ...{ pnniNodeIndex: 1, pnniMapOriginatingNodeId: NEAR, pnniMapOriginatingPortId: 1 },
        ...{ pnniMapRemoteNodeId: FAR, pnniMapRemotePortId: 101, pnniMapMetricsTag: 7 },
      }),
    ],
    pnniMetricsTable: [metrics(1, 0b11000, 300), metrics(2, 0b00001, 0xffffffff)],
  });
  expect(trunk.from.metrics).toEqual({
    cbr: { weight: 10, maxCellRate: 900, availableCellRate: 300 },
    rtVbr: { weight: 10, maxCellRate: 900, availableCellRate: 300 },
    ubr: { weight: 10, maxCellRate: 900, availableCellRate: null },
  });
});

import { describe, expect, test } from 'vitest';
import { labelOf } from '../graph.fixture';
import { mergeGraph } from './index';

// What the lab's agents never do: lie about a neighbour, get recabled, or share an address.

const NOTHING = { nodes: [], trunks: [], hierarchy: { peerGroups: [], logicalLinks: [] } };
const idOf = (name) => `48a047${'00'.repeat(17)}${name.charCodeAt(0).toString(16)}00`;

function port(number, more = {}) {
  const name = `p${number}`;
  return {
    identity: name,
    key: `${number}`,
    name,
    ifIndex: number,
    oper: 'up',
    logical: false,
    ...more,
  };
}
const pnni = (number, far, farPort, more = {}) =>
  port(number, {
    pnniPortId: number,
    link: { hello: 'twoWayInside', outside: false, remoteNodeId: idOf(far), remotePortId: farPort },
    ...more,
  });
const ilmi = (number, address, portName) => port(number, { neighbour: { address, portName } });

function ownReport(name, ports, more = {}) {
  const nodes = { [idOf(name)]: { lowest: true } };
  return {
    deviceId: name,
    name,
    host: `${name}.test`,
    address: more.host ?? `${name}.test`,
    fresh: true,
    mapFresh: true,
    ports,
    nodes,
    advertised: {},
    ...more,
  };
}
/** A map, from links written as [origin, port, far node, far port]. */
function mapOf(...links) {
  const map = {};
  for (const [origin, portId, far, remotePortId] of links) {
    const link = {
      portId,
      uplink: false,
      remoteNodeId: idOf(far),
      remotePortId,
      outgoing: {},
      incoming: {},
    };
    (map[idOf(origin)] ??= { facts: {}, links: [] }).links.push(link);
  }
  return { fresh: true, map };
}

const merge = (ownReports, previous = NOTHING, learntMaps = []) =>
  mergeGraph({ ownReports, learntMaps, drawings: [] }, previous, '2025-03-09T00:00:00.000Z');
const trunksIn = ({ nodes, trunks }) =>
  trunks
    .map(
      ({ trunk }) => `${labelOf({ nodes: nodes.map(({ node }) => node) }, trunk)}: ${trunk.state}`,
    )
    .sort();

describe('devices that disagree', () => {
  const liar = ownReport('a', [pnni(1, 'b', 1)]);
  const [b, c] = [ownReport('b', [pnni(1, 'c', 1)]), ownReport('c', [pnni(1, 'b', 1)])];

  test('two that name each other outweigh a third, whichever was polled first', () => {
    expect(trunksIn(merge([liar, b, c]))).toEqual(['b p1 - c p1: up']);
    expect(trunksIn(merge([liar, b, c], merge([liar])))).toEqual(['b p1 - c p1: up']);
  });

  test('a trunk that was recabled stays as down, though a silent device still lists it', () => {
    const before = merge([liar, ownReport('b', [pnni(1, 'a', 1)])]);
    expect(trunksIn(merge([b, c, { ...liar, fresh: false }], before))).toEqual([
      'a p1 - b p1: down',
      'b p1 - c p1: up',
    ]);
  });

  test('a link that only one of its ends advertises is down', () => {
    const heard = mapOf(['b', 1, 'c', 1], ['c', 1, 'b', 1], ['d', 1, 'c', 2]);
    const { trunks } = merge([], NOTHING, [heard]);
    expect(trunks.map(({ trunk }) => trunk.state)).toEqual(['up', 'down']);
  });
});

describe('ILMI', () => {
  const plain = (name, ports, host) => ownReport(name, ports, { nodes: {}, host });

  test('devices behind one address are told apart by the ports that they name', () => {
    const host = '127.0.0.1';
    const devices = [
      plain('a', [ilmi(1, host, 'p2'), port(3)], host),
      plain('b', [ilmi(2, host, 'p1'), ilmi(4, host, 'p3')], host),
      plain('c', [port(2), ilmi(3, host, 'p4')], host),
    ];
    expect(trunksIn(merge(devices))).toEqual(['a p1 - b p2: up', 'b p4 - c p3: up']);
    expect(trunksIn(merge(devices.slice(0, 1)))).toEqual([]);
  });

  test('neighbours that give no port name still share one trunk', () => {
    const devices = [
      plain('a', [ilmi(1, '127.0.0.3', '')], '127.0.0.2'),
      plain('b', [ilmi(2, '127.0.0.2', '')], '127.0.0.3'),
    ];
    expect(trunksIn(merge(devices))).toEqual(['a p1 - b p2: up']);
  });

  test('a device that is managed by a host name is known by the address that its neighbour sees', () => {
    const neighbour = { address: '127.0.0.9', portName: 'p1' };
    const a = ownReport('a', [pnni(1, 'b', 1, { neighbour }), ilmi(2, '127.0.0.9', 'p2')]);
    const graph = merge([a, ownReport('b', [pnni(1, 'a', 1), port(2)])]);
    expect(trunksIn(graph)).toEqual(['a p1 - b p1: up', 'a p2 - b p2: up']);
  });
});

test('a cable between two ports of one switch is one trunk', () => {
  expect(trunksIn(merge([ownReport('a', [pnni(1, 'a', 2), pnni(2, 'a', 1)])]))).toEqual([
    'a p1 - a p2: up',
  ]);
});

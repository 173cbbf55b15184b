import { expect, test } from 'vitest';
import { rfc2515 } from '../../../vendors/standard/rfc2515';
import { bestPath } from './paths';

const traffic = { category: 'cbr', pcr: 1000 };
const demand = {
  from: { deviceId: 'a' },
  to: { deviceId: 'b' },
  level: 'vc',
  traffic,
  reverseTraffic: traffic,
  avoid: [],
};

/** Two switches with parallel trunks, the first of which has the least weight. */
function choiceAmong(...trunks) {
  const links = trunks.map(({ advertised = null, state = 'up' }, n) => {
    const metrics = { cbr: { weight: n + 1, availableCellRate: advertised } };
    const end = (id) => ({
      nodeId: id,
      deviceId: id,
      portKey: String(n),
      portName: `ATM${n}`,
      metrics,
    });
    return { id: String(n), from: end('a'), to: end('b'), state, kind: 'physical' };
  });
  const ids = ['a', 'b'];
  const graph = {
    topology: { nodes: ids.map((id) => ({ id, name: id, deviceId: id })), links },
    devices: new Map(ids.map((id) => [id, { writable: 1, dialect: rfc2515, state: 'reachable' }])),
    nameOf: (id) => id,
    portAt: ({ portKey }) => ({
      cellRate: 96_000,
      bookedIn: 0,
      bookedOut: 0,
      vcls: 8,
      ...trunks[portKey].port,
    }),
  };
  return Number(bestPath(graph, demand)[0].trunk.id);
}

test.each([
  ['that PNNI advertises as too full', { advertised: 999 }],
  ['of unknown state', { state: 'unknown' }],
  ['whose port has all the channels that it takes', { port: { maxVccs: 8 } }],
])('a trunk %s is taken only if there is no other', (_, doubtful) => {
  expect([choiceAmong(doubtful, {}), choiceAmong(doubtful)]).toEqual([1, 0]);
});

test.each([
  ['is down', { state: 'down' }],
  ['has 999 cells/s free', { port: { bookedOut: 95_001 } }],
  ['has 999 cells/s free', { advertised: 999, port: { cellRate: null } }],
])('a trunk that %s is never taken', (words, barred) => {
  expect(() => choiceAmong(barred)).toThrow(words.replace(' free', ''));
});

import { expect, test } from 'vitest';
import { portMapOf } from './port-map';
import { portsDown } from './ports';

const port = (ifIndex, type, more = {}) => ({
  key: String(ifIndex),
  ifIndex,
  name: `${type}${ifIndex}`,
  type,
  adminStatus: 'up',
  operStatus: 'down',
  atm: type === 'atm' ? { vcls: 1, vpls: 0 } : null,
  ...more,
});

function alarmed(ports, stack = []) {
  const rows = stack.map(([ifStackHigherLayer, ifStackLowerLayer]) => ({
    values: { ifStackHigherLayer, ifStackLowerLayer },
  }));
  return portsDown(portMapOf(ports, rows, new Map()), new Map());
}

const layers = [port(1, 'sonet'), port(2, 'sonetPath'), port(3, 'atm'), port(4, 'aal5')];
const stack = [0, 1, 2, 3].map((lower) => [lower + 1, lower]);

test('only the lowest of a stack alarms, and it answers for the layers above', () => {
  expect(alarmed(layers, stack)).toMatchObject([
    { ifIndex: 1, severity: 'critical', ports: ['1', '2', '3', '4'].map((key) => ({ key })) },
  ]);
});

test('an ATM layer alarms by itself if the port beneath it is up', () => {
  const ports = layers.with(0, port(1, 'sonet', { operStatus: 'up' }));
  expect(alarmed(ports, stack)).toMatchObject([{ ifIndex: 3 }]);
});

test('no layer alarms on a port that is turned off', () => {
  expect(alarmed(layers.with(0, port(1, 'sonet', { adminStatus: 'down' })), stack)).toEqual([]);
});

test('an Ethernet port is a minor matter, and a virtual interface none', () => {
  expect(alarmed([port(1, 'ethernetCsmacd'), port(2, 'propVirtual')])).toMatchObject([
    { ifIndex: 1, severity: 'minor' },
  ]);
});

test('a stack that loops or names missing interfaces hides no alarm', () => {
  const odd = [
    [1, 2],
    [2, 1],
    [1, 99],
  ];
  expect(alarmed([port(1, 'ds3'), port(2, 'atm')], odd)).toHaveLength(2);
});

test('ports with one name have an alarm each', () => {
  const twins = alarmed([1, 2].map((ifIndex) => port(ifIndex, 'atm', { name: 'ATM port' })));
  expect(new Set(twins.map(({ resource }) => resource)).size).toBe(2);
});

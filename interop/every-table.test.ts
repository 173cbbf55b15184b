import { demoNetwork, manualClock } from '@atm-console/lab';
import { isReadable } from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import { startHarness } from '@atm-console/server/testing';
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { beforeAll, expect, test } from 'vitest';
import { PUBLISHED_MIBS } from './published';

const network = demoNetwork();
let harness;
beforeAll(async () => {
  // The clock stands still, so that both read the same counters.
  const clock = manualClock();
  harness = await startHarness({ network, clock, snmp: { timeoutMs: 10_000 } });
  // The demo has no failing soft PVPC until the port that one calls is down.
  harness.lab.device('brainerd-edge').setPortUp(3, false);
  clock.advance(60_000);
  await harness.poll();
  return () => harness.close();
});

/** Net-SNMP's text for each OID: the type and the value, with labels from the published modules. */
async function netSnmpWalk({ host, port, snmp }) {
  const tool = snmp.version === '1' ? 'snmpwalk' : 'snmpbulkwalk';
  const options = ['-OntUx', '-Ih', '-v', snmp.version, '-c', snmp.community, '-t', '30'];
  const args = [...PUBLISHED_MIBS, ...options, `${host}:${port}`, 'iso'];
  const { stdout } = await promisify(execFile)(tool, args, { maxBuffer: 2 ** 26 });
  const cells = stdout.replace(/\nEnd of MIB\n$/, '').split(/\n(?=\.1\.3\.)/);
  return new Map(
    cells
      .filter((cell) => !cell.includes('No more variables'))
      .map((cell) => cell.slice(1).trim().split(' = ')),
  );
}

/** That text in the form that the API gives. */
function asValue({ syntax }, text) {
  const [, type = '', value] = /^(?:([\w -]+): ?)?([^]*)$/.exec(text);
  if (type === 'OID') return value.slice(1);
  if (['IpAddress', 'Counter64'].includes(type)) return value;
  if (type === 'Network Address')
    return value
      .split(':')
      .map((octet) => parseInt(octet, 16))
      .join('.');
  if (text === '""' || /STRING|BITS/.test(type)) {
    const hex = /^(?:[\dA-F]{2}(?:\s+|$))*/.exec(value)[0].replace(/\s/g, '').toLowerCase();
    return syntax.text ? Buffer.from(hex, 'hex').toString() : hex;
  }
  return /^([\w-]+)\(-?\d+\)$/.exec(value)?.[1] ?? Number(value);
}

async function storedRows(name, table) {
  const rows = [];
  for (let total = 1; rows.length < total;) {
    const path = `/devices/${harness.deviceId(name)}/tables/${table}?limit=1000&offset=${rows.length}`;
    const { body } = await harness.api('GET', path);
    expect(body, table).toMatchObject({ complete: true, malformed: [] });
    rows.push(...body.items);
    ({ total } = body);
  }
  return rows;
}

test('the lab has rows in every table', () => {
  const isHeld = ({ name }) => harness.lab.devices.some((device) => device.rows(name).length > 0);
  expect(catalogue.tables.length).toBeGreaterThan(145);
  expect(catalogue.tables.filter((table) => !isHeld(table)).map(({ name }) => name)).toEqual([]);
});

test.each(network.devices.map(({ name }) => name))(
  'every table of %s holds what Net-SNMP reads from it with the published MIBs',
  async (name) => {
    const unmatched = await netSnmpWalk(harness.lab.device(name));
    const differences = [];
    for (const table of catalogue.tables) {
      for (const { instance, values } of await storedRows(name, table.name)) {
        for (const column of table.columns.filter((one) => isReadable(one) && one.name in values)) {
          const oid = `${column.oid}.${instance}`;
          const theirs = unmatched.has(oid) ? asValue(column, unmatched.get(oid)) : undefined;
          const ours = values[column.name];
          if (theirs !== ours)
            differences.push(`${column.name}.${instance}: ${ours}, not ${unmatched.get(oid)}`);
          unmatched.delete(oid);
        }
      }
    }
    expect(differences.slice(0, 20)).toEqual([]);
    // The console never polls an object that hands out an index.
    const unread = [...unmatched.keys()].map((oid) => catalogue.resolve(oid)?.node.name ?? oid);
    expect(unread.filter((object) => !/IndexNext|NextIndex|NextId/.test(object))).toEqual([]);
  },
);

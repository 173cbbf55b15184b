import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { atmSwitch, demoNetwork, startLab, xylanSwitch } from '@atm-console/lab';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { PUBLISHED_MIBS } from './published';

/** What Net-SNMP prints for a wrong type, a bad index, a bad value or an OID that goes back. */
const COMPLAINT = /Wrong Type|out of range|not increasing|BAD|Error/;

/** Asynchronous, because the lab answers from this event loop. */
function netSnmp(tool, { host, port, snmp }, ...args) {
  const community = tool === 'snmpset' ? snmp.writeCommunity : snmp.community;
  const options = [
    ...[...PUBLISHED_MIBS, '-Os', '-Ir'],
    ...['-v', snmp.version, '-c', community, '-t', '30', '-r', '0'],
  ];
  return new Promise((resolve) => {
    execFile(
      tool,
      [...options, `${host}:${port}`, ...args],
      { maxBuffer: 2 ** 26 },
      (error, stdout, stderr) => resolve({ ok: !error, lines: stdout.trim().split('\n'), stderr }),
    );
  });
}

function useLab(network) {
  let lab;
  beforeAll(async () => void (lab = await startLab(network)));
  afterAll(() => lab.close());
  return (name) => lab.device(name);
}

describe('Net-SNMP, with the published MIBs, walks', () => {
  const network = demoNetwork();
  const device = useLab(network);
  const walk = (name) =>
    netSnmp(
      device(name).snmp.version === '1' ? 'snmpwalk' : 'snmpbulkwalk',
      device(name),
      '-OX',
      'iso',
    );
  const complaints = (lines) => lines.filter((line) => COMPLAINT.test(line.replace(/^\w+/, '')));

  // With -OX each part of an index that fits its syntax is in brackets, and any other is not.
  const badIndexes = (lines) =>
    lines.filter((line) => line.includes(' = ') && !/^\w+(\.0|(\[[^\]]*\])+) = /.test(line));

  test.each(network.devices.map(({ name }) => name))('%s with no complaint', async (name) => {
    const { ok, lines, stderr } = await walk(name);
    expect(ok, stderr).toBe(true);
    expect(complaints(lines)).toEqual([]);
    const cells = lines.filter((line) => !/No more variables|End of MIB/.test(line));
    expect(badIndexes(cells)).toEqual([]);
    // An enumeration's value is printed bare if it has no label. Xylan's SVC status is no enumeration.
    expect(
      cells.filter((line) =>
        /^(?!atmxSvc\w+RowStatus)\w+(Status|State|Type)\[.* = INTEGER: \d+$/.test(line),
      ),
    ).toEqual([]);
    const vcls = [...device(name).rows('atmVclTable'), ...device(name).rows('atmxVclTable')];
    expect(cells.filter((line) => /^atmx?VclRowStatus/.test(line))).toHaveLength(vcls.length);
  });

  test('an agent that misbehaves, and says so', async () => {
    const name = network.devices[0].name;
    const { quirks } = device(name);
    device(name).quirks = {
      ...quirks,
      gaugeForInteger: true,
      malformedRowIn: 'ifTable',
      loop: { table: 'atmVclTable', afterRows: 2, cycle: 1 },
    };
    const { lines, stderr } = await walk(name);
    device(name).quirks = quirks;
    expect(complaints(lines)).not.toEqual([]);
    expect(badIndexes(lines)).not.toEqual([]);
    expect(stderr).toMatch(/OID not increasing/);
  });
});

describe('snmpset', () => {
  const device = useLab({
    devices: [
      atmSwitch('new'),
      atmSwitch('old', { version: '1', edition: 'rfc1695' }),
      xylanSwitch('xylan'),
    ],
  });
  const set = (name, ...pairs) =>
    netSnmp('snmpset', device(name), ...pairs.flatMap(([object, value]) => [object, '=', value]));
  const get = async (name, object) =>
    (await netSnmp('snmpget', device(name), '-Ov', object)).lines[0];
  const vcl = (instance) => [
    [`ATM-MIB::atmVclReceiveTrafficDescrIndex.${instance}`, '1'],
    [`ATM-MIB::atmVclTransmitTrafficDescrIndex.${instance}`, '1'],
    [`ATM-MIB::atmVclRowStatus.${instance}`, 'createAndGo'],
  ];

  test.each([
    ['new', 'inconsistentValue', 'inconsistentName'],
    ['old', 'badValue', 'noSuchName'],
  ])(
    'makes a cross-connect on the %s switch, which then guards its rows',
    async (name, inUse, noLink) => {
      const steps = [
        [
          ['ATM-MIB::atmTrafficDescrType.1', 'ATM-TC-MIB::atmNoClpNoScr'],
          ['ATM-MIB::atmTrafficDescrParam1.1', '1000'],
          ['ATM-MIB::atmTrafficDescrRowStatus.1', 'createAndGo'],
        ],
        vcl('1.8.35'),
        vcl('2.8.36'),
        [['ATM-MIB::atmVcCrossConnectRowStatus.1.1.8.35.2.8.36', 'createAndWait']],
        [['ATM-MIB::atmVcCrossConnectRowStatus.1.1.8.35.2.8.36', 'active']],
        [['ATM-MIB::atmVcCrossConnectAdminStatus.1.1.8.35.2.8.36', 'up']],
      ];
      for (const step of steps) expect(await set(name, ...step)).toMatchObject({ ok: true });
      expect(await get(name, 'ATM-MIB::atmVcCrossConnectL2HOperStatus.1.1.8.35.2.8.36')).toBe(
        'INTEGER: up(1)',
      );

      const refusals = [
        ['ATM-MIB::atmVclRowStatus.1.8.35', 'destroy', inUse],
        ['ATM-MIB::atmTrafficDescrRowStatus.1', 'destroy', inUse],
        ['ATM-MIB::atmVcCrossConnectRowStatus.2.3.8.35.4.8.35', 'createAndGo', noLink],
      ];
      for (const [object, value, reason] of refusals) {
        const { stderr } = await set(name, ['SNMPv2-MIB::sysName.0', 'changed'], [object, value]);
        expect(stderr).toContain(reason);
        expect(stderr).toContain(`Failed object: ${object.split('::')[1]}`);
      }
      expect(await get(name, 'SNMPv2-MIB::sysName.0')).toBe(`STRING: ${name}`);
    },
  );

  test('makes a Xylan cross-connect with its own row status values', async () => {
    const instance = '3.1.8.35.3.2.8.36';
    const outcome = await set(
      'xylan',
      ['atmxTrafficDescrType.1', 'atmxNoTrafficDescriptor'],
      ['atmxTrafficDescrRowStatus.1', 'create'],
      [`xylnatmVcCrossConnectLowRxTrafficDescrIndex.${instance}`, '1'],
      [`xylnatmVcCrossConnectLowTxTrafficDescrIndex.${instance}`, '1'],
      [`xylnatmVcCrossConnectRowStatus.${instance}`, 'create'],
    );
    expect(outcome).toMatchObject({ ok: true });
    expect(await get('xylan', 'atmxVclRowStatus.3.2.8.36')).toBe('INTEGER: active(4)');
  });
});

describe('Net-SNMP, over SNMPv3,', () => {
  const v3 = { user: 'noc', authKey: 'auth-secret', privKey: 'priv-secret' };
  const device = useLab({ devices: [atmSwitch('a', { v3, vcls: 40 })] });
  async function run(tool, { user, authKey, privKey }, ...args) {
    const { host, port } = device('a');
    const keys = ['-a', 'SHA', '-A', authKey, '-x', 'AES', '-X', privKey];
    const options = ['-v3', '-l', 'authPriv', '-u', user, ...keys, '-t', '30', '-r', '0', '-Oqv'];
    const all = [...PUBLISHED_MIBS, ...options, `${host}:${port}`, ...args];
    return (await promisify(execFile)(tool, all)).stdout.trim().split('\n');
  }

  test('walks and writes, and does so again after a reboot', async () => {
    expect(await run('snmpbulkwalk', v3, 'atmVclOperStatus')).toEqual(Array(40).fill('up'));
    device('a').reboot();
    await run('snmpset', v3, 'sysContact.0', 's', 'Night shift');
    expect(await run('snmpget', v3, 'sysContact.0')).toEqual(['Night shift']);
  });

  test('is led from the boots of before the reboot to the present ones', async () => {
    device('a').reboot();
    const stale = ['-e', '0x80007ed90461', '-Z', '1,259200'];
    expect(await run('snmpget', v3, ...stale, 'sysName.0')).toEqual(['a']);
  });

  test.each([
    [{ user: 'nobody' }, 'Unknown user name'],
    [{ authKey: 'wrong-secret' }, 'Authentication failure'],
  ])('is told what is wrong with %o', async (wrong, complaint) => {
    await expect(run('snmpget', { ...v3, ...wrong }, 'sysName.0')).rejects.toThrow(complaint);
  });
});

import { startHarness } from '@atm-console/server/testing';
import { execFile } from 'node:child_process';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';

const USER = {
  user: 'noc',
  authProtocol: 'sha256',
  authKey: 'auth-key-one',
  privProtocol: 'aes',
  privKey: 'priv-key-one',
};
const V1 = ['-v1', '-c', 'first'];
const V2C = ['-v2c', '-c', 'second'];
const V3 = [
  '-v3',
  '-u',
  'noc',
  '-l',
  'authPriv',
  '-a',
  'SHA-256',
  '-A',
  USER.authKey,
  '-x',
  'AES',
  '-X',
  USER.privKey,
];
const SENDER_ENGINE = ['-e', '0x8000000001020304'];

const LINE_OBJECTS = [
  'IF-MIB::ifIndex.402',
  'i',
  '402',
  'AVIDIA-IDSL-MIB::avIdslAlarmLOS.402',
  'i',
  'active',
];
const LOS = ['4200', 'AVIDIA-IDSL-MIB::avIdslLOSTrap', ...LINE_OBJECTS];
const V1_LOS = ['1.3.6.1.4.1.927.1.15.1.13', '0.0.0.0', '6', '1', '4200', ...LINE_OBJECTS];

let harness, folder, silentAgent;

beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'snmptrap-'));
  harness = await startHarness({ network: { devices: [] } });
  silentAgent = createSocket('udp4');
  await once(silentAgent.bind(0, '127.0.0.1'), 'listening');
  const devices = {
    v1: { version: '1', community: 'first' },
    v2c: { version: '2c', community: 'second' },
    v3: { version: '3', ...USER },
    'v3 namesake': { version: '3', ...USER, authKey: 'auth-key-two' },
  };
  for (const [name, snmp] of Object.entries(devices)) {
    await harness.api('POST', '/devices', {
      name,
      host: '127.0.0.1',
      port: silentAgent.address().port,
      snmp,
    });
  }
});

afterAll(async () => {
  await harness.close();
  silentAgent.close();
  await rm(folder, { recursive: true });
});

const get = async (path) => (await harness.api('GET', path)).body;

function run(program, options, body) {
  const env = {
    ...process.env,
    MIBDIRS: 'mibs',
    MIBS: '',
    SNMPCONFPATH: folder,
    SNMP_PERSISTENT_DIR: folder,
  };
  const target = `127.0.0.1:${harness.console.trapPort}`;
  return promisify(execFile)(
    program,
    ['-r0', '-t20', '--clientaddr=127.0.0.1', ...options, target, ...body],
    { env },
  );
}

test.each([
  ['snmptrap', '1', V1, V1_LOS],
  ['snmptrap', '2c', V2C, LOS],
  ['snmptrap', '3', [...V3, ...SENDER_ENGINE], LOS],
  ['snmpinform', '2c', V2C, LOS],
  ['snmpinform', '3', V3, LOS],
])(
  '%s with SNMPv%s ends in the event log, under its device',
  async (program, version, options, body) => {
    const { total } = await get('/traps');
    await run(program, options, body);
    const kind = program.replace('snmp', '');
    // An inform is answered only once it is stored, so there is nothing to wait for.
    if (kind === 'trap')
      await vi.waitFor(async () => expect((await get('/traps')).total).toBe(total + 1), 20_000);

    const log = await get('/traps');
    expect(log.total).toBe(total + 1);
    expect(log.items[0]).toMatchObject({
      deviceName: `v${version}`,
      version,
      kind,
      name: 'avIdslLOSTrap',
      summary: 'Line lost its signal',
      ifIndex: 402,
      uptime: 4200,
    });
  },
);

test('a sender configured with the console’s engine ID is still answered after a restart', async () => {
  const { engineId } = await get('/traps/receiver');
  await harness.restart();
  await run('snmpinform', [...V3, '-e', `0x${engineId}`], LOS);
  expect((await get('/traps/receiver')).counts.stored).toBe(1);
});

test.each([
  ['community', ['-v2c', '-c', 'wrong']],
  ['key', V3.with(V3.indexOf(USER.authKey), 'not-the-key')],
])('snmpinform with a wrong %s gets no answer, and is counted', async (_, options) => {
  const { wrongCredentials, stored } = (await get('/traps/receiver')).counts;
  await expect(run('snmpinform', [...options, '-t2'], LOS)).rejects.toThrow(/Timeout/);
  expect((await get('/traps/receiver')).counts).toMatchObject({
    stored,
    wrongCredentials: wrongCredentials + 1,
  });
});

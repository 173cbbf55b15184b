import { catalogue } from '@atm-console/mib/builtin';
import { createClient } from '@atm-console/snmp';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { freeUdpPort, startDaemon } from './snmp-daemon';
import { everyUser, netSnmpNames } from './snmp-users';

const SYS_CONTACT = '1.3.6.1.2.1.1.4.0';
const SYS_LOCATION = '1.3.6.1.2.1.1.6.0';
const ENGINE_BOOTS = '1.3.6.1.6.3.10.2.1.2.0';
const text = (value) => ({ type: 'OctetString', value: Buffer.from(value) });
const named = (name) => everyUser.find(({ user }) => user === name);

let folder, port, stopSnmpd;

async function startSnmpd(engineName, boots) {
  const users = everyUser.flatMap(({ user, authProtocol, authKey, privProtocol, privKey }) => [
    ['createUser', user, netSnmpNames[authProtocol], authKey, netSnmpNames[privProtocol], privKey],
    ['rwuser', user, privKey ? 'priv' : authKey ? 'auth' : 'noauth'],
  ]);
  const lines = [
    `engineID ${engineName}`,
    // What snmpd would have saved at its last run: its engine ID in full, and its count of boots.
    `oldEngineID 0x80001f8804${Buffer.from(engineName).toString('hex')}`,
    `engineBoots ${boots - 1}`,
    'sysLocation Rack 4',
    ...users.map((words) => words.join(' ')),
  ];
  const config = join(folder, 'test.conf');
  await writeFile(config, `${lines.join('\n')}\n`);
  const args = ['-f', '-Lo', '-C', '-c', config, '-I', '-smux', `udp:127.0.0.1:${port}`];
  const env = {
    MIBS: '',
    SNMP_PERSISTENT_DIR: join(folder, 'state'),
    PATH: `${process.env.PATH}:/usr/sbin`,
  };
  stopSnmpd = await startDaemon('snmpd', args, /NET-SNMP version/, env);
}

function connect(credentials, timeoutMs = 10_000) {
  const client = createClient({ host: '127.0.0.1', port, credentials, timeoutMs, retries: 1 });
  onTestFinished(() => client.close());
  return client;
}

beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'snmpd-'));
  port = await freeUdpPort();
  await startSnmpd('first', 5);
});

afterAll(async () => {
  await stopSnmpd?.();
  await rm(folder, { recursive: true });
});

test.each(everyUser)('$user writes to snmpd and reads back', async (credentials) => {
  const client = connect(credentials);
  await client.set([{ oid: SYS_CONTACT, value: text(credentials.user) }]);
  const { rows } = await client.walk(catalogue.table('system'));
  expect(rows[0].values).toMatchObject({ sysContact: credentials.user, sysLocation: 'Rack 4' });
});

test('a table is walked with privacy', async () => {
  const { rows, complete } = await connect(named('sha-aes')).walk(catalogue.table('ifTable'));
  expect(complete).toBe(true);
  expect(rows.map(({ values }) => values.ifType)).toContain('softwareLoopback');
});

test('a refused SET names the status and the object', async () => {
  const varbinds = [SYS_CONTACT, SYS_LOCATION].map((oid) => ({ oid, value: text('x') }));
  await expect(connect(named('sha-aes')).set(varbinds)).rejects.toMatchObject({
    kind: 'refused',
    refusal: { status: 'notWritable', oid: SYS_LOCATION },
  });
});

test.each([
  ['user name', { ...named('sha-aes'), user: 'nobody' }],
  ['authentication key', { ...named('sha-aes'), authKey: 'wrong-secret' }],
  ['authentication key', { ...named('sha-aes'), authProtocol: 'md5' }],
  ['privacy key', { ...named('sha-aes'), privKey: 'wrong-secret' }],
  ['privacy key', { ...named('md5-des'), privKey: 'wrong-secret' }],
  ['security level', { ...named('sha-aes'), user: 'sha' }],
  ['security level', { ...named('sha'), user: 'sha-aes' }],
])('the message points to the %s when that is wrong', async (culprit, credentials) => {
  const error = await connect(credentials, 1500)
    .get([SYS_LOCATION])
    .catch((caught) => caught);
  expect(error.message).toContain(culprit);
  expect(`${error.stack} ${JSON.stringify(error)}`).not.toContain('secret');
});

test.each([
  ['counts its boots', 'first', 6],
  ['has lost count of its boots', 'first', 1],
  ['has a new engine ID', 'second', 3],
])('reads and writes go on after the restart of an agent that %s', async (_, engine, boots) => {
  const [reader, writer] = [connect(named('sha256-aes')), connect(named('md5-des'))];
  await Promise.all([reader.get([ENGINE_BOOTS]), writer.get([ENGINE_BOOTS])]);
  await stopSnmpd();
  await startSnmpd(engine, boots);

  await writer.set([{ oid: SYS_CONTACT, value: text('after') }]);
  expect(await reader.get([SYS_CONTACT, ENGINE_BOOTS])).toEqual([
    text('after'),
    { type: 'Integer', value: boots },
  ]);
  expect(reader.learnt().statistics.timeouts).toBe(0);
});

import { startReceiver } from '@atm-console/snmp';
import { execFile } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test, vi } from 'vitest';
import { everyUser, netSnmpNames } from './snmp-users';

const LINK_DOWN = '1.3.6.1.6.3.1.1.5.3';
const IF_INDEX = '1.3.6.1.2.1.2.2.1.1.7';
const BODY = ['4200', LINK_DOWN, IF_INDEX, 'i', '7'];
const CONTENTS = {
  trapOid: LINK_DOWN,
  uptime: 4200,
  varbinds: [{ oid: IF_INDEX, value: { type: 'Integer', value: 7 } }],
};
const SENDER_ENGINE = ['-e', '0x8000000001020304'];
const [, authOnly] = everyUser;

async function listen({ stores = true } = {}) {
  const seen = [];
  const receiver = await startReceiver({
    host: '127.0.0.1',
    port: 0,
    users: () => everyUser,
    onNotification: async (notification) => seen.push(notification) > 0 && stores,
  });
  const folder = await mkdtemp(join(tmpdir(), 'snmptrap-'));
  onTestFinished(async () => {
    await receiver.close();
    await rm(folder, { recursive: true });
  });
  const env = { ...process.env, MIBS: '', SNMPCONFPATH: folder, SNMP_PERSISTENT_DIR: folder };
  const run = (program, options, body = BODY) =>
    promisify(execFile)(
      program,
      ['-r0', '-t20', '--clientaddr=127.0.0.1', ...options, `127.0.0.1:${receiver.port}`, ...body],
      { env },
    );
  const counted = (counts) =>
    vi.waitFor(() => expect(receiver.statistics()).toMatchObject(counts), 20_000);
  return { seen, run, counted };
}

function levelOf({ authKey, privKey }) {
  return privKey ? 'authPriv' : authKey ? 'authNoPriv' : 'noAuthNoPriv';
}

function v3(credentials) {
  const { user, authProtocol, authKey, privProtocol, privKey } = credentials;
  return [
    ...['-v3', '-u', user, '-l', levelOf(credentials)],
    ...(authKey ? ['-a', netSnmpNames[authProtocol], '-A', authKey] : []),
    ...(privKey ? ['-x', netSnmpNames[privProtocol], '-X', privKey] : []),
  ];
}

test.each([
  ['generic', '2', '0', LINK_DOWN],
  ['enterprise', '6', '17', '1.3.6.1.4.1.927.0.17'],
])('a v1 %s trap gets the trap OID of RFC 3584', async (_, generic, specific, trapOid) => {
  const { seen, run, counted } = await listen();
  const header = ['1.3.6.1.4.1.927', '192.0.2.9', generic, specific, '4200'];
  await run('snmptrap', ['-v1', '-c', 'ILMI'], [...header, IF_INDEX, 'i', '7']);
  await counted({ stored: 1 });
  expect(seen).toMatchObject([
    {
      ...CONTENTS,
      trapOid,
      agentAddress: '192.0.2.9',
      source: { address: '127.0.0.1' },
      security: { version: '1', community: 'ILMI' },
    },
  ]);
});

test('a v2c trap and inform arrive, and snmpinform gets its answer', async () => {
  const { seen, run, counted } = await listen();
  await run('snmptrap', ['-v2c', '-c', 'public']);
  await run('snmpinform', ['-v2c', '-c', 'public']);
  await counted({ stored: 2 });
  const security = { version: '2c', community: 'public' };
  expect(seen).toMatchObject(['trap', 'inform'].map((kind) => ({ ...CONTENTS, kind, security })));
});

test('snmpinform gets no answer for an inform that was not stored', async () => {
  const { run, counted } = await listen({ stores: false });
  await expect(run('snmpinform', ['-v2c', '-c', 'public', '-t1'])).rejects.toThrow(/Timeout/);
  await counted({ refused: 1 });
});

test.each(everyUser)('a v3 trap and inform arrive from $user', async (credentials) => {
  const { seen, run, counted } = await listen();
  await run('snmptrap', [...v3(credentials), ...SENDER_ENGINE]);
  await run('snmpinform', v3(credentials));
  await counted({ stored: 2 });
  const security = { version: '3', user: credentials.user, level: levelOf(credentials) };
  expect(seen).toMatchObject(['trap', 'inform'].map((kind) => ({ ...CONTENTS, kind, security })));
});

test('a v3 trap with a wrong key or with none is dropped', async () => {
  const { seen, run, counted } = await listen();
  await run('snmptrap', [...v3({ ...authOnly, authKey: 'not-the-key' }), ...SENDER_ENGINE]);
  await run('snmptrap', [...v3({ user: authOnly.user }), ...SENDER_ENGINE]);
  await counted({ unauthenticated: 2 });
  expect(seen).toEqual([]);
});

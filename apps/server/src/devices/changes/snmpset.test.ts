import { catalogue } from '@atm-console/mib/builtin';
import { expect, test } from 'vitest';
import { snmpsetCommand } from './snmpset';

const agent = { host: '127.0.0.1', port: 161, snmp: { version: '2c' } };
const alias = (text, target = agent) =>
  snmpsetCommand(catalogue, target, { table: 'ifXTable', values: { ifAlias: text } }, '3');

test('a command names its objects, and takes the community from the shell', () => {
  const values = { atmVclReceiveTrafficDescrIndex: 2, atmVclRowStatus: 'createAndGo' };
  expect(snmpsetCommand(catalogue, agent, { table: 'atmVclTable', values }, '1.0.32')).toBe(
    'snmpset -v2c -c "$COMMUNITY" -r 0 -M +mibs 127.0.0.1:161 ' +
      'ATM-MIB::atmVclReceiveTrafficDescrIndex.1.0.32 i 2 ATM-MIB::atmVclRowStatus.1.0.32 i createAndGo',
  );
});

test.each([
  ['two words', `s 'two words'`],
  ['$HOME `id`', `s '$HOME \`id\`'`],
  [`it's`, `s 'it'\\''s'`],
  ['', `s ''`],
  ['a\nb', 'x 610a62'],
])('the text %j stays text', (text, ending) => {
  expect(alias(text).split('ifAlias.3 ')[1]).toBe(ending);
});

test('a value that begins with a dash cannot be taken for an option', () => {
  expect(alias('-v1')).toContain(' -- 127.0.0.1:161 ');
});

test('SNMPv3 keys come from the shell, and an IPv6 address is bracketed', () => {
  const snmp = { version: '3', user: 'night shift', authProtocol: 'sha256', privProtocol: 'aes' };
  expect(alias('x', { host: '::1', port: 161, snmp })).toContain(
    `-v3 -l authPriv -u 'night shift' -a SHA-256 -A "$AUTH_KEY" -x AES -X "$PRIV_KEY" -r 0 -M +mibs 'udp6:[::1]:161'`,
  );
});

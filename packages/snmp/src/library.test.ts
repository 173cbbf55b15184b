import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { netSnmp } from './library';
import { hex } from './testing/wire.fixture';

/** In a process of its own, where nothing of the library is replaced. */
function asShipped(expression) {
  const program = `
    const snmp = require('net-snmp');
    const { Reader, Writer } = require('asn1-ber').Ber;
    const hex = (text) => Buffer.from(text, 'hex');
    try { console.log(${expression}) } catch (error) { console.log(error.code) }`;
  const options = { cwd: import.meta.dirname, env: {}, encoding: 'utf8' };
  return execFileSync(process.execPath, ['--input-type=commonjs', '-e', program], options).trim();
}

// When one of these fails, the library is mended, and that part of library.ts can go.
describe('net-snmp as it is shipped', () => {
  test('garbles the OID 2.999.3 and the empty one', () => {
    expect(asShipped(`new Reader(hex('0603883703')).readOID()`)).toBe('26.39.3');
    expect(asShipped(`new Reader(hex('0600')).readOID()`)).toBe('0.NaN');
    const written = `(w => (w.writeOID('2.999.3'), w.buffer.toString('hex')))(new Writer())`;
    expect(asShipped(written)).toBe('06023703');
  });

  test('cannot use DES', () => {
    const encrypted = `snmp.Encryption.encryptPdu(
      snmp.PrivProtocols.des, hex('00'), 'secret', snmp.AuthProtocols.md5, { engineID: hex('01') })`;
    expect(asShipped(encrypted)).toBe('ERR_OSSL_EVP_UNSUPPORTED');
  });

  test('keeps a key for every engine ID that it is shown', () => {
    const kept = `(({ passwordToKey, authToKeyCache }) => {
      for (let id = 0; id < 20; id++) passwordToKey(snmp.AuthProtocols.md5, 'secret', Buffer.of(id));
      return Object.keys(authToKeyCache).length;
    })(snmp.Authentication)`;
    expect(asShipped(kept)).toBe('20');
  });
});

test.each([
  ['md5', '526f5eed9fcce26f8964c2930787d82b'],
  ['sha', '6695febc9288e36282235fc7151f128497b38f3f'],
])('the %s key is localised as in RFC 3414, appendix A.3, and not kept', (protocol, localKey) => {
  const { Authentication, AuthProtocols } = netSnmp;
  const keyFor = (id) => Authentication.passwordToKey(AuthProtocols[protocol], 'maplesyrup', id);
  expect(keyFor(hex('01'))).not.toEqual(hex(localKey));
  expect(keyFor(hex('000000000000000000000002'))).toEqual(hex(localKey));
  expect(Authentication.authToKeyCache).toEqual({});
});

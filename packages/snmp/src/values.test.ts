import { describe, expect, test } from 'vitest';
import { parseOid } from './oid';
import { connect, startPeer } from './testing/peer';
import { element, encodeCommunityMessage, encodePdu, hex } from './testing/wire.fixture';
import { PDU, readMessage, seal, varbind } from './testing/wire.fixture';

const ENGINE = { id: hex('8000000001020304'), boots: 3, time: 1000 };
const v2c = { version: '2c', community: 'public', writeCommunity: 'public' };
const authNoPriv = { version: '3', user: 'noc', authProtocol: 'sha', authKey: 'auth-secret' };
const authPriv = { ...authNoPriv, privProtocol: 'aes', privKey: 'priv-secret' };
const SEVEN = { type: 'Integer', value: 7 };
const [FIRST, SECOND] = [varbind([1, 3], hex('020107')), varbind([1, 4], hex('020107'))];

/** Answers each request with every PDU that `answer` makes for its id. */
async function startAgent(credentials, answer) {
  const requests = [];
  const { port } = await startPeer((datagram, reply) => {
    const { id, user } = readMessage(datagram);
    const header = { id, user, engine: ENGINE };
    const report = { type: PDU.report, encodedBindings: FIRST };
    if (user === '') return reply(seal(header, {}, encodePdu(0, report)));
    const { pdu } = readMessage(datagram, user && credentials);
    requests.push(pdu);
    for (const each of answer(pdu.id)) {
      reply(user ? seal(header, credentials, each) : encodeCommunityMessage('2c', 'public', each));
    }
  });
  return { requests, client: connect({ port, credentials }) };
}

const response = (id, ...varbinds) =>
  encodePdu(id, { type: PDU.response, encodedBindings: Buffer.concat(varbinds) });

describe.each([
  ['a community', v2c],
  ['authentication', authNoPriv],
  ['privacy', authPriv],
])('values under %s, as X.690 and RFC 3416 encode them', (_, credentials) => {
  /** The value is followed by another, which it must not harm, and the reply by a plain one. */
  async function decode(octets) {
    const { client } = await startAgent(credentials, (id) => [
      response(id, varbind([1, 3], hex(octets)), SECOND),
      response(id, FIRST, SECOND),
    ]);
    const [value, next] = await client.get(['1.3', '1.4']);
    expect(next).toEqual(SEVEN);
    return value;
  }

  async function encode(value) {
    const { client, requests } = await startAgent(credentials, (id) => [response(id, FIRST)]);
    await client.set([{ oid: '1.3', value }]);
    return requests[0].encodedBindings;
  }

  test.each([
    ['Integer', 0, '02 01 00'],
    ['Integer', 128, '02 02 0080'],
    ['Integer', -128, '02 01 80'],
    ['Integer', -129, '02 02 ff7f'],
    ['Integer', -(2 ** 31), '02 04 80000000'],
    ['Counter32', 2 ** 32 - 1, '41 05 00ffffffff'],
    ['Gauge32', 256, '42 02 0100'],
    ['TimeTicks', 1, '43 01 01'],
    ['Counter64', 0n, '46 01 00'],
    ['Counter64', 5n, '46 01 05'],
    ['Counter64', 2n ** 64n - 1n, '46 09 00ffffffffffffffff'],
    ['IpAddress', '192.0.2.1', '40 04 c0000201'],
    ['ObjectIdentifier', '2.999.3', '06 03 883703'],
    ['ObjectIdentifier', '1.3.0.16384.4294967295', '06 0a 2b 00 818000 8fffffff7f'],
    ['OctetString', hex('00ff80'), '04 03 00ff80'],
    ['OctetString', hex(''), '04 00'],
    ['Opaque', hex('01'), '44 01 01'],
  ])('%s %s travels as %s', async (type, value, octets) => {
    expect(await encode({ type, value })).toEqual(varbind([1, 3], hex(octets)));
    expect(await decode(octets)).toEqual({ type, value });
  });

  test.each([
    [127, '04 7f'],
    [128, '04 81 80'],
    [256, '04 82 0100'],
  ])('a length of %i is written %s', async (length, header) => {
    const value = Buffer.alloc(length);
    const expected = Buffer.concat([hex(header), value]);
    const written = await encode({ type: 'OctetString', value });
    expect(written.subarray(-expected.length)).toEqual(expected);
  });

  test.each([
    ['a padded length', '02 82 0001 08', 'Integer', 8],
    ['a counter without its leading zero', '41 04 f0000000', 'Counter32', 0xf0000000],
    ['a short counter without it', '41 01 80', 'Counter32', 128],
    ['a gauge of more than 32 bits', '42 05 0200000001', 'Gauge32', 2 ** 33 + 1],
    ['an integer of more than 32 bits', '02 05 00ffffffff', 'Integer', 2 ** 32 - 1],
    ['an empty OID', '06 00', 'ObjectIdentifier', '0.0'],
    ['a value with more behind it', '04 01 41 05 00', 'OctetString', hex('41')],
  ])('%s is understood', async (_, octets, type, value) => {
    expect(await decode(octets)).toEqual({ type, value });
  });

  test.each([
    ...['05 00', '80 00', '81 00', '81 82 0000', '05 01 00', '01 01 ff', '47 01 01', '40 00'],
    `40 10 ${'20'.repeat(16)}`,
    `47 81 c8 ${'06'.repeat(200)}`,
  ])('%s is no value', async (octets) => {
    expect(await decode(octets)).toBeUndefined();
  });

  test.each([
    ...['02 04 0001', '04 05 41', '06', '06 01 83', '06 06 2b 9080808000', '02 00', '41 00'],
    ...['46 00', '04 80 0000', '04 84 ffffffff'],
  ])('a reply with the damaged value %s is dropped, not read as something else', async (octets) => {
    expect(await decode(octets)).toEqual(SEVEN);
  });

  test('what follows the varbind list is ignored', async () => {
    const { client } = await startAgent(credentials, (id) => {
      const fields = response(id, FIRST).subarray(2);
      return [element(PDU.response, fields, varbind([1, 4], hex('4700')))];
    });
    expect(await client.get(['1.3'])).toEqual([SEVEN]);
  });

  test.each([
    ['Integer', 2 ** 31],
    ['Integer', 1.5],
    ['Gauge32', -1],
    ['Gauge32', NaN],
    ['Counter64', -1n],
    ['IpAddress', '1.2.3.256'],
    ['ObjectIdentifier', '1..3'],
  ])('%s %s cannot be sent', async (type, value) => {
    await expect(encode({ type, value })).rejects.toThrow(`${value}`);
  });
});

test('a sub-identifier above 2^32 is refused rather than wrapped to another object', () => {
  expect(() => parseOid('1.3.4294967296')).toThrow(RangeError);
});

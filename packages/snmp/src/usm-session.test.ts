import { expect, test } from 'vitest';
import { parseOid } from './oid';
import { damaged } from './testing/damage';
import { connect, startPeer } from './testing/peer';
import { encodeBindings, encodeCommunityMessage, encodePdu } from './testing/wire.fixture';
import { PDU, readMessage, seal } from './testing/wire.fixture';
import { REPORTS } from './usm';

const OID = '1.3.6.1.2.1.1.7.0';
const number = (value) => ({ type: 'Integer', value });
const GENUINE = number(1);
const FORGED = number(666);
const ENGINE = { id: Buffer.from('8000000001020304', 'hex'), boots: 3, time: 1000 };
const authNoPriv = { version: '3', user: 'noc', authProtocol: 'sha', authKey: 'auth-secret' };
const authPriv = { ...authNoPriv, privProtocol: 'aes', privKey: 'priv-secret' };

function pduOf(id, type, oid, value) {
  return encodePdu(id, { type, encodedBindings: encodeBindings([{ oid: parseOid(oid), value }]) });
}

function message(id, credentials, pdu, header = {}) {
  const defaults = { id, user: 'noc', reportable: false, engine: ENGINE };
  return seal({ ...defaults, ...header }, credentials, pdu);
}

const response = ({ id, pdu }, credentials, value, header) =>
  message(id, credentials, pduOf(pdu.id, PDU.response, OID, value), header);
const report = ({ id }, credentials, reason, header) =>
  message(id, credentials, pduOf(id, PDU.report, reason, GENUINE), header);

/** Answers discovery, and any other request with the datagrams that `answer` makes for it. */
async function startAgent(credentials, answer, target = {}) {
  const requests = [];
  const { port } = await startPeer(async (datagram, reply) => {
    const { id, user } = readMessage(datagram);
    if (user === '') return reply(report({ id }, {}, REPORTS.unknownEngine));
    const request = readMessage(datagram, credentials);
    requests.push(request.pdu);
    for (const each of answer(request)) {
      reply(each);
      await new Promise(setImmediate);
    }
  });
  return { requests, client: connect({ port, credentials, ...target }) };
}

test.each([
  ['plaintext', authPriv, (request) => response(request, {}, FORGED)],
  ['plaintext', authNoPriv, (request) => response(request, {}, FORGED)],
  ['not encrypted', authPriv, (request) => response(request, authNoPriv, FORGED)],
  [
    'signed with another key',
    authPriv,
    (request) => response(request, { ...authPriv, authKey: 'x' }, FORGED),
  ],
  [
    'for another user',
    authPriv,
    (request) => response(request, authPriv, FORGED, { user: 'other' }),
  ],
  [
    'from another engine',
    authPriv,
    (request) =>
      response(request, authPriv, FORGED, { engine: { ...ENGINE, id: Buffer.from('other') } }),
  ],
  [
    'from before the last reboot',
    authPriv,
    (request) => response(request, authPriv, FORGED, { engine: { ...ENGINE, boots: 2 } }),
  ],
  [
    'to another PDU',
    authPriv,
    ({ id, pdu }) => response({ id, pdu: { id: pdu.id + 1 } }, authPriv, FORGED),
  ],
  [
    'in SNMPv2c',
    authPriv,
    (request) => encodeCommunityMessage('2c', 'noc', pduOf(request.id, PDU.response, OID, FORGED)),
  ],
])('a reply that is %s is dropped, and the real one still taken', async (_, credentials, forge) => {
  const answer = (request) => [forge(request), response(request, credentials, GENUINE)];
  const { client } = await startAgent(credentials, answer);
  expect(await client.get([OID])).toEqual([GENUINE]);
  expect(client.learnt().statistics.dropped).toBe(1);
});

test('a plaintext response does not confirm a SET', async () => {
  const answer = (request) => [response(request, {}, GENUINE)];
  const { client } = await startAgent(authPriv, answer, { timeoutMs: 500 });
  await expect(client.set([{ oid: OID, value: GENUINE }])).rejects.toMatchObject({
    kind: 'timeout',
    message: expect.stringContaining('wrong version, community or security'),
  });
});

test('no damage to an authenticated reply gets another value through', async () => {
  const answer = (request) => [
    ...damaged(response(request, authNoPriv, FORGED)),
    response(request, authNoPriv, GENUINE),
  ];
  const { client } = await startAgent(authNoPriv, answer);
  expect(await client.get([OID])).toEqual([GENUINE]);
});

test('an unauthenticated report cannot make a SET go out twice', async () => {
  const answer = (request) => [report(request, {}, REPORTS.notInTimeWindow)];
  const { client, requests } = await startAgent(authPriv, answer);
  await expect(client.set([{ oid: OID, value: GENUINE }])).rejects.toMatchObject({
    kind: 'security',
  });
  expect(requests).toHaveLength(1);
});

test('after a reboot the client takes up the new boots and time', async () => {
  const engine = { ...ENGINE, boots: 4, time: 2 };
  const { client, requests } = await startAgent(authPriv, (request) => [
    request.engine.boots === engine.boots
      ? response(request, authPriv, GENUINE, { engine })
      : report(request, authNoPriv, REPORTS.notInTimeWindow, { engine }),
  ]);
  expect([await client.get([OID]), await client.get([OID])]).toEqual([[GENUINE], [GENUINE]]);
  expect(requests).toHaveLength(3);
});

test('an agent that never agrees on the time is not asked for ever', async () => {
  const answer = (request) => [report(request, authNoPriv, REPORTS.notInTimeWindow)];
  const { client } = await startAgent(authPriv, answer);
  await expect(client.get([OID])).rejects.toThrow(/engine boots and time/);
});

test.each([
  { authProtocol: 'sha' },
  { authKey: 'auth-secret' },
  { privProtocol: 'aes', privKey: 'priv-secret' },
  { ...authPriv, privKey: '' },
])('half-filled credentials are refused, not used at a lower level: %o', async (fields) => {
  const { client } = await startAgent({ version: '3', user: 'noc', ...fields }, () => []);
  await expect(client.get([OID])).rejects.toMatchObject({ kind: 'security' });
  expect(client.learnt().statistics.requests).toBe(0);
});

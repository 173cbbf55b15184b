import { expect, test, vi } from 'vitest';
import { bindSocket } from './socket';
import { connect, startPeer } from './testing/peer';
import { plainMib, readRequest, respond } from './testing/plain-agent.fixture';

const objects = {
  '1.3.1': { type: 'Integer', value: 1 },
  '1.3.2': { type: 'Integer', value: 2 },
};
const answer = (datagram) => {
  const request = readRequest(datagram);
  return respond(request, plainMib(objects)(request));
};

test('two requests in flight never share an id', async () => {
  const { port, received } = await startPeer((_, reply) => {
    if (received.length === 2) received.map(answer).reverse().forEach(reply);
  });
  const client = connect({ port });
  const random = vi.spyOn(Math, 'random');
  for (const id of [7, 7, 8]) random.mockReturnValueOnce((id + 0.5) / 1e8);
  const values = await Promise.all(Object.keys(objects).map((oid) => client.get([oid])));
  expect(values.flat()).toEqual(Object.values(objects));
  expect(received.map((datagram) => readRequest(datagram).id)).toEqual([7, 8]);
});

// Only Linux has a second loopback address, on which to see that the port is free.
test.runIf(process.platform === 'linux')('a loopback target binds to loopback alone', async () => {
  let clientPort;
  const { port } = await startPeer((datagram, reply, from) => {
    clientPort = from.port;
    reply(answer(datagram));
  });
  await connect({ port }).get(['1.3.1']);
  const bind = (address) =>
    bindSocket({ address, port: clientPort, onDatagram() {} }).then((socket) => socket.close());
  await expect(bind('127.0.0.1')).rejects.toMatchObject({ code: 'EADDRINUSE' });
  await expect(bind('127.0.0.2')).resolves.toBeDefined();
});

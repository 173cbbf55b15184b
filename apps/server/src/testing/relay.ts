import { createSocket, type Socket } from 'node:dgram';
import { once } from 'node:events';

/**
 * Stands between managers and an agent on loopback. A manager has one socket for an agent, so the
 * relay can tell managers apart, and sees when one asks while another is waiting for an answer.
 */
export async function startRelay(agent: { host: string; port: number }) {
  const front = createSocket('udp4');
  await once(front.bind(0, '127.0.0.1'), 'listening');
  const managers = new Map<number, { socket: Socket; unanswered: number }>();
  let overlaps = 0;

  function managerAt(port: number) {
    const manager = { socket: createSocket('udp4').bind(0, '127.0.0.1'), unanswered: 0 };
    manager.socket.on('message', (reply) => {
      manager.unanswered -= 1;
      front.send(reply, port, '127.0.0.1');
    });
    managers.set(port, manager);
    return manager;
  }

  front.on('message', (request, { port }) => {
    const manager = managers.get(port) ?? managerAt(port);
    const others = [...managers.values()].filter((other) => other !== manager);
    if (others.some(({ unanswered }) => unanswered > 0)) overlaps += 1;
    manager.unanswered += 1;
    manager.socket.send(request, agent.port, agent.host);
  });

  return {
    host: '127.0.0.1',
    port: front.address().port,
    seen: () => ({ managers: managers.size, overlaps }),
    close(): void {
      managers.forEach(({ socket }) => socket.close());
      front.close();
    },
  };
}

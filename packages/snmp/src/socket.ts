import { createSocket, type RemoteInfo, type Socket } from 'node:dgram';
import { once } from 'node:events';
import { isIPv6 } from 'node:net';

interface SocketOptions {
  readonly address: string;
  readonly port: number;
  /** The system may grant less: on Linux, at most net.core.rmem_max. */
  readonly bufferOctets?: number;
  readonly onDatagram: (datagram: Buffer, source: RemoteInfo) => void;
}

/** A bound UDP socket. Rejects with the system's error, such as EADDRINUSE. */
export async function bindSocket(options: SocketOptions): Promise<Socket> {
  const socket = createSocket(isIPv6(options.address) ? 'udp6' : 'udp4', options.onDatagram);
  try {
    const listening = once(socket, 'listening');
    socket.bind({ address: options.address, port: options.port, exclusive: true });
    await listening;
  } catch (error) {
    socket.close();
    throw error;
  }
  // A failed receive concerns one datagram, and each send reports to its own callback.
  socket.on('error', () => undefined);
  if (options.bufferOctets) enlargeBuffer(socket, options.bufferOctets);
  return socket;
}

/** Linux trims a size that is too large, but the BSDs refuse it. */
function enlargeBuffer(socket: Socket, wanted: number): void {
  for (let octets = wanted; octets > socket.getRecvBufferSize(); octets >>= 1) {
    try {
      return socket.setRecvBufferSize(octets);
    } catch {
      continue;
    }
  }
}

export function formatEndpoint(host: string, port: number): string {
  return `${isIPv6(host) ? `[${host}]` : host}:${port}`;
}

import { catalogue } from '@atm-console/mib/builtin';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { isIPv6 } from 'node:net';
import { NO_QUIRKS } from '../snmp/agent/quirks';
import type { Walk } from '../snmp/agent/reader';
import { type Reply, respond, retrieveFrom, type ValueSource } from '../snmp/agent/retrieval';
import { firstPosition } from '../snmp/agent/table';
import { type Clock, realClock } from '../simulation/clock';
import { type Arcs, compareArcs, parseArcs } from '../snmp/wire/ber';
import { type Binding, decodeMessage, type Version } from '../snmp/wire/message';
import type { Entry } from './entry';
import type { Recording } from './recording';

interface ReplayOptions {
  readonly host?: string;
  readonly port?: number;
  readonly community?: string;
  readonly clock?: Clock;
}

interface Replay {
  readonly host: string;
  readonly port: number;
  close(): Promise<void>;
}

/** Room for a reply's header and OID, beside the longest value. */
const ENVELOPE_OCTETS = 1024;
const UPTIME = parseArcs(`${catalogue.oid('sysUpTime')}.0`);

/** Serves a recording, read-only, over SNMPv1 and v2c. */
export async function startReplay(
  { entries }: Recording,
  { host = '127.0.0.1', port = 0, community = 'public', clock = realClock }: ReplayOptions = {},
): Promise<Replay> {
  const startedAt = clock.now();
  const ticks = () => Math.floor((clock.now() - startedAt) / 10);
  const longest = entries.reduce((most, entry) => Math.max(most, lengthOf(entry)), 0);
  const maxPacketSize = Math.max(NO_QUIRKS.maxPacketSize, longest + ENVELOPE_OCTETS);
  const quirks = { ...NO_QUIRKS, maxPacketSize };

  function answer(datagram: Uint8Array): Reply {
    const request = decodeMessage(datagram);
    if (request?.community !== community || request.type === 'trapV1') return undefined;
    const { type, version, bindings } = request;
    if (type === 'set') {
      return respond(quirks, request, bindings, version === '1' ? 'noSuchName' : 'notWritable', 1);
    }
    const isRead = type === 'get' || type === 'getNext' || (type === 'getBulk' && version !== '1');
    return isRead ? retrieveFrom(sourceOf(entries, version, ticks), quirks, request) : undefined;
  }

  const socket = createSocket(isIPv6(host) ? 'udp6' : 'udp4');
  try {
    await once(socket.bind({ address: host, port, exclusive: true }), 'listening');
  } catch (error) {
    socket.close();
    throw error;
  }
  // A manager that has gone away is no fault of the agent's.
  socket.on('error', () => undefined);
  socket.on('message', (datagram, sender) => {
    const reply = answer(datagram);
    if (reply && sender.port > 0) socket.send(reply, sender.port, sender.address);
  });
  const bound = socket.address();
  return {
    host: bound.address,
    port: bound.port,
    close: async () => void (await once(socket.close(), 'close')),
  };
}

function lengthOf({ value: { value } }: Entry): number {
  return value instanceof Uint8Array ? value.length : 0;
}

function sourceOf(entries: readonly Entry[], version: Version, ticks: () => number): ValueSource {
  // SNMPv1 has no Counter64 (RFC 3584, section 4.2.2.1).
  const isServed = ({ value }: Entry) => version !== '1' || value.type !== 'Counter64';
  // An uptime that stood still would look like a restart at every poll.
  const bindingOf = ({ oid, value }: Entry): Binding =>
    value.type === 'TimeTicks' && compareArcs(oid, UPTIME) === 0
      ? { oid, value: { ...value, value: (value.value + ticks()) % 2 ** 32 } }
      : { oid, value };

  return {
    get(oid) {
      const entry = entries[firstPosition(entries, (each) => compareArcs(each.oid, oid) >= 0)];
      const isFound = entry && compareArcs(entry.oid, oid) === 0 && isServed(entry);
      return isFound ? bindingOf(entry) : { oid, value: { type: 'noSuchInstance' } };
    },
    *walk(start: Arcs): Walk {
      let last = start;
      const first = firstPosition(entries, ({ oid }) => compareArcs(oid, start) > 0);
      for (let at = first, entry; (entry = entries[at]); at++) {
        if (!isServed(entry)) continue;
        last = entry.oid;
        yield bindingOf(entry);
      }
      for (;;) yield { oid: last, value: { type: 'endOfMibView' } };
    },
  };
}

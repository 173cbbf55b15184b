/** An agent over a fixed list of objects, for tests that script each reply or count requests. */
import type { WireValue } from '@atm-console/mib';
import { compareOids, parseOid, type Oid } from '../oid';
import * as wire from './wire.fixture';
import { encodeBindings, PDU } from './wire.fixture';

const END_OF_MIB_VIEW = Buffer.of(0x82, 0);

interface Request {
  readonly version: '1' | '2c';
  readonly community: string;
  readonly type: number;
  readonly id: number;
  readonly repetitions: number;
  readonly oids: readonly Oid[];
}

export function readRequest(datagram: Buffer): Request {
  const { version, community, pdu } = wire.readMessage(datagram);
  const { type, id, index, bindings } = pdu;
  // GETBULK keeps its repetitions where a response has its error index.
  const repetitions = type === PDU.getBulk ? index : 1;
  return { version, community, type, id, repetitions, oids: bindings.map(({ oid }) => oid) };
}

export function respond(request: Request, varbinds: Buffer[], status = 0, index = 0): Buffer {
  const encodedBindings = Buffer.concat(varbinds);
  const pdu = wire.encodePdu(request.id, { type: PDU.response, encodedBindings, status, index });
  return wire.encodeCommunityMessage(request.version, request.community, pdu);
}

/** Returns a function that gives the encoded varbinds which answer a read, as SNMPv2c has them. */
export function plainMib(objects: Record<string, WireValue>): (request: Request) => Buffer[] {
  const sorted = Object.entries(objects)
    .map(([oid, value]) => ({ oid: parseOid(oid), value }))
    .sort((a, b) => compareOids(a.oid, b.oid));

  return ({ type, oids, repetitions }) => {
    const cursors = oids.map((oid) => ({
      oid,
      start: sorted.findIndex((object) => {
        const order = compareOids(object.oid, oid);
        return type === PDU.get ? order === 0 : order > 0;
      }),
    }));
    const row = (step: number) =>
      cursors.map(({ oid, start }) => {
        const found = start < 0 ? undefined : sorted[start + step];
        if (found) return encodeBindings([found]);
        if (type === PDU.get) return encodeBindings([{ oid }]);
        return wire.varbind(oid, END_OF_MIB_VIEW);
      });
    return Array.from({ length: repetitions }, (_, step) => row(step)).flat();
  };
}

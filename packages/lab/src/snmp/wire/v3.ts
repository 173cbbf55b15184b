/** SNMPv3 messages (RFC 3412, section 6) under the user-based security model (RFC 3414, section 2.4). */
import { BerError, BerReader, BerWriter } from './ber';

const [INTEGER, OCTETS, SEQUENCE] = [0x02, 0x04, 0x30];
const [V2C, V3, USM] = [1, 3, 3];
const MAX_MESSAGE_SIZE = 65_507;

export const FLAGS = { auth: 1, priv: 2, reportable: 4 } as const;

export interface V3Message {
  readonly id: number;
  readonly flags: number;
  readonly engineId: Uint8Array;
  readonly boots: number;
  readonly time: number;
  readonly user: string;
  readonly digest: Uint8Array;
  readonly salt: Uint8Array;
  /** A whole scoped PDU, which is encrypted if the flags say so. */
  readonly data: Uint8Array;
}

const writer = new BerWriter();

function nested(tag: number, writeContents: () => void): void {
  const start = writer.open(tag);
  writeContents();
  writer.close(start);
}

function sequence(writeContents: () => void): Uint8Array {
  writer.length = 0;
  nested(SEQUENCE, writeContents);
  return writer.copy();
}

function copyElement(from: BerReader): void {
  const tag = from.nextTag;
  writer.octets(tag, from.octets(tag));
}

function unlessMalformed<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof BerError) return undefined;
    throw error;
  }
}

export function encodeV3(message: V3Message): Uint8Array {
  const { id, flags, engineId, boots, time, user, digest, salt, data } = message;
  return sequence(() => {
    writer.integer(INTEGER, V3);
    nested(SEQUENCE, () => {
      writer.integer(INTEGER, id);
      writer.integer(INTEGER, MAX_MESSAGE_SIZE);
      writer.octets(OCTETS, [flags]);
      writer.integer(INTEGER, USM);
    });
    nested(OCTETS, () =>
      nested(SEQUENCE, () => {
        writer.octets(OCTETS, engineId);
        for (const number of [boots, time]) writer.integer(INTEGER, number);
        for (const octets of [Buffer.from(user), digest, salt]) writer.octets(OCTETS, octets);
      }),
    );
    if (flags & FLAGS.priv) writer.octets(OCTETS, data);
    else copyElement(new BerReader(data));
  });
}

/** Undefined for a datagram that is not a well-formed v3 message. */
export function decodeV3(datagram: Uint8Array): V3Message | undefined {
  return unlessMalformed(() => {
    const message = new BerReader(datagram).enter(SEQUENCE);
    if (message.integer(INTEGER) !== V3) return undefined;
    const header = message.enter(SEQUENCE);
    const id = header.integer(INTEGER);
    // The largest reply that the manager takes. The agent goes by its own packet size.
    header.enter(INTEGER);
    const [flags = 0] = header.octets(OCTETS);
    if (header.integer(INTEGER) !== USM) return undefined;

    const security = message.enter(OCTETS).enter(SEQUENCE);
    return {
      id,
      flags,
      engineId: security.octets(OCTETS),
      boots: security.integer(INTEGER),
      time: security.integer(INTEGER),
      user: Buffer.from(security.octets(OCTETS)).toString(),
      digest: security.octets(OCTETS),
      salt: security.octets(OCTETS),
      data: flags & FLAGS.priv ? message.octets(OCTETS) : copyOfScopedPdu(message),
    };
  });
}

function copyOfScopedPdu(message: BerReader): Uint8Array {
  const scoped = message.enter(SEQUENCE);
  return sequence(() => {
    while (!scoped.done) copyElement(scoped);
  });
}

/** The v2c message with the same PDU, which is all that an agent with one context needs. */
export function unscope(scopedPdu: Uint8Array, community: string): Uint8Array | undefined {
  return unlessMalformed(() => {
    const scoped = new BerReader(scopedPdu).enter(SEQUENCE);
    scoped.enter(OCTETS);
    scoped.enter(OCTETS);
    return sequence(() => {
      writer.integer(INTEGER, V2C);
      writer.octets(OCTETS, Buffer.from(community));
      copyElement(scoped);
    });
  });
}

/** The PDU of a v2c message, in an engine's default context. */
export function scope(v2cMessage: Uint8Array, engineId: Uint8Array): Uint8Array {
  const message = new BerReader(v2cMessage).enter(SEQUENCE);
  message.enter(INTEGER);
  message.enter(OCTETS);
  return sequence(() => {
    writer.octets(OCTETS, engineId);
    writer.octets(OCTETS, []);
    copyElement(message);
  });
}

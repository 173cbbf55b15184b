/** Octets that mean something in BER: tags, and the short, indefinite and long forms of a length. */
const TELLING_OCTETS = [0x00, 0x02, 0x04, 0x06, 0x30, 0x7f, 0x80, 0x81, 0x84, 0xff];

/** Whole numbers below a limit, the same on every run (Park and Miller's generator). */
export function seededRandom(): (limit: number) => number {
  let state = 20_250_101;
  return (limit) => (state = (state * 48_271) % 0x7fffffff) % limit;
}

/** Every truncation of a datagram, every octet replaced in telling ways, and seeded random edits. */
export function* damaged(datagram: Buffer, randomEdits = 500): Generator<Buffer> {
  for (let at = 0; at < datagram.length; at++) {
    yield datagram.subarray(0, at);
    for (const octet of TELLING_OCTETS) {
      if (octet !== datagram[at]) yield Buffer.from(datagram).fill(octet, at, at + 1);
    }
  }
  const below = seededRandom();
  for (let edit = 0; edit < randomEdits; edit++) {
    const inserted = Array.from({ length: below(4) }, () => below(256));
    const edited = Buffer.from(
      [...datagram].toSpliced(below(datagram.length), below(4), ...inserted),
    );
    if (!edited.subarray(0, datagram.length).equals(datagram)) yield edited;
  }
}

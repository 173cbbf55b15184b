/** The protocol codes of Q.2931's broadband low layer information, and of ISO/IEC TR 9577. */

const CODE_MASK = 0x1f;
const TR_9577 = 0x0b;
const SNAP = '80';

const LAYER_2: Partial<Record<number, string>> = {
  0x00: 'None',
  0x02: 'Q.921',
  0x06: 'X.25 link layer',
  0x0c: 'LLC',
  0x0e: 'Q.922',
};
const LAYER_3: Partial<Record<number, string>> = { 0x00: 'None', 0x06: 'X.25 packet layer' };
const NLPIDS: Partial<Record<string, string>> = {
  '81': 'CLNP',
  '8e': 'IPv6',
  cc: 'IPv4',
  cf: 'PPP',
};
/** An OUI and a protocol ID (RFC 2684). */
const SNAP_IDS: Partial<Record<string, string>> = {
  '0000000800': 'IPv4',
  '00000086dd': 'IPv6',
  '0080c20001': 'Bridged Ethernet with FCS',
  '0080c20007': 'Bridged Ethernet',
};

const codeOf = (hex: string) => parseInt(hex.slice(0, 2), 16) & CODE_MASK;

export function layer2Protocol(hex: string): string {
  return LAYER_2[codeOf(hex)] ?? `Code ${hex}`;
}

export function layer3Protocol(hex: string): string {
  if (codeOf(hex) !== TR_9577) return LAYER_3[codeOf(hex)] ?? `Code ${hex}`;
  const [nlpid, snap] = [hex.slice(2, 4), hex.slice(4)];
  if (nlpid === '') return 'Named in each frame';
  if (nlpid === SNAP) return SNAP_IDS[snap] ?? `SNAP ${snap}`;
  return NLPIDS[nlpid] ?? `NLPID ${nlpid}`;
}

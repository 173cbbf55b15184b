/** How the octet strings of the ATM MIBs are written for people. */
import { formatAtmAddress } from '@atm-console/atm';
import type { MibObject } from '@atm-console/mib';

type OctetKind = 'atm-address' | 'atm-prefix' | 'mac' | 'pnni-id';

const KINDS_BY_CONVENTION: Partial<Record<string, OctetKind>> = {
  AtmAddr: 'atm-address',
  AtmAddress: 'atm-address',
  AtmLaneAddress: 'atm-address',
  PnniAtmAddr: 'atm-address',
  AtmAddrPrefix: 'atm-prefix',
  AtmIlmiNetworkPrefix: 'atm-prefix',
  AtmLaneMask: 'atm-prefix',
  NetPrefix: 'atm-prefix',
  PgAtmAddrPrefix: 'atm-prefix',
  MacAddress: 'mac',
  PhysAddress: 'mac',
  PnniNodeId: 'pnni-id',
  PnniPeerGroupId: 'pnni-id',
};

/** Those whose convention is missing or says something else. */
const KINDS_BY_NAME: Partial<Record<string, OctetKind>> = {
  atmSwitchAddressAddress: 'atm-prefix',
  atmfMySystemIdentifier: 'mac',
  pgIISPAtmAddrPrefix: 'atm-prefix',
};

export function octetKindOf({ name, syntax }: MibObject): OctetKind | undefined {
  return KINDS_BY_NAME[name] ?? KINDS_BY_CONVENTION[syntax.convention ?? ''];
}

/** The first octet stands alone, so that a prefix lines up with the addresses that it covers. */
const dotted = (hex: string) => hex.replace(/(?<=^..(?:.{4})*)(?=.)/g, '.');

/** PNNI identifiers start with their level, in decimal, and a node's goes on with one more. */
function formatPnniId(hex: string): string {
  const levels = hex.length > 28 ? 2 : 1;
  const heads = Array.from({ length: levels }, (_, i) => parseInt(hex.slice(2 * i, 2 * i + 2), 16));
  return [...heads, dotted(hex.slice(2 * levels))].join(':');
}

const FORMATS: Record<OctetKind, (hex: string) => string> = {
  'atm-address': formatAtmAddress,
  'atm-prefix': dotted,
  mac: (hex) => hex.replace(/..(?=.)/g, '$&:'),
  'pnni-id': (hex) => (/^0*$/.test(hex) ? 'None' : formatPnniId(hex)),
};

export function formatOctets(object: MibObject, hex: string): string {
  const kind = octetKindOf(object);
  return kind && hex !== '' ? FORMATS[kind](hex) : hex;
}

/** Hex from octets as they are typed or pasted, or as `formatOctets` writes them. */
export function parseOctets(object: MibObject, text: string): string {
  const levels = octetKindOf(object) === 'pnni-id' ? /^(\d{1,3}:){1,2}(?=\w\w\.)/ : /^$/;
  const toHex = (level: string) => parseInt(level).toString(16).padStart(2, '0');
  return text
    .trim()
    .toLowerCase()
    .replace(levels, (heads) => heads.replace(/\d+:/g, toHex))
    .replace(/^0x|[\s.:-]/g, '');
}

/** Which box a device is, and whether two readings are of the same one. */
import { formatPrefix } from '@atm-console/atm';
import type { TableName } from '@atm-console/mib';
import type { Identity, Layout } from '../registry';
import type { Snapshot } from './model';

/** Besides those that its ports are read from. */
export const IDENTITY_TABLES = [
  'system',
  'entPhysicalTable',
  'pnniNodeTable',
  'atmInterfaceSoftPvcAddressTable',
] as const satisfies TableName[];

/** The 13 octets before an address's end system identifier, in hex. */
const PREFIX = /^(?!0+$)[\da-f]{26}(?=[\da-f]{14}$)/;
const PREFIX_BITS = 104;

/** Agents with nothing to say fill the column with blanks, zeros or a word. */
const NO_SERIAL = /^(0*|n\/?a|none|unknown|not (specified|available))$/i;

export function asSerial(value: unknown): string | undefined {
  const text = typeof value === 'string' ? value.trim() : '';
  return NO_SERIAL.test(text) ? undefined : text;
}

export async function identityOf(
  snapshot: Snapshot,
  { addresses: portAddresses, ...layout }: Layout,
): Promise<Identity> {
  const [system] = await snapshot.rows('system');
  const [serial] = (await snapshot.rows('entPhysicalTable')).flatMap(({ instance, values }) => {
    const number = asSerial(values.entPhysicalSerialNum);
    return values.entPhysicalClass === 'chassis' && number ? { instance, number } : [];
  });
  const addresses = [
    ...(await snapshot.rows('pnniNodeTable')).map(({ values }) => values.pnniNodeAtmAddress),
    ...(await snapshot.rows('atmInterfaceSoftPvcAddressTable')).map(
      ({ values }) => values.atmInterfaceSoftPvcAddress,
    ),
    ...portAddresses,
  ];
  const prefixes = addresses
    .filter((address) => /[^0]/.test(String(address)))
    .flatMap((address) => PREFIX.exec(String(address).toLowerCase())?.[0] ?? []);

  return {
    sysObjectId: system?.values.sysObjectID?.toString(),
    sysName: system?.values.sysName?.toString(),
    sysDescr: system?.values.sysDescr?.toString(),
    serial,
    prefixes: [...new Set(prefixes)].sort(),
    ...layout,
  };
}

/** Two devices with the same key, and the same time of booting, are one box. */
export function boxKeyOf({ sysObjectId, sysName, serial, prefixes }: Identity): string | null {
  if (!serial && !sysName && prefixes.length === 0) return null;
  return JSON.stringify([sysObjectId, serial?.number ?? [sysName, prefixes[0]]]);
}

const differ = (one?: string, other?: string) =>
  one !== undefined && other !== undefined && one !== other;

/** Nothing if either has none. */
function overlap(some: readonly string[], others: readonly string[]): boolean | undefined {
  if (some.length === 0 || others.length === 0) return undefined;
  return some.some((one) => others.includes(one));
}

/**
 * Why a box is another than the one that is known, or nothing if it is the same. A serial number
 * settles it, and so does another model. Everything else can be configured, or comes with a
 * restart, so it takes two such signs. `signs` are those that the caller has found.
 */
export function whyAnother(known: Identity, seen: Identity, signs: readonly string[]): string[] {
  const [serial, seenSerial] = [known.serial?.number, seen.serial?.number];
  if (serial !== undefined && serial === seenSerial) return [];
  const proofs = [
    differ(serial, seenSerial) && `Its serial number is ${seenSerial}, not ${serial}.`,
    differ(known.sysObjectId, seen.sysObjectId) &&
      `It is another model: its sysObjectID is ${seen.sysObjectId}, not ${known.sysObjectId}.`,
  ].filter((proof) => proof !== false);

  const sharesPrefix = overlap(known.prefixes, seen.prefixes);
  const [prefix, seenPrefix] = [known, seen].map(({ prefixes }) =>
    formatPrefix({ hex: prefixes[0] ?? '', bits: PREFIX_BITS }),
  );
  const namesOf = ({ ports }: Identity) => ports.map(({ name }) => name);
  const hints = [
    differ(known.sysName, seen.sysName) &&
      sharesPrefix !== true &&
      `Its name is “${seen.sysName}”, not “${known.sysName}”.`,
    sharesPrefix === false && `Its ATM prefix is ${seenPrefix}, not ${prefix}.`,
    serial !== undefined && seenSerial === undefined && `It shows no serial number.`,
    overlap(namesOf(known), namesOf(seen)) === false && 'It has none of the ports on record.',
    ...signs,
  ].filter((hint) => hint !== false);

  return proofs.length > 0 || hints.length > 1 ? [...proofs, ...hints] : [];
}

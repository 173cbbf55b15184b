import ipaddr from 'ipaddr.js';
import { isIPv4 } from 'node:net';
import { fieldProblem } from '../../platform/problem';

const WIDEST = 8;
const FIRST_MULTICAST_OCTET = 224;

/** A range as it is stored. It is never widened to make sense of what was typed. */
export function parseCidr(text: string): string {
  const refuse = (message: string) => fieldProblem(422, { field: 'cidr', message });
  const [, address = '', digits = '32'] = /^([\d.]+)(?:\/(\d{1,2}))?$/.exec(text) ?? [];
  const length = Number(digits);
  if (!isIPv4(address) || length > 32) {
    throw refuse('Enter an IPv4 range such as 192.0.2.0/24, or one address.');
  }
  if (length < WIDEST) throw refuse(`That range is too wide. Use /${WIDEST} or a narrower one.`);
  const firstOctet = parseInt(address, 10);
  if (firstOctet === 0 || firstOctet >= FIRST_MULTICAST_OCTET) {
    throw refuse('No device has an address in that range.');
  }
  const network = ipaddr.IPv4.networkAddressFromCIDR(`${address}/${length}`).toString();
  if (network !== address) {
    throw refuse(
      `A /${length} begins at ${network}. Enter ${network}/${length}, or ${address} alone.`,
    );
  }
  return `${address}/${length}`;
}

/** A host name is in no range. */
export function isInRanges(host: string, ranges: readonly string[]): boolean {
  return (
    isIPv4(host) &&
    ranges.some((cidr) => ipaddr.IPv4.parse(host).match(ipaddr.IPv4.parseCIDR(cidr)))
  );
}

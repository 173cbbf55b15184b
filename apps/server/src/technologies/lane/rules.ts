/** Assignment rules. The MIB has five tables of them, which an operator sees as one list. */
import { formatAtmAddress, formatMac, formatPrefix } from '@atm-console/atm';
import type { NewLaneRule } from '@atm-console/contract';
import type { Values } from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import {
  ADDRESS_DIGITS,
  digitsOf,
  EVERY_BIT,
  refuse,
  requireAddress,
  requireMac,
} from './address-input';
import { frameSizeLabel, frameSizeOf, type Terms } from './terms';

/** What a client tells a LECS about itself. An unknown value matches no rule. */
export interface ClientRequest extends Terms {
  readonly address: string | null;
  readonly mac: string | null;
  readonly routeDescriptor: { readonly segment: number; readonly bridge: number } | null;
  readonly name: string;
}

export const RULE_KINDS = {
  address: { table: 'elanLecAtmAddrTable', policy: 'byAtmAddr', words: 'ATM address' },
  mac: { table: 'elanLecMacAddrTable', policy: 'byMacAddr', words: 'MAC address' },
  'route-descriptor': {
    table: 'elanLecRdTable',
    policy: 'byRouteDescriptor',
    words: 'route descriptor',
  },
  'frame-size': { table: 'elanLecPktSizeTable', policy: 'byPktSize', words: 'frame size' },
  name: { table: 'elanLecNameTable', policy: 'byElanName', words: 'ELAN name' },
} as const;

/** The rule in a row of any of the five tables. */
export function ruleOf(values: Values): NewLaneRule {
  const { elanLecAtmAddress: address, elanLecMacAddress: mac, elanLecRdSegId: segment } = values;
  if (address !== undefined) {
    return { kind: 'address', address: String(address), mask: String(values.elanLecAtmMask) };
  }
  if (mac !== undefined) return { kind: 'mac', mac: String(mac) };
  if (segment !== undefined) {
    const bridge = Number(values.elanLecRdBridgeNum);
    return { kind: 'route-descriptor', segment: Number(segment), bridge };
  }
  return values.elanLecFrameSize === undefined
    ? { kind: 'name', name: String(values.elanLecElanName) }
    : { kind: 'frame-size', frameSize: frameSizeOf(values.elanLecFrameSize) ?? 0 };
}

/** The reverse of `ruleOf`. */
export function indexOfRule(rule: NewLaneRule): Values {
  switch (rule.kind) {
    case 'address':
      return { elanLecAtmAddress: rule.address, elanLecAtmMask: rule.mask };
    case 'mac':
      return { elanLecMacAddress: rule.mac };
    case 'route-descriptor':
      return { elanLecRdSegId: rule.segment, elanLecRdBridgeNum: rule.bridge };
    case 'frame-size':
      return { elanLecFrameSize: frameSizeLabel(rule.frameSize) };
    case 'name':
      return { elanLecElanName: rule.name };
  }
}

/** The same on every device, and safe in a URL. */
export function ruleId(rule: NewLaneRule): string {
  const parts =
    rule.kind === 'name'
      ? [Buffer.from(rule.name).toString('hex')]
      : Object.values(indexOfRule(rule));
  return [rule.kind, ...parts].join('-');
}

/** A rule as it was typed, in the form that it is kept in. */
export function checkRule(rule: NewLaneRule, field: string): NewLaneRule {
  if (rule.kind === 'mac') return { ...rule, mac: requireMac(rule.mac, `${field}.mac`) };
  if (rule.kind === 'frame-size') {
    const sizes = catalogue.object('elanLecFrameSize').syntax.enumeration ?? {};
    if (frameSizeLabel(rule.frameSize) in sizes) return rule;
    refuse(`${field}.frameSize`, 'Choose 1516, 4544, 9234 or 18190 bytes, or 0 for unspecified.');
  }
  if (rule.kind !== 'address') return rule;

  const prefix = rule.mask ? undefined : digitsOf(rule.address);
  if (prefix && prefix.length < ADDRESS_DIGITS) {
    const whole = (digits: string) => digits.padEnd(ADDRESS_DIGITS, '0');
    return { kind: 'address', address: whole(prefix), mask: whole('f'.repeat(prefix.length)) };
  }
  return {
    kind: 'address',
    address: requireAddress(rule.address, `${field}.address`),
    mask: rule.mask ? requireAddress(rule.mask, `${field}.mask`) : EVERY_BIT,
  };
}

/** "MAC address 00:20:48:1c:77:e4" */
export function describeRule(rule: NewLaneRule): string {
  switch (rule.kind) {
    case 'address':
      return describeAddresses(rule.address, rule.mask ?? EVERY_BIT);
    case 'mac':
      return `MAC address ${formatMac(rule.mac)}`;
    case 'route-descriptor':
      return `route descriptor of ring ${rule.segment}, bridge ${rule.bridge}`;
    case 'frame-size':
      return rule.frameSize ? `frame size ${rule.frameSize}` : 'unspecified frame size';
    case 'name':
      return rule.name ? `ELAN name “${rule.name}”` : 'empty ELAN name';
  }
}

function describeAddresses(address: string, mask: string): string {
  if (mask === EVERY_BIT) return `ATM address ${formatAtmAddress(address)}`;
  const digits = /^(f*)0*$/.exec(mask)?.[1]?.length;
  if (digits === undefined) {
    return `ATM address ${formatAtmAddress(address)} under mask ${formatAtmAddress(mask)}`;
  }
  const prefix = formatPrefix({ hex: address.slice(0, digits), bits: 4 * digits });
  return digits > 0 ? `ATM addresses under ${prefix}` : 'every ATM address';
}

export function matches(rule: NewLaneRule, request: ClientRequest): boolean {
  switch (rule.kind) {
    case 'address':
      return request.address !== null && agreeUnder(rule.mask ?? '', rule.address, request.address);
    case 'mac':
      return rule.mac === request.mac;
    case 'route-descriptor': {
      const { segment, bridge } = request.routeDescriptor ?? {};
      return rule.segment === segment && rule.bridge === bridge;
    }
    case 'frame-size':
      return rule.frameSize === (request.frameSize ?? 0);
    case 'name':
      return rule.name === request.name;
  }
}

function agreeUnder(mask: string, one: string, other: string): boolean {
  const [a, b] = [Buffer.from(one, 'hex'), Buffer.from(other, 'hex')];
  return Buffer.from(mask, 'hex').every(
    (bits, at) => ((a[at] ?? 0) & bits) === ((b[at] ?? 0) & bits),
  );
}

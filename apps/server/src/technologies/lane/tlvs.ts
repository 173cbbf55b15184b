/** The settings that a LECS passes to clients as type, length and value. */
import type { LaneTlv } from '@atm-console/contract';
import type { ObjectName } from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import { digitsOf, refuse } from './address-input';

const ATM_FORUM_OUI = '00a03e';

/** A TLV's length is one octet on the wire, although the MIB allows more. */
const MOST_OCTETS = 255;

/** Types 1 to 15 of LANE 1.0, each with its length and the client's setting that it overrides. */
const STANDARD: readonly (readonly [title: string, octets: 2 | 4, setting: ObjectName])[] = [
  ['Control time-out', 2, 'lecControlTimeout'],
  ['Maximum unknown frame count', 2, 'lecMaxUnknownFrameCount'],
  ['Maximum unknown frame time', 2, 'lecMaxUnknownFrameTime'],
  ['VCC time-out', 4, 'lecVccTimeoutPeriod'],
  ['Maximum retry count', 2, 'lecMaxRetryCount'],
  ['Ageing time', 4, 'lecAgingTime'],
  ['Forward delay time', 2, 'lecForwardDelayTime'],
  ['Expected LE-ARP response time', 2, 'lecExpectedArpResponseTime'],
  ['Flush time-out', 2, 'lecFlushTimeOut'],
  ['Path switching delay', 2, 'lecPathSwitchingDelay'],
  ['Local segment ID', 2, 'lecLocalSegmentID'],
  ['Multicast send VCC type', 2, 'lecMulticastSendType'],
  ['Multicast send VCC average rate', 4, 'lecMulticastSendAvgRate'],
  ['Multicast send VCC peak rate', 4, 'lecMulticastSendPeakRate'],
  ['Connection completion timer', 2, 'lecConnectionCompleteTimer'],
];

/** The TLV counts these from 0, where the client MIB counts from 1. */
const SEND_TYPES = {
  help: '0 is best effort, 1 variable bit rate and 2 constant.',
  min: 0,
  max: 2,
};

export const TLV_TYPES = STANDARD.map(([title, octets, setting], position) => {
  const { help, units = '', syntax } = catalogue.object(setting);
  const [min, max] = syntax.ranges?.[0] ?? [0, 2 ** 31 - 1];
  const tag = ATM_FORUM_OUI + (position + 1).toString(16).padStart(2, '0');
  return { tag, title, octets, help, units, min, max, ...(syntax.enumeration && SEND_TYPES) };
});

const typeOf = (tag: string) => TLV_TYPES.find((type) => type.tag === tag);

export function describeTlv(tag: string, hex: string): Omit<LaneTlv, 'devices'> {
  const type = typeOf(tag);
  const number = hex.length === 2 * (type?.octets ?? -1) ? parseInt(hex, 16) : null;
  const bytes = hex.replace(/..(?=.)/g, '$& ') || 'empty';
  const text = number === null ? bytes : `${number} ${type?.units ?? ''}`.trim();
  return { tag, title: type?.title ?? `TLV ${tag}`, hex, number, text };
}

export function checkTag(text: string): string {
  const tag = digitsOf(text);
  if (tag?.length === 8) return tag;
  return refuse('tag', 'Enter 8 hex digits: three bytes of OUI and one of type.');
}

/** The octets to store, in hex. */
export function checkTlvValue(tag: string, value: number | string): string {
  if (typeof value === 'string') {
    const hex = digitsOf(value);
    if (hex === undefined || hex.length % 2 === 1) refuse('value', 'Enter pairs of hex digits.');
    if (hex.length > 2 * MOST_OCTETS) refuse('value', `Enter at most ${MOST_OCTETS} bytes.`);
    return hex;
  }
  const type = typeOf(tag) ?? refuse('value', 'This is no standard TLV, so give its bytes in hex.');
  if (!Number.isInteger(value) || value < type.min || value > type.max) {
    refuse('value', `Enter a whole number from ${type.min} to ${type.max}.`);
  }
  return value.toString(16).padStart(2 * type.octets, '0');
}

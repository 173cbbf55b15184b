/** Reads what a notification says, whichever version carried it. */
import type { Varbind } from '@atm-console/mib';
import type { Reader } from './ber';
import type { Notification } from './model';
import { formatOid } from './oid';
import { encodePdu, PDU, type Pdu } from './pdu';
import { readBindings, TAGS, type Binding } from './varbinds';

export type Contents = Omit<Notification, 'source' | 'security' | 'matches'>;

/** What the receiver is to do with a datagram. */
export type Verdict =
  | {
      readonly notification: Omit<Notification, 'source'>;
      /** Builds the response to an inform. */
      readonly acknowledge?: () => Buffer;
    }
  | {
      readonly fault?: 'malformed' | 'unauthenticated' | 'untimely';
      /** Tells a sender of v3 informs our engine ID or our time. */
      readonly report?: Buffer;
    };

const SYS_UP_TIME = '1.3.6.1.2.1.1.3.0';
const SNMP_TRAP_OID = '1.3.6.1.6.3.1.1.4.1.0';
const SNMP_TRAP_ADDRESS = '1.3.6.1.6.3.18.1.3.0';
const GENERIC_TRAPS = '1.3.6.1.6.3.1.1.5';
const ENTERPRISE_SPECIFIC = 6;

/** RFC 3584, section 3.1. */
export function readV1Trap(reader: Reader): Contents {
  const fields = reader.enter(PDU.trapV1);
  const enterprise = formatOid(fields.oid());
  const address = fields.octets(TAGS.IpAddress);
  const generic = fields.integer();
  const specific = fields.integer() >>> 0;
  if (generic < 0 || generic > ENTERPRISE_SPECIFIC) throw new RangeError('Unknown generic trap');
  return {
    kind: 'trap',
    trapOid:
      generic === ENTERPRISE_SPECIFIC
        ? `${enterprise}.0.${specific}`
        : `${GENERIC_TRAPS}.${generic + 1}`,
    agentAddress: address.length === 4 ? address.join('.') : undefined,
    uptime: fields.unsigned(TAGS.TimeTicks),
    varbinds: withValues(readBindings(fields.enter())),
  };
}

/** RFC 3416, section 4.2.6, but an alarm is not lost for a missing or misplaced uptime. */
export function contentsOf(pdu: Pdu): Contents | undefined {
  if (pdu.type !== PDU.trap && pdu.type !== PDU.inform) return undefined;
  const varbinds = withValues(pdu.bindings);
  const [uptime, trapOid, address] = [SYS_UP_TIME, SNMP_TRAP_OID, SNMP_TRAP_ADDRESS].map(
    (wanted) => varbinds.find(({ oid }) => oid === wanted)?.value,
  );
  if (trapOid?.type !== 'ObjectIdentifier') return undefined;
  return {
    kind: pdu.type === PDU.inform ? 'inform' : 'trap',
    trapOid: trapOid.value,
    agentAddress: address?.type === 'IpAddress' ? address.value : undefined,
    uptime: uptime?.type === 'TimeTicks' ? uptime.value : undefined,
    varbinds: varbinds.filter(({ oid }) => oid !== SYS_UP_TIME && oid !== SNMP_TRAP_OID),
  };
}

/** RFC 3416, section 4.2.7. */
export function responseTo({ id, encodedBindings }: Pdu): Buffer {
  return encodePdu(id, { type: PDU.response, encodedBindings });
}

function withValues(bindings: readonly Binding[]): Varbind[] {
  return bindings.flatMap(({ oid, value }) => (value ? [{ oid: formatOid(oid), value }] : []));
}

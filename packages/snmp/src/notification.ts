/** Reads what a notification says, whichever version carried it. */
import type { Varbind } from '@atm-console/mib';
import type { Pdu, TrapV1 } from 'net-snmp';
import type { Layout } from './frame';
import { netSnmp } from './library';
import type { Notification } from './model';
import { formatOid } from './oid';
import { toBindings } from './varbinds';

type Contents = Omit<Notification, 'source' | 'security' | 'matches'>;

const SYS_UP_TIME = '1.3.6.1.2.1.1.3.0';
const SNMP_TRAP_OID = '1.3.6.1.6.3.1.1.4.1.0';
const SNMP_TRAP_ADDRESS = '1.3.6.1.6.3.18.1.3.0';
const GENERIC_TRAPS = '1.3.6.1.6.3.1.1.5';
const ENTERPRISE_SPECIFIC = 6;

/** RFC 3416, section 4.2.6, but an alarm is not lost for a missing or misplaced uptime. */
export function contentsOf(pdu: Pdu, layout: Layout): Contents | undefined {
  const varbinds: Varbind[] = [];
  for (const { oid, value } of toBindings(pdu.varbinds, layout.slots)) {
    if (value) varbinds.push({ oid: formatOid(oid), value });
  }
  if (layout.type === netSnmp.PduType.Trap) return fromV1(pdu as TrapV1, layout, varbinds);
  const [uptime, trapOid, address] = [SYS_UP_TIME, SNMP_TRAP_OID, SNMP_TRAP_ADDRESS].map(
    (wanted) => varbinds.find(({ oid }) => oid === wanted)?.value,
  );
  if (trapOid?.type !== 'ObjectIdentifier') return undefined;
  return {
    kind: layout.type === netSnmp.PduType.InformRequest ? 'inform' : 'trap',
    trapOid: trapOid.value,
    agentAddress: address?.type === 'IpAddress' ? address.value : undefined,
    uptime: uptime?.type === 'TimeTicks' ? uptime.value : undefined,
    varbinds: varbinds.filter(({ oid }) => oid !== SYS_UP_TIME && oid !== SNMP_TRAP_OID),
  };
}

/** RFC 3584, section 3.1. */
function fromV1(trap: TrapV1, { uptime }: Layout, varbinds: Varbind[]): Contents | undefined {
  const { enterprise, agentAddr, generic, specific } = trap;
  if (generic < 0 || generic > ENTERPRISE_SPECIFIC) return undefined;
  const trapOid =
    generic === ENTERPRISE_SPECIFIC
      ? `${formatOid(enterprise)}.0.${specific >>> 0}`
      : `${GENERIC_TRAPS}.${generic + 1}`;
  return { kind: 'trap', trapOid, agentAddress: agentAddr, uptime, varbinds };
}

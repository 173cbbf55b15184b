import { encodeValue, type NotificationName, type ObjectName, type Value } from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import { type Arcs, parseArcs, startsWith } from '../wire/ber';
import { type Binding, encodeMessage } from '../wire/message';
import type { Credentials } from './credentials';

export interface Trap {
  readonly name: NotificationName;
  readonly objects: readonly (readonly [name: ObjectName, instance: string, value: Value])[];
}

interface TrapSender extends Credentials {
  readonly id: number;
  readonly uptime: number;
  readonly agentAddress: string;
  readonly sysObjectId: string;
}

const ENTERPRISE_SPECIFIC = 6;

function bind(name: ObjectName, instance: string, value: Value): Binding {
  const { oid, syntax } = catalogue.object(name);
  return { oid: parseArcs(`${oid}.${instance}`), value: encodeValue(syntax, value) };
}

export function encodeTrap(trap: Trap, sender: TrapSender): Uint8Array {
  const { version, community, id, uptime, agentAddress } = sender;
  const oid = catalogue.oid(trap.name);
  const bindings = trap.objects.map((object) => bind(...object));
  if (version === '1') {
    const identity = v1Identity(parseArcs(oid), parseArcs(sender.sysObjectId));
    const pdu = { type: 'trapV1', ...identity, agentAddress, uptime } as const;
    return encodeMessage({ version, community, ...pdu, bindings }).bytes;
  }
  bindings.unshift(bind('sysUpTime', '0', uptime), bind('snmpTrapOID', '0', oid));
  return encodeMessage({ version, community, type: 'trap', id, bindings }).bytes;
}

/** RFC 3584, section 3.2. A generic trap's enterprise is the agent's own (RFC 1157, 4.1.6). */
function v1Identity(oid: Arcs, sysObjectId: Arcs) {
  const number = oid.at(-1) ?? 0;
  if (startsWith(oid, parseArcs(catalogue.oid('coldStart')).slice(0, -1))) {
    return { enterprise: sysObjectId, generic: number - 1, specific: 0 };
  }
  const enterprise = oid.slice(0, oid.at(-2) === 0 ? -2 : -1);
  return { enterprise, generic: ENTERPRISE_SPECIFIC, specific: number };
}

/** The behaviour that tables of several LANE modules share. */
import type { TableName } from '@atm-console/mib';
import { Refusal } from '../../snmp/agent/refusal';
import type { Behaviour, Edit } from '../../snmp/agent/table';
import { isAgents, type Host } from './host';

/** A manager may remove what signalling or learning made, but not alter it. */
function refuseToAlterAgents({ before, after }: Edit): void {
  if (before && after && isAgents({ values: before })) {
    throw new Refusal('inconsistentValue', 'The agent keeps this row');
  }
}

/** A server's circuits, which are "read only if SVCs are used and writable if PVCs are used". */
export function circuitRows(host: Host, server: TableName): Behaviour {
  return {
    enforce(edit) {
      host.requireParent(server, edit);
      host.requireInterface(edit.index[1]);
      if (edit.before && isAgents({ values: edit.before })) {
        throw new Refusal('inconsistentValue', 'The circuit is an SVC');
      }
    },
  };
}

/** A server's clients. A manager can throw one out, or enter one that will use a PVC. */
export function memberRows(host: Host, server: TableName, circuit: readonly string[]): Behaviour {
  const [ifIndex = '', vpi = '', vci = ''] = circuit;
  return {
    defaults: { [ifIndex]: 0, [vpi]: 0 },
    ready: (values) => values[vci] !== undefined,
    enforce(edit) {
      host.requireParent(server, edit);
      host.requireInterface(edit.written[ifIndex], ifIndex);
      refuseToAlterAgents(edit);
    },
  };
}

/** An LE-ARP table, whose columns are named `${prefix}EntryType` and `address`. */
export function bindingRows(host: Host, owner: TableName, prefix: string, address: string) {
  const type = `${prefix}EntryType`;
  return {
    ready: (values) => Boolean(values[address]),
    configured: ({ values }) => values[type] === 'staticNonVolatile',
    enforce(edit) {
      host.requireParent(owner, edit);
      refuseToAlterAgents(edit);
      if (!String(edit.written[type] ?? 'static').startsWith('static')) {
        throw new Refusal('wrongValue', 'A manager makes only static entries', type);
      }
    },
  } satisfies Behaviour;
}

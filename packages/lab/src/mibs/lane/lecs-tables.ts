/** LAN-EMULATION-ELAN-MIB. */
import type { TableName } from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import { Refusal } from '../../snmp/agent/refusal';
import type { Edit } from '../../snmp/agent/table';
import { addCounterTable } from './counters';
import type { Host } from './host';
import { circuitRows } from './row-rules';
import { installServers, type Servers } from './server';

const RULE_TABLES = [
  'elanLecAtmAddrTable',
  'elanLecMacAddrTable',
  'elanLecRdTable',
  'elanLecPktSizeTable',
  'elanLecNameTable',
] as const;

const FIXED_WHILE_UP = ['lecsAtmIfIndex', 'lecsAtmAddrSpec', 'lecsAtmAddrMask'];

export function installLecs(host: Host): Servers {
  installElans(host);
  const servers = installServers(host, 'lecs', ['lecsVccTable'], {
    // The object is read-only, so a LECS that a manager makes gets the first set.
    live: { lecsPolicySelIndex: ({ index: [index = 0] }) => policySetOf(host, index) },
    enforce(edit) {
      refuseEditWhileUp(edit);
      host.requireInterface(edit.written.lecsAtmIfIndex, 'lecsAtmIfIndex');
      if (!edit.after) host.clear(['lecsElanTable'], [], ({ index }) => index[1] === edit.index[0]);
    },
  });
  host.add('lecsElanTable', {
    enforce(edit) {
      host.requireParent('elanConfTable', edit);
      host.requireParent('lecsConfTable', { ...edit, index: edit.index.slice(1) });
    },
  });
  host.add('lecsVccTable', circuitRows(host, 'lecsConfTable'));
  addCounterTable(host, 'lecsStatsTable', servers.table, (row) => servers.of(row).counters);
  return servers;
}

export const policySetOf = ({ spec }: Host, lecs: number): number =>
  spec.lecs?.[lecs - 1] ? lecs : 1;

function refuseEditWhileUp({ before, after, written }: Edit): void {
  const isUp = before?.lecsRowStatus === 'active' && before.lecsAdminStatus === 'up';
  const column = FIXED_WHILE_UP.find((name) => name in written && written[name] !== before?.[name]);
  if (isUp && after?.lecsAdminStatus === 'up' && column) {
    throw new Refusal('inconsistentValue', 'The LECS must be shut down first', column);
  }
}

function installElans(host: Host): void {
  const refuseToOrphan = ({ index, after }: Edit, dependents: readonly TableName[]) => {
    const user = !after && dependents.find((name) => host.table(name)?.under(index).length);
    if (user) throw new Refusal('inconsistentValue', `${user} has rows that need it`);
  };

  host.add('lecsTlvTable', { ready: ({ lecsTlvVal }) => lecsTlvVal !== undefined });
  const elans = host.add('elanConfTable', {
    defaults: { elanConfTlvIndex: 0 },
    enforce: (edit) => refuseToOrphan(edit, ['elanLesTable', 'lecsElanTable']),
  });
  host.chassis.view.addIndexNext('elanConfNextId', (index) => Boolean(elans.get(String(index))));
  host.add('elanLesTable', {
    ready: ({ elanLesAtmAddress }) => Boolean(elanLesAtmAddress),
    enforce(edit) {
      host.requireParent('elanConfTable', edit);
      refuseToOrphan(edit, RULE_TABLES);
    },
  });
  host.add('elanPolicyTable', {
    ready: (values) => 'elanPolicyPriority' in values && 'elanPolicyType' in values,
    enforce({ written: { elanPolicyType: type } }) {
      const found = catalogue.resolve(String(type));
      const isKnown =
        found?.suffix === '' &&
        found.node.oid.startsWith(`${catalogue.oid('elanAdminPolicyVal')}.`);
      if (type !== undefined && !isKnown) {
        throw new Refusal('wrongValue', 'The agent has no such policy', 'elanPolicyType');
      }
    },
  });
  for (const name of RULE_TABLES) {
    host.add(name, { enforce: (edit) => host.requireParent('elanLesTable', edit, 2) });
  }
}

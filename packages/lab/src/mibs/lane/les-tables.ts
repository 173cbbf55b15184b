/** LAN-EMULATION-LES-MIB and LAN-EMULATION-BUS-MIB. */
import type { StoredRow } from '../../snmp/agent/table';
import { BROADCAST } from './addresses';
import { addCounterTable } from './counters';
import { isAgents, type Host } from './host';
import { bindingRows, circuitRows, memberRows } from './row-rules';
import { installServers, type Server, type Servers } from './server';

const LES_DEPENDENTS = [
  'lesVccTable',
  'lesBusTable',
  'lesLeArpMacTable',
  'lesLeArpRdTable',
  'lesLecTable',
] as const;

export function installLes(host: Host): Servers {
  const servers = installServers(host, 'les', LES_DEPENDENTS, {
    defaults: { lesAtmAddrSpec: '' },
    ready: (values) => 'lesLanType' in values && 'lesMaxFrameSize' in values,
  });
  host.add('lesVccTable', circuitRows(host, 'lesConfTable'));
  host.add('lesBusTable');
  host.add('lesLeArpMacTable', {
    ...bindingRows(host, 'lesConfTable', 'lesLeArp', 'lesLeArpAtmAddr'),
    defaults: { lesLeArpLecId: 0 },
  });
  host.add('lesLeArpRdTable', {
    ...bindingRows(host, 'lesConfTable', 'lesLeArpRd', 'lesLeArpRdAtmAddr'),
    defaults: { lesLeArpRdLecId: 0 },
  });

  const circuit = ['lesLecAtmIfIndex', 'lesLecCtlDirectVpi', 'lesLecCtlDirectVci'];
  const rows = memberRows(host, 'lesConfTable', circuit);
  const members = host.add('lesLecTable', {
    ...rows,
    defaults: {
      ...rows.defaults,
      lesLecAtmAddr: '',
      lesLecLastChange: 0,
      lesLecState: 'noLesConnect',
    },
    tally: lastChangeOf(host, 'les'),
  });
  addCounterTable(host, 'lesStatTable', servers.table, (row) => servers.of(row).counters);
  addCounterTable(host, 'lesLecStatTable', members, memberCounters(servers, 'lesLecAtmAddr'));
  return servers;
}

export function installBus(host: Host): Servers {
  const servers = installServers(host, 'bus', ['busVccTable', 'busLecTable'], {
    defaults: { busConfAtmAddrSpec: '', busConfElanName: '' },
  });
  host.add('busVccTable', circuitRows(host, 'busConfTable'));

  const circuit = ['busLecMcastSendAtmIfIndex', 'busLecMcastSendVpi', 'busLecMcastSendVci'];
  const members = host.add('busLecTable', {
    ...memberRows(host, 'busConfTable', circuit),
    tally: lastChangeOf(host, 'bus'),
  });
  addCounterTable(host, 'busStatTable', servers.table, (row) => servers.of(row).counters);
  addCounterTable(host, 'busLecStatTable', members, memberCounters(servers, 'busLecAtmAddr'));
  return servers;
}

/** Serves the scalar that tells when a client last came or went, and returns what updates it. */
function lastChangeOf(host: Host, role: 'les' | 'bus'): () => void {
  let time = 0;
  host
    .add(`${role}ConfGroup`, { live: { [`${role}LecTableLastChange`]: () => time } })
    .put('0', {});
  return () => void (time = host.chassis.uptime());
}

function memberCounters(servers: Servers, address: string) {
  return (row: StoredRow) =>
    [...servers.of(row).members].find(({ request }) => request.address === row.values[address])
      ?.counters;
}

/**
 * Tells a LES its BUS: the one that a manager has bound the broadcast address to, or else the one
 * of its ELAN on the same device. Nothing in the MIBs lets it find one elsewhere by name.
 */
export function pairWithBus(les: Server, neighbours: readonly Server[]): void {
  const { host, index } = les;
  const isBroadcast = ({ values }: Pick<StoredRow, 'values'>) =>
    values.lesLeArpMacAddr === BROADCAST;
  const bound = host
    .active('lesLeArpMacTable', index)
    .find((row) => isBroadcast(row) && !isAgents(row));
  const local = neighbours.find(
    ({ role, values }) =>
      role === 'bus' &&
      values.busConfRowStatus === 'active' &&
      values.busConfElanName === les.values.lesElanName,
  );
  const address = bound?.values.lesLeArpAtmAddr ?? local?.address;

  host.clear(['lesBusTable'], [index]);
  host.clear(['lesLeArpMacTable'], [index], (row) => isBroadcast(row) && isAgents(row));
  if (address === undefined) return;
  host.place('lesBusTable', { lesConfIndex: index, lesBusConfIndex: 1, lesBusAddress: address });
  if (!les.up) return;
  host.place('lesLeArpMacTable', {
    lesConfIndex: index,
    lesLeArpMacAddr: BROADCAST,
    lesLeArpAtmAddr: address,
    lesLeArpEntryType: 'other',
  });
}

export const busAddressOf = ({ host, index }: Server): string | undefined =>
  host.active('lesBusTable', index)[0]?.values.lesBusAddress;

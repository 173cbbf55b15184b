/** LAN-EMULATION-CLIENT-MIB. */
import type { TableName, Values } from '@atm-console/mib';
import { catalogue } from '@atm-console/mib/builtin';
import { Refusal } from '../../snmp/agent/refusal';
import type { Behaviour, Edit, StoredRow, Table } from '../../snmp/agent/table';
import type { Client } from './client';
import { installEdition2 } from './client-edition-2';
import { CLIENT_DEFAULTS, columnsLacking } from './client-settings';
import { addCounterTable } from './counters';
import { isAgents, type Host } from './host';
import {
  circuitsOfClient,
  ifIndexOf,
  managedClient,
  requestOf,
  showInterface,
  statusOfClient,
} from './managed-client';
import { bindingRows } from './row-rules';

const DEPENDENTS = ['lecAtmAddressTable', 'leArpTable', 'leRDArpTable', 'lecTlvTable'] as const;

/** Serves the module, and returns the device's clients by their lecIndex. */
export function installClients(host: Host): ReadonlyMap<number, Client> {
  const clients = new Map<number, Client>();
  const clientOf = ({ index: [index = 0] }: StoredRow) => clients.get(index);
  const add = (name: TableName, behaviour: Behaviour) =>
    host.add(name, { ...behaviour, omit: columnsLacking(host, name) });

  const settings = add('lecConfigTable', {
    defaults: CLIENT_DEFAULTS,
    enforce(edit) {
      checkSettings(edit);
      if (!edit.after) host.clear(DEPENDENTS, edit.index);
    },
  });
  for (const [name, rowOf] of [
    ['lecStatusTable', statusOfClient],
    ['lecServerVccTable', circuitsOfClient],
  ] as const) {
    const read = (column: string) => (row: StoredRow) => {
      const client = clientOf(row);
      return client && rowOf(client, row.values)[column];
    };
    const live = catalogue.table(name).columns.map(({ name }) => [name, read(name)] as const);
    add(name, { rowsOf: settings, live: Object.fromEntries(live) });
  }
  const lacking = columnsLacking(host, 'lecStatisticsTable');
  addCounterTable(host, 'lecStatisticsTable', settings, (row) => clientOf(row)?.counters, lacking);
  add('lecMappingTable', {});
  add('lecAtmAddressTable', addressRows(host));

  const unmuxed = (address: string, categories: string): Values => ({
    [address]: '',
    [categories]: 0,
  });
  for (const name of ['lecMacAddress', 'lecRouteDescr'] as const) {
    add(`${name}Table`, { defaults: unmuxed(`${name}MuxedAtmBinding`, `${name}ServiceCategory`) });
  }
  for (const name of ['leArp', 'leRDArp'] as const) {
    add(`${name}Table`, {
      ...bindingRows(host, 'lecConfigTable', name, `${name}AtmAddress`),
      defaults: {
        ...unmuxed(`${name}MuxedAtmAddress`, `${name}ServiceCategory`),
        leArpIsRemoteAddress: 'true',
        leRDArpIsRemoteDescriptor: 'false',
      },
    });
  }
  if (host.spec.clientEdition !== 1) installEdition2(host);

  watchInterfaces(host);
  host.upkeep.push(() => followSettings(host, settings, clients));
  return clients;
}

function checkSettings({ after }: Edit): void {
  if (Number(after?.lecVccTimeoutPeriod) < 0) {
    throw new Refusal('wrongValue', 'A period is never negative', 'lecVccTimeoutPeriod');
  }
  if (Number(after?.lecMinReconfigureDelay) > Number(after?.lecMaxReconfigureDelay)) {
    throw new Refusal('inconsistentValue', 'The least delay exceeds the greatest');
  }
}

function addressRows(host: Host): Behaviour {
  return {
    defaults: { lecAtmAddressMuxed: 'notMuxed' },
    enforce(edit) {
      const { before, after, index } = edit;
      host.requireParent('lecConfigTable', edit);
      const state = host.table('ifTable')?.get(String(ifIndexOf(host, index[0] ?? 0)))?.values;
      const isPrimary = before && isAgents({ values: before });
      if (isPrimary && state?.ifAdminStatus === 'up' && after?.lecAtmAddressStatus !== 'active') {
        throw new Refusal('inconsistentValue', 'The client is using its primary address');
      }
    },
  };
}

/** ifAdminStatus starts and stops a client. */
function watchInterfaces(host: Host): void {
  const behaviour = host.table('ifTable')?.behaviour ?? {};
  const settlePorts = behaviour.settle?.bind(behaviour);
  behaviour.settle = (edit) => {
    settlePorts?.(edit);
    host.changed();
  };
}

/** A row of lecConfigTable brings a client and its interface with it, and takes them away again. */
function followSettings(host: Host, settings: Table, clients: Map<number, Client>): void {
  for (const [lecIndex, client] of clients) {
    if (settings.get(String(lecIndex))) continue;
    client.stop();
    clients.delete(lecIndex);
    host.clear(['ifTable', 'ifXTable', 'lecMappingTable'], [ifIndexOf(host, lecIndex)]);
  }
  for (const lecIndex of settings.rows.map(({ instance }) => Number(instance))) {
    const client = clients.get(lecIndex) ?? managedClient(host, lecIndex);
    const ifIndex = ifIndexOf(host, lecIndex);
    clients.set(lecIndex, client);
    showInterface(client);
    host.place('lecMappingTable', { ifIndex, lecMappingIndex: lecIndex });
    if (host.table('ifTable')?.get(String(ifIndex))?.values.ifAdminStatus === 'up') {
      host.place('lecAtmAddressTable', {
        lecIndex,
        lecAtmAddress: requestOf(host, lecIndex).address,
      });
    }
  }
}

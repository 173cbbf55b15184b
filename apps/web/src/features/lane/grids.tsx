import { formatMac } from '@atm-console/atm';
import { enumerationLabel } from '@atm-console/mib';
import { Stack, Text } from '@mantine/core';
import { AtmAddress } from '../../components/network/atm-address';
import { DataGrid } from '../../components/grid/data-grid';
import type { Column, Columns } from '../../components/grid/types';
import { optionsOf } from '../../components/ui/options';
import { Facts } from '../../components/ui/panel';
import { StatusBadge } from '../../components/ui/status';
import { formatRate } from '../../components/ui/tally';
import { RelativeTime, Time } from '../../components/ui/time';
import { ClientLink, ElanLink, Mac, ServerLink } from './links';
import { TroubleText } from './troubles';
import { CLIENT_STATES, describeTerms, ROLES, serverName } from './words';

interface Scope {
  /** Only this ELAN's, and then without a column for it. */
  elan?: string;
}

type DeviceScope = Scope & { deviceId?: string };

function elanColumn({ elan }: Scope): Column<{ elan: string | null }, never> {
  return {
    header: 'ELAN',
    value: (item) => item.elan,
    cell: (item) => <ElanLink name={item.elan} />,
    exportOnly: elan !== undefined,
  };
}

const addressColumn: Column<{ address: string | null }, never> = {
  header: 'ATM address',
  value: ({ address }) => address,
  cell: ({ address }) => address && <AtmAddress value={address} bare />,
};

export function ClientsGrid(scope: DeviceScope) {
  const columns: Columns<'GET /lane/clients'> = [
    {
      header: 'Client',
      sort: 'name',
      value: ({ name }) => name,
      cell: (client) => <ClientLink client={client} />,
    },
    {
      header: 'State',
      sort: 'state',
      value: ({ state }) => CLIENT_STATES[state].label,
      cell: ({ state, stale }) => <StatusBadge {...CLIENT_STATES[state]} stale={stale} />,
    },
    { ...elanColumn(scope), sort: 'elan' },
    {
      header: 'MAC address',
      value: ({ mac }) => mac && formatMac(mac),
      cell: ({ mac }) => <Mac value={mac} />,
    },
    { ...addressColumn, exportOnly: true },
    {
      header: 'Flooded/s',
      help: 'Frames a second that it sends to the BUS.',
      sort: '-flooded',
      numeric: true,
      value: ({ floodedPerSecond }) => floodedPerSecond,
      cell: ({ floodedPerSecond: rate }) => (rate === null ? '–' : formatRate(rate)),
    },
    {
      header: 'Note',
      truncate: true,
      value: ({ trouble, description }) => trouble?.reason ?? description,
    },
  ];
  return (
    <DataGrid
      label="Clients"
      route="GET /lane/clients"
      query={scope}
      columns={columns}
      filters={[{ name: 'state', label: 'State', options: optionsOf(CLIENT_STATES) }]}
      urlPrefix="clients"
      rowKey={({ key }) => key}
      expand={(client) => (
        <Stack gap="xs">
          {client.trouble && (
            <div>
              <TroubleText trouble={client.trouble} />
            </div>
          )}
          <Facts
            facts={{
              'ATM address': client.address && <AtmAddress value={client.address} bare />,
              'Its own state': client.step
                ? enumerationLabel(client.step)
                : 'Not known: it has no managed agent',
              'Client ID': client.lecId,
              Type: describeTerms(client),
              Proxy: client.proxy ? 'Yes, it answers for stations behind it' : 'No',
              Joined: client.since ? <RelativeTime value={client.since} /> : undefined,
            }}
          />
        </Stack>
      )}
      empty={{
        title: 'No clients',
        description: 'None has joined, and none has been refused lately.',
      }}
    />
  );
}

const HOLDERS = { les: 'LES tables', client: 'Client caches' };

export function BindingsGrid(scope: Scope) {
  const columns: Columns<'GET /lane/bindings'> = [
    {
      header: 'MAC address',
      value: ({ mac }) => formatMac(mac),
      cell: ({ mac }) => <Mac value={mac} />,
    },
    elanColumn(scope),
    {
      header: 'Leads to',
      value: ({ leadsTo }) => leadsTo,
      cell: ({ leadsTo, address }) => leadsTo ?? (address && <AtmAddress value={address} />),
    },
    { ...addressColumn, exportOnly: true },
    {
      header: 'Known to',
      value: ({ holder, deviceName, stale }) =>
        `${holder === 'les' ? 'LES' : 'Client'} on ${deviceName}${stale ? ' (stale)' : ''}`,
    },
    { header: 'Entry', value: ({ type }) => type && enumerationLabel(type) },
  ];
  return (
    <>
      <Text c="dimmed">
        Filter by all or part of a MAC address, written in any way: 00:20:48:10, 0020.4810 or
        00-20-48-10.
      </Text>
      <DataGrid
        label="LE-ARP entries"
        route="GET /lane/bindings"
        query={scope}
        columns={columns}
        filters={[{ name: 'holder', label: 'Known to', options: optionsOf(HOLDERS) }]}
        urlPrefix="arp"
        rowKey={({ key }) => key}
        expand={({ address }) =>
          address && <Facts facts={{ 'ATM address': <AtmAddress value={address} /> }} />
        }
        empty={{ title: 'No LE-ARP entries', description: 'They are made as clients join.' }}
      />
    </>
  );
}

export function ErrorsGrid(scope: DeviceScope) {
  const columns: Columns<'GET /lane/errors'> = [
    { header: 'Time', value: ({ at }) => at, cell: ({ at }) => <Time value={at} /> },
    {
      header: 'Server',
      value: serverName,
      cell: (error) => (
        <>
          {ROLES[error.role]} on <ServerLink server={error} />
        </>
      ),
    },
    elanColumn(scope),
    {
      header: 'Client',
      value: ({ client, address }) => client ?? address,
      cell: ({ client, address }) => client ?? (address && <AtmAddress value={address} />),
    },
    { ...addressColumn, exportOnly: true },
    {
      header: 'Error',
      wrap: true,
      value: ({ reason, code }) => (typeof code === 'number' ? `${reason} (${code})` : reason),
    },
  ];
  return (
    <DataGrid
      label="Logged errors"
      route="GET /lane/errors"
      query={scope}
      columns={columns}
      filters={[{ name: 'role', label: 'Server', options: optionsOf(ROLES) }]}
      urlPrefix="errors"
      rowKey={({ key }) => key}
      empty={{
        title: 'Nothing has been logged',
        description: 'A server records errors only while its log is on.',
      }}
    />
  );
}

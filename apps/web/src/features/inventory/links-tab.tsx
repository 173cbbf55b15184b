import type { Level } from '@atm-console/atm';
import type { Device, Link } from '@atm-console/contract';
import { enumerationLabel } from '@atm-console/mib';
import { connectionColumn } from '../../components/network/connection-column';
import { DataGrid } from '../../components/grid/data-grid';
import type { Columns } from '../../components/grid/types';
import { TextLink } from '../../components/ui/link';
import { useUrlState } from '../../components/ui/location';
import { optionsOf } from '../../components/ui/options';
import { Facts } from '../../components/ui/panel';
import { paths } from '../../components/ui/paths';
import { usePorts } from '../../components/network/use-ports';
import { NewConnectionButton } from './new-connection-button';
import {
  categoryFilter,
  lastChangeColumn,
  placeName,
  operStatusColumn,
  statusFilter,
  statusOf,
  trafficColumns,
  trafficText,
} from './shared-columns';

const USES: Record<Link['use'], string> = {
  'cross-connect': 'Cross-connect',
  'soft-pvc': 'Soft PVC',
  'soft-pvc-target': 'Soft PVC target',
  svc: 'Switched',
  terminated: 'Terminated',
  unused: 'Unused',
};

const CASTS: Record<Link['cast'], string> = {
  p2p: 'Point-to-point',
  p2mpRoot: 'Point-to-multipoint root',
  p2mpLeaf: 'Point-to-multipoint leaf',
};

const peersOf = (link: Link) => link.peers.map(placeName).join(', ');

const columns: Columns<'GET /devices/{id}/links'> = [
  { header: 'Link', sort: 'link', value: placeName, cell: (link) => <b>{placeName(link)}</b> },
  operStatusColumn<Link>(statusOf),
  { header: 'Use', sort: 'use', value: (link) => USES[link.use] },
  {
    header: 'Joined to',
    help: 'The link that it is cross-connected to.',
    value: peersOf,
    cell: (link) => (link.peers.length > 1 ? `${link.peers.length} leaves` : peersOf(link)),
  },
  ...trafficColumns(['In', 'Out'], (link: Link) => [link.receiveTraffic, link.transmitTraffic]),
  connectionColumn,
  { ...lastChangeColumn, sort: '-lastChange' },
];

function LinkDetails({ deviceId, link }: { deviceId: string; link: Link }) {
  const contract = (text: string | null, descriptor: number | null) =>
    [text, descriptor && `descriptor ${descriptor}`].filter(Boolean).join(' · ');
  return (
    <Facts
      facts={{
        Circuit: (
          <TextLink href={paths.trace({ deviceId, link: link.instance })}>
            Trace it from end to end
          </TextLink>
        ),
        'Traffic in': contract(trafficText(link.receiveTraffic), link.receiveDescriptor),
        'Traffic out': contract(trafficText(link.transmitTraffic), link.transmitDescriptor),
        Topology: CASTS[link.cast],
        'Joined to': link.peers.length > 0 && peersOf(link),
        'Admin status': link.adminStatus !== null && enumerationLabel(link.adminStatus),
        'Adaptation layer': link.aal !== null && enumerationLabel(link.aal),
        Encapsulation: link.encapsulation !== null && enumerationLabel(link.encapsulation),
      }}
    />
  );
}

function LinksGrid({ device, level }: { device: Device; level: Level }) {
  const label = `${level.toUpperCase()}Ls`;
  const ports = usePorts(device.id, { atm: true }).map((p) => ({ value: p.key, label: p.name }));
  const [{ portKey }] = useUrlState();

  return (
    <DataGrid
      label={label}
      route="GET /devices/{id}/links"
      params={{ id: device.id }}
      query={{ level }}
      columns={columns}
      defaultSort="link"
      filters={[
        { name: 'portKey', label: 'Port', options: ports },
        statusFilter,
        { name: 'use', label: 'Use', options: optionsOf(USES) },
        categoryFilter,
      ]}
      rowKey={(link) => link.instance}
      expand={(link) => <LinkDetails deviceId={device.id} link={link} />}
      actions={<NewConnectionButton device={device} level={level} portKey={portKey} />}
      empty={{ title: `No ${label}`, description: 'Links are made along with a connection.' }}
    />
  );
}

export function VplsTab({ device }: { device: Device }) {
  return <LinksGrid device={device} level="vp" />;
}

export function VclsTab({ device }: { device: Device }) {
  return <LinksGrid device={device} level="vc" />;
}

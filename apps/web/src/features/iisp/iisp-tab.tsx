import { formatPrefix } from '@atm-console/atm';
import type { Device, Port } from '@atm-console/contract';
import type { Row, Values, ValuesOf } from '@atm-console/mib';
import { IconPencil } from '@tabler/icons-react';
import { statusColumn } from '../../components/grid/status-column';
import { TextLink } from '../../components/ui/link';
import { MibPanel } from '../../components/mib/mib-panel';
import { useMibRows } from '../../components/mib/use-mib';
import { paths } from '../../components/ui/paths';
import { prefixColumn } from '../../components/network/route-fields';
import {
  deleteAction,
  DialogButton,
  setAction,
  type RowAddress,
} from '../../components/network/row-changes';
import type { Status } from '../../components/ui/status';
import { useCanWrite } from '../../components/network/use-can-write';
import { usePorts } from '../../components/network/use-ports';
import { NetworkPrefixDialog, OWN_UNI, RouteDialog, ShelfPrefixDialog } from './dialogs';

type Route = Row<ValuesOf<'pgIISPRouteAddrTable'>>;
type NetworkPrefix = Row<ValuesOf<'pgIISPNetPrefixTable'>>;

const FORMATS: Partial<Record<string, string>> = { dcc: 'DCC', icd: 'ICD', e164: 'E.164' };
const IN_USE: Status = { tone: 'good', label: 'In use' };
const DISABLED: Status = { tone: 'neutral', label: 'Disabled' };

/** What to set in a row to put it in use, and to take it out. */
type Switching = Record<'Enable' | 'Disable', Values>;

const ROUTE_SWITCHING: Switching = {
  Enable: { pgIISPRouteAddrAdminStatus: 'active', pgIISPRouteAddrRowStatus: 'active' },
  Disable: { pgIISPRouteAddrAdminStatus: 'inactive' },
};

const PREFIX_SWITCHING: Switching = {
  Enable: { pgIISPNetPrefixStatus: 'valid', pgIISPNetPrefixRowStatus: 'active' },
  // Marking a prefix invalid would let the shelf drop its row, so the row is set aside instead.
  Disable: { pgIISPNetPrefixRowStatus: 'notInService' },
};

function switchOrDelete(row: RowAddress, thing: string, status: Status, switching: Switching) {
  const verb = status === DISABLED ? 'Enable' : 'Disable';
  return [setAction(row, thing, verb, switching[verb]), deleteAction(row, thing)];
}

export function IispTab({ device }: { device: Device }) {
  return (
    <>
      <ShelfPrefix device={device} />
      <Routes device={device} />
      <NetworkPrefixes device={device} />
    </>
  );
}

function ShelfPrefix({ device }: { device: Device }) {
  const canWrite = useCanWrite(device);
  const hex = useMibRows(device.id, 'pgIISPMIBObjects').data?.items[0]?.values.pgIISPAtmAddrPrefix;
  return (
    <MibPanel
      device={device}
      table="pgIISPMIBObjects"
      title="Shelf prefix"
      columns={[{ name: 'pgIISPAtmAddrPrefix', header: 'Shared by its line cards' }]}
      without={['edit']}
      actions={
        canWrite && (
          <DialogButton
            icon={IconPencil}
            opens={<ShelfPrefixDialog deviceId={device.id} hex={hex ?? ''} />}
          >
            Change prefix
          </DialogButton>
        )
      }
    />
  );
}

const prefixOfRoute = ({ values }: Route) => ({
  hex: values.pgIISPRouteAddrAddress,
  bits: values.pgIISPRouteAddrPrefixLength,
});

const isServing = (rowStatus: unknown) => (rowStatus ?? 'active') === 'active';

function statusOfRoute({ values }: Route, ports: readonly Port[]): Status {
  const isEnabled =
    isServing(values.pgIISPRouteAddrRowStatus) && values.pgIISPRouteAddrAdminStatus !== 'inactive';
  if (!isEnabled) return DISABLED;
  if (values.pgIISPRouteAddrOperStatus !== 'inactive') return IN_USE;
  const port = ports.find(({ ifIndex }) => ifIndex === values.pgIISPRouteAddrIfIndex);
  return { tone: 'bad', label: port?.operStatus === 'down' ? 'Port down' : 'Inactive' };
}

function Routes({ device }: { device: Device }) {
  const table = 'pgIISPRouteAddrTable';
  const canWrite = useCanWrite(device);
  const ports = usePorts(device.id);
  const exitOf = ({
    values: { pgIISPRouteAddrIfIndex: ifIndex, pgIISPRouteAddrType: type },
  }: Route) =>
    type === 'reject'
      ? 'None: calls are rejected'
      : (ports.find((port) => port.ifIndex === ifIndex)?.name ?? ifIndex);

  function actionsOf(route: Route) {
    const row = { id: device.id, table, instance: route.instance } as const;
    const thing = `the route to ${formatPrefix(prefixOfRoute(route))}`;
    return canWrite ? switchOrDelete(row, thing, statusOfRoute(route, ports), ROUTE_SWITCHING) : [];
  }

  return (
    <MibPanel
      always
      device={device}
      table={table}
      title="Static routes"
      noun="static route"
      description={
        <>
          A call takes the route in use with the longest matching prefix.{' '}
          <TextLink href={paths.lookUp({ deviceId: device.id })} underline="always">
            Look up an address
          </TextLink>
        </>
      }
      columns={[
        { name: 'pgIISPRouteAddrAddress', ...prefixColumn(prefixOfRoute) },
        statusColumn('State', (route: Route) => statusOfRoute(route, ports)),
        { name: 'pgIISPRouteAddrIfIndex', header: 'Port', value: exitOf },
        { name: 'pgIISPRouteAddrType', header: 'Type' },
        { name: 'pgIISPRouteAddrTimeStamp', header: 'Known since' },
      ]}
      without={['create', 'delete']}
      rowActions={actionsOf}
      actions={
        canWrite && (
          <DialogButton opens={<RouteDialog deviceId={device.id} />}>Add route</DialogButton>
        )
      }
      empty={{
        title: 'No static routes',
        description: 'Without one, no call can leave the shelf.',
      }}
    />
  );
}

const prefixOfNetwork = ({ values }: NetworkPrefix) => ({
  hex: values.pgIISPNetPrefixPrefix,
  bits: values.pgIISPNetPrefixLength || 4 * values.pgIISPNetPrefixPrefix.length,
});

const statusOfNetwork = ({ values }: NetworkPrefix) =>
  isServing(values.pgIISPNetPrefixRowStatus) && values.pgIISPNetPrefixStatus !== 'invalid'
    ? IN_USE
    : DISABLED;

function NetworkPrefixes({ device }: { device: Device }) {
  const table = 'pgIISPNetPrefixTable';
  const canWrite = useCanWrite(device);
  const ports = usePorts(device.id);
  const portOf = ({ values: { pgIISPNetPrefixPort: ifIndex } }: NetworkPrefix) =>
    ifIndex === 0 ? OWN_UNI : (ports.find((port) => port.ifIndex === ifIndex)?.name ?? ifIndex);

  function actionsOf(prefix: NetworkPrefix) {
    const row = { id: device.id, table, instance: prefix.instance } as const;
    const thing = `the network prefix ${formatPrefix(prefixOfNetwork(prefix))}`;
    return canWrite ? switchOrDelete(row, thing, statusOfNetwork(prefix), PREFIX_SWITCHING) : [];
  }

  return (
    <MibPanel
      always
      device={device}
      table={table}
      title="Network prefixes"
      noun="network prefix"
      columns={[
        { name: 'pgIISPNetPrefixPrefix', ...prefixColumn(prefixOfNetwork) },
        statusColumn('State', statusOfNetwork),
        { name: 'pgIISPNetPrefixPort', header: 'Port', numeric: false, value: portOf },
        {
          name: 'pgIISPNetPrefixFormat',
          header: 'Format',
          value: ({ values: { pgIISPNetPrefixFormat: format = '' } }) => FORMATS[format] ?? format,
        },
      ]}
      without={['create', 'delete']}
      rowActions={actionsOf}
      actions={
        canWrite && (
          <DialogButton opens={<NetworkPrefixDialog deviceId={device.id} />}>
            Add prefix
          </DialogButton>
        )
      }
      empty={{
        title: 'No network prefixes',
        description: 'A port needs one before its end systems can have addresses.',
      }}
    />
  );
}

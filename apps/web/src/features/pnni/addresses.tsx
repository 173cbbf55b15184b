import { formatPrefix } from '@atm-console/atm';
import type { Row, ValuesOf } from '@atm-console/mib';
import { TextLink } from '../../components/ui/link';
import { MibPanel } from '../../components/mib/mib-panel';
import { paths } from '../../components/ui/paths';
import { prefixColumn } from '../../components/network/route-fields';
import { deleteAction, DialogButton, setAction } from '../../components/network/row-changes';
import type { Status } from '../../components/ui/status';
import { useCanWrite } from '../../components/network/use-can-write';
import { StaticRouteDialog, SummaryDialog } from './address-dialogs';
import {
  exitColumn,
  nodeColumn,
  portColumn,
  ROUTE_STATES,
  sourceColumn,
  stateColumn,
} from './cells';
import type { NodeScope } from './scope';

const SUMMARY_STATES: Record<string, Status> = {
  advertising: { tone: 'good', label: 'Advertised' },
  suppressing: { tone: 'info', label: 'Suppressing' },
  inactive: { tone: 'neutral', label: 'Covers nothing' },
};

export function AddressesSection({ scope }: { scope: NodeScope }) {
  const { tables } = scope.device;
  const hasOnlyDeprecated =
    tables.includes('pnniSummaryTable') && !tables.includes('pnniSummaryAddressTable');
  return (
    <>
      <Summaries scope={scope} stem={hasOnlyDeprecated ? 'pnniSummary' : 'pnniSummaryAddress'} />
      <ReachableAddresses scope={scope} />
      <MibPanel
        {...scope.panel}
        table="pnniMapAddrTable"
        title="Advertised addresses"
        description="What each node in this node’s map says that it can reach."
        columns={[
          {
            name: 'pnniMapAddrAddress',
            ...prefixColumn(({ values }: Row<ValuesOf<'pnniMapAddrTable'>>) => ({
              hex: values.pnniMapAddrAddress ?? '',
              bits: values.pnniMapAddrPrefixLength ?? 0,
            })),
          },
          nodeColumn(scope, 'pnniMapAddrAdvertisingNodeId', 'Advertised by'),
          portColumn(scope, 'pnniMapAddrAdvertisedPortId', 'On', 'pnniMapAddrAdvertisingNodeId'),
        ]}
      />
    </>
  );
}

/** The deprecated table and its successor have the same objects, under names that begin with `stem`. */
function Summaries({
  scope,
  stem,
}: {
  scope: NodeScope;
  stem: 'pnniSummary' | 'pnniSummaryAddress';
}) {
  const { device, node } = scope;
  const canWrite = useCanWrite(device);
  const table = `${stem}Table` as const;
  const prefixOf = ({ values }: Row) => ({
    hex: String(values[`${stem}Address`]),
    bits: Number(values[`${stem}PrefixLength`]),
  });

  function actionsOf(summary: Row) {
    const row = { id: device.id, table, instance: summary.instance };
    const thing = `the summary ${formatPrefix(prefixOf(summary))}`;
    const suppresses = summary.values[`${stem}Suppress`] === 'true';
    const toggle = setAction(row, thing, suppresses ? 'Advertise' : 'Suppress', {
      [`${stem}Suppress`]: String(!suppresses),
    });
    return canWrite ? [toggle, deleteAction(row, thing)] : [];
  }

  return (
    <MibPanel
      always
      {...scope.panel}
      table={table}
      title="Summaries"
      description="One short prefix that the node advertises in place of all the addresses under it."
      columns={[
        { name: `${stem}Address`, ...prefixColumn(prefixOf) },
        stateColumn(`${stem}State`, 'State', SUMMARY_STATES),
        { name: `${stem}Type`, header: 'Type' },
      ]}
      without={['create', 'edit', 'delete']}
      rowActions={actionsOf}
      actions={
        canWrite && (
          <DialogButton
            opens={<SummaryDialog deviceId={device.id} nodeIndex={node.pnniNodeIndex} />}
          >
            Add summary
          </DialogButton>
        )
      }
      empty={{
        title: 'No summaries',
        description: 'Every address of this node is advertised by itself.',
      }}
    />
  );
}

type Route = Row<ValuesOf<'pnniRouteAddrTable'>>;

const prefixOfRoute = ({ values }: Route) => ({
  hex: values.pnniRouteAddrAddress,
  bits: values.pnniRouteAddrPrefixLength,
});

function ReachableAddresses({ scope }: { scope: NodeScope }) {
  const { device, node } = scope;
  const table = 'pnniRouteAddrTable';
  const canWrite = useCanWrite(device);

  function actionsOf(route: Route) {
    const { pnniRouteAddrProto: source = 'mgmt', pnniRouteAddrRowStatus: status } = route.values;
    if (!canWrite || source !== 'mgmt') return [];
    const row = { id: device.id, table, instance: route.instance } as const;
    const thing = `the route to ${formatPrefix(prefixOfRoute(route))}`;
    const toggle =
      status === 'active'
        ? setAction(row, thing, 'Disable', { pnniRouteAddrRowStatus: 'notInService' })
        : setAction(row, thing, 'Enable', { pnniRouteAddrRowStatus: 'active' });
    return [toggle, deleteAction(row, thing)];
  }

  return (
    <MibPanel
      always
      {...scope.panel}
      table={table}
      title="Reachable addresses"
      description={
        <>
          The node’s routing table: its own addresses, its static routes, and what it has learnt.{' '}
          <TextLink href={paths.lookUp({ deviceId: device.id })} underline="always">
            Look up an address
          </TextLink>
        </>
      }
      columns={[
        { name: 'pnniRouteAddrAddress', ...prefixColumn(prefixOfRoute) },
        stateColumn('pnniRouteAddrOperStatus', 'State', ROUTE_STATES),
        sourceColumn('pnniRouteAddrProto'),
        nodeColumn(scope, 'pnniRouteAddrAdvertisingNodeId', 'Node'),
        exitColumn(scope, 'pnniRouteAddrIfIndex'),
        { name: 'pnniRouteAddrType', header: 'Type' },
      ]}
      without={['create', 'edit', 'delete']}
      rowActions={actionsOf}
      actions={
        canWrite && (
          <DialogButton
            opens={<StaticRouteDialog deviceId={device.id} nodeIndex={node.pnniNodeIndex} />}
          >
            Add static route
          </DialogButton>
        )
      }
    />
  );
}

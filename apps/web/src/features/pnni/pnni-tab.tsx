import type { Device } from '@atm-console/contract';
import type { TableName, ValuesOf } from '@atm-console/mib';
import { SegmentedControl } from '@mantine/core';
import { useUrlState } from '../../components/ui/location';
import { Sections } from '../../components/mib/sections';
import { IdentifierNames, useMibRows } from '../../components/mib/use-mib';
import { Empty, Loaded } from '../../components/ui/states';
import { AddressesSection } from './addresses';
import { DatabaseSection } from './database';
import { InterfacesSection } from './interfaces';
import { LinksSection } from './links';
import { MapSection } from './map';
import { NodeSection } from './node';
import { RoutesSection, TransitSection } from './routes';
import { useNodeScope } from './scope';
import { TimersSection } from './timers';

type NodeValues = ValuesOf<'pnniNodeTable'>;

function labelOf({ pnniNodeIndex, pnniNodeLevel, pnniNodeLowest, pnniNodeOperStatus }: NodeValues) {
  const kind = pnniNodeLowest === 'false' ? 'group node' : 'switch';
  const level = pnniNodeLevel === undefined ? '' : `, level ${pnniNodeLevel}`;
  return `Node ${pnniNodeIndex}: ${kind}${level}${pnniNodeOperStatus === 'down' ? ' (not running)' : ''}`;
}

export function PnniTab({ device }: { device: Device }) {
  const [url, updateUrl] = useUrlState();
  return (
    <Loaded query={useMibRows(device.id, 'pnniNodeTable')}>
      {({ items }) => {
        const nodes = items.map(({ values }) => values);
        const node =
          nodes.find(({ pnniNodeIndex }) => String(pnniNodeIndex) === url.node) ?? nodes[0];
        if (!node) return <Empty title="This device has no PNNI node" />;
        return (
          <>
            {nodes.length > 1 && (
              <SegmentedControl
                aria-label="PNNI node"
                size="xs"
                style={{ alignSelf: 'flex-start' }}
                data={nodes.map((each) => ({
                  value: String(each.pnniNodeIndex),
                  label: labelOf(each),
                }))}
                value={String(node.pnniNodeIndex)}
                onChange={(index) => void updateUrl({ node: index })}
              />
            )}
            <NodeSections device={device} node={node} />
          </>
        );
      }}
    </Loaded>
  );
}

function NodeSections({ device, node }: { device: Device; node: NodeValues }) {
  const scope = useNodeScope(device, node);
  const has = (...tables: TableName[]) => tables.some((table) => device.tables.includes(table));
  const names = new Map([...scope.known].map(([id, { name }]) => [id, name]));
  const routes = has(
    'pnniRouteBaseGroup',
    'pnniRouteAddrTable',
    'pnniRouteNodeTable',
    'pnniDTLTable',
  );

  return (
    <IdentifierNames value={names}>
      <Sections
        label="PNNI"
        sections={[
          { id: 'node', label: 'Node and election', content: <NodeSection scope={scope} /> },
          { id: 'links', label: 'Links and neighbours', content: <LinksSection scope={scope} /> },
          has('pnniIfTable') && {
            id: 'interfaces',
            label: 'Interfaces',
            content: <InterfacesSection scope={scope} />,
          },
          (routes || has('pnniSummaryAddressTable', 'pnniSummaryTable', 'pnniMapAddrTable')) && {
            id: 'addresses',
            label: 'Addresses',
            content: <AddressesSection scope={scope} />,
          },
          routes && { id: 'routes', label: 'Routes', content: <RoutesSection scope={scope} /> },
          (routes || has('pnniRouteTnsTable', 'pnniMapTnsTable')) && {
            id: 'transit',
            label: 'Transit networks',
            content: <TransitSection scope={scope} />,
          },
          has('pnniMapTable', 'pnniMapNodeTable', 'pnniMetricsTable') && {
            id: 'map',
            label: 'Map',
            content: <MapSection scope={scope} />,
          },
          has('pnniPtseTable') && {
            id: 'database',
            label: 'Database',
            content: <DatabaseSection scope={scope} />,
          },
          has('pnniNodeTimerTable', 'pnniNodeSvccTable', 'pnniScopeMappingTable') && {
            id: 'timers',
            label: 'Timers and scopes',
            content: <TimersSection scope={scope} />,
          },
        ]}
      />
    </IdentifierNames>
  );
}

import type { Device, IlmiPort } from '@atm-console/contract';
import { Group, SimpleGrid, Stack, Text, Title } from '@mantine/core';
import { useApi } from '../../api';
import { AtmAddress } from '../../components/network/atm-address';
import { formatNumber } from '../../components/ui/format';
import { ReadAt, StaleNotice } from '../../components/ui/freshness';
import { TextLink } from '../../components/ui/link';
import { MibPanel } from '../../components/mib/mib-panel';
import { Sections } from '../../components/mib/sections';
import { Facts, Panel } from '../../components/ui/panel';
import { paths } from '../../components/ui/paths';
import { Empty, Loaded } from '../../components/ui/states';
import { Notice, StatusBadge } from '../../components/ui/status';
import { ConnectionsGrid } from './connections-grid';
import { EndLink, nameOfEnd, PORT_STATES } from './parts';
import { Registration } from './registration';
import { Effects, TermsTable } from './terms-table';

interface PortPageProps {
  device: Device;
  index: number;
  /** The device has no other port to go back to. */
  alone: boolean;
}

export function PortPage({ device, index, alone }: PortPageProps) {
  const query = useApi('GET /devices/{id}/ilmi/ports', {
    params: { id: device.id },
    query: { index },
  });
  const allPorts = <TextLink href={paths.device(device.id, 'ilmi')}>All ports</TextLink>;
  return (
    <Loaded query={query}>
      {({ items: [port], ...freshness }) =>
        port ? (
          <>
            <Group gap="sm">
              <Title order={2}>{port.name}</Title>
              <StatusBadge {...PORT_STATES[port.state]} stale={freshness.stale} />
              <Text c="dimmed">{port.alias}</Text>
              <Group ml="auto" gap="md">
                <ReadAt polledAt={freshness.polledAt} />
                {!alone && allPorts}
              </Group>
            </Group>
            <StaleNotice {...freshness} />
            <Conflicts port={port} />
            <Parts device={device} port={port} />
          </>
        ) : (
          <Empty title="The device has no such port" action={allPorts} />
        )
      }
    </Loaded>
  );
}

function Conflicts({ port: { neighbour, terms, conflicts } }: { port: IlmiPort }) {
  if (!neighbour || conflicts.length === 0) return null;
  return (
    <Notice
      tone="warning"
      title={`This port and ${nameOfEnd(neighbour)} disagree`}
      action={<TextLink href="/disagreements">All such trunks</TextLink>}
    >
      <Effects near={terms} far={neighbour.terms} conflicts={conflicts} />
    </Notice>
  );
}

function Parts(props: { device: Device; port: IlmiPort }) {
  return (
    <Sections
      label="the port"
      sections={[
        { id: 'layers', label: 'Layers and neighbour', content: <Layers {...props} /> },
        { id: 'connections', label: 'VPCs and VCCs', content: <ConnectionsGrid {...props} /> },
        { id: 'addresses', label: 'Addresses and services', content: <Registration {...props} /> },
      ]}
    />
  );
}

const count = (value: number | null) => value !== null && formatNumber(value);

function usage({ configured, max }: IlmiPort['vccs']) {
  return [count(configured), count(max)].filter(Boolean).join(' of at most ') || false;
}

function Layers({ device, port }: { device: Device; port: IlmiPort }) {
  const { neighbour, switched, cells, registersAddresses } = port;
  const far = neighbour ? [{ heading: <EndLink end={neighbour} />, terms: neighbour.terms }] : [];
  return (
    <SimpleGrid cols={{ base: 1, md: 2 }}>
      <Stack>
        <Panel title="ATM layer">
          <Stack gap="sm">
            <TermsTable
              ends={[{ heading: 'This port', terms: port.terms }, ...far]}
              conflicts={port.conflicts}
            />
            <Facts
              facts={{
                'Permanent VPCs': usage(port.vpcs),
                'Permanent VCCs': usage(port.vccs),
                'Signalled paths': switched.maxVpcVpi !== null && `Up to VPI ${switched.maxVpcVpi}`,
                'Signalled channels':
                  switched.maxVccVpi !== null &&
                  `Up to VPI ${switched.maxVccVpi}, from VCI ${switched.minVci ?? '?'}`,
                'Address registration':
                  registersAddresses !== null && (registersAddresses ? 'Supported' : 'Unsupported'),
              }}
            />
          </Stack>
        </Panel>
        {cells && (
          <Panel title="Cell counters">
            <Facts
              facts={{
                Received: count(cells.received),
                'Dropped on receipt': count(cells.dropped),
                Sent: count(cells.transmitted),
              }}
            />
          </Panel>
        )}
      </Stack>
      <Stack>
        <Neighbour port={port} />
        <Panel title="Physical layer">
          <Facts
            facts={{
              Transmission: port.transmission ?? false,
              Medium: port.medium ?? false,
              'ILMI port index': port.index,
              'Interface identifier': port.identifier ?? false,
              'UNI 2.0 address': port.address !== null && <AtmAddress value={port.address} bare />,
            }}
          />
        </Panel>
        <MibPanel
          device={device}
          table="atmfPhysicalGroup"
          title="How the device names itself"
          columns={[
            { name: 'atmfMyIpNmAddress', header: 'Managed at' },
            {
              name: 'atmfMyOsiNmNsapAddress',
              header: 'Managed over OSI at',
              // All zeros say that it has none.
              value: ({ values: { atmfMyOsiNmNsapAddress: hex = '' } }) =>
                /[^0]/.test(hex) ? hex : 'None',
            },
            { name: 'atmfMySystemIdentifier', header: 'System identifier' },
          ]}
        />
      </Stack>
    </SimpleGrid>
  );
}

function Neighbour({ port: { neighbour, trunkId } }: { port: IlmiPort }) {
  const onMap = trunkId !== null && (
    <TextLink href={paths.topology({ trunk: trunkId })}>Show on the map</TextLink>
  );
  return (
    <Panel title="Neighbour" actions={onMap}>
      {neighbour ? (
        <Facts
          facts={{
            Port: <EndLink end={neighbour} />,
            'Managed at': neighbour.managementAddress ?? false,
            Settings: neighbour.deviceId === null && 'Unknown until it is added as a device',
          }}
        />
      ) : (
        <Text c="dimmed">No device reports a neighbour on this port.</Text>
      )}
    </Panel>
  );
}

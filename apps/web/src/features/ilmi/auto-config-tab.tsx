import { formatIdentifier } from '@atm-console/atm';
import type { AutoConfigFailure, Device, Offer } from '@atm-console/contract';
import { Group, Stack, Text } from '@mantine/core';
import { useApi } from '../../api';
import { DataGrid } from '../../components/grid/data-grid';
import type { Columns } from '../../components/grid/types';
import { Facts } from '../../components/ui/panel';
import { Notice, StatusBadge, type Status } from '../../components/ui/status';
import { RelativeTime } from '../../components/ui/time';
import { Settings } from './parts';

const ROUTE = 'GET /devices/{id}/auto-config';
const SETTINGS_PER_LIST = 14;

function troubleWith({ problems, blamed }: Offer): Status | undefined {
  if (problems.length > 0) return { tone: 'bad', label: 'Incomplete' };
  return blamed ? { tone: 'warning', label: 'Last failure' } : undefined;
}

const joined = (...parts: (string | null | undefined)[]) => parts.filter(Boolean).join(', ');

const COLUMNS: Columns<typeof ROUTE> = [
  {
    header: 'Connection',
    value: (offer) => `${offer.portName} ${formatIdentifier(offer)}`,
    cell: (offer) => (
      <b>
        {offer.portName} {formatIdentifier(offer)}
      </b>
    ),
  },
  { header: 'Name', truncate: true, value: ({ name }) => name },
  { header: 'Service', value: ({ service }) => joined(service?.name, service?.subName) },
  { header: 'Client', value: ({ service }) => service?.client },
  { header: 'Category', value: ({ service }) => service?.category },
  {
    header: 'AAL',
    value: ({ aal, profile }) => joined(aal, profile && `profile ${profile.index}`),
  },
  {
    header: 'Trouble',
    value: (offer) => troubleWith(offer)?.label,
    cell: (offer) => {
      const trouble = troubleWith(offer);
      return trouble && <StatusBadge {...trouble} />;
    },
  },
];

export function AutoConfigTab({ device }: { device: Device }) {
  const params = { id: device.id };
  const failure = useApi(ROUTE, { params, query: { limit: 1 } }).data?.failure;
  return (
    <>
      {failure && <LastFailure {...failure} />}
      <DataGrid
        label="Auto-configured connections"
        route={ROUTE}
        params={params}
        columns={COLUMNS}
        rowKey={({ instance }) => instance}
        expand={(offer) => <Details {...offer} />}
        empty={{
          title: 'No connections on offer',
          description: 'The network side lists them, and customer equipment need not keep a copy.',
        }}
      />
    </>
  );
}

function LastFailure({ reason, advice, object, pointer, reportedAt }: AutoConfigFailure) {
  return (
    <Notice tone="warning" title={`Last failure: ${reason}`}>
      {pointer !== null && (
        <Text>
          At fault: {object}{' '}
          <Text span ff="monospace" size="xs">
            ({pointer})
          </Text>
        </Text>
      )}
      <Text>{advice}</Text>
      <Text size="xs">
        {reportedAt && (
          <>
            Its trap came <RelativeTime value={reportedAt} />.{' '}
          </>
        )}
        The device keeps its last failure even after the cause is mended.
      </Text>
    </Notice>
  );
}

function Details({ service, aal, profile, latencyPath, problems }: Offer) {
  const settings = profile?.settings ?? [];
  return (
    <Stack gap="sm">
      {problems.length > 0 && <Notice tone="warning">{problems.join(' ')}</Notice>}
      <Group align="flex-start" gap="xl">
        <div>
          <Text fw={600} mb={6}>
            Service
          </Text>
          <Facts
            facts={{
              Provider: service?.provider,
              Conformance: service?.conformance,
              'Layer 2': service?.layer2,
              'Layer 3': service?.layer3,
              'Latency path': latencyPath,
            }}
          />
        </div>
        <Settings title={`${aal} profile`} settings={settings.slice(0, SETTINGS_PER_LIST)} />
        <Settings title="Continued" settings={settings.slice(SETTINGS_PER_LIST)} />
      </Group>
    </Stack>
  );
}

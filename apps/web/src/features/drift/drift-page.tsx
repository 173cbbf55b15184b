import type { Drift } from '@atm-console/contract';
import { Button, Text } from '@mantine/core';
import { IconCheck, IconCircleCheck, IconTool } from '@tabler/icons-react';
import { useCan } from '../../api';
import { openDialog } from '../../components/dialog';
import {
  acceptDrift,
  Differences,
  DRIFT_KINDS,
  isAcceptable,
  repairDrift,
  repairVerb,
} from '../../components/drift';
import { DataGrid } from '../../components/grid/data-grid';
import type { Columns } from '../../components/grid/types';
import { TextLink } from '../../components/link';
import { optionsOf } from '../../components/options';
import { Page } from '../../components/page';
import { paths } from '../../components/paths';
import { StatusBadge } from '../../components/status';
import { useDeviceOptions } from '../../components/use-devices';
import { RepairManyDialog } from './repair-many-dialog';
import { RestoreNotices } from './restore-notices';

const columns: Columns<'GET /drift'> = [
  {
    header: 'What',
    sort: 'title',
    wrap: true,
    value: ({ title }) => title,
    cell: ({ title, connectionId }) =>
      connectionId ? (
        <TextLink href={paths.connection(connectionId)} fw={500}>
          {title}
        </TextLink>
      ) : (
        title
      ),
  },
  {
    header: 'Drift',
    sort: 'kind',
    value: ({ kind, stale }) => `${DRIFT_KINDS[kind].label}${stale ? ' (stale)' : ''}`,
    cell: ({ kind, stale }) => <StatusBadge {...DRIFT_KINDS[kind]} stale={stale} />,
  },
  {
    header: 'Device',
    value: ({ deviceName }) => deviceName,
    cell: ({ deviceId, deviceName }) => (
      <TextLink href={paths.device(deviceId)}>{deviceName}</TextLink>
    ),
  },
  {
    header: 'Differences',
    wrap: true,
    value: ({ differences }) => differences.join(' '),
    cell: (drift) => (
      <>
        <Differences drift={drift} />
        {!drift.repairable && (
          <Text size="xs" c="dimmed">
            The console did not make it, and so never removes it.
          </Text>
        )}
      </>
    ),
  },
];

export function DriftPage() {
  const isOperator = useCan('operator');
  const devices = useDeviceOptions();

  return (
    <Page
      title="Drift"
      description="Where the devices differ from what was provisioned. Nothing is repaired until you ask."
    >
      <RestoreNotices />
      <DataGrid
        label="Drift"
        route="GET /drift"
        columns={columns}
        defaultSort="kind"
        filters={[
          { name: 'kind', label: 'Kind', options: optionsOf(DRIFT_KINDS) },
          {
            name: 'deviceId',
            label: 'Device',
            options: devices,
          },
          {
            name: 'repairable',
            label: 'Repairable',
            options: optionsOf({ true: 'Yes', false: 'No' }),
          },
        ]}
        rowKey={({ id }) => id}
        rowActions={(drift) => [
          isOperator &&
            drift.repairable && {
              label: repairVerb(drift),
              icon: IconTool,
              onClick: () => repairDrift(drift),
            },
          isOperator &&
            isAcceptable(drift) && {
              label: 'Accept',
              icon: IconCheck,
              onClick: () => acceptDrift(drift),
            },
        ]}
        bulkActions={isOperator ? (selected) => <RepairSelected selected={selected} /> : undefined}
        empty={{
          icon: IconCircleCheck,
          title: 'No drift',
          description:
            'When they were last read, the devices held what was provisioned. A discovered connection is watched once it is named.',
        }}
      />
    </Page>
  );
}

function RepairSelected({ selected }: { selected: Drift[] }) {
  const items = selected.filter(({ repairable }) => repairable);
  return (
    <>
      <Button
        size="xs"
        disabled={items.length === 0}
        onClick={() =>
          openDialog(<RepairManyDialog title="Repair the selected drift" items={items} />)
        }
      >
        Review the repairs
      </Button>
      {items.length < selected.length && (
        <Text c="dimmed">{selected.length - items.length} cannot be repaired from here.</Text>
      )}
    </>
  );
}

import type { Drift } from '@atm-console/contract';
import { Button } from '@mantine/core';
import {
  IconCheck,
  IconCircleCheck,
  IconEraser,
  IconHelpCircle,
  IconTool,
} from '@tabler/icons-react';
import { useCan } from '../../api';
import { openDialog } from '../../components/ui/dialog';
import {
  acceptDrift,
  acceptVerb,
  Differences,
  DRIFT_KINDS,
  isAcceptable,
  repairDrift,
  repairVerb,
} from '../../components/network/drift';
import { DataGrid } from '../../components/grid/data-grid';
import type { Columns } from '../../components/grid/types';
import { TextLink } from '../../components/ui/link';
import { useOpeningLink, useUrlState } from '../../components/ui/location';
import { Notices } from '../../components/slots/notices';
import { notifyError } from '../../components/ui/notify';
import { optionsOf } from '../../components/ui/options';
import { Page } from '../../components/ui/page';
import { paths } from '../../components/ui/paths';
import { StatusBadge } from '../../components/ui/status';
import { useAreAllBelieved } from '../../components/ui/use-concerns';
import { useDeviceOptions } from '../../components/network/use-devices';
import { ForgetManyDialog, RepairManyDialog } from './batch-dialogs';
import { openRestore } from './restore';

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
    value: ({ differences, obstacle }) => [...differences, obstacle ?? ''].join(' ').trim(),
    cell: (drift) => <Differences drift={drift} />,
  },
];

const NO_DRIFT = {
  icon: IconCircleCheck,
  title: 'No drift',
  description: 'When they were last read, the devices held every circuit on record.',
};

const NOT_KNOWN = {
  icon: IconHelpCircle,
  title: 'Drift is not known for every device',
  description: 'A device that is starting or was replaced is not compared with its record yet.',
};

const YES_OR_NO = optionsOf({ true: 'Yes', false: 'No' });

export function DriftPage() {
  const isOperator = useCan('operator');
  const devices = useDeviceOptions();
  const areAllBelieved = useAreAllBelieved();
  const [{ deviceId = '' }] = useUrlState();
  useOpeningLink('restore', isOperator && deviceId !== '', () => {
    openRestore(deviceId).catch(notifyError);
  });

  return (
    <Page
      title="Drift"
      description="Where the devices differ from the console’s record. Nothing is repaired until you ask."
    >
      <Notices deviceId={deviceId || undefined} />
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
          { name: 'repairable', label: 'Repairable', options: YES_OR_NO },
          { name: 'lost', label: 'Part of a loss', options: YES_OR_NO },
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
              label: acceptVerb(drift),
              icon: drift.kind === 'missing' ? IconEraser : IconCheck,
              onClick: () => acceptDrift(drift),
            },
        ]}
        bulkActions={isOperator ? (selected) => <BulkButtons selected={selected} /> : undefined}
        empty={areAllBelieved ? NO_DRIFT : NOT_KNOWN}
      />
    </Page>
  );
}

function BulkButtons({ selected }: { selected: Drift[] }) {
  const missing = selected.filter(({ kind }) => kind === 'missing');
  const repair = <RepairManyDialog title="Repair the selected drift" items={selected} />;
  const forget = <ForgetManyDialog title="Forget what is missing" items={missing} />;
  return (
    <>
      <Button size="xs" onClick={() => openDialog(repair)}>
        Review the repairs
      </Button>
      {missing.length > 0 && (
        <Button variant="default" size="xs" onClick={() => openDialog(forget)}>
          Forget {missing.length} missing…
        </Button>
      )}
    </>
  );
}

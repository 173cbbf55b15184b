import type { DiscoverySearch, Finding } from '@atm-console/contract';
import { Button } from '@mantine/core';
import { IconRadar2, IconSparkles } from '@tabler/icons-react';
import { openDialog } from '../../components/ui/dialog';
import { DataGrid } from '../../components/grid/data-grid';
import type { Columns } from '../../components/grid/types';
import { TextLink } from '../../components/ui/link';
import { optionsOf } from '../../components/ui/options';
import { paths } from '../../components/ui/paths';
import { StatusBadge, type Status } from '../../components/ui/status';
import { AddDialog, AddSeveralDialog } from './add-dialogs';
import { RangeDialog } from './range-dialog';

export const STATUSES: Record<Finding['status'], Status & { advice?: string }> = {
  new: { tone: 'info', label: 'New', icon: IconSparkles },
  silent: { tone: 'warning', label: 'Silent' },
  'out-of-range': {
    tone: 'neutral',
    label: 'Out of range',
    advice: 'It was not asked, and nor was anything beyond it.',
  },
  'no-address': {
    tone: 'neutral',
    label: 'No address',
    advice: 'PNNI names it, but ILMI gives no management address.',
  },
  'not-asked': {
    tone: 'neutral',
    label: 'Not asked',
    advice: 'It was managed at the time. Search again.',
  },
  managed: { tone: 'good', label: 'Managed' },
};

const detailsOf = ({ status, problem, location, description }: Finding) =>
  problem ?? STATUSES[status].advice ?? [location, description].filter(Boolean).join(' · ');

function Action({ finding, search }: { finding: Finding; search: DiscoverySearch }) {
  const { status, host, name } = finding;
  if (!host || (status !== 'new' && status !== 'out-of-range')) return null;
  const [label, dialog] =
    status === 'new'
      ? ['Add', <AddDialog finding={finding} search={search} />]
      : ['Allow', <RangeDialog cidr={host} />];
  return (
    <Button
      size="compact-xs"
      variant="default"
      aria-label={`${label} ${name ?? host}`}
      onClick={() => openDialog(dialog)}
    >
      {label}
    </Button>
  );
}

const columnsFor = (search: DiscoverySearch): Columns<'GET /discovery/findings'> => [
  {
    header: 'Name',
    value: ({ name }) => name,
    cell: ({ name, deviceId }) =>
      deviceId ? (
        <TextLink href={paths.device(deviceId)}>{name}</TextLink>
      ) : name ? (
        <b>{name}</b>
      ) : (
        '–'
      ),
  },
  {
    header: 'Status',
    value: ({ status }) => STATUSES[status].label,
    cell: ({ status }) => <StatusBadge {...STATUSES[status]} />,
  },
  { header: 'Address', value: ({ host }) => host },
  { header: 'Neighbour of', value: ({ via }) => `${via.device} ${via.port}`, secondary: true },
  { header: 'Details', value: detailsOf, truncate: true, secondary: true },
  { header: 'PNNI node ID', value: ({ pnniNodeId }) => pnniNodeId, exportOnly: true },
  {
    header: 'Action',
    value: () => null,
    cell: (finding) => <Action finding={finding} search={search} />,
  },
];

export function FindingsGrid({ search }: { search: DiscoverySearch }) {
  function bulkActions(selected: Finding[], clearSelection: () => void) {
    const findings = selected.filter(({ status }) => status === 'new');
    const dialog = (
      <AddSeveralDialog findings={findings} search={search} onAdded={clearSelection} />
    );
    return (
      <Button size="xs" disabled={findings.length === 0} onClick={() => openDialog(dialog)}>
        Add {findings.length} new
      </Button>
    );
  }

  return (
    <DataGrid
      label="Neighbours"
      route="GET /discovery/findings"
      columns={columnsFor(search)}
      filters={[{ name: 'status', label: 'Status', options: optionsOf(STATUSES) }]}
      rowKey={({ id }) => id}
      bulkActions={bulkActions}
      empty={
        search.state === 'running'
          ? { icon: IconRadar2, title: 'Asking the first neighbours' }
          : {
              icon: IconRadar2,
              title: 'No neighbours found',
              description:
                'A device names a neighbour only while their trunk is up and runs ILMI or PNNI. Try another device.',
            }
      }
    />
  );
}

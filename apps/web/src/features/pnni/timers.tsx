import type { ColumnName } from '@atm-console/mib';
import { SimpleGrid, Stack } from '@mantine/core';
import { IconClock } from '@tabler/icons-react';
import { formatDuration } from '../../components/ui/format';
import { MibPanel } from '../../components/mib/mib-panel';
import { useMibRows } from '../../components/mib/use-mib';
import { DialogButton } from '../../components/network/row-changes';
import { useCanWrite } from '../../components/network/use-can-write';
import { NumbersDialog, type Setting } from './numbers-dialog';
import type { NodeScope } from './scope';

/** Hellos and PTSEs carry their times in 16 bits. */
const SECONDS = [1, 65_535] as const;
const TENTHS = { range: [0.1, 6553], scale: 10 } as const;

const TIMERS: readonly Setting<ColumnName<'pnniNodeTimerTable'>>[] = [
  { name: 'pnniNodeHelloInterval', label: 'Hello interval (s)', range: SECONDS },
  { name: 'pnniNodeHelloInactivityFactor', label: 'Hellos that may be missed', range: SECONDS },
  { name: 'pnniNodeHelloHolddown', label: 'Least time between hellos (s)', ...TENTHS },
  { name: 'pnniNodeHlinkInact', label: 'Group link time-out (s)', range: SECONDS },
  { name: 'pnniNodePtseRefreshInterval', label: 'PTSE refresh (s)', range: SECONDS },
  { name: 'pnniNodePtseLifetimeFactor', label: 'PTSE lifetime (% of refresh)', range: [101, 1000] },
  { name: 'pnniNodePtseHolddown', label: 'Least time between PTSEs (s)', ...TENTHS },
  { name: 'pnniNodeRxmtInterval', label: 'Retransmission (s)', range: SECONDS },
  { name: 'pnniNodePeerDelayedAckInterval', label: 'Acknowledgement delay (s)', ...TENTHS },
];

const THRESHOLDS = [
  { name: 'pnniNodeAvcrPm', header: 'Readvertise free rate at a change of (%)' },
  { name: 'pnniNodeAvcrMt', header: 'But of at least (% of the maximum)' },
  { name: 'pnniNodeCtdPm', header: 'Readvertise delay at a change of (%)' },
  { name: 'pnniNodeCdvPm', header: 'Readvertise delay variation at (%)' },
] as const;

const SCOPES = [
  'pnniScopeLocalNetwork',
  'pnniScopeLocalNetworkPlusOne',
  'pnniScopeLocalNetworkPlusTwo',
  'pnniScopeSiteMinusOne',
  'pnniScopeIntraSite',
  'pnniScopeSitePlusOne',
  'pnniScopeOrganizationMinusOne',
  'pnniScopeIntraOrganization',
  'pnniScopeOrganizationPlusOne',
  'pnniScopeCommunityMinusOne',
  'pnniScopeIntraCommunity',
  'pnniScopeCommunityPlusOne',
  'pnniScopeRegional',
  'pnniScopeInterRegional',
  'pnniScopeGlobal',
] as const;

function explain(timers: Partial<Record<string, number>>): string {
  const { pnniNodeHelloInterval: hello = 0, pnniNodeHelloInactivityFactor: missed = 0 } = timers;
  const { pnniNodePtseRefreshInterval: refresh = 0, pnniNodePtseLifetimeFactor: percent = 0 } =
    timers;
  return `With neighbours set alike, a silent link is given up after ${formatDuration(hello * missed)}. What this node advertises outlives it by up to ${formatDuration((refresh * percent) / 100)}.`;
}

export function TimersSection({ scope: { device, panel } }: { scope: NodeScope }) {
  const table = 'pnniNodeTimerTable';
  const canWrite = useCanWrite(device);
  const [row] = useMibRows(device.id, table, panel.where).data?.items ?? [];
  const dialog = row && (
    <NumbersDialog
      title={`Set the PNNI timers of ${device.name}`}
      row={{ id: device.id, table, instance: row.instance }}
      values={row.values}
      settings={TIMERS}
      explain={explain}
    />
  );

  return (
    <SimpleGrid cols={{ base: 1, md: 2 }} style={{ alignItems: 'start' }}>
      <Stack>
        <MibPanel
          single
          {...panel}
          table={table}
          title="Timers"
          noun="timers and thresholds"
          description={row && explain(row.values)}
          actions={
            canWrite &&
            dialog && (
              <DialogButton icon={IconClock} opens={dialog}>
                Set timers
              </DialogButton>
            )
          }
          columns={[
            ...TIMERS.map(({ name, label, scale = 1 }) => ({
              name,
              header: label,
              value: () => Number(row?.values[name] ?? 0) / scale || undefined,
            })),
            ...THRESHOLDS,
          ]}
        />
        <MibPanel
          single
          {...panel}
          table="pnniNodeSvccTable"
          title="Control channel timers"
          noun="control channel timers"
          columns={[
            { name: 'pnniNodeSvccInitTime', header: 'Wait before calling (s)' },
            { name: 'pnniNodeSvccRetryTime', header: 'Wait before calling again (s)' },
            { name: 'pnniNodeSvccCallingIntegrityTime', header: 'Time to come up, as caller (s)' },
            { name: 'pnniNodeSvccCalledIntegrityTime', header: 'Time to come up, when called (s)' },
            { name: 'pnniNodeSvccTrafficDescriptorIndex', header: 'Traffic descriptor' },
          ]}
        />
      </Stack>
      <MibPanel
        single
        {...panel}
        table="pnniScopeMappingTable"
        title="Scope mapping"
        noun="scope mapping"
        columns={SCOPES}
        description="The PNNI level up to which an address registered with each scope is advertised. Level 0 is everywhere."
      />
    </SimpleGrid>
  );
}

import {
  aalName,
  CATEGORY_NAMES,
  TRAFFIC_PARAMETERS,
  type Traffic,
  type TrafficParameter,
} from '@atm-console/atm';
import type { Connection, Retry } from '@atm-console/contract';
import { Button, Stack, Table, Text, VisuallyHidden } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { openDialog } from '../../../components/ui/dialog';
import { countOf, formatDuration, formatNumber } from '../../../components/ui/format';
import { TextLink } from '../../../components/ui/link';
import { Facts, Panel } from '../../../components/ui/panel';
import { paths } from '../../../components/ui/paths';
import { StatusBadge } from '../../../components/ui/status';
import { Time } from '../../../components/ui/time';
import { CellRate } from '../../../components/network/traffic';
import {
  isRate,
  PARAMETER_LABELS,
  TENTHS_PER_MICROSECOND,
} from '../../../components/network/traffic-form/values';
import { useCanWrite } from '../../../components/network/use-can-write';
import { dropLeaf, isWhole } from '../actions';
import { Calls, notableLeaves } from '../call';
import { CONNECTION_STATUSES, endName } from '../../../components/network/connection-words';
import { ActionButtons, type OfferedActions } from './action-buttons';
import { FarEndDialog } from './far-end-dialog';
import { StrayTarget } from './stray-target';

interface PanelProps {
  connection: Connection;
  edits: OfferedActions;
}

export function CallPanel({ connection, edits, writable }: PanelProps & { writable: boolean }) {
  const { multipoint, retry } = connection;
  const leaves = multipoint ? notableLeaves(connection) : connection.leaves;
  return (
    <Panel title={multipoint ? 'Calls' : 'Call'} actions={<ActionButtons small actions={edits} />}>
      <Stack gap="sm">
        {leaves.length > 0 && <Calls connection={connection} leaves={leaves} />}
        <StrayTarget connection={connection} writable={writable} />
        <Text c="dimmed">{retryInWords(retry ?? {})}</Text>
      </Stack>
    </Panel>
  );
}

function retryInWords({ interval, limit, threshold }: Retry): string {
  if (interval === undefined) return 'Its retry settings have not been read.';
  if (interval === 0) return 'A call that fails is not tried again.';
  const end = limit ? `until it has failed ${countOf(limit, 'time')}` : 'without limit';
  const trap = threshold ? ` The alarm threshold is ${countOf(threshold, 'failure')}.` : '';
  return `A call that fails is tried again after ${formatDuration(interval)}, ${end}.${trap}`;
}

export function LeavesPanel({
  connection,
  writable,
}: {
  connection: Connection;
  writable: boolean;
}) {
  const { leaves, stale } = connection;
  const canEdit = useCanWrite({ writable }) && isWhole(connection);
  const add = {
    label: 'Add a leaf',
    icon: IconPlus,
    onClick: () => openDialog(<FarEndDialog connection={connection} />),
  };
  return (
    <Panel title="Leaves" actions={<ActionButtons small actions={[canEdit && add]} />}>
      <Table verticalSpacing={4} w="auto">
        <Table.Tbody>
          {leaves.map((leaf) => (
            <Table.Tr key={leaf.key}>
              <Table.Td pl={0}>
                <StatusBadge {...CONNECTION_STATUSES[leaf.state]} stale={stale} />
              </Table.Td>
              <Table.Td>{endName(leaf)}</Table.Td>
              <Table.Td ta="right">
                {canEdit && leaves.length > 1 && (
                  <Button
                    variant="default"
                    size="compact-sm"
                    aria-label={`Drop ${endName(leaf)}`}
                    onClick={() => dropLeaf(connection, leaf)}
                  >
                    Drop
                  </Button>
                )}
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Panel>
  );
}

export function TrafficPanel({ connection: { traffic, reverseTraffic }, edits }: PanelProps) {
  const directions = [traffic, reverseTraffic];
  const row = (label: string, cell: (direction: Traffic) => ReactNode) => (
    <Table.Tr key={label}>
      <Table.Th scope="row" fw={400} c="dimmed" pl={0}>
        {label}
      </Table.Th>
      {directions.map((direction, position) => (
        <Table.Td key={position}>{direction ? cell(direction) : 'Not known'}</Table.Td>
      ))}
    </Table.Tr>
  );
  const shown = TRAFFIC_PARAMETERS.filter(
    (name) => name === 'pcr' || directions.some((direction) => direction?.[name]),
  );

  return (
    <Panel title="Traffic" actions={<ActionButtons small actions={edits} />}>
      <Table verticalSpacing={4} withRowBorders={false}>
        <Table.Thead>
          <Table.Tr>
            <Table.Th>
              <VisuallyHidden>Parameter</VisuallyHidden>
            </Table.Th>
            <Table.Th fw={500}>Forward →</Table.Th>
            <Table.Th fw={500}>← Backward</Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {row('Category', ({ category }) => CATEGORY_NAMES[category])}
          {shown.map((name) =>
            row(PARAMETER_LABELS[name], (direction) => (
              <Parameter name={name} value={direction[name]} />
            )),
          )}
        </Table.Tbody>
      </Table>
    </Panel>
  );
}

function Parameter({ name, value }: { name: TrafficParameter; value: number | undefined }) {
  if (!value && name !== 'pcr') return '–';
  if (!value) return value === 0 ? 'No cells' : 'No limit';
  if (isRate(name)) return <CellRate value={value} />;
  return name === 'mbs'
    ? countOf(value, 'cell')
    : `${formatNumber(value / TENTHS_PER_MICROSECOND)} µs`;
}

export function DetailsPanel({ connection, edits }: PanelProps) {
  const { name, customer, notes, origin, createdAt, aal, from } = connection;
  return (
    <Panel title="Details" actions={<ActionButtons small actions={edits} />}>
      <Facts
        facts={{
          Name: name,
          Customer: customer,
          Device:
            connection.kind === 'pvc' ? undefined : (
              <TextLink href={paths.device(from.deviceId)}>{from.deviceName}</TextLink>
            ),
          AAL: aal ? aalName(aal) : undefined,
          'Largest frame': aal?.sduSize ? countOf(aal.sduSize, 'octet') : undefined,
          [origin === 'console' ? 'Made here' : 'Discovered']: <Time value={createdAt} />,
          Notes: notes && <span style={{ whiteSpace: 'pre-wrap' }}>{notes}</span>,
        }}
      />
    </Panel>
  );
}

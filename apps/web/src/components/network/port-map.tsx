import { formatBitRate } from '@atm-console/atm';
import type { IdentityReview, PortMapping } from '@atm-console/contract';
import type { UseFormReturnType } from '@mantine/form';
import { NativeSelect, Table, Text } from '@mantine/core';
import { countOf, formatNumber } from '../ui/format';
import { Notice, StatusBadge, type Status } from '../ui/status';

type OldPort = IdentityReview['oldPorts'][number];

/** For each old port in turn, the name of its new port, or "" for none. */
type PortMapValues = { portMap: { to: string }[] };

export function proposedPortMap({ oldPorts }: IdentityReview): PortMapValues {
  return { portMap: oldPorts.map(({ proposed }) => ({ to: proposed ?? '' })) };
}

/** Every old port is sent, so that the server fills in nothing that was not on screen. */
export function portMapOf({ oldPorts }: IdentityReview, { portMap }: PortMapValues): PortMapping {
  return oldPorts.map(({ name }, row) => ({ from: name, to: portMap[row]?.to || null }));
}

export function portMapErrors({ oldPorts }: IdentityReview, { portMap }: PortMapValues) {
  const errors: Record<string, string> = {};
  portMap.forEach(({ to }, row) => {
    const other = oldPorts.find((_, at) => at !== row && portMap[at]?.to === to);
    if (to && other) errors[`portMap.${row}.to`] = `${other.name} goes to this port too.`;
  });
  return errors;
}

function basisOf({ proposed, proposedBy, connections }: OldPort, to: string): Status {
  if (!to) return { tone: connections > 0 ? 'serious' : 'neutral', label: 'Not mapped' };
  if (to !== proposed) return { tone: 'info', label: 'Your choice' };
  return proposedBy === 'name'
    ? { tone: 'good', label: 'Proposed by name' }
    : { tone: 'warning', label: 'Proposed by position' };
}

interface PortMapProps {
  review: IdentityReview;
  form: UseFormReturnType<PortMapValues>;
}

/** Old ports beside the new ones that take over their circuits. */
export function PortMapFields({ review, form }: PortMapProps) {
  const choices = [
    { value: '', label: 'None' },
    ...review.newPorts.map(({ name, speed }) => ({
      value: name,
      label: speed ? `${name} (${formatBitRate(speed)})` : name,
    })),
  ];
  const rows = review.oldPorts.map((port, row) => ({
    port,
    to: form.values.portMap[row]?.to ?? '',
  }));
  const stranded = rows.filter(({ port, to }) => !to && port.connections > 0).length;

  return (
    <>
      <Table aria-label="Ports" verticalSpacing={4} layout="fixed">
        <Table.Thead>
          <Table.Tr>
            <Table.Th pl={0}>Old port</Table.Th>
            <Table.Th ta="right" w={100} pr="xl">
              Circuits
            </Table.Th>
            <Table.Th w="36%">New port</Table.Th>
            <Table.Th w={190}>Mapping</Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {rows.map(({ port, to }, row) => (
            <Table.Tr key={port.name}>
              <Table.Th scope="row" fw={400} pl={0}>
                {port.name}
              </Table.Th>
              <Table.Td ta="right" pr="xl">
                {formatNumber(port.connections)}
              </Table.Td>
              <Table.Td>
                <NativeSelect
                  size="xs"
                  aria-label={`New port for ${port.name}`}
                  data={choices}
                  {...form.getInputProps(`portMap.${row}.to`)}
                />
              </Table.Td>
              <Table.Td>
                <StatusBadge plain {...basisOf(port, to)} />
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
      {rows.some(({ port, to }) => to === port.proposed && port.proposedBy === 'position') && (
        <Text c="dimmed">A proposal by position is a guess. Check it against the cabling.</Text>
      )}
      {stranded > 0 && (
        <Notice tone="serious">
          {countOf(stranded, 'port with circuits is', 'ports with circuits are')} not mapped. Those
          circuits stay on record, and cannot be restored until you map their ports.
        </Notice>
      )}
    </>
  );
}

/** Counts of events on a port, such as failed calls or discarded cells. */
import type { Tally } from '@atm-console/contract';
import { Table, Text } from '@mantine/core';
import { formatNumber } from './format';
import { StatusBadge } from './status';

const twoDigits = new Intl.NumberFormat('en', {
  maximumSignificantDigits: 2,
  maximumFractionDigits: 0,
  roundingPriority: 'morePrecision',
});

/** "0.25", "1,250" */
export const formatRate = (rate: number) => twoDigits.format(rate);

type Part = Tally | null | undefined;

/** Nothing if the device has none of the counters. */
export function sumOf(...parts: Part[]): Tally | null {
  const held = parts.filter((part) => part !== null && part !== undefined);
  if (held.length === 0) return null;
  const sum = (key: keyof Tally) =>
    held.some((part) => part[key] === null)
      ? null
      : held.reduce((total, part) => total + (part[key] ?? 0), 0);
  return { total: sum('total') ?? 0, perMinute: sum('perMinute'), lastHour: sum('lastHour') };
}

/** A rate for a grid. `isTrouble` makes it stand out while it is above 0. */
export function PerMinute({ tally, isTrouble }: { tally: Part; isTrouble?: boolean }) {
  const rate = tally?.perMinute ?? null;
  if (!rate) {
    return (
      <Text span inherit c="dimmed" title={rate === null ? 'No current rate' : undefined}>
        {rate ?? '–'}
      </Text>
    );
  }
  return isTrouble ? (
    <StatusBadge tone="warning" label={formatRate(rate)} plain />
  ) : (
    formatRate(rate)
  );
}

/** Most busy links lose a cell now and then. One in a thousand is felt by the customer. */
export const isHeavyLoss = (lost: number, received: number) => lost > received / 1000;

/** A count of cells, which stands out if it is a heavy loss. */
export function LostCells({ lost, received }: { lost: number; received: number }) {
  const label = formatNumber(lost);
  return isHeavyLoss(lost, received) ? <StatusBadge tone="warning" label={label} plain /> : label;
}

interface TallyTableProps {
  label: string;
  /** By what they count. One that the device lacks is left out. */
  tallies: Record<string, Part>;
}

export function TallyTable({ label, tallies }: TallyTableProps) {
  return (
    <Table aria-label={label} verticalSpacing={2} w="auto" withRowBorders={false}>
      <Table.Thead>
        <Table.Tr>
          <Table.Th>{label}</Table.Th>
          {['A minute', 'Last hour', 'In all'].map((header) => (
            <Table.Th key={header} ta="right">
              {header}
            </Table.Th>
          ))}
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {Object.entries(tallies).map(
          ([name, tally]) =>
            tally && (
              <Table.Tr key={name} c={tally.total === 0 ? 'dimmed' : undefined}>
                <Table.Td>{name}</Table.Td>
                <Table.Td ta="right">
                  <PerMinute tally={tally} />
                </Table.Td>
                <Table.Td ta="right">
                  {tally.lastHour === null ? '–' : formatNumber(tally.lastHour)}
                </Table.Td>
                <Table.Td ta="right">{formatNumber(tally.total)}</Table.Td>
              </Table.Tr>
            ),
        )}
      </Table.Tbody>
    </Table>
  );
}

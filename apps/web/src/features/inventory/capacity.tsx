import { formatCellRate } from '@atm-console/atm';
import type { Port } from '@atm-console/contract';
import { Group, Progress, Text } from '@mantine/core';
import { IconAlertCircle } from '@tabler/icons-react';

const NEARLY_FULL_PERCENT = 90;

/** The share of the line that is guaranteed to circuits, in the busier direction. */
export function bookedPercent({ atm }: Port): number | null {
  if (!atm?.cellRate) return null;
  return Math.round((1000 * Math.max(atm.bookedIn, atm.bookedOut)) / atm.cellRate) / 10;
}

export function describeBooking(booked: number, cellRate: number | null): string {
  const free = cellRate ? `, leaving ${formatCellRate(Math.max(0, cellRate - booked))}` : '';
  return `${formatCellRate(booked)}${free}`;
}

export function CapacityBar({ percent }: { percent: number }) {
  const tone = percent > 100 ? 'bad' : percent >= NEARLY_FULL_PERCENT ? 'warning' : 'neutral';
  return (
    <Group gap={6} wrap="nowrap" data-tone={tone}>
      <Progress
        w={72}
        size={6}
        value={Math.min(percent, 100)}
        color="var(--tone-solid)"
        aria-hidden
      />
      <Text span w={44} ta="right">
        {percent.toFixed(1)}%
      </Text>
      {tone !== 'neutral' && (
        <IconAlertCircle
          size={14}
          color="var(--tone-text)"
          title={tone === 'bad' ? 'Overbooked' : 'Nearly full'}
        />
      )}
    </Group>
  );
}

import type { CircuitDifference, HistoryEntry } from '@atm-console/contract';
import { Group } from '@mantine/core';
import type { Column, Filters } from '../../components/grid/types';
import { TextLink } from '../../components/ui/link';
import { optionsOf } from '../../components/ui/options';
import { paths } from '../../components/ui/paths';
import { StatusBadge } from '../../components/ui/status';
import { Time } from '../../components/ui/time';
import {
  Author,
  authorOf,
  BeforeAndAfter,
  describeDifferences,
  HISTORY_KINDS,
  PutBackButton,
} from './entry';

export const WHEN: Column<HistoryEntry, never> = {
  header: 'When',
  help: 'When the console made the change, or noticed it',
  value: ({ at }) => at,
  cell: ({ at }) => <Time value={at} />,
};

export const CIRCUIT: Column<CircuitDifference, never> = {
  header: 'Circuit',
  wrap: true,
  value: ({ title }) => title,
  cell: ({ title, connectionId }) => (
    <TextLink href={paths.connection(connectionId)} fw={500}>
      {title}
    </TextLink>
  ),
};

export const DEVICE: Column<HistoryEntry, never> = {
  header: 'Device',
  value: ({ deviceName }) => deviceName,
  cell: ({ deviceId, deviceName }) => (
    <TextLink href={paths.device(deviceId, 'history')}>{deviceName}</TextLink>
  ),
};

export const WHAT: Column<CircuitDifference, never> = {
  header: 'What',
  value: ({ kind }) => HISTORY_KINDS[kind].label,
  cell: ({ kind }) => <StatusBadge {...HISTORY_KINDS[kind]} />,
};

export const BY: Column<HistoryEntry, never> = {
  header: 'By',
  help: 'Outside means by another manager or on the device itself. SNMP does not say by whom.',
  value: authorOf,
  cell: (entry) => <Author entry={entry} />,
};

export const DIFFERENCES: Column<CircuitDifference, never> = {
  header: 'Before and after',
  wrap: true,
  value: describeDifferences,
  cell: (difference) => <BeforeAndAfter of={difference} />,
};

export const DIFFERENCES_TO_PUT_BACK: Column<HistoryEntry, never> = {
  ...DIFFERENCES,
  cell: (entry) => (
    <Group justify="space-between" wrap="nowrap">
      <BeforeAndAfter of={entry} />
      <PutBackButton entry={entry} />
    </Group>
  ),
};

export const FILTERS: Filters<'GET /history'> = [
  { name: 'kind', label: 'What', options: optionsOf(HISTORY_KINDS) },
  {
    name: 'source',
    label: 'By',
    options: optionsOf({ console: 'The console', outside: 'Outside' }),
  },
];

export const NO_HISTORY = {
  title: 'No history yet',
  description: 'Circuits that are added, removed or altered are listed here, whoever does it.',
};

import type { IdslAlarm, IdslLine, IdslShelf } from '@atm-console/contract';
import { Button, Group, Text } from '@mantine/core';
import { IconPhone } from '@tabler/icons-react';
import { useCan } from '../../api';
import { openDialog } from '../../components/ui/dialog';
import { ReadAt } from '../../components/ui/freshness';
import { DataGrid } from '../../components/grid/data-grid';
import type { Columns, Filters } from '../../components/grid/types';
import { useUrlState } from '../../components/ui/location';
import { optionsOf } from '../../components/ui/options';
import { paths } from '../../components/ui/paths';
import { Notice, StatusBadge } from '../../components/ui/status';
import { RelativeTime } from '../../components/ui/time';
import { AlarmMark, worseEs } from './marks';
import { AssignDialog } from './profiles/assign-dialog';
import { ALARMS, DIRECTIONS, HEALTHS, STATES, THRESHOLDS } from './words';

type LineColumns = Columns<'GET /idsl/lines'>;

const alarmState = ({ alarms }: IdslLine, alarm: IdslAlarm) =>
  alarms && (alarms.includes(alarm) ? 'active' : 'clear');

const thresholdColumns: LineColumns = THRESHOLDS.map(({ id, label }) => ({
  header: label,
  help: 'N is the alarm towards the network, and C that towards the customer.',
  value: (line) => DIRECTIONS.filter((d) => line.alarms?.includes(`${id}-${d}`)).join(' and '),
  cell: (line) => (
    <Group gap={4} wrap="nowrap">
      <AlarmMark line={line} alarm={`${id}-network`} text="N" />
      <AlarmMark line={line} alarm={`${id}-customer`} text="C" />
    </Group>
  ),
}));

const columns: LineColumns = [
  { header: 'Line', sort: 'line', value: (line) => line.name },
  { header: 'Shelf', value: (line) => line.deviceName, secondary: true },
  { header: 'Circuit ID', sort: 'circuitId', value: (line) => line.circuitId, secondary: true },
  { header: 'Description', value: (line) => line.alias, exportOnly: true },
  {
    header: 'State',
    sort: 'health',
    value: (line) => HEALTHS[line.health].label,
    cell: (line) => <StatusBadge {...HEALTHS[line.health]} stale={line.stale} />,
  },
  { header: 'Loop', value: (line) => STATES[line.state], exportOnly: true },
  {
    header: 'LOS',
    help: ALARMS.los,
    value: (line) => alarmState(line, 'los'),
    cell: (line) => <AlarmMark line={line} alarm="los" text="LOS" />,
  },
  ...thresholdColumns,
  {
    header: 'ES today',
    help: 'Errored seconds in the shelf’s present day, in the worse direction.',
    sort: '-day',
    numeric: true,
    value: (line) => worseEs(line.day),
  },
  { header: 'ES this hour', value: (line) => worseEs(line.hour), exportOnly: true },
  { header: 'Rate (kbit/s)', value: (line) => line.lineProfile?.rate, exportOnly: true },
  { header: 'Line profile', value: (line) => line.lineProfile?.index, exportOnly: true },
  { header: 'Alarm profile', value: (line) => line.alarmProfile?.index, exportOnly: true },
  { header: 'Read at', value: (line) => line.polledAt, exportOnly: true },
];

interface LinesGridProps {
  shelves: IdslShelf[];
  /** Keeps to this shelf. */
  deviceId?: string;
}

export function LinesGrid({ shelves, deviceId }: LinesGridProps) {
  const canAssign = useCan('operator');
  const [url] = useUrlState();
  const [oldest] = shelves.map(({ polledAt }) => polledAt ?? '').sort();
  const shelfOptions = shelves.map(({ deviceId: value, name: label }) => ({ value, label }));
  const filters: Filters<'GET /idsl/lines'> = [
    ...(deviceId ? [] : [{ name: 'deviceId', label: 'Shelf', options: shelfOptions } as const]),
    { name: 'health', label: 'State', options: optionsOf(HEALTHS) },
    { name: 'alarm', label: 'Alarm', options: optionsOf(ALARMS) },
    // A profile's link leads here with its number, which then shows as a filter that can be lifted.
    ...PROFILE_FILTERS.flatMap(({ name, label }) => {
      const value = url[name];
      return value ? { name, label, options: [{ value, label: `${label} ${value}` }] } : [];
    }),
  ];

  return (
    <>
      {!deviceId && shelves.map((shelf) => <StaleShelf key={shelf.deviceId} shelf={shelf} />)}
      <DataGrid
        label="IDSL lines"
        route="GET /idsl/lines"
        query={deviceId ? { deviceId } : undefined}
        columns={columns.filter(({ header }) => !deviceId || header !== 'Shelf')}
        filters={filters}
        defaultSort="health"
        actions={!deviceId && <ReadAt polledAt={oldest || null} />}
        rowKey={(line) => `${line.deviceId}.${line.ifIndex}`}
        rowHref={(line) => paths.idslLine(line.deviceId, line.ifIndex)}
        bulkActions={
          canAssign
            ? (lines, clear) => <AssignButton lines={lines} onAssigned={clear} />
            : undefined
        }
        empty={{ icon: IconPhone, title: 'No IDSL lines' }}
      />
    </>
  );
}

const PROFILE_FILTERS = [
  { name: 'lineProfile', label: 'Line profile' },
  { name: 'alarmProfile', label: 'Alarm profile' },
] as const;

function StaleShelf({ shelf }: { shelf: IdslShelf }) {
  if (!shelf.stale) return null;
  return (
    <Notice tone="warning">
      <b>Stale:</b> {shelf.name} was last read whole{' '}
      <RelativeTime value={shelf.polledAt} fallback="never" />. {shelf.problem}
    </Notice>
  );
}

function AssignButton({ lines, onAssigned }: { lines: IdslLine[]; onAssigned: () => void }) {
  const [first] = lines;
  if (!first || lines.some(({ deviceId }) => deviceId !== first.deviceId)) {
    return <Text c="dimmed">To assign profiles, choose lines of one shelf: each has its own.</Text>;
  }
  const dialog = <AssignDialog deviceId={first.deviceId} lines={lines} onAssigned={onAssigned} />;
  return (
    <Button size="xs" onClick={() => openDialog(dialog)}>
      Assign profiles
    </Button>
  );
}

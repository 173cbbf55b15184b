import type { IdslAlarm, IdslShelf } from '@atm-console/contract';
import { Group, Text } from '@mantine/core';
import { countOf } from '../../../components/ui/format';
import { TextLink } from '../../../components/ui/link';
import { Figure, Panel } from '../../../components/ui/panel';
import { StatusBadge } from '../../../components/ui/status';
import classes from '../idsl.module.css';
import { SmallTable } from '../small-table';
import { ALARMS, DIRECTIONS, HEALTHS, linesPath, THRESHOLDS, TOWARDS } from '../words';
import { HeatMap } from './heat-map';
import { Forecasts, WorstLines } from './rankings';
import { ShelfPicture } from './shelf-picture';

const COUNTED = ['down', 'alarm', 'at-risk', 'testing', 'good', 'disabled'] as const;

export function Dashboard({ shelves }: { shelves: IdslShelf[] }) {
  const lines = shelves.flatMap((shelf) => shelf.lines);
  const stale = shelves.filter((shelf) => shelf.stale);
  return (
    <>
      <Group gap="xs">
        {COUNTED.map((health) => (
          <Figure
            key={health}
            label={HEALTHS[health].label}
            tone={HEALTHS[health].tone}
            value={lines.filter((line) => line.health === health).length}
            href={linesPath({ health })}
          />
        ))}
      </Group>
      {stale.length > 0 && (
        <Text c="dimmed">
          The figures on this page count the lines of {stale.map(({ name }) => name).join(', ')} as
          they were last read.
        </Text>
      )}
      {shelves.map((shelf) => (
        <ShelfPicture key={shelf.deviceId} shelf={shelf} title={shelf.name} />
      ))}
      <div className={classes.columns}>
        <WorstLines title="Worst lines" />
        <AlarmCounts lines={lines} />
      </div>
      <Forecasts />
      <HeatMap />
    </>
  );
}

function AlarmCounts({ lines }: { lines: IdslShelf['lines'] }) {
  function cell(alarm: IdslAlarm) {
    const count = lines.filter(({ alarms }) => alarms?.includes(alarm)).length;
    if (count === 0) return <Text c="dimmed">None</Text>;
    return (
      <TextLink href={linesPath({ alarm })} title={ALARMS[alarm]}>
        <StatusBadge tone={alarm === 'los' ? 'bad' : 'serious'} label={countOf(count, 'line')} />
      </TextLink>
    );
  }

  return (
    <Panel title="Alarms by type and direction">
      <SmallTable
        headers={['Alarm', TOWARDS.network, TOWARDS.customer, 'Whole line']}
        rows={[
          { key: 'los', cells: [ALARMS.los, null, null, cell('los')] },
          ...THRESHOLDS.map(({ id, label }) => ({
            key: id,
            cells: [label, ...DIRECTIONS.map((direction) => cell(`${id}-${direction}`)), null],
          })),
        ]}
      />
    </Panel>
  );
}

import type { IdslHistory, IdslLineDetail, IdslPeriod } from '@atm-console/contract';
import { Button, SegmentedControl, Stack, Text, Title } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { api, useApi } from '../../../api';
import { TimeChart } from '../../../components/chart/time-chart';
import { countOf } from '../../../components/ui/format';
import { StaleNotice } from '../../../components/ui/freshness';
import { downloadCsv } from '../../../components/grid/csv';
import { useUrlState } from '../../../components/ui/location';
import { notifyError } from '../../../components/ui/notify';
import { optionsOf } from '../../../components/ui/options';
import { Panel } from '../../../components/ui/panel';
import { Loaded } from '../../../components/ui/states';
import { DIRECTIONS, paramsOf, THRESHOLDS, toTheMinute, TOWARDS, WATCHFUL } from '../words';
import classes from './history.module.css';

interface Range {
  label: string;
  period: IdslPeriod;
  days: number;
}

export const RANGES = {
  hours: { label: '48 hours', period: 'hour', days: 2 },
  week: { label: '7 days by hour', period: 'hour', days: 7 },
  month: { label: '31 days', period: 'day', days: 31 },
  year: { label: '13 months', period: 'day', days: 397 },
} as const satisfies Record<string, Range>;

const COUNTS = [
  ['es', 'Errored seconds (ES)'],
  ['ses', 'Severely errored seconds (SES)'],
  ['be', 'Block errors (BE)'],
] as const;

const MOST_NAMED = 3;

/** A shorter history starts with a gap up to this length, so that its bars read as hours or days. */
const FEWEST_BARS = 12;

export function useHistory(line: IdslLineDetail, { period, days }: Range) {
  const request = { params: paramsOf(line), query: { period, days } };
  return useApi('GET /idsl/shelves/{deviceId}/lines/{ifIndex}/history', request, WATCHFUL);
}

export function HistoryPanel({ line }: { line: IdslLineDetail }) {
  const [url, updateUrl] = useUrlState();
  const [chosen, range] = Object.entries(RANGES).find(([id]) => id === url.range) ?? [
    'hours',
    RANGES.hours,
  ];
  const history = useHistory(line, range);
  const actions = (
    <>
      <SegmentedControl
        size="xs"
        aria-label="How far back"
        data={optionsOf(RANGES)}
        value={chosen}
        onChange={(next) => void updateUrl({ range: next })}
      />
      <Button
        variant="default"
        size="xs"
        leftSection={<IconDownload size={14} />}
        onClick={() => void exportHistory(line, range).catch(notifyError)}
      >
        Export CSV
      </Button>
    </>
  );

  return (
    <Panel title="History" actions={actions}>
      <Loaded query={history}>
        {(data) => <Charts line={line} period={range.period} history={data} />}
      </Loaded>
    </Panel>
  );
}

async function exportHistory(line: IdslLineDetail, { period, days }: Range) {
  const csv = await api('GET /idsl/shelves/{deviceId}/lines/{ifIndex}/history.csv', {
    params: paramsOf(line),
    query: { period, days },
  });
  const name = `${line.deviceName} ${line.name} by ${period}`.toLowerCase().replace(/\W+/g, '-');
  downloadCsv(`${name}.csv`, csv);
}

interface ChartsProps {
  line: IdslLineDetail;
  period: IdslPeriod;
  history: IdslHistory;
}

export function Charts({ line, period, history }: ChartsProps) {
  const { items } = history;
  const starts = items.map(({ startsAt }) => Date.parse(startsAt));
  const first = starts[0] ?? 0;
  const barMs = Date.parse(items[0]?.endsAt ?? '') - first;
  const unknown = Array.from({ length: starts.length && FEWEST_BARS - starts.length }, () => null);
  const times = [...unknown.map((_, at) => first - (unknown.length - at) * barMs), ...starts];

  function thresholdsOf(count: string) {
    const threshold = THRESHOLDS.find((other) => other.period === period && other.count === count);
    const value = threshold && line.alarmProfile?.[threshold.setting];
    return typeof value === 'number' ? [{ label: 'Threshold', value }] : [];
  }

  return (
    <Stack gap="sm">
      {!line.stale && <StaleNotice {...history} />}
      <div className={classes.charts}>
        {COUNTS.map(([count, title]) => (
          <div key={count}>
            <Title order={3} fz="sm" mb={4}>
              {title} by {period}
            </Title>
            <TimeChart
              label={`${title} by ${period}`}
              times={times}
              barMs={barMs}
              series={DIRECTIONS.map((direction) => ({
                label: TOWARDS[direction],
                values: [
                  ...unknown,
                  ...items.map(({ worst }) => worst?.[direction][count] ?? null),
                ],
              }))}
              thresholds={thresholdsOf(count)}
              height={150}
              wholeNumbers
            />
          </div>
        ))}
      </div>
      <Text size="xs" c="dimmed">
        {caveatsOf(period, history).join(' ')}
      </Text>
    </Stack>
  );
}

function caveatsOf(period: IdslPeriod, { items, boundary }: IdslHistory): string[] {
  const partial = items.filter(({ state }) => state === 'partial');
  const latest = partial.slice(-MOST_NAMED).map(({ startsAt }) => toTheMinute(startsAt));
  const caveats = [
    `Each bar is the count at the node that had the most, and the last ${period} is not over.`,
    period === 'day' && 'A day shows block errors only if all of its hours were recorded.',
    partial.length > 0 &&
      `After a restart or a clearing, ${countOf(partial.length, period)} may have had more errors than shown, most recently from ${latest.join(', ')}.`,
    boundary === 'assumed' &&
      `The shelf gives no times, so when its ${period}s begin is assumed until one has been seen to end.`,
  ];
  return caveats.filter((caveat) => caveat !== false);
}

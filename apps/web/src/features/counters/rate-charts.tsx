import { BITS_PER_CELL, formatBitRate } from '@atm-console/atm';
import { RATE_RANGES, type Metered, type RateHistory, type Rates } from '@atm-console/contract';
import { Box, SegmentedControl, Text, Title } from '@mantine/core';
import { IconChartLine, IconHourglass } from '@tabler/icons-react';
import { useApi } from '../../api';
import { TimeChart } from '../../components/chart/time-chart';
import { formatDuration } from '../../components/ui/format';
import { useUrlState } from '../../components/ui/location';
import { Empty, Loaded } from '../../components/ui/states';
import { Notice } from '../../components/ui/status';
import { formatRate } from '../../components/ui/tally';
import classes from './counters.module.css';
import { nameOf, type Subject } from './subject';
import { perMinute } from './units';

const DEFAULT_RANGE = '24h';
const CHART_HEIGHT = 150;

export const NO_CELL_COUNTS = {
  icon: IconChartLine,
  title: 'This device does not count cells',
  description:
    'Its agent has no counters for each VPL and VCL. The rates of its ports include them.',
};

function useRange() {
  const [url, updateUrl] = useUrlState();
  const range = RATE_RANGES.find((one) => one === url.range) ?? DEFAULT_RANGE;
  return [range, (next: string) => void updateUrl({ range: next })] as const;
}

export function RangePicker() {
  const [range, setRange] = useRange();
  return (
    <SegmentedControl
      size="xs"
      aria-label="Range"
      value={range}
      onChange={setRange}
      data={RATE_RANGES.map((value) => ({ value, label: value.replace(/\d+/, '$& ') }))}
    />
  );
}

/** The history of a port or link, over the range that the `RangePicker` has put in the URL. */
export function useRateHistory(deviceId: string, { portKey, vpi, vci }: Subject) {
  const [range] = useRange();
  const request = { params: { deviceId }, query: { portKey, vpi, vci, range } };
  return useApi('GET /counters/{deviceId}/history', request, { keepPrevious: true });
}

export function RateCharts({ query }: { query: ReturnType<typeof useRateHistory> }) {
  return (
    <Box className={classes.frame}>
      <Loaded query={query}>
        {(history) =>
          history.points.length > 0 ? <Charts {...history} /> : <NoRates {...history} />
        }
      </Loaded>
    </Box>
  );
}

function NoRates({ current, sampleSeconds }: RateHistory) {
  if (current.activity === 'too-fast') return <TooFast />;
  if (current.activity === 'uncounted') {
    const ofPort = { icon: IconChartLine, title: 'This device does not count this port’s traffic' };
    return <Empty {...(current.vpi === undefined ? ofPort : NO_CELL_COUNTS)} />;
  }
  return (
    <Empty
      icon={IconHourglass}
      title="No rates in this range yet"
      description={`A rate takes two readings of the counters, which are ${formatDuration(sampleSeconds)} apart.`}
    />
  );
}

function TooFast() {
  return (
    <Notice tone="neutral" title="This port is too fast for its counters">
      They have 32 bits, and may wrap more than once between two readings. Use SNMPv2c or SNMPv3 if
      the device has 64-bit counters.
    </Notice>
  );
}

/** A link's rate in cells, and a port's as a share of its speed. */
function secondUnit({ vpi, speed }: Metered) {
  return (bits: number) => {
    if (vpi !== undefined) return `${formatRate(bits / BITS_PER_CELL)} cells/s`;
    return speed ? `${((100 * bits) / speed).toFixed(1)}%` : '';
  };
}

function Charts({ current, points, stepSeconds }: RateHistory) {
  const name = nameOf(current);
  const times = points.map(({ time }) => Date.parse(time));
  const valuesOf = (measure: keyof Rates) => points.map((point) => point[measure]);
  const isKnown = ({ values }: { values: (number | null)[] }) => values.some((v) => v !== null);
  const traffic = [
    { label: 'In', values: valuesOf('received') },
    { label: 'Out', values: valuesOf('sent') },
  ];
  const losses = [
    { label: 'Discards', values: valuesOf('discards').map(perMinute) },
    {
      label: current.vpi === undefined ? 'Errors' : 'AAL5 errors',
      values: valuesOf('errors').map(perMinute),
    },
  ].filter(isKnown);

  return (
    <div className={classes.charts}>
      <div>
        <Heading title="Traffic" note={`mean over ${formatDuration(stepSeconds)}`} />
        {current.activity === 'too-fast' && !traffic.some(isKnown) ? (
          <TooFast />
        ) : current.activity === 'uncounted' ? (
          <Box mt="xs">
            <Notice tone="neutral" title={NO_CELL_COUNTS.title}>
              {NO_CELL_COUNTS.description}
            </Notice>
          </Box>
        ) : (
          <TimeChart
            label={`Traffic of ${name}`}
            times={times}
            series={traffic}
            format={formatBitRate}
            aside={secondUnit(current)}
            height={CHART_HEIGHT}
          />
        )}
      </div>
      {losses.length > 0 && (
        <div>
          <Heading title="Losses" note="a minute" />
          <TimeChart
            label={`Losses a minute of ${name}`}
            times={times}
            series={losses}
            format={formatRate}
            height={CHART_HEIGHT}
          />
        </div>
      )}
    </div>
  );
}

function Heading({ title, note }: { title: string; note: string }) {
  return (
    <Title order={3}>
      {title}{' '}
      <Text span size="xs" c="dimmed" fw={400}>
        {note}
      </Text>
    </Title>
  );
}

import {
  CATEGORY_NAMES,
  cellsToBits,
  describeTraffic,
  formatBitRate,
  sameTraffic,
  type Traffic,
} from '@atm-console/atm';
import { Text } from '@mantine/core';
import { formatNumber } from '../ui/format';

/** "2 Mbit/s 4,717 cells/s", from cells a second. */
export function CellRate({ value }: { value: number }) {
  return (
    <>
      {formatBitRate(cellsToBits(value))}{' '}
      <Text span inherit c="dimmed" textWrap="nowrap">
        {formatNumber(value)} cells/s
      </Text>
    </>
  );
}

interface TrafficProps {
  traffic: Traffic | null;
  /** The other direction, which gets a line of its own only if it differs. */
  reverse?: Traffic | null;
  /** What to call the two directions. */
  directions?: readonly [string, string];
}

/** A contract in a line, for a grid, with every parameter on hover. */
export function TrafficSummary({ traffic, reverse, directions = ['→', '←'] }: TrafficProps) {
  if (!reverse || (traffic && sameTraffic(traffic, reverse))) return <OneWay traffic={traffic} />;
  return [traffic, reverse].map((contract, direction) => (
    <div key={direction}>
      <Text span inherit c="dimmed">
        {directions[direction]}
      </Text>{' '}
      <OneWay traffic={contract} />
    </div>
  ));
}

function OneWay({ traffic }: { traffic: Traffic | null }) {
  if (!traffic) return '–';
  const { category, pcr, scr } = traffic;
  return (
    <span title={describeTraffic(traffic)}>
      <Text span inherit fw={500}>
        {CATEGORY_NAMES[category]}
      </Text>{' '}
      {scr ? (
        <>
          <CellRate value={scr} />
          {pcr ? `, peak ${formatBitRate(cellsToBits(pcr))}` : ''}
        </>
      ) : pcr ? (
        <CellRate value={pcr} />
      ) : pcr === 0 ? (
        'no cells'
      ) : (
        'best effort'
      )}
    </span>
  );
}

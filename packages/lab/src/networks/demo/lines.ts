/** The 48 IDSL lines of the demo's shelf. */
import type { Values } from '@atm-console/mib';
import { seededFraction } from '../../simulation/seeded-fraction';
import type { LineSpec, PortSpec } from '../../spec';

const TOWNS = ['Chisholm', 'Keewatin', 'Nashwauk', 'Buhl', 'Side Lake', 'Kinney'];
const TRADES = [
  'Hardware',
  'Pharmacy',
  'Fire Hall',
  'Feed and Grain',
  'Public Library',
  'Water Works',
  'Lumber Yard',
  'Fuel Stop',
];

export const LINE_IF_INDEXES = [400, 500].flatMap((card) =>
  Array.from({ length: 24 }, (_, i) => card + i + 1),
);

export const LINE_PROFILES: readonly Values[] = [
  { avIdslLineRate: 'rate128kbps', avIdslPMMode: 'segmented' },
  { avIdslLineRate: 'rate64kbps', avIdslPMMode: 'path', avIdslSESThreshold: 5 },
];

export const ALARM_PROFILES: readonly Values[] = [
  {
    avIdslHourlyESThreshold: 15,
    avIdslHourlySESThreshold: 4,
    avIdslDailyESThreshold: 60,
    avIdslDailySESThreshold: 12,
  },
  {
    avIdslHourlyESThreshold: 120,
    avIdslHourlySESThreshold: 30,
    avIdslDailyESThreshold: 2000,
    avIdslDailySESThreshold: 400,
  },
];

const LONG_LOOP = { segments: 4, lineProfile: 2, alarmProfile: 3 };
const CUT_LINE = 417;

const TROUBLED: Readonly<Record<number, LineSpec>> = {
  // Over its hourly and daily thresholds.
  407: {
    segments: 3,
    noise: [
      {
        segment: 2,
        direction: 'network',
        erroredSecondsPerHour: 420,
        blockErrors: [1, 6],
        forHours: 30,
      },
    ],
  },
  [CUT_LINE]: { segments: 3, cutSegment: 2, cutForHours: 2.5 },
  // On course to reach its hourly threshold in the last minutes of each hour.
  511: {
    ...LONG_LOOP,
    noise: [
      {
        segment: 4,
        direction: 'customer',
        erroredSecondsPerHour: 126,
        blockErrors: [1, 2],
        forHours: 5,
      },
    ],
  },
  // On course to reach its daily threshold late in the evening.
  520: {
    segments: 2,
    noise: [{ segment: 1, direction: 'customer', erroredSecondsPerHour: 4.5, blockErrors: [1, 2] }],
  },
};

/** Most lines have a stray error now and then, far below any threshold. */
function ordinaryLine(ifIndex: number): LineSpec {
  const luck = (what: string) => seededFraction(ifIndex, what);
  const segments = 1 + Math.floor(luck('segments') * 3);
  const background = {
    segment: 1 + Math.floor(luck('segment') * segments),
    direction: luck('direction') < 0.5 ? 'network' : 'customer',
    erroredSecondsPerHour: 0.2 + 1.6 * luck('rate'),
    blockErrors: [1, 2],
  } as const;
  return {
    segments,
    lineProfile: ifIndex % 12 === 0 ? 3 : 1,
    alarmProfile: ifIndex % 10 === 3 ? 2 : 1,
    noise: luck('noisy') < 0.6 ? [background] : [],
  };
}

export const LINES: Readonly<Record<number, LineSpec>> = Object.fromEntries(
  LINE_IF_INDEXES.map((ifIndex, i) => [
    ifIndex,
    { circuitId: `HBNG/IDSL/${20_400 + 7 * i}`, ...(TROUBLED[ifIndex] ?? ordinaryLine(ifIndex)) },
  ]),
);

export const linePorts = (): Record<number, Partial<PortSpec>> =>
  Object.fromEntries(
    LINE_IF_INDEXES.map((ifIndex, i) => [
      ifIndex,
      {
        alias: `${TOWNS[Math.floor(i / TRADES.length)]} ${TRADES[i % TRADES.length]}`,
        ...(ifIndex === CUT_LINE && { state: 'failed' as const }),
      },
    ]),
  );

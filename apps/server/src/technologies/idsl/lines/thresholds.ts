import { DIRECTIONS } from '../tally';

const SPANS = [
  { period: 'hour', adjective: 'hourly', inMib: 'Hourly' },
  { period: 'day', adjective: 'daily', inMib: 'Daily' },
] as const;

const COUNTS = [
  { count: 'es', inProfile: 'Es', inMib: 'ES' },
  { count: 'ses', inProfile: 'Ses', inMib: 'SES' },
] as const;

const DIRECTION_IN_MIB = { network: 'Net', customer: 'Cust' } as const;

/** The eight alarms that a count raises by meeting its threshold. */
export const THRESHOLD_ALARMS = SPANS.flatMap(({ period, adjective, inMib: span }) =>
  COUNTS.flatMap(({ count, inProfile, inMib }) =>
    DIRECTIONS.map((direction) => ({
      alarm: `${count}-${adjective}-${direction}` as const,
      column: `avIdslAlarm${inMib}${span}${DIRECTION_IN_MIB[direction]}` as const,
      setting: `${adjective}${inProfile}` as const,
      period,
      count,
      direction,
    })),
  ),
);

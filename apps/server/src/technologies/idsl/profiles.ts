/** The two kinds of profile, between the MIB's columns and the API's fields. */
import type {
  IdslAlarmProfile,
  IdslLineProfile,
  IdslLineSettings,
  IdslThresholds,
} from '@atm-console/contract';
import type { ObjectName, TableName, Values } from '@atm-console/mib';

export interface ProfileKind<Settings = never, Profile = unknown> {
  readonly label: string;
  /** Its name in a line and in an assignment. */
  readonly field: 'lineProfile' | 'alarmProfile';
  readonly table: TableName;
  readonly rowStatus: ObjectName;
  readonly indexNext: ObjectName;
  /** The column of avIdslConfigTable that refers to it. */
  readonly reference: 'avIdslLineConfProfile' | 'avIdslAlarmConfProfile';
  read(index: number, values?: Values): Profile;
  /** Undefined for a setting that is not given. */
  columns(settings: Partial<Settings>): Values;
}

const RATES = [64, 128, 144] as const;
const rateLabel = (rate: number) => `rate${rate}kbps`;
const numberIn = (value: unknown) => (typeof value === 'number' ? value : null);

export const LINE_PROFILES: ProfileKind<IdslLineSettings, IdslLineProfile> = {
  label: 'line profile',
  field: 'lineProfile',
  table: 'avIdslLineConfProfileTable',
  rowStatus: 'avIdslLineConfProfileRowStatus',
  indexNext: 'avIdslLineConfProfileIndexNext',
  reference: 'avIdslLineConfProfile',
  read: (index, { avIdslLineRate, avIdslPMMode: mode, avIdslSESThreshold } = {}) => ({
    index,
    rate: RATES.find((rate) => rateLabel(rate) === avIdslLineRate) ?? null,
    mode: mode === 'path' || mode === 'segmented' ? mode : null,
    sesBlockErrors: numberIn(avIdslSESThreshold),
  }),
  columns: ({ rate, mode, sesBlockErrors }) => ({
    avIdslLineRate: rate && rateLabel(rate),
    avIdslPMMode: mode,
    avIdslSESThreshold: sesBlockErrors,
  }),
};

export const ALARM_PROFILES: ProfileKind<IdslThresholds, IdslAlarmProfile> = {
  label: 'alarm profile',
  field: 'alarmProfile',
  table: 'avIdslAlarmConfProfileTable',
  rowStatus: 'avIdslAlarmConfProfileRowStatus',
  indexNext: 'avIdslAlarmConfProfileIndexNext',
  reference: 'avIdslAlarmConfProfile',
  read: (index, values = {}) => ({
    index,
    hourlyEs: numberIn(values.avIdslHourlyESThreshold),
    hourlySes: numberIn(values.avIdslHourlySESThreshold),
    dailyEs: numberIn(values.avIdslDailyESThreshold),
    dailySes: numberIn(values.avIdslDailySESThreshold),
  }),
  columns: ({ hourlyEs, hourlySes, dailyEs, dailySes }) => ({
    avIdslHourlyESThreshold: hourlyEs,
    avIdslHourlySESThreshold: hourlySes,
    avIdslDailyESThreshold: dailyEs,
    avIdslDailySESThreshold: dailySes,
  }),
};

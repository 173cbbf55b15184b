import type {
  IdslAlarm,
  IdslAlarmProfile,
  IdslClockSource,
  IdslDiagnostic,
  IdslDirection,
  IdslHealth,
  IdslLine,
  IdslLineProfile,
} from '@atm-console/contract';
import { IconHelpCircle, IconTool, IconTrendingUp } from '@tabler/icons-react';
import { formatTime } from '../../components/ui/format';
import { withSearch } from '../../components/ui/paths';
import type { Status } from '../../components/ui/status';

export const HEALTHS: Record<IdslHealth, Status> = {
  down: { tone: 'bad', label: 'Down' },
  alarm: { tone: 'serious', label: 'In alarm' },
  'at-risk': { tone: 'warning', label: 'At risk', icon: IconTrendingUp },
  testing: { tone: 'info', label: 'Under test', icon: IconTool },
  good: { tone: 'good', label: 'Good' },
  disabled: { tone: 'neutral', label: 'Disabled' },
  unknown: { tone: 'neutral', label: 'Unknown', icon: IconHelpCircle },
};

export const STATES: Record<IdslLine['state'], string> = {
  up: 'Up',
  synchronised: 'In sync with the first node only',
  training: 'Training',
  waiting: 'Waiting for a signal',
  down: 'Down',
  disabled: 'Disabled',
  unknown: 'Unknown',
};

export const DIRECTIONS: readonly IdslDirection[] = ['network', 'customer'];

export const TOWARDS: Record<IdslDirection, string> = {
  network: 'To network',
  customer: 'To customer',
};

/** Each has an alarm for either direction. */
export const THRESHOLDS = [
  { id: 'es-hourly', label: 'Hourly ES', setting: 'hourlyEs', period: 'hour', count: 'es' },
  { id: 'ses-hourly', label: 'Hourly SES', setting: 'hourlySes', period: 'hour', count: 'ses' },
  { id: 'es-daily', label: 'Daily ES', setting: 'dailyEs', period: 'day', count: 'es' },
  { id: 'ses-daily', label: 'Daily SES', setting: 'dailySes', period: 'day', count: 'ses' },
] as const;
export type Threshold = (typeof THRESHOLDS)[number];

export const ALARMS = Object.fromEntries([
  ['los', 'Loss of signal'],
  ...THRESHOLDS.flatMap(({ id, label }) =>
    DIRECTIONS.map((direction) => [`${id}-${direction}`, `${label} to ${direction}`]),
  ),
]) as Record<IdslAlarm, string>;

export const DIAGNOSTICS: Record<IdslDiagnostic, string> = {
  loopback: 'Loopback',
  'corrupt-crc': 'Corrupted CRC test',
};

export const CLOCK_SOURCES: Record<IdslClockSource, string> = {
  localTiming: 'Local clock',
  sysRefATiming: 'System clock A',
  sysRefBTiming: 'System clock B',
};

export const MODES = { segmented: 'Segmented', path: 'Path' };

export function nodeName(node: number, segments: number): string {
  if (node === 0) return 'Line card';
  return node === segments ? 'Customer' : `Repeater ${node}`;
}

export function describeLineProfile({ index, rate, mode, sesBlockErrors }: IdslLineProfile) {
  return `${index}: ${rate ?? '?'} kbit/s, ${mode ?? 'unknown mode'}, SES from ${sesBlockErrors ?? '?'} BE`;
}

export function describeAlarmProfile(profile: IdslAlarmProfile) {
  const [es, ses, dailyEs, dailySes] = THRESHOLDS.map(({ setting }) => profile[setting] ?? '?');
  return `${profile.index}: ES/SES ${es}/${ses} an hour, ${dailyEs}/${dailySes} a day`;
}

/** "14:05" */
export const timeOfDay = (time: string) => formatTime(time).slice(11, 16);

/** "2025-03-09 14:05" */
export const toTheMinute = (time: string) => formatTime(time).slice(0, 16);

export const linesPath = (search: Parameters<typeof withSearch>[1]) =>
  withSearch('/idsl/lines', search);

/** The `params` of a line's routes. */
export const paramsOf = ({ deviceId, ifIndex }: Pick<IdslLine, 'deviceId' | 'ifIndex'>) => ({
  deviceId,
  ifIndex: String(ifIndex),
});

/** Data turns stale by time alone, which no live event announces. */
export const WATCHFUL = { refetchInterval: 30_000 };

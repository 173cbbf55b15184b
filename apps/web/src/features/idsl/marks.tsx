import type { IdslAlarm, IdslCounts, IdslLine } from '@atm-console/contract';
import { VisuallyHidden } from '@mantine/core';
import { StatusBadge, type Status } from '../../components/ui/status';
import classes from './idsl.module.css';
import { ALARMS, HEALTHS } from './words';

export const worseEs = (counts: IdslCounts | null) =>
  counts && Math.max(counts.network.es, counts.customer.es);

export function alarmStatus({ alarms, forecasts }: IdslLine, alarm: IdslAlarm): Status {
  if (!alarms) return HEALTHS.unknown;
  if (alarms.includes(alarm)) return { tone: alarm === 'los' ? 'bad' : 'serious', label: 'Active' };
  if (forecasts.some((forecast) => forecast.alarm === alarm)) return HEALTHS['at-risk'];
  return { tone: 'good', label: 'Clear' };
}

/** One of a line's nine alarms, small enough for a grid. */
export function AlarmMark({
  line,
  alarm,
  text,
}: {
  line: IdslLine;
  alarm: IdslAlarm;
  text: string;
}) {
  const status = alarmStatus(line, alarm);
  const meaning = `${ALARMS[alarm]}: ${status.label.toLowerCase()}${line.stale ? ' (stale)' : ''}`;
  return (
    <span className={classes.mark} title={meaning}>
      <span aria-hidden>
        {status.tone === 'good' ? (
          '–'
        ) : (
          <StatusBadge {...status} tone={line.stale ? 'neutral' : status.tone} label={text} />
        )}
      </span>
      <VisuallyHidden>{meaning}</VisuallyHidden>
    </span>
  );
}

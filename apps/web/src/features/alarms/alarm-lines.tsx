import type { Alarm } from '@atm-console/contract';
import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { TextLink } from '../../components/ui/link';
import { RelativeTime } from '../../components/ui/time';
import classes from './alarms.module.css';
import { SeverityBadge } from './badges';
import { alarmPath, describeAffected, placeOf } from './facts';

interface AlarmLinesProps {
  label: string;
  alarms: readonly Alarm[];
  /** More to say of each. */
  more?: (alarm: Alarm) => ReactNode;
}

/** A few alarms, each a line that leads to its page. */
export function AlarmLines({ label, alarms, more }: AlarmLinesProps) {
  return (
    <ul className={classes.lines} aria-label={label}>
      {alarms.map((alarm) => (
        <li key={alarm.id} className={classes.line}>
          <span className={classes.severity}>
            <SeverityBadge alarm={alarm} />
          </span>
          <div className={classes.words}>
            <TextLink href={alarmPath(alarm.id)} fw={500}>
              {alarm.title}
            </TextLink>
            <span>{placeOf(alarm)}</span>
            {alarm.connectionId && (
              <Text span c="dimmed">
                {describeAffected(alarm)}
              </Text>
            )}
            {more?.(alarm)}
          </div>
          <Text span c="dimmed" visibleFrom="sm">
            <RelativeTime value={alarm.clearedAt ?? alarm.raisedAt} />
          </Text>
        </li>
      ))}
    </ul>
  );
}

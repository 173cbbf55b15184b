import type { Alarm } from '@atm-console/contract';
import {
  IconActivity,
  IconArchive,
  IconCheck,
  IconCornerDownRight,
  IconMessage,
  IconStack2,
  IconTool,
} from '@tabler/icons-react';
import { countOf } from '../../components/ui/format';
import { StatusBadge, type Status } from '../../components/ui/status';
import { SEVERITY_STATUSES } from '../../components/network/severity';

export function SeverityBadge({ alarm }: { alarm: Alarm }) {
  if (alarm.cleared) return <StatusBadge tone="good" label="Cleared" />;
  return <StatusBadge {...SEVERITY_STATUSES[alarm.severity]} stale={alarm.stale} />;
}

/** What there is to know of an alarm besides its severity. */
export function marksOf(alarm: Alarm): Omit<Status, 'tone'>[] {
  const { consequences, acknowledged, shelved, comments, cleared } = alarm;
  const marks = [
    consequences > 0 && { icon: IconStack2, label: countOf(consequences, 'consequence') },
    alarm.causeId !== null && { icon: IconCornerDownRight, label: 'Consequence' },
    alarm.flapping && { icon: IconActivity, label: 'Flapping' },
    acknowledged !== null && { icon: IconCheck, label: `Acknowledged by ${acknowledged.by}` },
    shelved !== null && { icon: IconArchive, label: 'Shelved' },
    alarm.maintenanceWindowId !== null && {
      icon: IconTool,
      label: cleared ? 'During maintenance' : 'In maintenance',
    },
    comments > 0 && { icon: IconMessage, label: countOf(comments, 'comment') },
  ];
  return marks.filter((mark) => mark !== false);
}

export function Marks({ alarm }: { alarm: Alarm }) {
  return marksOf(alarm).map((mark) => <StatusBadge key={mark.label} tone="neutral" {...mark} />);
}

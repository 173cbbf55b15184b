import { ALARM_TITLES, type Alarm, type QueryOf } from '@atm-console/contract';
import { Text } from '@mantine/core';
import { IconFileDescription, IconTool } from '@tabler/icons-react';
import { useCan } from '../../api';
import { openDialog } from '../../components/ui/dialog';
import { DataGrid } from '../../components/grid/data-grid';
import type { Columns, Filters } from '../../components/grid/types';
import { TextLink } from '../../components/ui/link';
import { optionsOf } from '../../components/ui/options';
import { SEVERITY_STATUSES } from '../../components/network/severity';
import { RelativeTime } from '../../components/ui/time';
import { ActionButtons, actionsOn } from './actions';
import { AlarmDetails } from './alarm-details';
import classes from './alarms.module.css';
import { Marks, marksOf, SeverityBadge } from './badges';
import { alarmPath, describeAffected, nameOf, placeOf, resourceOf } from './facts';
import { RemedyButton } from './remedy-button';
import type { View } from './views';
import { WindowDialog } from '../../components/network/window-dialog';

function Headline({ alarm }: { alarm: Alarm }) {
  return (
    <div className={classes.headline}>
      <span className={classes.severity}>
        <SeverityBadge alarm={alarm} />
      </span>
      <Text span fw={alarm.acknowledged || alarm.cleared ? 400 : 600}>
        {alarm.title}
      </Text>
      <div className={classes.phoneOnly}>
        {placeOf(alarm)}
        <Text c="dimmed" size="xs">
          <RelativeTime value={alarm.clearedAt ?? alarm.raisedAt} />
          {describeAffected(alarm) && ` · ${describeAffected(alarm)}`}
        </Text>
      </div>
      <Marks alarm={alarm} />
      <RemedyButton alarm={alarm} size="compact-xs" />
    </div>
  );
}

const columnsFor = ({ cleared }: View['query']): Columns<'GET /alarms'> => [
  {
    header: 'Alarm',
    value: nameOf,
    cell: (alarm) => <Headline alarm={alarm} />,
    sort: 'severity',
    wrap: true,
  },
  { header: 'Severity', value: (alarm) => alarm.severity, exportOnly: true },
  {
    header: 'Where',
    value: placeOf,
    cell: (alarm) => <TextLink href={resourceOf(alarm).href}>{placeOf(alarm)}</TextLink>,
    sort: 'device',
    wrap: true,
    secondary: true,
  },
  { header: 'Affects', value: describeAffected, wrap: true, secondary: true },
  {
    header: 'Raised',
    value: (alarm) => alarm.raisedAt,
    cell: (alarm) => <RelativeTime value={alarm.raisedAt} />,
    sort: '-raisedAt',
    secondary: true,
  },
  {
    header: 'Cleared',
    value: (alarm) => alarm.clearedAt,
    cell: (alarm) => <RelativeTime value={alarm.clearedAt} />,
    sort: '-clearedAt',
    secondary: true,
    exportOnly: !cleared,
  },
  { header: 'Detail', value: (alarm) => alarm.detail, exportOnly: true },
  {
    header: 'Notes',
    value: (alarm) =>
      [...(alarm.stale ? ['Stale'] : []), ...marksOf(alarm).map(({ label }) => label)].join('; '),
    exportOnly: true,
  },
];

const FILTERS: Filters<'GET /alarms'> = [
  { name: 'severity', label: 'Severity', options: optionsOf(SEVERITY_STATUSES) },
  {
    name: 'acknowledged',
    label: 'Status',
    options: optionsOf({ false: 'Unacknowledged', true: 'Acknowledged' }),
  },
  { name: 'type', label: 'Type', options: optionsOf(ALARM_TITLES) },
];

interface AlarmGridProps {
  view: View;
  scope?: Partial<QueryOf<'GET /alarms'>>;
  moreFilters?: Filters<'GET /alarms'>;
}

export function AlarmGrid({ view, scope, moreFilters = [] }: AlarmGridProps) {
  const canAct = useCan('operator');
  const bulkActions = (selected: Alarm[], clear: () => void) => (
    <ActionButtons alarms={selected} onDone={clear} />
  );
  return (
    <DataGrid
      label="alarms"
      route="GET /alarms"
      query={{ ...view.query, ...scope }}
      columns={columnsFor(view.query)}
      filters={[...FILTERS, ...moreFilters]}
      defaultSort={view.query.cleared ? '-clearedAt' : 'severity'}
      rowKey={(alarm) => alarm.id}
      expand={(alarm) => <AlarmDetails alarm={alarm} />}
      rowActions={(alarm) => [
        ...actionsOn([alarm]),
        {
          label: 'Schedule maintenance…',
          icon: IconTool,
          role: 'operator',
          onClick: () => openDialog(<WindowDialog targets={[alarm]} />),
        },
        { label: 'Open its page', icon: IconFileDescription, href: alarmPath(alarm.id) },
      ]}
      bulkActions={canAct ? bulkActions : undefined}
      empty={view.empty}
    />
  );
}

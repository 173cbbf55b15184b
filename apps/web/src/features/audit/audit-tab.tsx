import type { AuditEntry } from '@atm-console/contract';
import { DataGrid } from '../../components/grid/data-grid';
import type { Columns } from '../../components/grid/types';
import { optionsOf } from '../../components/ui/options';
import { StatusBadge, type Status } from '../../components/ui/status';
import { Time } from '../../components/ui/time';

const OUTCOMES: Record<AuditEntry['outcome'], Status> = {
  done: { tone: 'good', label: 'Done' },
  refused: { tone: 'serious', label: 'Refused' },
  failed: { tone: 'neutral', label: 'Failed' },
};

const columns: Columns<'GET /audit'> = [
  { header: 'When', value: ({ at }) => at, cell: ({ at }) => <Time value={at} /> },
  { header: 'Who', value: ({ actor }) => actor || 'An unknown name' },
  { header: 'From', value: ({ address }) => address, secondary: true },
  // An act is its route's summary, whose first clause says what it does.
  { header: 'Act', value: ({ act }) => act.split(/[,;:.] /)[0] },
  { header: 'On', value: ({ subject }) => subject, truncate: true },
  { header: 'Given', value: ({ detail }) => detail, truncate: true, secondary: true },
  {
    header: 'Outcome',
    value: ({ outcome }) => outcome,
    cell: ({ outcome }) => <StatusBadge {...OUTCOMES[outcome]} />,
  },
];

export function AuditTab() {
  return (
    <DataGrid
      label="audit entries"
      route="GET /audit"
      columns={columns}
      filters={[{ name: 'outcome', label: 'Outcome', options: optionsOf(OUTCOMES) }]}
      rowKey={({ id }) => String(id)}
      empty={{
        title: 'Nothing yet',
        description: 'Logins and administrative acts are listed here.',
      }}
    />
  );
}

import type { QueryOf } from '@atm-console/contract';
import { Chip, Group } from '@mantine/core';
import { IconArchive, IconCircleCheck, IconHistory, IconTool } from '@tabler/icons-react';
import { useApi } from '../../api';
import { formatNumber } from '../../components/ui/format';
import { useUrlState } from '../../components/ui/location';
import type { EmptyProps } from '../../components/ui/states';

type Query = Partial<QueryOf<'GET /alarms'>>;

export interface View {
  /** Its `view` in the URL. */
  id: string;
  label: string;
  query: Query;
  empty: EmptyProps;
}

export const NEEDING_A_PERSON: View = {
  id: '',
  label: 'Needing a person',
  query: { cleared: false, silenced: false },
  empty: {
    icon: IconCircleCheck,
    title: 'Nothing needs a person',
    description: 'A new alarm appears here by itself.',
  },
};

const VIEWS: readonly View[] = [
  NEEDING_A_PERSON,
  {
    id: 'shelved',
    label: 'Shelved',
    query: { cleared: false, shelved: true },
    empty: {
      icon: IconArchive,
      title: 'No active alarm is shelved',
      description: 'Shelve an alarm that you know of, to put it out of sight for a time.',
    },
  },
  {
    id: 'maintenance',
    label: 'In maintenance',
    query: { cleared: false, inMaintenance: true, folded: false },
    empty: {
      icon: IconTool,
      title: 'No active alarm is in maintenance',
      description: 'Alarms come here while a maintenance window covers their device or port.',
    },
  },
  {
    id: 'active',
    label: 'All active',
    query: { cleared: false },
    empty: { icon: IconCircleCheck, title: 'No alarm is active' },
  },
  {
    id: 'cleared',
    label: 'Cleared',
    query: { cleared: true },
    empty: { icon: IconHistory, title: 'No alarm has cleared yet' },
  },
];

export function useView(): View {
  const [url] = useUrlState();
  return VIEWS.find(({ id }) => id === url.view) ?? NEEDING_A_PERSON;
}

export function ViewChooser({ scope }: { scope?: Query }) {
  return (
    <Group gap={6} role="radiogroup" aria-label="Which alarms">
      {VIEWS.map((view) => (
        <ViewChip key={view.id} view={view} scope={scope} />
      ))}
    </Group>
  );
}

function ViewChip({ view, scope }: { view: View; scope?: Query }) {
  const [, updateUrl] = useUrlState();
  const total = useApi('GET /alarms', { query: { ...view.query, ...scope, limit: 1 } }).data?.total;
  return (
    <Chip
      type="radio"
      name="view"
      size="xs"
      variant="outline"
      checked={useView() === view}
      onChange={() => void updateUrl({ view: view.id, page: '', selected: '', sort: '' })}
    >
      {view.label}
      {total !== undefined && ` (${formatNumber(total)})`}
    </Chip>
  );
}

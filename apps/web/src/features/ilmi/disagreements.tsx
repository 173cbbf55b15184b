import { Stack, Text } from '@mantine/core';
import { IconCircleCheck, IconTopologyStar3 } from '@tabler/icons-react';
import { useApi } from '../../api';
import { DataGrid } from '../../components/grid/data-grid';
import type { Columns } from '../../components/grid/types';
import { TextLink } from '../../components/ui/link';
import { Page } from '../../components/ui/page';
import { Panel } from '../../components/ui/panel';
import { paths } from '../../components/ui/paths';
import { StatusBadge } from '../../components/ui/status';
import { EndLink, nameOfEnd, termsIn } from './parts';
import { Effects } from './terms-table';

const TITLE = 'Trunks whose ends disagree';
const SHOWN_ON_OVERVIEW = 4;

const COLUMNS: Columns<'GET /topology/disagreements'> = [
  {
    header: 'One end',
    value: ({ from }) => nameOfEnd(from),
    cell: ({ from }) => <EndLink end={from} />,
  },
  { header: 'Other end', value: ({ to }) => nameOfEnd(to), cell: ({ to }) => <EndLink end={to} /> },
  {
    header: 'Disagree on',
    wrap: true,
    value: ({ conflicts }) => termsIn(conflicts),
    cell: ({ from, to, conflicts }) => (
      <Effects near={from.terms} far={to.terms} conflicts={conflicts} />
    ),
  },
];

export function DisagreementsPage() {
  return (
    <Page
      title={TITLE}
      breadcrumbs={[{ label: 'Topology', href: paths.topology() }]}
      description="Both ends of every trunk between managed devices are compared on VPI and VCI bits, versions and side."
    >
      <DataGrid
        label="Trunks"
        route="GET /topology/disagreements"
        columns={COLUMNS}
        rowKey={({ trunkId }) => trunkId}
        rowActions={({ trunkId }) => [
          {
            label: 'Show on the map',
            icon: IconTopologyStar3,
            href: paths.topology({ trunk: trunkId }),
          },
        ]}
        empty={{
          icon: IconCircleCheck,
          title: 'No disagreements',
          description: 'Wherever both ends of a trunk report a setting, the two fit together.',
        }}
      />
    </Page>
  );
}

/** On the overview only while there are any. */
export function DisagreementsCard() {
  const { data } = useApi('GET /topology/disagreements', { query: { limit: SHOWN_ON_OVERVIEW } });
  if (!data?.total) return null;
  return (
    <Panel
      title={TITLE}
      actions={
        <TextLink href="/disagreements">
          {data.total > data.items.length ? `All ${data.total}` : 'Details'}
        </TextLink>
      }
    >
      <Stack gap="sm">
        {data.items.map(({ trunkId, from, to, conflicts }) => (
          <div key={trunkId}>
            <Text>
              <EndLink end={from} /> to <EndLink end={to} />
            </Text>
            <StatusBadge plain tone="warning" label={termsIn(conflicts)} />
          </div>
        ))}
      </Stack>
    </Panel>
  );
}

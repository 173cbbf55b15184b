import type { ElanDetail } from '@atm-console/contract';
import { Button } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import { ApiError, useApi, useCan } from '../../api';
import { ChangeDialog } from '../../components/change/change-dialog';
import { openDialog } from '../../components/ui/dialog';
import { countOf } from '../../components/ui/format';
import { ExplainedProblem, ReadAt, StaleNotice } from '../../components/ui/freshness';
import { TextLink } from '../../components/ui/link';
import { useGo, usePathParam } from '../../components/ui/location';
import { Page } from '../../components/ui/page';
import { Panel } from '../../components/ui/panel';
import { paths } from '../../components/ui/paths';
import { Empty, Loaded, Loading, ReadFailure } from '../../components/ui/states';
import { StatusBadge } from '../../components/ui/status';
import { TabbedPage } from '../../components/ui/tabbed-page';
import { AssignmentTab } from './assignment-tab';
import { BindingsGrid, ClientsGrid, ErrorsGrid } from './grids';
import { LogControls } from './logs';
import { ElanPicture } from './picture';
import { Statistics } from './statistics';
import { FindingNotice, OutageNotice, Troubles } from './troubles';
import { describeTerms, ELAN_STATES, serverKey } from './words';

const MOST_PICTURED = 20;
const BREADCRUMBS = [{ label: 'Emulated LANs', href: '/elans' }];

interface TabProps {
  elan: ElanDetail;
}

const TABS = [
  { id: 'overview', label: 'Overview', component: Overview },
  {
    id: 'clients',
    label: 'Clients',
    component: ({ elan }: TabProps) => <ClientsGrid elan={elan.name} />,
  },
  { id: 'assignment', label: 'Assignment', component: AssignmentTab },
  {
    id: 'le-arp',
    label: 'LE-ARP',
    component: ({ elan }: TabProps) => <BindingsGrid elan={elan.name} />,
  },
  { id: 'statistics', label: 'Statistics', component: Statistics },
  { id: 'errors', label: 'Error logs', component: Errors },
];

export function ElanPage() {
  const name = usePathParam('name');
  const query = useApi('GET /lane/elans/{name}', { params: { name } }, { enabled: name !== '' });
  const isGone = query.error instanceof ApiError && query.error.problem?.status === 404;
  const elan = isGone ? undefined : query.data;

  if (!elan) {
    return (
      <Page title={name} breadcrumbs={BREADCRUMBS}>
        {isGone ? (
          <Empty
            title="No managed device has an ELAN of this name"
            description="It may have been removed, or renamed."
          />
        ) : (
          <ReadFailure query={query} />
        )}
        {query.isPending && <Loading />}
      </Page>
    );
  }
  return (
    <ExplainedProblem value={elan.problem}>
      <TabbedPage
        title={name}
        breadcrumbs={BREADCRUMBS}
        status={<StatusBadge {...ELAN_STATES[elan.state]} stale={elan.stale} />}
        description={
          <>
            {[describeTerms(elan), `${countOf(elan.joined, 'client')} joined`]
              .filter(Boolean)
              .join(' · ')}{' '}
            · <ReadAt polledAt={elan.polledAt} />
          </>
        }
        actions={<RemoveButton name={name} />}
        base={paths.elan(name)}
        tabs={TABS}
        tabProps={{ elan }}
        missing="There is no such tab"
      >
        <ReadFailure query={query} />
        <StaleNotice {...elan} />
      </TabbedPage>
    </ExplainedProblem>
  );
}

function RemoveButton({ name }: { name: string }) {
  const go = useGo();
  const remove = () =>
    openDialog(
      <ChangeDialog
        route="DELETE /lane/elans/{name}"
        request={{ params: { name } }}
        confirmLabel="Remove"
        done={`Removed “${name}”.`}
        onApplied={() => go('/elans')}
      />,
    );
  return (
    useCan('operator') && (
      <Button variant="default" leftSection={<IconTrash size={16} />} onClick={remove}>
        Remove
      </Button>
    )
  );
}

function Overview({ elan }: TabProps) {
  const clients = useApi('GET /lane/clients', { query: { elan: elan.name, limit: MOST_PICTURED } });
  return (
    <>
      {elan.servers
        .filter(({ state }) => state === 'down')
        .map((server) => (
          <OutageNotice key={serverKey(server)} server={server} />
        ))}
      {elan.findings.map((finding) => (
        <FindingNotice key={finding.detail} finding={finding} />
      ))}
      <Troubles elan={elan.name} />
      <Panel title="Servers and clients">
        <Loaded query={clients}>
          {({ items, total }) => (
            <ElanPicture
              elan={elan}
              clients={items}
              more={
                total > items.length && (
                  <TextLink href={`${paths.elan(elan.name)}/clients`}>
                    And {countOf(total - items.length, 'more client')}
                  </TextLink>
                )
              }
            />
          )}
        </Loaded>
      </Panel>
    </>
  );
}

function Errors({ elan }: TabProps) {
  return (
    <>
      <LogControls servers={elan.servers} />
      <ErrorsGrid elan={elan.name} />
    </>
  );
}

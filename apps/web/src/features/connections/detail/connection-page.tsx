import type { Connection } from '@atm-console/contract';
import { SimpleGrid } from '@mantine/core';
import { IconRouteOff } from '@tabler/icons-react';
import { Suspense, type ReactNode } from 'react';
import { ApiError, useApi } from '../../../api';
import { ActionMenu } from '../../../components/ui/action-menu';
import { useSlot } from '../../../components/slots/feature';
import { ReadAt, StaleNotice } from '../../../components/ui/freshness';
import { TextLink } from '../../../components/ui/link';
import { useGo, usePathParam } from '../../../components/ui/location';
import { Page } from '../../../components/ui/page';
import { Panel } from '../../../components/ui/panel';
import { withSearch } from '../../../components/ui/paths';
import { Empty, Loaded, Loading, ReadFailure } from '../../../components/ui/states';
import { StatusBadge } from '../../../components/ui/status';
import { useDevices } from '../../../components/network/use-devices';
import { isWritable, namedActionsOn } from '../actions';
import { LivePicture } from '../live-picture';
import {
  CONNECTION_STATUSES,
  kindName,
  titleOf,
} from '../../../components/network/connection-words';
import { ActionButtons } from './action-buttons';
import { DriftNotice } from './drift-notice';
import { HopsPanel } from './hops-panel';
import { CallPanel, DetailsPanel, LeavesPanel, TrafficPanel } from './panels';

const BREADCRUMBS = [{ label: 'Connections', href: '/connections' }];

export function ConnectionPage() {
  const id = usePathParam('id');
  const read = useApi('GET /connections/{id}', { params: { id } });
  const isGone = read.error instanceof ApiError && read.error.problem.status === 404;

  if (isGone) return <Deleted id={id} />;
  if (read.data) return <Found connection={read.data} failure={<ReadFailure query={read} />} />;
  return (
    <Page title="Connection" breadcrumbs={BREADCRUMBS}>
      <Loaded query={read}>{() => null}</Loaded>
    </Page>
  );
}

function Deleted({ id }: { id: string }) {
  const panels = useSlot('deletedConnectionPanels');
  const history = useApi('GET /connections/{id}/history', { params: { id }, query: { limit: 1 } });
  const last = history.data?.items[0];
  const changes = (
    <TextLink href={withSearch('/changes', { connectionId: id })}>See its changes</TextLink>
  );

  if (!last) {
    return (
      <Page title="Connection" breadcrumbs={BREADCRUMBS}>
        {history.isPending ? (
          <Loading />
        ) : (
          <Empty
            icon={IconRouteOff}
            title="There is no such connection"
            description="It was deleted, or the change that was to make it failed."
            action={changes}
          />
        )}
      </Page>
    );
  }
  return (
    <Page
      title={last.title}
      breadcrumbs={BREADCRUMBS}
      status={<StatusBadge tone="neutral" label="Removed" />}
      description="This connection is no longer on record. Its history is kept."
      actions={changes}
    >
      {panels.map((panel) => (
        <Suspense key={panel.id}>
          <panel.component id={id} />
        </Suspense>
      ))}
    </Page>
  );
}

function Found({ connection, failure }: { connection: Connection; failure: ReactNode }) {
  const { kind, state, stale, polledAt, customer, multipoint, from, hops } = connection;
  const go = useGo();
  const panels = useSlot('connectionPanels');
  const devices = useDevices().data?.items ?? [];
  const { deviceId } = hops.find((hop) => hop.stale) ?? from;
  const device = devices.find(({ id }) => id === deviceId);
  const problem =
    device?.problem && (kind === 'pvc' ? `${device.name}: ${device.problem}` : device.problem);
  const writable = isWritable(connection, devices);
  const actions = namedActionsOn(connection, { devices, onDeleted: () => go('/connections') });
  const { restart, bringUp, takeDown, ...others } = actions;

  return (
    <Page
      title={titleOf(connection)}
      breadcrumbs={BREADCRUMBS}
      status={<StatusBadge {...CONNECTION_STATUSES[state]} stale={stale} />}
      description={[kindName(connection), multipoint && 'point-to-multipoint', customer]
        .filter(Boolean)
        .join(' · ')}
      actions={
        <>
          <ActionButtons actions={[restart, bringUp, takeDown]} />
          <ActionMenu label="More actions" actions={Object.values(others)} />
        </>
      }
    >
      {failure}
      <StaleNotice complete stale={stale} polledAt={polledAt} problem={problem ?? null} />
      {connection.drift && <DriftNotice connection={connection} writable={writable} />}
      <Panel title="Circuit" actions={<ReadAt polledAt={polledAt} />}>
        <LivePicture connection={connection} />
      </Panel>
      {kind === 'pvc' && <HopsPanel connection={connection} edits={[actions.reroute]} />}
      {kind === 'soft-pvc' && (
        <CallPanel
          connection={connection}
          writable={writable}
          edits={[actions.target, actions.retry]}
        />
      )}
      {multipoint && <LeavesPanel connection={connection} writable={writable} />}
      <SimpleGrid cols={{ base: 1, md: 2 }}>
        <TrafficPanel connection={connection} edits={[actions.traffic]} />
        <DetailsPanel connection={connection} edits={[actions.aal, actions.labels]} />
      </SimpleGrid>
      {panels.map((panel) => (
        <Suspense key={panel.id}>
          <panel.component connection={connection} />
        </Suspense>
      ))}
    </Page>
  );
}

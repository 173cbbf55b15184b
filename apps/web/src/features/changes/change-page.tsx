import type { ChangeDetail } from '@atm-console/contract';
import { Group, Text } from '@mantine/core';
import { useApi } from '../../api';
import { TextLink } from '../../components/ui/link';
import { usePathParam } from '../../components/ui/location';
import { Page } from '../../components/ui/page';
import { Facts, Panel } from '../../components/ui/panel';
import { paths } from '../../components/ui/paths';
import { Loaded } from '../../components/ui/states';
import { Notice, StatusBadge } from '../../components/ui/status';
import { Time } from '../../components/ui/time';
import { Leftovers } from './leftovers';
import { statusOf } from './states';
import { Steps } from './steps';

export function ChangePage() {
  const read = useApi('GET /changes/{id}', { params: { id: usePathParam('id') } });
  return (
    <Page
      title={read.data?.title ?? 'Change'}
      breadcrumbs={[{ label: 'Changes', href: '/changes' }]}
      status={read.data && <StatusBadge {...statusOf(read.data)} />}
    >
      <Loaded query={read}>{(change) => <Record change={change} />}</Loaded>
    </Page>
  );
}

function Record({ change }: { change: ChangeDetail }) {
  const { state, problem, leftovers, dismissedBy, steps } = change;
  const isUndone = state === 'rolled-back' && !dismissedBy;
  return (
    <>
      {problem && (
        <Notice tone={statusOf(change).tone} title="Why it was not applied">
          {problem} {isUndone && 'Nothing was left changed.'}
        </Notice>
      )}
      {(state === 'needs-attention' || leftovers.length > 0) && <Leftovers change={change} />}
      <Panel title="Record">
        <Facts facts={factsOf(change)} />
      </Panel>
      <Panel title="Steps">
        {steps.length > 0 ? (
          <Steps steps={steps} />
        ) : (
          <Text c="dimmed">Nothing was sent to a device.</Text>
        )}
      </Panel>
    </>
  );
}

function factsOf(change: ChangeDetail) {
  const { actor, reason, startedAt, endedAt, devices, connectionId, dismissedBy } = change;
  return {
    Who: actor,
    Why: reason,
    Started: <Time value={startedAt} />,
    Ended: <Time value={endedAt} />,
    Devices: devices.length > 0 && (
      <Group gap="sm">
        {devices.map(({ id, name }) => (
          <TextLink key={id} href={paths.device(id)}>
            {name}
          </TextLink>
        ))}
      </Group>
    ),
    Connection: connectionId !== null && (
      <TextLink href={paths.connection(connectionId)}>Open the connection</TextLink>
    ),
    'Dismissed by': dismissedBy ?? undefined,
  };
}

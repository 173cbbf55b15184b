import type { LaneClient, LaneFinding, LaneServer, LaneTrouble } from '@atm-console/contract';
import { Button, Text } from '@mantine/core';
import { useApi, useCan } from '../../api';
import { ChangeDialog } from '../../components/change/change-dialog';
import { openDialog } from '../../components/ui/dialog';
import { countOf } from '../../components/ui/format';
import { TextLink } from '../../components/ui/link';
import { paths } from '../../components/ui/paths';
import { ReadFailure } from '../../components/ui/states';
import { Notice } from '../../components/ui/status';
import { RelativeTime } from '../../components/ui/time';
import { RuleDialog } from './rule-dialog';
import { ROLES, serverName } from './words';

/** When a server fails, all its clients do, and they have one explanation. */
const MOST_NOTICES = 3;
const MOST_CLIENTS = 200;

/** The clients that cannot join, with why and what to do. Nothing if there are none. */
export function Troubles({ elan, deviceId }: { elan?: string; deviceId?: string }) {
  const query = useApi('GET /lane/clients', {
    query: { elan, deviceId, state: 'failed', limit: MOST_CLIENTS },
  });
  const groups = new Map<string, LaneClient[]>();
  for (const client of query.data?.items ?? []) {
    const key = [client.elan, client.trouble?.detail, client.trouble?.nextStep].join();
    groups.set(key, [...(groups.get(key) ?? []), client]);
  }
  const shown = [...groups].slice(0, MOST_NOTICES);
  const unshown = (query.data?.total ?? 0) - shown.flatMap(([, clients]) => clients).length;

  return (
    <>
      <ReadFailure query={query} />
      {shown.map(([key, [client, ...others]]) =>
        client?.trouble ? (
          <TroubleNotice
            key={key}
            client={client}
            trouble={client.trouble}
            others={others.length}
          />
        ) : null,
      )}
      {unshown > 0 && (
        <Text c="dimmed">
          {countOf(unshown, 'more client')} cannot join. The list of clients says why.
        </Text>
      )}
    </>
  );
}

interface TroubleProps {
  client: LaneClient;
  trouble: LaneTrouble;
}

function TroubleNotice({ client, trouble, others }: TroubleProps & { others: number }) {
  const canWrite = useCan('operator');
  const who = others > 0 ? `${client.name} and ${countOf(others, 'other client')}` : client.name;
  const { rule } = trouble;
  return (
    <Notice
      tone={client.stale ? 'neutral' : 'serious'}
      title={`${who} cannot join${client.elan ? ` “${client.elan}”` : ''}${client.stale ? ' (stale)' : ''}`}
      action={
        rule &&
        canWrite && (
          <Button
            variant="default"
            size="xs"
            onClick={() =>
              openDialog(<RuleDialog elan={client.elan ?? undefined} suggested={rule} />)
            }
          >
            Add the rule
          </Button>
        )
      }
    >
      <TroubleText trouble={trouble} />
    </Notice>
  );
}

export function TroubleText({ trouble }: Pick<TroubleProps, 'trouble'>) {
  return (
    <>
      <div>
        {trouble.reason}. {trouble.detail}
        {trouble.lastSeenAt && (
          <>
            {' '}
            The {ROLES[trouble.at]} last logged it <RelativeTime value={trouble.lastSeenAt} />.
          </>
        )}
      </div>
      <div>
        <b>Next step:</b> {trouble.nextStep}
      </div>
    </>
  );
}

export function OutageNotice({ server }: { server: LaneServer }) {
  return (
    <Notice
      tone={server.stale ? 'neutral' : 'bad'}
      title={`The ${serverName(server)} is down${server.stale ? ' (stale)' : ''}`}
    >
      It is enabled, and is not running. Check the card or port that it runs on, its address, and{' '}
      <TextLink href={paths.device(server.deviceId, 'alarms')} underline="always">
        the device’s alarms
      </TextLink>
      .
      {server.since && (
        <>
          {' '}
          It went down <RelativeTime value={server.since} />.
        </>
      )}
    </Notice>
  );
}

export function FindingNotice({ finding: { title, detail, fix } }: { finding: LaneFinding }) {
  const canWrite = useCan('operator');
  const settle = ({ label, deviceId, table, instance, values }: NonNullable<typeof fix>) =>
    openDialog(
      <ChangeDialog
        title={label}
        route="PATCH /devices/{id}/tables/{table}/rows/{instance}"
        request={{ params: { id: deviceId, table, instance }, body: { values } }}
      />,
    );
  return (
    <Notice
      tone="warning"
      title={title}
      action={
        fix &&
        canWrite && (
          <Button variant="default" size="xs" onClick={() => settle(fix)}>
            {fix.label}
          </Button>
        )
      }
    >
      {detail}
    </Notice>
  );
}

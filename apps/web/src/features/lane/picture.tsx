import type { Elan, LaneClient, LaneRole, LaneServer } from '@atm-console/contract';
import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { AtmAddress } from '../../components/network/atm-address';
import { StatusBadge } from '../../components/ui/status';
import { ClientLink, ServerLink } from './links';
import classes from './picture.module.css';
import { ServerMenu } from './server-actions';
import { CLIENT_STATES, describeTerms, ROLES, SERVER_STATES, serverKey } from './words';

const JOBS: Record<LaneRole, string> = {
  lecs: 'Sends clients to the LES',
  les: 'Admits them, resolves addresses',
  bus: 'Floods broadcasts',
};

interface PictureProps {
  elan: Elan;
  clients: readonly LaneClient[];
  /** In place of the clients that there is no room for. */
  more?: ReactNode;
}

/** The servers in the order in which a client meets them, above the LAN that its clients hang on. */
export function ElanPicture({ elan, clients, more }: PictureProps) {
  const isRunning = !elan.stale && (elan.state === 'up' || elan.state === 'degraded');
  return (
    <figure className={classes.picture} aria-label={`Servers and clients of ${elan.name}`}>
      <div className={classes.servers}>
        {(['lecs', 'les', 'bus'] as const).map((role) => (
          <Role
            key={role}
            role={role}
            servers={elan.servers.filter((each) => each.role === role)}
          />
        ))}
      </div>
      <div className={classes.lan} data-tone={isRunning ? 'good' : 'neutral'}>
        {[elan.name, describeTerms(elan)].filter(Boolean).join(' · ')}
      </div>
      {clients.length === 0 ? (
        <Text c="dimmed" ta="center" mt="md">
          No client has joined, and none is known to have failed.
        </Text>
      ) : (
        <ul className={classes.clients} aria-label="Clients">
          {clients.map((client) => (
            <Client key={client.key} client={client} />
          ))}
        </ul>
      )}
      {more && <figcaption>{more}</figcaption>}
    </figure>
  );
}

function Role({ role, servers }: { role: LaneRole; servers: readonly LaneServer[] }) {
  const isUp = servers.some(({ state, stale }) => state === 'up' && !stale);
  return (
    <div
      className={classes.role}
      data-role={role}
      data-tone={isUp ? 'good' : 'neutral'}
      data-flowing={isUp}
    >
      <Text size="xs" c="dimmed">
        {JOBS[role]}
      </Text>
      {servers.length === 0 && (
        <Text className={classes.absent} c="dimmed">
          No managed {ROLES[role]}
        </Text>
      )}
      {servers.map((server) => (
        <div key={serverKey(server)} className={classes.server}>
          <Group gap="xs" wrap="nowrap">
            <Text flex={1} miw={0} truncate>
              <b>{ROLES[role]}</b> <ServerLink server={server} />
            </Text>
            <StatusBadge {...SERVER_STATES[server.state]} stale={server.stale} />
            <ServerMenu server={server} />
          </Group>
          {server.address && <AtmAddress value={server.address} bare />}
        </div>
      ))}
    </div>
  );
}

function Client({ client }: { client: LaneClient }) {
  const { tone, label } = CLIENT_STATES[client.state];
  return (
    <li
      data-tone={client.stale ? 'neutral' : tone}
      data-flowing={client.state === 'joined' && !client.stale}
    >
      <div className={classes.client}>
        <ClientLink client={client} />
        <StatusBadge tone={tone} label={label} stale={client.stale} plain />
        <Text size="xs" c="dimmed">
          {client.trouble?.reason ?? client.description}
        </Text>
      </div>
    </li>
  );
}

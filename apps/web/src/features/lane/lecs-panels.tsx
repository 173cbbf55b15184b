import type { Lecs } from '@atm-console/contract';
import { Button, Grid, List, Stack, Text } from '@mantine/core';
import { IconPencil } from '@tabler/icons-react';
import { useApi, useCan } from '../../api';
import { openDialog } from '../../components/ui/dialog';
import { StaleNotice } from '../../components/ui/freshness';
import { Panel } from '../../components/ui/panel';
import { Empty, Loaded } from '../../components/ui/states';
import { StatusBadge } from '../../components/ui/status';
import { AssignmentCheck } from './assignment-check';
import { PoliciesDialog } from './policies-dialog';
import { policyName, SERVER_STATES, serverKey, serverName } from './words';

/** The policies of every LECS, or of those that hand out one ELAN, and a way to try them. */
export function LecsPanels({ elan }: { elan?: string }) {
  return (
    <Loaded query={useApi('GET /lane/lecs')}>
      {({ items, ...freshness }) => {
        const all = items.filter(({ elans }) => elan === undefined || elans.includes(elan));
        const [first] = all;
        if (!first)
          return (
            <Empty title={elan ? 'No LECS hands out this ELAN' : 'No managed device runs a LECS'} />
          );
        return (
          <>
            {elan === undefined && <StaleNotice {...freshness} />}
            <Grid>
              <Grid.Col span={{ base: 12, md: 5 }}>
                <Stack>
                  {all.map((lecs) => (
                    <Policies key={serverKey(lecs)} lecs={lecs} />
                  ))}
                </Stack>
              </Grid.Col>
              <Grid.Col span={{ base: 12, md: 7 }}>
                <AssignmentCheck servers={all} first={first} />
              </Grid.Col>
            </Grid>
          </>
        );
      }}
    </Loaded>
  );
}

function Policies({ lecs }: { lecs: Lecs }) {
  const canWrite = useCan('operator') && lecs.writable;
  const priorities = [...new Set(lecs.policies.map(({ priority }) => priority))];
  const namesAt = (rank: number) =>
    lecs.policies
      .filter(({ priority }) => priority === rank)
      .map(({ type, active }) => policyName(type) + (active ? '' : ' (out of service)'));

  return (
    <Panel
      title={`Policies of the ${serverName(lecs)}`}
      actions={
        canWrite && (
          <Button
            variant="default"
            size="xs"
            leftSection={<IconPencil size={14} />}
            onClick={() => openDialog(<PoliciesDialog lecs={lecs} />)}
          >
            Edit
          </Button>
        )
      }
    >
      <Stack gap="xs" align="flex-start">
        {lecs.state !== 'up' && <StatusBadge {...SERVER_STATES[lecs.state]} stale={lecs.stale} />}
        <Text c="dimmed">
          {priorities.length > 0
            ? 'It tries these in order, and the first to match decides.'
            : 'It has no policy, so it refuses every client.'}
        </Text>
        <List type="ordered" size="sm" spacing={4}>
          {priorities.map((priority) => (
            <List.Item key={priority}>
              {namesAt(priority).join(' and ')}{' '}
              <Text span inherit c="dimmed">
                · priority {priority}
              </Text>
            </List.Item>
          ))}
        </List>
        <Text c="dimmed">It hands out {lecs.elans.join(', ') || 'no ELAN'}.</Text>
      </Stack>
    </Panel>
  );
}

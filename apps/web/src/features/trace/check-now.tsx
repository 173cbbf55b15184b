import type { QueryOf, Trace } from '@atm-console/contract';
import { Button, Group, Text } from '@mantine/core';
import { IconRefresh } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { api, refetchAll, useCan } from '../../api';
import { CopyButton } from '../../components/ui/copy-button';
import { countOf } from '../../components/ui/format';
import { ProblemNotice } from '../../components/ui/problem-notice';
import { Time } from '../../components/ui/time';
import { nodesOf } from './paths';
import { reportOf } from './report';

interface CheckNowProps {
  query: QueryOf<'GET /trace'>;
  trace: Trace;
}

async function check({ query, trace }: CheckNowProps) {
  const ids = new Set(trace.paths.flatMap(nodesOf).flatMap(({ deviceId }) => deviceId ?? []));
  const devices = await Promise.all(
    [...ids].map((id) => api('POST /devices/{id}/poll', { params: { id } })),
  );
  await refetchAll();
  const unread = devices.filter(({ state, complete }) => state !== 'reachable' || !complete);
  if (unread.length > 0) {
    throw new Error(`${unread.map(({ name }) => name).join(' and ')} could not be read whole.`);
  }
  const at = new Date().toISOString();
  return { at, count: ids.size, report: reportOf(await api('GET /trace', { query }), at) };
}

/** A trace comes from the store. This reads every device on it afresh, for proof of its state. */
export function CheckNow(props: CheckNowProps) {
  const { mutate, isPending, data, error } = useMutation({ mutationFn: () => check(props) });
  if (!useCan('operator')) return null;
  return (
    <>
      <Group gap="xs">
        <Button
          variant="default"
          size="xs"
          leftSection={<IconRefresh size={14} />}
          loading={isPending}
          onClick={() => mutate()}
        >
          Check every hop now
        </Button>
        <Text c="dimmed" role="status">
          {data ? (
            <>
              Read from {countOf(data.count, 'device')} at <Time value={data.at} />.
            </>
          ) : (
            'Reads each device afresh, and changes nothing.'
          )}
        </Text>
        {data && <CopyButton value={data.report} label="Copy the result for a ticket" />}
      </Group>
      <ProblemNotice error={error} title="The check is not complete" />
    </>
  );
}

import type { Connection } from '@atm-console/contract';
import { Button, Group } from '@mantine/core';
import { useApi, useCan } from '../../../api';
import {
  acceptDrift,
  Differences,
  DRIFT_KINDS,
  isAcceptable,
  repairDrift,
} from '../../../components/drift';
import { ReadFailure } from '../../../components/states';
import { Notice } from '../../../components/status';

export function DriftNotice({
  connection,
  writable,
}: {
  connection: Connection;
  writable: boolean;
}) {
  const isOperator = useCan('operator');
  const read = useApi('GET /drift', { query: { connectionId: connection.id } });
  const drift = read.data?.items[0];
  if (!drift) return <ReadFailure query={read} />;

  const { tone, meaning } = DRIFT_KINDS[drift.kind];
  return (
    <Notice
      tone={tone}
      title={meaning}
      action={
        isOperator && (
          <Group gap="xs">
            {isAcceptable(drift) && (
              <Button variant="default" size="xs" onClick={() => acceptDrift(drift)}>
                Accept
              </Button>
            )}
            {writable && (
              <Button size="xs" onClick={() => repairDrift(drift)}>
                Repair
              </Button>
            )}
          </Group>
        )
      }
    >
      <Differences drift={drift} />
    </Notice>
  );
}

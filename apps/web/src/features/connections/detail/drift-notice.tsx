import type { Connection, Drift } from '@atm-console/contract';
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
  const read = useApi('GET /drift', { query: { connectionId: connection.id } });
  if (!read.data) return <ReadFailure query={read} />;
  return read.data.items.map((drift) => (
    <OneDrift key={drift.id} drift={drift} writable={writable} isHop={connection.kind === 'pvc'} />
  ));
}

function OneDrift({ drift, writable, isHop }: { drift: Drift; writable: boolean; isHop: boolean }) {
  const isOperator = useCan('operator');
  const { tone, label, meaning } = DRIFT_KINDS[drift.kind];
  return (
    <Notice
      tone={tone}
      title={isHop ? `The hop on ${drift.deviceName} is ${label.toLowerCase()}.` : meaning}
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

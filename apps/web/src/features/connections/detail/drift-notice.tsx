import type { Connection, Drift } from '@atm-console/contract';
import { Button, Group } from '@mantine/core';
import { useApi, useCan } from '../../../api';
import {
  acceptDrift,
  acceptVerb,
  Differences,
  DRIFT_KINDS,
  repairDrift,
  repairVerb,
} from '../../../components/network/drift';
import { TextLink } from '../../../components/ui/link';
import { withSearch } from '../../../components/ui/paths';
import { ReadFailure } from '../../../components/ui/states';
import { Notice } from '../../../components/ui/status';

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
          <Group gap="xs" wrap="nowrap">
            <Button variant="default" size="xs" onClick={() => acceptDrift(drift)}>
              {acceptVerb(drift)}
            </Button>
            {writable && drift.repairable && (
              <Button size="xs" onClick={() => repairDrift(drift)}>
                {repairVerb(drift)}
              </Button>
            )}
          </Group>
        )
      }
    >
      <Differences drift={drift} />
      {drift.lost && (
        <TextLink href={withSearch('/drift', { deviceId: drift.deviceId })}>
          See all that {drift.deviceName} has lost
        </TextLink>
      )}
    </Notice>
  );
}

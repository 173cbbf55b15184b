import { Button, Group } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useApi, useCan } from '../../api';
import { countOf, formatNumber } from '../../components/ui/format';
import { TextLink } from '../../components/ui/link';
import { notifyError } from '../../components/ui/notify';
import { withSearch } from '../../components/ui/paths';
import { Notice } from '../../components/ui/status';
import { useLossCount } from './loss';
import { MapPortsButton } from './map-ports';
import { openForget, openRestore } from './restore';

export function LossNotice({ deviceId, count }: { deviceId: string; count: number }) {
  const device = useApi('GET /devices/{id}', { params: { id: deviceId } }).data;
  const blocked = useLossCount({ deviceId, repairable: false });
  const isOperator = useCan('operator');
  const restore = useMutation({ mutationFn: () => openRestore(deviceId), onError: notifyError });
  const forget = useMutation({ mutationFn: () => openForget(deviceId), onError: notifyError });
  if (!device) return null;

  const buttons = (
    <Group gap="xs" wrap="nowrap">
      <Button
        variant="default"
        size="xs"
        loading={forget.isPending}
        onClick={() => forget.mutate()}
      >
        Forget…
      </Button>
      {blocked > 0 && <MapPortsButton deviceId={deviceId} />}
      <Button size="xs" loading={restore.isPending} onClick={() => restore.mutate()}>
        Restore {device.name}
      </Button>
    </Group>
  );
  return (
    <Notice tone="bad" action={isOperator && !device.doubt && buttons}>
      <b>{device.name}</b> has lost{' '}
      <TextLink href={withSearch('/drift', { deviceId })}>{countOf(count, 'item')}</TextLink> of its
      configuration.{' '}
      {blocked > 0 && (
        <>
          <TextLink href={withSearch('/drift', { deviceId, repairable: 'false' })}>
            {formatNumber(blocked)} cannot be restored
          </TextLink>
          .{' '}
        </>
      )}
      {device.doubt === 'starting' && 'Restore is offered once it has started.'}
      {device.doubt === 'replaced' && 'Restore is offered once the replacement is confirmed.'}
      {!device.doubt && !isOperator && 'An operator can restore it.'}
    </Notice>
  );
}

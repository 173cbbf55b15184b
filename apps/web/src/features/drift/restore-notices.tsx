import type { Drift } from '@atm-console/contract';
import { Button } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { api, useApi, useCan } from '../../api';
import { openDialog } from '../../components/dialog';
import { countOf } from '../../components/format';
import { LARGEST_PAGE } from '../../components/grid/export-button';
import { TextLink } from '../../components/link';
import { notifyError } from '../../components/notify';
import { withSearch } from '../../components/paths';
import { Notice } from '../../components/status';
import { RepairManyDialog } from './repair-many-dialog';

const MISSING = { kind: 'missing', limit: LARGEST_PAGE } as const;

/** For each switch that has lost connections, as in a reboot, a way to restore them all. */
export function RestoreNotices({ deviceId }: { deviceId?: string }) {
  const missing = useApi('GET /drift', { query: { ...MISSING, deviceId } }).data?.items ?? [];
  const devices = new Map(missing.map((drift) => [drift.deviceId, drift.deviceName]));
  return [...devices].map(([id, name]) => <RestoreNotice key={id} deviceId={id} name={name} />);
}

async function allMissingFrom(deviceId: string): Promise<Drift[]> {
  const all: Drift[] = [];
  for (;;) {
    const { items, total } = await api('GET /drift', {
      query: { ...MISSING, deviceId, offset: all.length },
    });
    all.push(...items);
    if (items.length === 0 || all.length >= total) return all;
  }
}

function RestoreNotice({ deviceId, name }: { deviceId: string; name: string }) {
  const count = useApi('GET /drift', { query: { ...MISSING, deviceId, limit: 1 } }).data?.total;
  const canRestore = useCan('operator');
  const restore = useMutation({
    mutationFn: () => allMissingFrom(deviceId),
    onSuccess: (items) => openDialog(<RepairManyDialog title={`Restore ${name}`} items={items} />),
    onError: notifyError,
  });
  if (!count) return null;
  return (
    <Notice
      tone="bad"
      action={
        canRestore && (
          <Button size="xs" loading={restore.isPending} onClick={() => restore.mutate()}>
            Restore {name}
          </Button>
        )
      }
    >
      <b>{name}</b> has lost{' '}
      <TextLink href={withSearch('/drift', { kind: 'missing', deviceId })} underline="always">
        {countOf(count, 'connection')}
      </TextLink>
      . {canRestore ? 'You see every plan before anything is sent.' : 'An operator can restore it.'}
    </Notice>
  );
}

import { VisuallyHidden } from '@mantine/core';
import { useApi } from '../../api';
import { countOf } from '../../components/ui/format';
import { TextLink } from '../../components/ui/link';
import { withSearch } from '../../components/ui/paths';
import { Notice, StatusBadge } from '../../components/ui/status';

const WAITING = { state: 'needs-attention' } as const;

function useWaitingCount(): number {
  return useApi('GET /changes', { query: { ...WAITING, limit: 1 } }).data?.total ?? 0;
}

export function AttentionBadge() {
  const count = useWaitingCount();
  if (count === 0) return null;
  return (
    <>
      <StatusBadge tone="bad" label={String(count)} />
      <VisuallyHidden>in need of attention</VisuallyHidden>
    </>
  );
}

/** Keeps a change that left something behind in sight, however many have come after it. */
export function AttentionNotice() {
  const count = useWaitingCount();
  if (count === 0) return null;
  return (
    <Notice tone="bad">
      <TextLink href={withSearch('/changes', WAITING)} underline="always">
        {countOf(count, 'change needs', 'changes need')} attention
      </TextLink>
      : a device is not yet as it was before.
    </Notice>
  );
}

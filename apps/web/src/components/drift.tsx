import type { Drift } from '@atm-console/contract';
import { List, Text } from '@mantine/core';
import { ChangeDialog } from './change/change-dialog';
import { openDialog } from './dialog';
import type { Status } from './status';

export const DRIFT_KINDS: Record<Drift['kind'], Status & { meaning: string }> = {
  missing: { tone: 'bad', label: 'Missing', meaning: 'The device no longer has this connection.' },
  'half-present': {
    tone: 'serious',
    label: 'Half-present',
    meaning: 'The device has only a part of this connection.',
  },
  altered: {
    tone: 'warning',
    label: 'Altered',
    meaning: 'This connection differs from what was provisioned.',
  },
  'orphan-link': { tone: 'neutral', label: 'Orphan link', meaning: 'Nothing uses this link.' },
  'orphan-descriptor': {
    tone: 'neutral',
    label: 'Orphan descriptor',
    meaning: 'No link uses this traffic descriptor.',
  },
};

export function Differences({ drift }: { drift: Drift }) {
  if (drift.differences.length === 0) return DRIFT_KINDS[drift.kind].meaning;
  return (
    <List size="sm" listStyleType="none" p={0}>
      {drift.differences.map((difference) => (
        <List.Item key={difference}>{difference}</List.Item>
      ))}
    </List>
  );
}

/** An orphan is repaired by removing it. */
export function repairVerb({ connectionId }: Drift): string {
  return connectionId ? 'Repair' : 'Remove';
}

export function repairDrift(drift: Drift): void {
  openDialog(
    <ChangeDialog
      route="POST /drift/{id}/repair"
      request={{ params: { id: drift.id } }}
      confirmLabel={repairVerb(drift)}
    />,
  );
}

/** What is wholly gone cannot be taken for what is intended. */
export function isAcceptable({ kind }: Drift): boolean {
  return kind === 'altered' || kind === 'half-present';
}

export function acceptDrift(drift: Drift): void {
  openDialog(
    <ChangeDialog
      route="POST /drift/{id}/accept"
      request={{ params: { id: drift.id } }}
      confirmLabel="Accept"
    >
      <Text>
        The console forgets what was provisioned, and takes these differences as intended:
      </Text>
    </ChangeDialog>,
  );
}

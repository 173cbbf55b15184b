import type { Drift } from '@atm-console/contract';
import { List, Text } from '@mantine/core';
import { ChangeDialog } from '../change/change-dialog';
import { openDialog } from '../ui/dialog';
import type { Status } from '../ui/status';

export const DRIFT_KINDS: Record<Drift['kind'], Status & { meaning: string }> = {
  missing: { tone: 'bad', label: 'Missing', meaning: 'The device no longer has this.' },
  'half-present': {
    tone: 'serious',
    label: 'Half-present',
    meaning: 'The device has only a part of this connection.',
  },
  altered: {
    tone: 'warning',
    label: 'Altered',
    meaning: 'This connection differs from its record.',
  },
  'orphan-link': { tone: 'neutral', label: 'Orphan link', meaning: 'Nothing uses this link.' },
  'orphan-descriptor': {
    tone: 'neutral',
    label: 'Orphan descriptor',
    meaning: 'No link uses this traffic descriptor.',
  },
};

/** How it differs from the record, and why it cannot be repaired if it cannot. */
export function Differences({ drift: { kind, differences, obstacle } }: { drift: Drift }) {
  return (
    <List size="sm" listStyleType="none" p={0}>
      {(differences.length > 0 ? differences : [DRIFT_KINDS[kind].meaning]).map((difference) => (
        <List.Item key={difference}>{difference}</List.Item>
      ))}
      {obstacle && <List.Item fw={500}>{obstacle}</List.Item>}
    </List>
  );
}

function isOrphan({ kind }: Drift): boolean {
  return kind === 'orphan-link' || kind === 'orphan-descriptor';
}

/** An orphan is repaired by removing it. */
export function repairVerb(drift: Drift): string {
  if (isOrphan(drift)) return 'Remove';
  return drift.kind === 'missing' ? 'Restore' : 'Repair';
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

/** An orphan has no record that could follow the device. */
export function isAcceptable(drift: Drift): boolean {
  return !isOrphan(drift);
}

export function acceptVerb({ kind }: Drift): string {
  return kind === 'missing' ? 'Forget' : 'Accept';
}

export function acceptDrift(drift: Drift): void {
  openDialog(
    <ChangeDialog
      route="POST /drift/{id}/accept"
      request={{ params: { id: drift.id } }}
      confirmLabel={acceptVerb(drift)}
    >
      <Text>
        {drift.kind === 'missing'
          ? 'The console takes this loss as intended, and no longer offers to restore it.'
          : 'The console takes these differences as intended, and updates its record.'}
        {drift.connectionId && ' The history keeps the circuit as it was.'}
      </Text>
    </ChangeDialog>,
  );
}

import type { Drift } from '@atm-console/contract';
import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { taskOf, type Task } from '../../components/change/batch';
import { BatchDialog } from '../../components/change/batch-dialog';
import { countOf } from '../../components/ui/format';

interface BatchProps {
  title: string;
  items: readonly Drift[];
}

function taskFor(drift: Drift, verb: 'repair' | 'accept'): Task {
  const label = (
    <>
      <b>{drift.title}</b> · {drift.deviceName}
    </>
  );
  return taskOf(drift.id, label, `POST /drift/{id}/${verb}`, { params: { id: drift.id } });
}

const repairsOf = (items: readonly Drift[]) =>
  items.map((drift) => ({ ...taskFor(drift, 'repair'), obstacle: drift.obstacle }));

export function RepairManyDialog({ title, items }: BatchProps) {
  return (
    <BatchDialog
      title={title}
      tasks={repairsOf(items)}
      words={{ one: 'repair', list: 'Repairs', done: 'Repaired' }}
      confirmLabel={(count) => `Apply ${countOf(count, 'repair')}`}
    />
  );
}

export function RestoreManyDialog({
  title,
  items,
  children,
}: BatchProps & { children: ReactNode }) {
  return (
    <BatchDialog
      title={title}
      tasks={repairsOf(items)}
      words={{ one: 'item', list: 'Items to restore', done: 'Restored' }}
      confirmLabel={(count) => `Restore ${countOf(count, 'item')}`}
    >
      {children}
    </BatchDialog>
  );
}

export function ForgetManyDialog({ title, items }: BatchProps) {
  return (
    <BatchDialog
      title={title}
      tasks={items.map((drift) => taskFor(drift, 'accept'))}
      words={{ one: 'item', list: 'Items to forget', done: 'Forgotten' }}
      confirmLabel={(count) => `Forget ${countOf(count, 'item')}`}
    >
      <Text>
        The console takes this loss as intended, and no longer offers to restore it. Nothing is sent
        to the device. The history keeps each circuit, and can put it back.
        {items.some(({ kind }) => kind !== 'missing') &&
          ' A circuit that is altered or half-present is accepted as the device has it.'}
      </Text>
    </BatchDialog>
  );
}

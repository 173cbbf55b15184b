import type { Drift } from '@atm-console/contract';
import { BatchDialog } from '../../components/change/batch-dialog';
import { taskOf } from '../../components/change/use-batch';
import { countOf } from '../../components/format';

const WORDS = { one: 'repair', list: 'Repairs', done: 'Repaired' };
const action = (count: number) => `Apply ${countOf(count, 'repair')}`;

export function RepairManyDialog({ title, items }: { title: string; items: Drift[] }) {
  const tasks = items.map((drift) =>
    taskOf(
      drift.id,
      <>
        <b>{drift.title}</b> · {drift.deviceName}
      </>,
      'POST /drift/{id}/repair',
      { params: { id: drift.id } },
    ),
  );
  return <BatchDialog title={title} tasks={tasks} words={WORDS} confirmLabel={action} />;
}

import { formatIdentifier } from '@atm-console/atm';
import { useApi } from '../../api';
import { taskOf } from '../change/batch';
import { BatchDialog } from '../change/batch-dialog';
import { countOf } from '../ui/format';

const WORDS = { one: 'reroute', list: 'Reroutes', done: 'Rerouted' };
const action = (count: number) => `Reroute ${countOf(count, 'PVC')}`;

interface RerouteDialogProps {
  connectionIds: readonly string[];
  avoid: { trunkId?: string; nodeId?: string };
}

/** Moves PVCs off a trunk or a switch, each as its own change, once all the plans are shown. */
export function RerouteDialog({ connectionIds, avoid }: RerouteDialogProps) {
  const tasks = connectionIds.map((id) => ({
    ...taskOf(id, <Label id={id} />, 'POST /connections/{id}/reroute', {
      params: { id },
      body: { avoid },
    }),
    showsTitle: true,
  }));
  const title = `${action(tasks.length)} away from this ${avoid.nodeId ? 'switch' : 'trunk'}`;
  return <BatchDialog title={title} tasks={tasks} words={WORDS} confirmLabel={action} />;
}

function Label({ id }: { id: string }) {
  const { data } = useApi('GET /connections/{id}', { params: { id } });
  if (!data) return '…';
  const { name, customer, from } = data;
  return (
    <>
      <b>{name || `${from.deviceName} ${from.portName} ${formatIdentifier(from)}`}</b>
      {customer && ` · ${customer}`}
    </>
  );
}

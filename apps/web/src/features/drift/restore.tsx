import { Text } from '@mantine/core';
import { api } from '../../api';
import { openDialog, useCloseDialog } from '../../components/ui/dialog';
import { countOf } from '../../components/ui/format';
import { notify, notifyError } from '../../components/ui/notify';
import { Notice } from '../../components/ui/status';
import { ForgetManyDialog, RestoreManyDialog } from './batch-dialogs';
import { readLoss } from './loss';
import { MapPortsButton } from './map-ports';

/** Says why, and gives nothing, if there is no loss that can be acted on now. */
async function readActionableLoss(id: string) {
  const [device, items] = await Promise.all([
    api('GET /devices/{id}', { params: { id } }),
    readLoss(id),
  ]);
  if (device.doubt) notify(`${device.name}: ${device.problem}`, 'warning');
  else if (items.length === 0) notify(`Nothing on record is missing from ${device.name}.`);
  else return { name: device.name, items };
}

export async function openRestore(deviceId: string): Promise<void> {
  const loss = await readActionableLoss(deviceId);
  if (!loss) return;
  const blocked = loss.items.filter(({ repairable }) => !repairable).length;
  openDialog(
    <RestoreManyDialog title={`Restore ${loss.name}`} items={loss.items}>
      <Text>
        Each circuit, soft PVC address and idle link is put back as it is on record, as a change of
        its own. Keep this page open until it ends.
      </Text>
      {blocked > 0 && <Blocked deviceId={deviceId} count={blocked} />}
    </RestoreManyDialog>,
  );
}

function Blocked({ deviceId, count }: { deviceId: string; count: number }) {
  const close = useCloseDialog();
  function startOver() {
    close();
    openRestore(deviceId).catch(notifyError);
  }
  return (
    <Notice tone="serious" action={<MapPortsButton deviceId={deviceId} onMapped={startOver} />}>
      {countOf(count, 'item')} cannot be restored, and will stay on record. The list says why.
    </Notice>
  );
}

export async function openForget(deviceId: string): Promise<void> {
  const loss = await readActionableLoss(deviceId);
  if (!loss) return;
  openDialog(<ForgetManyDialog title={`Forget what ${loss.name} lost`} items={loss.items} />);
}

import type { Connection } from '@atm-console/contract';
import { Button } from '@mantine/core';
import { openDialog } from '../../../components/ui/dialog';
import { TextLink } from '../../../components/ui/link';
import { paths } from '../../../components/ui/paths';
import { Notice } from '../../../components/ui/status';
import { useAddressOwner } from '../../../components/network/use-address-owner';
import { useCanWrite } from '../../../components/network/use-can-write';
import { useDevices } from '../../../components/network/use-devices';
import { takesSoftPvcs } from '../soft-pvc-support';
import { FarEndDialog } from './far-end-dialog';

/** For a failing call to an address that no known port has: the switch that it leads to. */
export function StrayTarget({
  connection,
  writable,
}: {
  connection: Connection;
  writable: boolean;
}) {
  const { state, multipoint, to } = connection;
  const isStray = state === 'failing' && !multipoint && !to?.deviceId;
  const owner = useAddressOwner(to?.atmAddress ?? '', isStray);
  const device = useDevices().data?.items.find(({ id }) => id === owner?.deviceId);
  const canWrite = useCanWrite({ writable });
  if (!isStray || owner?.by !== 'prefix' || !device || !takesSoftPvcs(device)) return null;

  const choose = () => openDialog(<FarEndDialog connection={connection} deviceId={device.id} />);
  return (
    <Notice
      tone="info"
      action={
        canWrite && (
          <Button size="xs" onClick={choose}>
            Choose a port on {device.name}
          </Button>
        )
      }
    >
      The target is under <b>{device.name}</b>, but none of{' '}
      <TextLink href={paths.device(device.id, 'ports')} underline="always">
        its ports
      </TextLink>{' '}
      had this address when they were last read.
    </Notice>
  );
}

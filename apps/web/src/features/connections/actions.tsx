import type { Connection, Device, FarEnd } from '@atm-console/contract';
import { Text } from '@mantine/core';
import {
  IconGauge,
  IconPencil,
  IconPlayerPause,
  IconPlayerPlay,
  IconRefresh,
  IconRepeat,
  IconRoute,
  IconStack2,
  IconTarget,
  IconTrash,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Action } from '../../components/ui/action-menu';
import { ChangeDialog } from '../../components/change/change-dialog';
import { openDialog } from '../../components/ui/dialog';
import { AalDialog, LabelsDialog, RetryDialog, TrafficDialog } from './detail/edit-dialogs';
import { FarEndDialog } from './detail/far-end-dialog';
import { ReroutePvcDialog } from './detail/reroute-pvc-dialog';
import { endName } from '../../components/network/connection-words';

interface Circumstances {
  devices: readonly Device[];
  onDeleted?: () => void;
}

export type ConnectionAction = Action & { onClick: () => void };

/** The server edits only what is wholly on its device. */
export function isWhole({ state, drift }: Connection): boolean {
  return state !== 'missing' && drift !== 'half-present';
}

/** Whether the console may write to every device that holds a part of the connection. */
export function isWritable(
  { from, hops }: Pick<Connection, 'from' | 'hops'>,
  devices: readonly Device[],
): boolean {
  return [from, ...hops].every(
    ({ deviceId }) => devices.find(({ id }) => id === deviceId)?.writable,
  );
}

/** All that an operator can do to a connection as it stands, by name. */
export function namedActionsOn(connection: Connection, { devices, onDeleted }: Circumstances) {
  const { id, kind, level, state, multipoint, from, leaves, hops } = connection;
  const writable = isWritable(connection, devices);
  const crossConnects = hops.filter(({ entry, exit }) => entry && exit).length;
  const request = { params: { id } };
  const isEditable = writable && isWhole(connection);
  const isSoftPvc = isEditable && kind === 'soft-pvc';
  const isTakenDown = state === 'disabled';
  const opens = (label: string, icon: Action['icon'], dialog: ReactNode): ConnectionAction => ({
    label,
    icon,
    role: 'operator',
    onClick: () => openDialog(dialog),
  });
  const confirms = (
    label: string,
    icon: Action['icon'],
    route: PlainRoute,
    onApplied?: () => void,
  ) =>
    opens(
      label,
      icon,
      <ChangeDialog route={route} request={request} confirmLabel={label} onApplied={onApplied}>
        <Affected connection={connection} />
      </ChangeDialog>,
    );

  return {
    restart:
      isSoftPvc &&
      !isTakenDown &&
      confirms('Restart', IconRefresh, 'POST /connections/{id}/restart'),
    bringUp:
      isEditable &&
      (isTakenDown || leaves.some((leaf) => leaf.state === 'disabled')) &&
      confirms('Bring up', IconPlayerPlay, 'POST /connections/{id}/bring-up'),
    takeDown:
      isEditable &&
      !isTakenDown &&
      confirms('Take down', IconPlayerPause, 'POST /connections/{id}/take-down'),
    // A switch between the ends may be lost or read-only, and is then gone round.
    reroute:
      crossConnects > 1 &&
      isWritable({ from, hops: hops.slice(-1) }, devices) &&
      opens('Reroute', IconRoute, <ReroutePvcDialog connection={connection} />),
    labels: opens('Edit name and notes', IconPencil, <LabelsDialog connection={connection} />),
    traffic:
      isEditable &&
      opens('Change the traffic', IconGauge, <TrafficDialog connection={connection} />),
    target:
      isSoftPvc &&
      !multipoint &&
      opens('Change the target', IconTarget, <FarEndDialog connection={connection} />),
    retry:
      isSoftPvc && opens('Change the retries', IconRepeat, <RetryDialog connection={connection} />),
    aal:
      isEditable &&
      (kind === 'terminated' || crossConnects < hops.length) &&
      level === 'vc' &&
      opens('Change the AAL', IconStack2, <AalDialog connection={connection} />),
    remove: writable && {
      ...confirms('Delete', IconTrash, 'DELETE /connections/{id}', onDeleted),
      danger: true,
    },
  };
}

type PlainRoute =
  `POST /connections/{id}/${'restart' | 'bring-up' | 'take-down'}` | 'DELETE /connections/{id}';

export function actionsOn(connection: Connection, circumstances: Circumstances) {
  return Object.values(namedActionsOn(connection, circumstances));
}

export function dropLeaf({ id }: Connection, leaf: FarEnd): void {
  openDialog(
    <ChangeDialog
      route="DELETE /connections/{id}/leaves/{key}"
      request={{ params: { id, key: leaf.key } }}
      confirmLabel="Drop"
    >
      <Text>
        <b>{endName(leaf)}</b> will no longer receive its cells.
      </Text>
    </ChangeDialog>,
  );
}

/** Whose circuit it is, so that the wrong row is noticed before anything is sent. */
function Affected({ connection: { customer, from, leaves } }: { connection: Connection }) {
  return (
    <Text>
      {customer && <b>{customer}: </b>}
      {endName(from)}
      {leaves.length > 0 && ` to ${leaves.map(endName).join(', ')}`}
    </Text>
  );
}

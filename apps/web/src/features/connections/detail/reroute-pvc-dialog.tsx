import type { Connection } from '@atm-console/contract';
import { Button, Text } from '@mantine/core';
import { useState } from 'react';
import { useApi } from '../../../api';
import { ChangeDialog } from '../../../components/change/change-dialog';
import { Dialog, DialogButtons, openDialog, useCloseDialog } from '../../../components/ui/dialog';
import { PathFields } from '../form/path-fields';
import { ANY_PATH, chosenPath, trunkIdsOf } from '../form/path-values';
import { routeName, switchesBetween, titleOf } from '../../../components/network/connection-words';

export function ReroutePvcDialog({ connection }: { connection: Connection }) {
  const params = { id: connection.id };
  const close = useCloseDialog();
  const [value, setValue] = useState(ANY_PATH);
  const proposals = useApi(
    'GET /connections/{id}/paths',
    { params, query: { avoid: value.avoid.join() } },
    { keepPrevious: true },
  );
  const chosen = proposals.isPlaceholderData ? undefined : chosenPath(value, proposals.data?.paths);

  function review(path: string[]) {
    openDialog(
      <ChangeDialog
        route="POST /connections/{id}/reroute"
        request={{ params, body: { path } }}
        confirmLabel="Reroute"
        onApplied={close}
      />,
    );
  }

  return (
    <Dialog title={`Reroute ${titleOf(connection)}`} size="lg">
      <Text>It runs {routeName(switchesBetween(connection))} now. Choose its new path.</Text>
      <PathFields
        value={value}
        onChange={setValue}
        proposals={proposals}
        endIds={[connection.from.deviceId, connection.to?.deviceId]}
      />
      <DialogButtons>
        <Button disabled={!chosen} onClick={() => chosen && review(trunkIdsOf(chosen))}>
          Review
        </Button>
      </DialogButtons>
    </Dialog>
  );
}

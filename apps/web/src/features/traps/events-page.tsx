import type { TrapReceiver } from '@atm-console/contract';
import { Button } from '@mantine/core';
import { IconAntenna } from '@tabler/icons-react';
import { useApi } from '../../api';
import { openDialog } from '../../components/ui/dialog';
import { countOf } from '../../components/ui/format';
import { Page } from '../../components/ui/page';
import { Notice } from '../../components/ui/status';
import { RelativeTime } from '../../components/ui/time';
import { EventsGrid } from './events-grid';
import { ReceiverDialog } from './receiver-dialog';
import { UnheardNotice } from './unheard-notice';

const showReceiver = () => openDialog(<ReceiverDialog />);

export function EventsPage() {
  const { data: receiver } = useApi('GET /traps/receiver');
  return (
    <Page
      title="Events"
      description={`Traps and informs from the devices${receiver ? `, received on UDP port ${receiver.port}` : ''}.`}
      actions={
        <Button variant="default" leftSection={<IconAntenna size={16} />} onClick={showReceiver}>
          Trap receiver
        </Button>
      }
    >
      <UnheardNotice />
      {receiver && <Omissions {...receiver} />}
      <EventsGrid />
    </Page>
  );
}

/** Says what the log lacks, so that it is never taken for whole when it is not. */
function Omissions({ counts, lastLossAt }: TrapReceiver) {
  const lost = counts.shed + counts.overflowed + counts.failed;
  const refused = counts.unknownSender + counts.wrongCredentials + counts.untimely;
  const details = (
    <Button variant="default" size="xs" onClick={showReceiver}>
      See why
    </Button>
  );
  return (
    <>
      {lost > 0 && (
        <Notice tone="warning" action={details}>
          This log lacks {countOf(lost, 'trap')} that the console could not keep, the last of them{' '}
          <RelativeTime value={lastLossAt} />. Alarms come from polls, so none is lost.
        </Notice>
      )}
      {refused > 0 && (
        <Notice tone="neutral" action={details}>
          The console has refused {countOf(refused, 'trap')} from unknown senders or with wrong
          credentials.
        </Notice>
      )}
    </>
  );
}

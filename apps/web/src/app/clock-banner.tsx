import type { ClockJump } from '@atm-console/contract';
import { Box } from '@mantine/core';
import { useApi } from '../api';
import { formatDuration } from '../components/ui/format';
import { Notice } from '../components/ui/status';
import { Time } from '../components/ui/time';

/** A jump stops being news without an event. */
const ASK_EVERY_MS = 60_000;

function titleOf({ cause, seconds }: ClockJump): string {
  const span = formatDuration(Math.abs(seconds));
  if (cause === 'step')
    return `The server’s clock jumped ${seconds < 0 ? 'back' : 'forward'} ${span}`;
  return `The server’s clock is ${span} ${seconds < 0 ? 'earlier' : 'later'} than when the console last ran`;
}

export function ClockBanner() {
  const jump = useApi('GET /clock', {}, { refetchInterval: ASK_EVERY_MS }).data?.jump;
  if (!jump) return null;
  const mayBeStop = jump.cause === 'start' && jump.seconds > 0;

  return (
    <Box mb="md">
      <Notice tone="warning" title={titleOf(jump)}>
        It went from <Time value={jump.from} /> to <Time value={jump.to} />
        {mayBeStop && ', and no device’s uptime confirms that so much time has passed'}. Check the
        server’s time: alarms and events are dated by it, and maintenance windows follow it. Polling
        goes on, and no history is deleted because of the jump.
      </Notice>
    </Box>
  );
}

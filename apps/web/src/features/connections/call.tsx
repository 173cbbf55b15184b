import type { Connection, FarEnd } from '@atm-console/contract';
import { enumerationLabel } from '@atm-console/mib';
import { Stack, Text } from '@mantine/core';
import { countOf } from '../../components/ui/format';
import { Notice } from '../../components/ui/status';
import { CONNECTION_STATUSES, endName } from '../../components/network/connection-words';

type Call = NonNullable<FarEnd['call']>;
type Release = NonNullable<Call['lastRelease']>;

const CALL_STATUSES: Partial<Record<string, string>> = {
  connected: 'Connected',
  establishmentInProgress: 'Calling',
  retriesExhausted: 'The switch has given up; restart it to call again',
  noAddressSupplied: 'No target address is set',
  lowerLayerDown: 'Its own port is down',
};

/** "No route to the address (cause 3)" */
export function releaseName({ meaning, cause }: Release): string {
  return `${meaning} (cause ${cause})`;
}

export function failedAttempts(call: Call | undefined): string | undefined {
  return call?.retryFailures ? countOf(call.retryFailures, 'failed attempt') : undefined;
}

/** "Calling · 3 failed attempts" */
function callSummary({ state, call }: FarEnd): string {
  if (!call || state === 'disabled') return CONNECTION_STATUSES[state].label;
  const status = CALL_STATUSES[call.status] ?? enumerationLabel(call.status);
  return [status, failedAttempts(call)].filter(Boolean).join(' · ');
}

/** The cause of a call that is up, or that was taken down, says nothing of the present. */
export function isHistory({ state }: FarEnd): boolean {
  return state === 'up' || state === 'disabled';
}

/** The leaves whose calls have something to say, those in trouble first. */
export function notableLeaves({ leaves }: Connection): FarEnd[] {
  return leaves
    .filter((leaf) => leaf.call && (leaf.call.lastRelease ?? !isHistory(leaf)))
    .sort((a, b) => Number(isHistory(a)) - Number(isHistory(b)));
}

/** How these calls of a soft PVC stand, why each was last released, and what to check. */
export function Calls({ connection, leaves }: { connection: Connection; leaves: FarEnd[] }) {
  return (
    <Stack gap="xs">
      {leaves.map((leaf) => {
        const release = leaf.call?.lastRelease;
        const title = [connection.multipoint && endName(leaf), callSummary(leaf)];
        return (
          <Notice
            key={leaf.key}
            tone={connection.stale ? 'neutral' : CONNECTION_STATUSES[leaf.state].tone}
            title={title.filter(Boolean).join(': ')}
          >
            {release && <ReleaseDetails release={release} history={isHistory(leaf)} />}
          </Notice>
        );
      })}
    </Stack>
  );
}

function ReleaseDetails({ release, history }: { release: Release; history: boolean }) {
  return (
    <>
      <Text>
        <b>{history ? 'Earlier release:' : 'Last release:'}</b> {releaseName(release)}
      </Text>
      {release.diagnostic && (
        <Text>
          <b>Diagnostic:</b> {release.diagnostic}
        </Text>
      )}
      {release.check && !history && (
        <Text maw="90ch">
          <b>What to check:</b> {release.check}
        </Text>
      )}
    </>
  );
}

import type { Freshness } from '@atm-console/contract';
import { Text } from '@mantine/core';
import { createContext, use } from 'react';
import { Notice } from './status';
import { RelativeTime } from './time';

/** "Read 12 s ago" */
export function ReadAt({ polledAt }: Pick<Freshness, 'polledAt'>) {
  return (
    <Text span size="xs" c="dimmed">
      {polledAt ? 'Read ' : ''}
      <RelativeTime value={polledAt} fallback="Not read yet" />
    </Text>
  );
}

/** A problem that the page already explains, which notices within it need not repeat. */
export const ExplainedProblem = createContext<string | null>(null);

/** Warns that polled data cannot be trusted, and says why. Nothing if it is fresh. */
export function StaleNotice({ polledAt, complete, stale, problem }: Freshness) {
  const explained = use(ExplainedProblem);
  if (!stale && complete) return null;
  return (
    <Notice tone="warning">
      {polledAt ? (
        <>
          <b>Stale:</b> this is as it was last read whole, <RelativeTime value={polledAt} />.
        </>
      ) : (
        'This has not been read whole from the device yet.'
      )}{' '}
      {problem !== explained && problem}
    </Notice>
  );
}

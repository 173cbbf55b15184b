import { Button, EmptyState, Skeleton, Stack } from '@mantine/core';
import { IconInbox, type Icon } from '@tabler/icons-react';
import type { UseQueryResult } from '@tanstack/react-query';
import { use, type ReactNode } from 'react';
import { ApiError } from '../../api';
import { ServerLostContext } from '../../api/use-live-updates';
import { ProblemNotice } from './problem-notice';

export interface EmptyProps {
  title: string;
  /** What to do next. */
  description?: ReactNode;
  icon?: Icon;
  action?: ReactNode;
}

export function Empty({ title, description, icon: Glyph = IconInbox, action }: EmptyProps) {
  return (
    <EmptyState
      size="sm"
      px="md"
      py={28}
      withIndicatorBackground
      icon={<Glyph stroke={1.5} aria-hidden />}
      title={title}
      description={description}
    >
      {action && <EmptyState.Actions>{action}</EmptyState.Actions>}
    </EmptyState>
  );
}

export function Loading({ lines = 4 }: { lines?: number }) {
  return (
    <Stack gap="sm" py="xs" role="status" aria-label="Loading">
      {Array.from({ length: lines }, (_, line) => (
        <Skeleton key={line} height={18} width={`${100 - (line % 3) * 12}%`} />
      ))}
    </Stack>
  );
}

/** Why a read failed, with a way to try again. Nothing if it did not. */
export function ReadFailure({ query }: { query: UseQueryResult }) {
  const hasData = query.data !== undefined;
  const isAnnounced = use(ServerLostContext);
  if (hasData && isAnnounced && query.error instanceof ApiError && query.error.unanswered)
    return null;
  return (
    <ProblemNotice
      error={query.error}
      title={hasData ? 'This could not be refreshed' : 'This could not be loaded'}
      action={
        <Button variant="default" size="xs" onClick={() => void query.refetch()}>
          Try again
        </Button>
      }
    />
  );
}

interface LoadedProps<Data> {
  query: UseQueryResult<Data>;
  children: (data: Data) => ReactNode;
}

/** The loading and error states of a read: `<Loaded query={q}>{(data) => …}</Loaded>`. */
export function Loaded<Data>({ query, children }: LoadedProps<Data>) {
  return (
    <>
      <ReadFailure query={query} />
      {query.data === undefined ? query.isPending && <Loading /> : children(query.data)}
    </>
  );
}

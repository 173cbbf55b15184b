import type { FieldError } from '@atm-console/contract';
import { Anchor, List } from '@mantine/core';
import type { ReactNode } from 'react';
import { ApiError, messageOf } from '../../api';
import { useIsInDialog } from './dialog';
import { TextLink } from './link';
import { paths } from './paths';
import { Notice } from './status';

interface ProblemNoticeProps {
  error: unknown;
  title?: string;
  action?: ReactNode;
}

/** Why a request failed, with a link to the change if one was started. Nothing for no error. */
export function ProblemNotice({ error, title, action }: ProblemNoticeProps) {
  if (!error) return null;
  const message = messageOf(error);
  const problem = error instanceof ApiError ? error.problem : undefined;
  const unsaid = (field: FieldError) => !message.includes(field.message);
  const details = problem?.errors?.filter(unsaid) ?? [];

  return (
    <Notice tone="bad" title={title} action={action}>
      {message}
      {details.length > 0 && (
        <List size="sm">
          {details.map(({ field, message }) => (
            <List.Item key={field + message}>{message}</List.Item>
          ))}
        </List>
      )}
      {problem?.changeId && (
        <div>
          <ChangeLink href={paths.change(problem.changeId)} />
        </div>
      )}
    </Notice>
  );
}

/** Leaving the page would close a dialog, and with it a filled form or a running batch. */
function ChangeLink({ href }: { href: string }) {
  return useIsInDialog() ? (
    <Anchor inherit href={href} target="_blank">
      See the change in a new tab
    </Anchor>
  ) : (
    <TextLink href={href}>See the change</TextLink>
  );
}

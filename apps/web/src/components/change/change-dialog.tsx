import type { ChangeRouteKey } from '@atm-console/contract';
import { Button, Text, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { ApiError, previewChange } from '../../api';
import { Dialog, DialogButtons, openDialog, useCloseDialog } from '../ui/dialog';
import { notify } from '../ui/notify';
import { ProblemNotice } from '../ui/problem-notice';
import { Loading } from '../ui/states';
import { PlanView } from './plan-view';
import { useChange, type ChangeOptions } from './use-change';

interface ChangeDialogProps<Key extends ChangeRouteKey> extends ChangeOptions<Key> {
  /** The plan's own title if left out. */
  title?: string;
  /** The verb: "Delete". */
  confirmLabel?: string;
  /** What to say afterwards. */
  done?: string;
  /** What will be affected, beyond what the plan says. */
  children?: ReactNode;
}

/**
 * Shows the plan of any write to a device, takes a reason, applies it, and says what happened:
 * `openDialog(<ChangeDialog route="DELETE /connections/{id}" request={{ params: { id } }} />)`.
 */
export function ChangeDialog<Key extends ChangeRouteKey>(props: ChangeDialogProps<Key>) {
  const { confirmLabel = 'Apply', done, children } = props;
  const close = useCloseDialog();
  const [reason, setReason] = useState('');
  const { plan, apply } = useChange({
    ...props,
    onApplied: (answer) => {
      close();
      notify(done ?? `Applied: ${title}`);
      props.onApplied?.(answer);
    },
  });
  const title: string = props.title ?? plan.data?.title ?? 'Review the change';
  const unanswered = apply.error instanceof ApiError && apply.error.unanswered;
  const refused = plan.isError || (apply.isError && !unanswered);
  const ready = !refused && !plan.isFetching ? plan.data : undefined;

  function reviewAgain() {
    apply.reset();
    void plan.refetch();
  }

  return (
    <Dialog title={title} size="lg" busy={apply.isPending}>
      {children}
      {plan.isFetching ? <Loading lines={3} /> : plan.isSuccess && <PlanView plan={plan.data} />}
      {ready && (
        <TextInput
          label="Reason"
          description="Optional. It is kept with the change."
          maxLength={500}
          value={reason}
          disabled={apply.isPending || unanswered}
          onChange={(event) => setReason(event.currentTarget.value)}
        />
      )}
      <ProblemNotice error={plan.error} title="This cannot be done" />
      <ProblemNotice
        error={apply.error}
        title={unanswered ? 'The outcome is not known' : 'The change was not applied'}
      />
      {unanswered && <Text c="dimmed">It is safe to send it again: it will not run twice.</Text>}
      <DialogButtons busy={apply.isPending} cancelLabel={refused ? 'Back' : 'Cancel'}>
        {refused ? (
          <Button onClick={reviewAgain}>Review again</Button>
        ) : (
          <Button
            color={ready?.interruptsTraffic ? 'red.9' : undefined}
            disabled={!ready}
            loading={apply.isPending}
            onClick={() => apply.mutate(reason)}
          >
            {confirmLabel}
          </Button>
        )}
      </DialogButtons>
    </Dialog>
  );
}

/**
 * The `submit` of a form that writes to a device. A refused dry run throws, so that its errors
 * land beside the fields; otherwise the plan opens over the form, which `onApplied` can close.
 */
export async function reviewChange<Key extends ChangeRouteKey>(props: ChangeDialogProps<Key>) {
  const plan = await previewChange(props.route, props.request);
  openDialog(<ChangeDialog {...props} plan={plan} />);
}

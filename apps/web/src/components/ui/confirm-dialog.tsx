import { Button } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { refetchAll } from '../../api';
import { Dialog, DialogButtons, useCloseDialog } from './dialog';
import { notify } from './notify';
import { ProblemNotice } from './problem-notice';

interface ConfirmDialogProps {
  title: string;
  /** The verb: "Remove". */
  confirmLabel: string;
  danger?: boolean;
  /** If it throws, the dialog stays and says why. */
  onConfirm: () => Promise<unknown>;
  /** What to say afterwards. */
  done?: string;
  /** What will be affected. */
  children: ReactNode;
}

/** Asks before a write that is not to a device; those go through `ChangeDialog`. */
export function ConfirmDialog(props: ConfirmDialogProps) {
  const { title, confirmLabel, danger, onConfirm, done, children } = props;
  const close = useCloseDialog();
  const { mutate, isPending, error } = useMutation({
    mutationFn: onConfirm,
    onSuccess: () => {
      close();
      if (done) notify(done);
      void refetchAll();
    },
  });

  return (
    <Dialog title={title} busy={isPending}>
      <div>{children}</div>
      <ProblemNotice error={error} />
      <DialogButtons busy={isPending}>
        <Button color={danger ? 'red.9' : undefined} loading={isPending} onClick={() => mutate()}>
          {confirmLabel}
        </Button>
      </DialogButtons>
    </Dialog>
  );
}

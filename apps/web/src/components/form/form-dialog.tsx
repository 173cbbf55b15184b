import { Button, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Dialog, DialogButtons, type DialogProps } from '../ui/dialog';
import { ProblemNotice } from '../ui/problem-notice';
import type { Submission } from './use-api-form';

interface FormProps {
  /** What `useApiForm` gave. */
  submission: Submission;
  /** The last row, which holds a `<Button type="submit">`. */
  buttons: ReactNode;
  children: ReactNode;
}

/** Fields, then any failure that belongs to none of them, then buttons. */
export function Form({ submission, buttons, children }: FormProps) {
  return (
    <form noValidate onSubmit={submission.onSubmit}>
      <Stack>
        {children}
        <ProblemNotice error={submission.problem} />
        {buttons}
      </Stack>
    </form>
  );
}

interface FormDialogProps extends Omit<DialogProps, 'busy'> {
  submission: Submission;
  submitLabel: string;
  /** Buttons between Cancel and the submit button. */
  otherButtons?: ReactNode;
}

/** A form for `openDialog`. Give `useCloseDialog()` to the form's `onSuccess`. */
export function FormDialog(props: FormDialogProps) {
  const { submission, submitLabel, otherButtons, children, ...dialog } = props;
  const buttons = (
    <DialogButtons busy={submission.pending}>
      {otherButtons}
      <Button type="submit" loading={submission.pending}>
        {submitLabel}
      </Button>
    </DialogButtons>
  );
  return (
    <Dialog {...dialog} busy={submission.pending}>
      <Form submission={submission} buttons={buttons}>
        {children}
      </Form>
    </Dialog>
  );
}

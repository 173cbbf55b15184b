import { Button, Group, Modal, Stack, type ModalProps } from '@mantine/core';
import { useRouter } from '@tanstack/react-router';
import { createContext, Suspense, use, useEffect, useSyncExternalStore } from 'react';
import type { ReactNode } from 'react';

interface OpenDialog {
  id: number;
  content: ReactNode;
  opener: Element | null;
}

let stack: readonly OpenDialog[] = [];
let lastId = 0;
const listeners = new Set<() => void>();

function setStack(next: readonly OpenDialog[]) {
  stack = next;
  listeners.forEach((listener) => listener());
}

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/**
 * Shows a dialog over any that is open: `openDialog(<ConfirmDialog … />)`. It outlives whatever
 * opened it, so a live update that removes a row does not take a half-filled form along.
 */
export function openDialog(content: ReactNode): void {
  setStack([...stack, { id: ++lastId, content, opener: document.activeElement }]);
}

function closeDialog({ id, opener }: OpenDialog) {
  setStack(stack.filter((dialog) => dialog.id !== id));
  if (opener instanceof HTMLElement) setTimeout(() => opener.focus());
}

const NO_DIALOG = { close: () => {}, onTop: true };
const DialogContext = createContext(NO_DIALOG);

export function useIsInDialog(): boolean {
  return use(DialogContext) !== NO_DIALOG;
}

/** Closes the dialog that the calling component is, or is in. */
export function useCloseDialog(): () => void {
  return use(DialogContext).close;
}

/** Renders the open dialogs, and closes them when the user goes to another page. */
export function DialogHost() {
  const dialogs = useSyncExternalStore(subscribe, () => stack);
  const router = useRouter();
  useEffect(
    () => router.subscribe('onBeforeNavigate', ({ pathChanged }) => pathChanged && setStack([])),
    [router],
  );

  return dialogs.map((dialog) => (
    <DialogContext
      key={dialog.id}
      value={{ close: () => closeDialog(dialog), onTop: dialog === dialogs.at(-1) }}
    >
      <Suspense>{dialog.content}</Suspense>
    </DialogContext>
  ));
}

export interface DialogProps {
  title: string;
  size?: ModalProps['size'];
  /** It cannot be closed while its work is under way. */
  busy?: boolean;
  children: ReactNode;
}

/** The frame of anything given to `openDialog`. A stray click outside does not close it. */
export function Dialog({ title, size, busy, children }: DialogProps) {
  const { close, onTop } = use(DialogContext);
  return (
    <Modal
      opened
      title={title}
      size={size}
      onClose={close}
      closeOnClickOutside={false}
      closeOnEscape={onTop && !busy}
      trapFocus={onTop}
      returnFocus={false}
      closeButtonProps={{ 'aria-label': 'Close', disabled: busy }}
    >
      <Stack>{children}</Stack>
    </Modal>
  );
}

interface DialogButtonsProps {
  cancelLabel?: string;
  busy?: boolean;
  children?: ReactNode;
}

/** The last row of a dialog: Cancel, then the buttons given. */
export function DialogButtons({ cancelLabel = 'Cancel', busy, children }: DialogButtonsProps) {
  const close = useCloseDialog();
  return (
    <Group
      justify="flex-end"
      gap="xs"
      pos="sticky"
      bottom={0}
      my="-sm"
      py="sm"
      bg="var(--surface)"
      style={{ zIndex: 2 }}
    >
      <Button variant="default" disabled={busy} onClick={close}>
        {cancelLabel}
      </Button>
      {children}
    </Group>
  );
}

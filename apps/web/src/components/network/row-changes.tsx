/** Writes to one row of a MIB table, under a title in the operator's words. */
import type { TableName, Values } from '@atm-console/mib';
import { Button } from '@mantine/core';
import { IconPlus, IconTrash, type Icon } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Action } from '../ui/action-menu';
import { ChangeDialog } from '../change/change-dialog';
import { openDialog } from '../ui/dialog';

export interface RowAddress {
  /** The device's. */
  id: string;
  table: TableName;
  instance: string;
}

/** The props of a `ChangeDialog`, or of `reviewChange`, that set columns of a row. */
export function rowEdit(params: RowAddress, values: Values, title: string) {
  const route = 'PATCH /devices/{id}/tables/{table}/rows/{instance}';
  return { route, request: { params, body: { values } }, title } as const;
}

export function deleteAction(params: RowAddress, thing: string): Action {
  const route = 'DELETE /devices/{id}/tables/{table}/rows/{instance}';
  const dialog = (
    <ChangeDialog
      route={route}
      request={{ params }}
      title={`Delete ${thing}`}
      confirmLabel="Delete"
    />
  );
  return { label: 'Delete', icon: IconTrash, danger: true, onClick: () => openDialog(dialog) };
}

/** An entry of a row's menu that sets fixed values, such as "Disable". */
export function setAction(
  params: RowAddress,
  thing: string,
  label: string,
  values: Values,
): Action {
  const dialog = (
    <ChangeDialog {...rowEdit(params, values, `${label} ${thing}`)} confirmLabel={label} />
  );
  return { label, onClick: () => openDialog(dialog) };
}

interface DialogButtonProps {
  opens: ReactNode;
  icon?: Icon;
  children: string;
}

/** A button for the head of a panel or grid. */
export function DialogButton({ opens, icon: Glyph = IconPlus, children }: DialogButtonProps) {
  return (
    <Button
      variant="default"
      size="xs"
      leftSection={<Glyph size={14} />}
      onClick={() => openDialog(opens)}
    >
      {children}
    </Button>
  );
}

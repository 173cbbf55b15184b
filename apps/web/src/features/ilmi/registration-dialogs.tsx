import {
  bareHex,
  formatAtmAddress,
  formatPrefix,
  parseAtmAddress,
  type ParsedAddress,
} from '@atm-console/atm';
import type { Device, IlmiPort } from '@atm-console/contract';
import type { Row, TableName, Values } from '@atm-console/mib';
import { Button, Text, TextInput } from '@mantine/core';
import { IconPlus, IconTrash } from '@tabler/icons-react';
import { ChangeDialog, reviewChange } from '../../components/change/change-dialog';
import { openDialog, useCloseDialog } from '../../components/ui/dialog';
import { FormDialog } from '../../components/form/form-dialog';
import { useApiForm } from '../../components/form/use-api-form';

const PREFIX_LENGTHS = [26, 16];

interface Kind {
  readonly noun: string;
  readonly table: TableName;
  readonly label: string;
  readonly hint: string;
  /** What an operator should know before removing one. */
  loss(row: Values): string;
  parse(text: string): ParsedAddress;
  row(port: number, hex: string): Values;
}

export const PREFIX: Kind = {
  noun: 'prefix',
  table: 'atmfNetPrefixTable',
  label: 'Network prefix',
  hint: '26 hex digits, with or without dots. The end system registers an address under it.',
  loss({ atmfNetPrefixPrefix }) {
    const hex = String(atmfNetPrefixPrefix);
    return `The end system withdraws its addresses under ${formatPrefix({ hex, bits: hex.length * 4 })}, and new calls to them will fail.`;
  },
  parse(text) {
    const hex = bareHex(text);
    if (/[^0-9a-f]/.test(hex)) return { problem: 'A prefix has only the digits 0-9 and a-f.' };
    if (PREFIX_LENGTHS.includes(hex.length)) return { hex };
    return { problem: `A prefix has 26 hex digits, or 16 for E.164, but this has ${hex.length}.` };
  },
  row: (atmfNetPrefixPort, atmfNetPrefixPrefix) => ({ atmfNetPrefixPort, atmfNetPrefixPrefix }),
};

export const ADDRESS: Kind = {
  noun: 'address',
  table: 'atmfAddressTable',
  label: 'ATM address',
  hint: '40 hex digits, with or without dots. Calls to it will be delivered out of this port.',
  loss: ({ atmfAddressAtmAddress: hex }) =>
    `New calls to ${formatAtmAddress(String(hex))} will fail until it is registered again.`,
  parse: parseAtmAddress,
  row: (atmfAddressPort, atmfAddressAtmAddress) => ({ atmfAddressPort, atmfAddressAtmAddress }),
};

interface Target {
  kind: Kind;
  device: Device;
  port: IlmiPort;
}

/** The button that adds one, and the row action that removes one, for a `MibPanel`. */
export function controlsFor(target: Target) {
  const { kind, device, port } = target;
  const remove = ({ instance, values }: Row) =>
    openDialog(
      <ChangeDialog
        route="DELETE /devices/{id}/tables/{table}/rows/{instance}"
        request={{ params: { id: device.id, table: kind.table, instance } }}
        title={`Remove the ${kind.noun} from ${port.name}`}
        confirmLabel="Remove"
        done={`The ${kind.noun} is removed.`}
      >
        <Text>{kind.loss(values)}</Text>
      </ChangeDialog>,
    );
  return {
    actions: (
      <Button
        variant="default"
        size="xs"
        leftSection={<IconPlus size={14} />}
        onClick={() => openDialog(<AddDialog {...target} />)}
      >
        Add {kind.noun}
      </Button>
    ),
    rowActions: (row: Row) => [
      { label: 'Remove', icon: IconTrash, danger: true, onClick: () => remove(row) },
    ],
  };
}

function AddDialog({ kind, device, port }: Target) {
  const close = useCloseDialog();
  const read = (text: string): { hex?: string; problem?: string } => kind.parse(text);
  const title = `Add the ${kind.noun} to ${port.name}`;
  const { form, ...submission } = useApiForm({
    initialValues: { text: '' },
    validate: ({ text }) => ({ text: read(text).problem }),
    fieldOf: () => 'text',
    submit: ({ text }) =>
      reviewChange({
        route: 'POST /devices/{id}/tables/{table}/rows',
        request: {
          params: { id: device.id, table: kind.table },
          body: { values: kind.row(port.index, read(text).hex ?? '') },
        },
        title,
        done: `The ${kind.noun} is added.`,
        onApplied: close,
      }),
  });
  return (
    <FormDialog
      title={`New ${kind.noun} on ${port.name}`}
      size="lg"
      submission={submission}
      submitLabel="Review"
    >
      <TextInput
        label={kind.label}
        description={kind.hint}
        autoComplete="off"
        data-autofocus
        {...form.getInputProps('text')}
      />
      <Text c="dimmed">The device forgets it when the port goes down or ILMI starts again.</Text>
    </FormDialog>
  );
}

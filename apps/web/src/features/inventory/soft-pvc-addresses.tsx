import { formatAtmAddress, parseAtmAddress } from '@atm-console/atm';
import type { Device, Port } from '@atm-console/contract';
import { encodeIndex, type TableName, type ValuesOf } from '@atm-console/mib';
import { ActionIcon, Button, Group, Stack, Text, TextInput, Tooltip } from '@mantine/core';
import { IconPlus, IconTrash } from '@tabler/icons-react';
import { api } from '../../api';
import { AtmAddress } from '../../components/network/atm-address';
import { ChangeDialog, reviewChange } from '../../components/change/change-dialog';
import { openDialog, useCloseDialog } from '../../components/ui/dialog';
import { FormDialog } from '../../components/form/form-dialog';
import { useApiForm } from '../../components/form/use-api-form';
import { notifyError } from '../../components/ui/notify';
import { useCanWrite } from '../../components/network/use-can-write';

const table = 'atmInterfaceSoftPvcAddressTable' satisfies TableName;

interface PortProps {
  device: Device;
  port: Port;
}

export function takesSoftPvcs(device: Device): boolean {
  return device.tables.some((name) => name === table || name.startsWith('atmSoftPv'));
}

function rowOf(port: Port, address: string): ValuesOf<typeof table> {
  return { ifIndex: Number(port.key), atmInterfaceSoftPvcAddress: address };
}

export function SoftPvcAddresses({ device, port }: PortProps) {
  const canWrite = useCanWrite(device);
  const addresses = port.atm?.softPvcAddresses ?? [];
  return (
    <Stack gap={4} align="flex-start">
      {addresses.length === 0 && <Text>None, so no soft PVC can end on this port.</Text>}
      {addresses.map((address) => (
        <Group key={address} gap={2} wrap="nowrap">
          <AtmAddress value={address} />
          {canWrite && (
            <Tooltip label="Remove the address">
              <ActionIcon
                size="sm"
                aria-label={`Remove ${formatAtmAddress(address)}`}
                onClick={() => void removeAddress({ device, port }, address).catch(notifyError)}
              >
                <IconTrash size={14} />
              </ActionIcon>
            </Tooltip>
          )}
        </Group>
      ))}
      {canWrite && (
        <Button
          variant="default"
          size="compact-xs"
          leftSection={<IconPlus size={12} />}
          onClick={() => addAddress({ device, port })}
        >
          Add an address
        </Button>
      )}
    </Stack>
  );
}

export function addAddress(props: PortProps): void {
  openDialog(<AddressDialog {...props} />);
}

async function removeAddress({ device, port }: PortProps, address: string) {
  const definition = await api('GET /mib/tables/{table}', { params: { table } });
  const instance = encodeIndex(definition, rowOf(port, address));
  openDialog(
    <ChangeDialog
      route="DELETE /devices/{id}/tables/{table}/rows/{instance}"
      request={{ params: { id: device.id, table, instance } }}
      title={`Remove an address from ${port.name}`}
      confirmLabel="Remove"
      done="The address is removed."
    >
      <Text>
        Soft PVCs that call <AtmAddress value={address} /> will no longer be able to connect.
      </Text>
    </ChangeDialog>,
  );
}

function AddressDialog({ device, port }: PortProps) {
  const close = useCloseDialog();
  const { form, ...submission } = useApiForm({
    initialValues: { address: '' },
    validate: ({ address }) => ({ address: read(address).problem }),
    fieldOf: () => 'address',
    submit: ({ address }) =>
      reviewChange({
        route: 'POST /devices/{id}/tables/{table}/rows',
        request: {
          params: { id: device.id, table },
          body: { values: rowOf(port, read(address).hex ?? '') },
        },
        title: `Add an address to ${port.name}`,
        done: 'The address is added.',
        onApplied: close,
      }),
  });

  return (
    <FormDialog
      title={`Soft PVC address for ${port.name}`}
      size="lg"
      submission={submission}
      submitLabel="Review"
    >
      <TextInput
        label="ATM address"
        description="What other switches call to reach this port: 40 hex digits, with or without dots."
        autoComplete="off"
        data-autofocus
        styles={{ input: { fontFamily: 'var(--mantine-font-family-monospace)' } }}
        {...form.getInputProps('address')}
      />
    </FormDialog>
  );
}

const read: (text: string) => { hex?: string; problem?: string } = parseAtmAddress;

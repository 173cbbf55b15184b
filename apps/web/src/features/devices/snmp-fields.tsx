import type { Device } from '@atm-console/contract';
import { Checkbox, NativeSelect, PasswordInput } from '@mantine/core';
import { SimpleGrid, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { NumberField } from '../../components/form/number-field';
import { optionsOf } from '../../components/ui/options';
import { AUTH_NAMES, PRIV_NAMES } from './device-facts';
import { keepsSecrets, type DeviceValues } from './device-values';

interface FieldsProps {
  form: UseFormReturnType<DeviceValues>;
  /** The device as it is saved, when one is being edited. */
  device?: Device;
}

function secretProps({ form, device }: FieldsProps, field: string, saved: unknown) {
  const kept = device && saved && keepsSecrets(form.values, device);
  return {
    // Otherwise a browser fills in the password of the console itself.
    autoComplete: 'new-password',
    placeholder: kept ? 'Unchanged' : undefined,
    ...form.getInputProps(`snmp.${field}`),
  };
}

export function CommunityFields(props: FieldsProps) {
  const { form, device } = props;
  const hasWriteCommunity = device?.writable && device.snmp.version !== '3';
  return (
    <>
      <SimpleGrid cols={2}>
        <PasswordInput label="Read community" {...secretProps(props, 'community', true)} />
        <PasswordInput
          label="Write community"
          description="Without it, the device is only read."
          disabled={form.values.readOnly}
          {...secretProps(props, 'writeCommunity', hasWriteCommunity && !form.values.readOnly)}
        />
      </SimpleGrid>
      {hasWriteCommunity && (
        <Checkbox
          label="Forget the write community, and only read this device"
          {...form.getInputProps('readOnly', { type: 'checkbox' })}
        />
      )}
    </>
  );
}

export function UserFields(props: FieldsProps) {
  const { form, device } = props;
  const { authProtocol, privProtocol } = form.values.snmp;
  return (
    <>
      <TextInput label="User" autoComplete="off" {...form.getInputProps('snmp.user')} />
      <SimpleGrid cols={2}>
        <NativeSelect
          label="Authentication"
          data={optionsOf({ '': 'None', ...AUTH_NAMES })}
          {...form.getInputProps('snmp.authProtocol')}
        />
        <PasswordInput
          label="Authentication key"
          disabled={!authProtocol}
          {...secretProps(props, 'authKey', authProtocol && device?.snmp.authProtocol)}
        />
        <NativeSelect
          label="Privacy"
          disabled={!authProtocol}
          data={optionsOf({ '': 'None', ...PRIV_NAMES })}
          {...form.getInputProps('snmp.privProtocol')}
        />
        <PasswordInput
          label="Privacy key"
          disabled={!authProtocol || !privProtocol}
          {...secretProps(props, 'privKey', privProtocol && device?.snmp.privProtocol)}
        />
      </SimpleGrid>
    </>
  );
}

const TUNING = [
  ['timeoutMs', 'Time-out (ms)', 'How long to wait for each answer.'],
  ['retries', 'Retries', 'How often to ask again before giving up.'],
  ['maxInFlight', 'Requests at once', 'Use 1 for an agent that drops requests.'],
  ['maxRequestsPerSecond', 'Requests a second', 'Spares a slow control processor.'],
] as const;

export function TuningFields({ form }: FieldsProps) {
  const hasError = TUNING.some(([field]) => `snmp.${field}` in form.errors);
  return (
    // An error unfolds the fields, and mending it leaves them unfolded.
    <details ref={(details) => void (details && hasError && (details.open = true))}>
      <summary>Advanced</summary>
      <SimpleGrid cols={2} my="sm">
        {TUNING.map(([field, label, description]) => (
          <NumberField
            key={field}
            label={label}
            description={description}
            placeholder="Default"
            {...form.getInputProps(`snmp.${field}`)}
          />
        ))}
      </SimpleGrid>
      <Checkbox
        label="Accept replies from another address"
        description="Some agents answer from a different interface than the one that was asked."
        {...form.getInputProps('snmp.allowOtherSource', { type: 'checkbox' })}
      />
    </details>
  );
}

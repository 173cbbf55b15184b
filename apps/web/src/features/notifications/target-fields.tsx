import { Checkbox, NativeSelect, PasswordInput, SimpleGrid, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { NumberField } from '../../components/form/number-field';
import { optionsOf } from '../../components/ui/options';
import { SECURITIES, type ChannelValues, type Security } from './channel-values';

interface FieldsProps {
  form: UseFormReturnType<ChannelValues>;
  hasSecret: boolean;
}

function secretProps({ form, hasSecret }: FieldsProps) {
  return {
    // Otherwise a browser fills in the password of the console itself.
    autoComplete: 'new-password',
    placeholder: hasSecret ? 'Unchanged' : undefined,
    ...form.getInputProps('secret'),
  };
}

export function WebhookFields(props: FieldsProps) {
  const { form, hasSecret } = props;
  return (
    <>
      <TextInput
        label="URL"
        description="Each message is POSTed to it as JSON. Once it is saved, “…” hides all after the host."
        {...form.getInputProps('target.url')}
      />
      <PasswordInput
        label="Signing secret"
        description="Optional. With it, the receiver can check that a message is from the console."
        disabled={form.values.unsigned}
        {...secretProps(props)}
      />
      {hasSecret && (
        <Checkbox
          label="Forget the secret, and send unsigned"
          {...form.getInputProps('unsigned', { type: 'checkbox' })}
        />
      )}
    </>
  );
}

export function EmailFields(props: FieldsProps) {
  const { form } = props;
  const { port, security, username } = form.values.target;

  /** The port follows, unless it is one of the user's own. */
  function chooseSecurity(chosen: Security) {
    if (port === String(SECURITIES[security].port))
      form.setFieldValue('target.port', String(SECURITIES[chosen].port));
    form.setFieldValue('target.security', chosen);
  }

  return (
    <>
      <SimpleGrid cols={2}>
        <TextInput
          label="To"
          description="One address, or several with commas."
          {...form.getInputProps('target.to')}
        />
        <TextInput label="From" {...form.getInputProps('target.from')} />
        <TextInput label="SMTP server" {...form.getInputProps('target.host')} />
        <SimpleGrid cols={2}>
          <NativeSelect
            label="Encryption"
            data={optionsOf(SECURITIES)}
            value={security}
            onChange={({ currentTarget }) => chooseSecurity(currentTarget.value as Security)}
          />
          <NumberField label="Port" {...form.getInputProps('target.port')} />
        </SimpleGrid>
        <TextInput
          label="User"
          description="Leave it empty if the server needs no login."
          autoComplete="off"
          {...form.getInputProps('target.username')}
        />
        <PasswordInput
          label="Password"
          description={username && security === 'none' ? 'It will be sent unencrypted.' : undefined}
          {...secretProps(props)}
        />
      </SimpleGrid>
    </>
  );
}

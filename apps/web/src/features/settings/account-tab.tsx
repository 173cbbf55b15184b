import { Button, Group, PasswordInput, Stack } from '@mantine/core';
import { api, useCaller } from '../../api';
import { Form } from '../../components/form/form-dialog';
import { useApiForm } from '../../components/form/use-api-form';
import { notify } from '../../components/ui/notify';
import { Facts, Panel } from '../../components/ui/panel';
import { ROLE_FACTS } from './roles';

export function AccountTab() {
  const { name, role } = useCaller();
  const { label, description } = ROLE_FACTS[role];
  return (
    <Stack maw={520}>
      <Panel title="You">
        <Facts facts={{ Username: name, Role: `${label}. ${description}` }} />
      </Panel>
      <Panel title="Change your password">
        <PasswordForm />
      </Panel>
    </Stack>
  );
}

function PasswordForm() {
  const { form, ...submission } = useApiForm({
    initialValues: { currentPassword: '', password: '', repeated: '' },
    validate: ({ password, repeated }) => ({
      repeated: password === repeated ? null : 'This differs from the new password.',
    }),
    submit: ({ repeated, ...body }) => api('PUT /session/password', { body }),
    onSuccess: (): void => {
      form.reset();
      notify('Your password is changed.');
    },
  });
  const buttons = (
    <Group>
      <Button type="submit" loading={submission.pending}>
        Change password
      </Button>
    </Group>
  );

  return (
    <Form submission={submission} buttons={buttons}>
      <PasswordInput
        label="Current password"
        autoComplete="current-password"
        {...form.getInputProps('currentPassword')}
      />
      <PasswordInput
        label="New password"
        description="At least 12 characters."
        autoComplete="new-password"
        {...form.getInputProps('password')}
      />
      <PasswordInput
        label="New password again"
        autoComplete="new-password"
        {...form.getInputProps('repeated')}
      />
    </Form>
  );
}

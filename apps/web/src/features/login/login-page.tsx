import { Button, Center, Paper, PasswordInput, Stack, Text, TextInput, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { api } from '../../api';
import { Brand } from '../../components/ui/brand';
import { Form } from '../../components/form/form-dialog';
import { useApiForm } from '../../components/form/use-api-form';
import { Notice } from '../../components/ui/status';

export function LoginPage({ expired }: { expired: boolean }) {
  useDocumentTitle('Log in · ATM Console');
  const { form, ...submission } = useApiForm({
    initialValues: { username: '', password: '' },
    submit: (body) => api('POST /session', { body }),
  });
  const button = (
    <Button type="submit" loading={submission.pending}>
      Log in
    </Button>
  );

  return (
    <Center component="main" mih="90dvh" p="md">
      <Stack w={360} align="center" gap="lg">
        <Brand />
        <Paper withBorder p="xl" w="100%">
          <Form submission={submission} buttons={button}>
            <Title order={1}>Log in</Title>
            {expired && (
              <Notice tone="info">Your session has ended. Log in to go on where you were.</Notice>
            )}
            <TextInput
              label="Username"
              autoComplete="username"
              autoCapitalize="none"
              autoFocus
              {...form.getInputProps('username')}
            />
            <PasswordInput
              label="Password"
              autoComplete="current-password"
              {...form.getInputProps('password')}
            />
          </Form>
        </Paper>
        <Text size="xs" c="dimmed" ta="center">
          The first password is printed when the server first starts.
        </Text>
      </Stack>
    </Center>
  );
}

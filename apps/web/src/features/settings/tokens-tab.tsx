import type { Role, Token } from '@atm-console/contract';
import { Button, Code, Group, NativeSelect, Text, TextInput } from '@mantine/core';
import { IconKey, IconPlus, IconTrash } from '@tabler/icons-react';
import { api } from '../../api';
import { ConfirmDialog } from '../../components/ui/confirm-dialog';
import { CopyButton } from '../../components/ui/copy-button';
import { Dialog, DialogButtons, openDialog, useCloseDialog } from '../../components/ui/dialog';
import { FormDialog } from '../../components/form/form-dialog';
import { useApiForm } from '../../components/form/use-api-form';
import { DataGrid } from '../../components/grid/data-grid';
import type { Columns } from '../../components/grid/types';
import { optionsOf } from '../../components/ui/options';
import { Notice } from '../../components/ui/status';
import { RelativeTime, Time } from '../../components/ui/time';
import { ROLE_FACTS, RoleField } from './roles';

const DAY_MS = 86_400_000;
const LIFETIMES = optionsOf({ 30: 'In 30 days', 90: 'In 90 days', 365: 'In a year', '': 'Never' });

const columns: Columns<'GET /tokens'> = [
  { header: 'Name', value: (token) => token.name, cell: (token) => <b>{token.name}</b> },
  { header: 'Role', value: (token) => ROLE_FACTS[token.role].label },
  { header: 'Made by', value: (token) => token.createdBy },
  {
    header: 'Made',
    value: (token) => token.createdAt,
    cell: (token) => <Time value={token.createdAt} />,
  },
  {
    header: 'Last used',
    value: (token) => token.lastUsedAt,
    cell: (token) => <RelativeTime value={token.lastUsedAt} fallback="Never" />,
  },
  {
    header: 'Expires',
    value: (token) => token.expiresAt,
    cell: (token) => <RelativeTime value={token.expiresAt} fallback="Never" />,
  },
];

export function TokensTab() {
  return (
    <DataGrid
      label="API tokens"
      route="GET /tokens"
      columns={columns}
      rowKey={(token) => token.id}
      rowActions={(token) => [
        { label: 'Revoke', icon: IconTrash, danger: true, onClick: () => revoke(token) },
      ]}
      actions={
        <Button
          size="xs"
          leftSection={<IconPlus size={14} />}
          onClick={() => openDialog(<TokenDialog />)}
        >
          Make a token
        </Button>
      }
      empty={{
        icon: IconKey,
        title: 'No API tokens',
        description: 'Make one for each script or system that calls the console’s API.',
      }}
    />
  );
}

function revoke({ id, name }: Token) {
  openDialog(
    <ConfirmDialog
      title={`Revoke ${name}?`}
      confirmLabel="Revoke"
      danger
      onConfirm={() => api('DELETE /tokens/{id}', { params: { id } })}
      done={`Revoked ${name}.`}
    >
      Whatever uses this token is refused from now on.
    </ConfirmDialog>,
  );
}

function makeToken({ name, role, days }: { name: string; role: Role; days: string }) {
  const expiresAt = days ? new Date(Date.now() + Number(days) * DAY_MS).toISOString() : undefined;
  return api('POST /tokens', { body: { name, role, expiresAt } });
}

function TokenDialog() {
  const close = useCloseDialog();
  const { form, ...submission } = useApiForm({
    initialValues: { name: '', role: 'viewer', days: '90' },
    submit: makeToken,
    onSuccess: ({ name, token }) => {
      close();
      openDialog(<SecretDialog name={name} token={token} />);
    },
  });

  return (
    <FormDialog title="Make a token" submission={submission} submitLabel="Make">
      <TextInput
        label="Name"
        description="What will use it."
        data-autofocus
        {...form.getInputProps('name')}
      />
      <RoleField {...form.getInputProps('role')} />
      <NativeSelect label="Expires" data={LIFETIMES} {...form.getInputProps('days')} />
    </FormDialog>
  );
}

function SecretDialog({ name, token }: { name: string; token: string }) {
  return (
    <Dialog title={`Token for ${name}`} size="lg">
      <Notice tone="warning">Copy it now. It is not shown again.</Notice>
      <Group gap="xs" wrap="nowrap">
        <TextInput flex={1} aria-label="Token" readOnly value={token} />
        <CopyButton value={token} label="Copy the token" />
      </Group>
      <Text>
        Send it with each request as <Code>Authorization: Bearer TOKEN</Code>.
      </Text>
      <DialogButtons cancelLabel="Done" />
    </Dialog>
  );
}

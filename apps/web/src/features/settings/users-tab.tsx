import type { User } from '@atm-console/contract';
import { Button, PasswordInput, Stack, TextInput } from '@mantine/core';
import { IconLogout, IconPencil, IconPlus, IconTrash } from '@tabler/icons-react';
import { api, useCaller } from '../../api';
import { ConfirmDialog } from '../../components/ui/confirm-dialog';
import { openDialog, useCloseDialog } from '../../components/ui/dialog';
import { FormDialog } from '../../components/form/form-dialog';
import { useApiForm } from '../../components/form/use-api-form';
import { DataGrid } from '../../components/grid/data-grid';
import type { Columns } from '../../components/grid/types';
import { notify } from '../../components/ui/notify';
import { RelativeTime, Time } from '../../components/ui/time';
import { EndingTokens } from './ending-tokens';
import { ROLE_FACTS, RoleField } from './roles';

const columns: Columns<'GET /users'> = [
  { header: 'Username', value: (user) => user.username, cell: (user) => <b>{user.username}</b> },
  { header: 'Role', value: (user) => ROLE_FACTS[user.role].label },
  {
    header: 'Last login',
    value: (user) => user.lastLoginAt,
    cell: (user) => <RelativeTime value={user.lastLoginAt} fallback="Never" />,
  },
  {
    header: 'Added',
    value: (user) => user.createdAt,
    cell: (user) => <Time value={user.createdAt} />,
  },
];

export function UsersTab() {
  const caller = useCaller();
  return (
    <DataGrid
      label="Users"
      route="GET /users"
      columns={columns}
      rowKey={(user) => user.id}
      rowActions={(user) => [
        { label: 'Edit', icon: IconPencil, onClick: () => openDialog(<UserDialog user={user} />) },
        { label: 'End sessions', icon: IconLogout, onClick: () => endSessions(user) },
        user.username !== caller.name && {
          label: 'Remove',
          icon: IconTrash,
          danger: true,
          onClick: () => remove(user),
        },
      ]}
      actions={
        <Button
          size="xs"
          leftSection={<IconPlus size={14} />}
          onClick={() => openDialog(<UserDialog />)}
        >
          Add a user
        </Button>
      }
      empty={{ title: 'No users' }}
    />
  );
}

function endSessions({ id, username }: User) {
  openDialog(
    <ConfirmDialog
      title={`End the sessions of ${username}?`}
      confirmLabel="End sessions"
      onConfirm={() => api('DELETE /users/{id}/sessions', { params: { id } })}
      done={`${username} is logged out everywhere.`}
    >
      They are logged out in every browser, and can log in again with their password.
    </ConfirmDialog>,
  );
}

function remove({ id, username }: User) {
  openDialog(
    <ConfirmDialog
      title={`Remove ${username}?`}
      confirmLabel="Remove"
      danger
      onConfirm={() => api('DELETE /users/{id}', { params: { id } })}
      done={`Removed ${username}.`}
    >
      <Stack gap="sm">
        They can no longer log in. The changes that they made stay on record under their name.
        <EndingTokens userId={id} />
      </Stack>
    </ConfirmDialog>,
  );
}

function UserDialog({ user }: { user?: User }) {
  const close = useCloseDialog();
  const { form, ...submission } = useApiForm({
    initialValues: { username: '', password: '', role: user?.role ?? 'viewer' },
    submit: (values, edited) =>
      user
        ? api('PATCH /users/{id}', {
            params: { id: user.id },
            body: edited(({ role, password }) => ({ role, password })),
          })
        : api('POST /users', { body: values }),
    onSuccess: ({ username }) => {
      close();
      notify(`${user ? 'Saved' : 'Added'} ${username}.`);
    },
  });

  return (
    <FormDialog
      title={user ? `Edit ${user.username}` : 'Add a user'}
      submission={submission}
      submitLabel={user ? 'Save' : 'Add'}
    >
      {!user && (
        <TextInput
          label="Username"
          autoComplete="off"
          data-autofocus
          {...form.getInputProps('username')}
        />
      )}
      <PasswordInput
        label="Password"
        description="At least 12 characters."
        placeholder={user && 'Unchanged'}
        autoComplete="new-password"
        {...form.getInputProps('password')}
      />
      <RoleField {...form.getInputProps('role')} />
      {user && (form.values.password || form.values.role !== user.role) && (
        <EndingTokens userId={user.id} />
      )}
    </FormDialog>
  );
}

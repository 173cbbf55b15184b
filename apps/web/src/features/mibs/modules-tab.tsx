import type { MibModule } from '@atm-console/contract';
import { Button, Text } from '@mantine/core';
import { IconBinaryTree, IconTrash, IconUpload } from '@tabler/icons-react';
import { api } from '../../api';
import { ConfirmDialog } from '../../components/ui/confirm-dialog';
import { openDialog } from '../../components/ui/dialog';
import { countOf } from '../../components/ui/format';
import { DataGrid } from '../../components/grid/data-grid';
import type { Columns } from '../../components/grid/types';
import { StatusBadge, type Status } from '../../components/ui/status';
import { Time } from '../../components/ui/time';
import { ModuleFacts } from './module-facts';
import { UploadDialog } from './upload-dialog';

function statusOf({ problem, warnings }: MibModule): Status {
  if (problem) return { tone: 'bad', label: 'Set aside' };
  if (warnings.length === 0) return { tone: 'good', label: 'In use' };
  return { tone: 'warning', label: `In use, ${countOf(warnings.length, 'warning')}` };
}

const columns: Columns<'GET /mib/modules'> = [
  { header: 'Module', value: ({ name }) => name, cell: ({ name }) => <b>{name}</b> },
  {
    header: 'State',
    value: (module) => statusOf(module).label,
    cell: (module) => <StatusBadge {...statusOf(module)} />,
  },
  { header: 'Tables', numeric: true, value: ({ tables }) => tables.length },
  { header: 'Objects', numeric: true, value: ({ objectCount }) => objectCount },
  { header: 'Traps', numeric: true, value: ({ notifications }) => notifications.length },
  { header: 'File', truncate: true, value: ({ file }) => file },
  {
    header: 'Uploaded',
    value: ({ uploadedAt }) => uploadedAt,
    cell: ({ uploadedAt }) => <Time value={uploadedAt} />,
  },
  { header: 'By', value: ({ uploadedBy }) => uploadedBy },
];

export function ModulesTab() {
  return (
    <DataGrid
      label="Uploaded MIBs"
      route="GET /mib/modules"
      columns={columns}
      rowKey={({ name }) => name}
      expand={(module) => <ModuleFacts module={module} />}
      rowActions={(module) => [
        { label: 'Remove', icon: IconTrash, danger: true, onClick: () => remove(module) },
      ]}
      actions={
        <Button
          size="xs"
          leftSection={<IconUpload size={14} />}
          onClick={() => openDialog(<UploadDialog />)}
        >
          Upload MIBs
        </Button>
      }
      empty={{
        icon: IconBinaryTree,
        title: 'No uploaded MIBs',
        description:
          'The ATM modules are built in. Upload a vendor’s own, and its tables are polled and its traps decoded from then on.',
      }}
    />
  );
}

function remove({ name, removedWith }: MibModule) {
  openDialog(
    <ConfirmDialog
      title={`Remove ${name}?`}
      confirmLabel="Remove"
      danger
      onConfirm={() => api('DELETE /mib/modules/{name}', { params: { name } })}
      done={`Removed ${name}.`}
    >
      <Text>
        Its tables are no longer polled, their stored rows are deleted, and its traps are logged by
        number. Nothing changes on any device.
      </Text>
      {removedWith.length > 0 && (
        <Text mt="xs">
          These go with it, since they import each other: {removedWith.join(', ')}.
        </Text>
      )}
    </ConfirmDialog>,
  );
}

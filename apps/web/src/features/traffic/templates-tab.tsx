import { describeTraffic } from '@atm-console/atm';
import type { TrafficTemplate } from '@atm-console/contract';
import { Button } from '@mantine/core';
import { IconGauge, IconPencil, IconPlus, IconTrash } from '@tabler/icons-react';
import { api, useCan } from '../../api';
import { ConfirmDialog } from '../../components/ui/confirm-dialog';
import { openDialog } from '../../components/ui/dialog';
import { DataGrid } from '../../components/grid/data-grid';
import type { Columns } from '../../components/grid/types';
import { TrafficSummary } from '../../components/network/traffic';
import { TemplateDialog } from './template-dialog';

const columns: Columns<'GET /traffic-templates'> = [
  { header: 'Name', value: ({ name }) => name, cell: ({ name }) => <b>{name}</b> },
  {
    header: 'Traffic',
    value: ({ traffic }) => describeTraffic(traffic),
    cell: (item) => <TrafficSummary traffic={item.traffic} reverse={item.reverseTraffic} />,
  },
  {
    header: 'Backward traffic',
    value: ({ traffic, reverseTraffic }) => describeTraffic(reverseTraffic ?? traffic),
    exportOnly: true,
  },
  { header: 'Description', value: ({ description }) => description, wrap: true },
];

export function TemplatesTab() {
  const canEdit = useCan('operator');
  return (
    <DataGrid
      label="Traffic templates"
      route="GET /traffic-templates"
      columns={columns}
      rowKey={(template) => template.id}
      rowActions={(template) => [
        canEdit && { label: 'Edit', icon: IconPencil, onClick: () => edit(template) },
        canEdit && {
          label: 'Remove',
          icon: IconTrash,
          danger: true,
          onClick: () => remove(template),
        },
      ]}
      actions={
        canEdit && (
          <Button size="xs" leftSection={<IconPlus size={14} />} onClick={() => edit()}>
            Add a template
          </Button>
        )
      }
      empty={{
        icon: IconGauge,
        title: 'No traffic templates',
        description: 'Add one for each service that you sell, and choose it for new connections.',
      }}
    />
  );
}

function edit(template?: TrafficTemplate) {
  openDialog(<TemplateDialog template={template} />);
}

function remove({ id, name }: TrafficTemplate) {
  openDialog(
    <ConfirmDialog
      title={`Remove ${name}?`}
      confirmLabel="Remove"
      danger
      onConfirm={() => api('DELETE /traffic-templates/{id}', { params: { id } })}
      done={`Removed ${name}.`}
    >
      Connections that were made from it stay as they are.
    </ConfirmDialog>,
  );
}

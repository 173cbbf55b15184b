import type { TrafficTemplate } from '@atm-console/contract';
import { Text, TextInput } from '@mantine/core';
import { api } from '../../api';
import { useCloseDialog } from '../../components/dialog';
import { FormDialog } from '../../components/form/form-dialog';
import { useApiForm } from '../../components/form/use-api-form';
import { TrafficFields } from '../../components/traffic-form/traffic-fields';
import {
  BEST_EFFORT,
  contractOf,
  trafficFieldOf,
  trafficProblems,
  trafficValuesOf,
} from '../../components/traffic-form/values';

export function TemplateDialog({ template }: { template?: TrafficTemplate }) {
  const { form, ...submission } = useApiForm({
    initialValues: {
      name: template?.name ?? '',
      description: template?.description ?? '',
      ...trafficValuesOf(template ?? BEST_EFFORT),
    },
    validate: trafficProblems,
    fieldOf: trafficFieldOf,
    submit: ({ name, description, ...values }) => {
      const body = { name, description, ...contractOf(values) };
      return template
        ? api('PUT /traffic-templates/{id}', { params: { id: template.id }, body })
        : api('POST /traffic-templates', { body });
    },
    onSuccess: useCloseDialog(),
  });

  return (
    <FormDialog
      title={template ? `Edit ${template.name}` : 'Add a traffic template'}
      size="lg"
      submission={submission}
      submitLabel="Save"
    >
      <TextInput label="Name" data-autofocus {...form.getInputProps('name')} />
      <TextInput
        label="Description"
        placeholder="Optional"
        {...form.getInputProps('description')}
      />
      <TrafficFields form={form} />
      {template && <Text c="dimmed">Connections that were made from it stay as they are.</Text>}
    </FormDialog>
  );
}

import type { TrafficTemplate } from '@atm-console/contract';
import { Text, TextInput } from '@mantine/core';
import { api } from '../../api';
import { useCloseDialog } from '../../components/ui/dialog';
import { FormDialog } from '../../components/form/form-dialog';
import { useApiForm } from '../../components/form/use-api-form';
import { TrafficFields } from '../../components/network/traffic-form/traffic-fields';
import {
  BEST_EFFORT,
  contractOf,
  trafficFieldOf,
  trafficProblems,
  trafficValuesOf,
  type TrafficValues,
} from '../../components/network/traffic-form/values';

function bodyOf(values: TrafficValues & { name: string; description: string }) {
  const { traffic, reverseTraffic = null } = contractOf(values);
  return { name: values.name, description: values.description, traffic, reverseTraffic };
}

export function TemplateDialog({ template }: { template?: TrafficTemplate }) {
  const { form, ...submission } = useApiForm({
    initialValues: {
      name: template?.name ?? '',
      description: template?.description ?? '',
      ...trafficValuesOf(template ?? BEST_EFFORT),
    },
    validate: trafficProblems,
    fieldOf: trafficFieldOf,
    submit: (values, edited) =>
      template
        ? api('PATCH /traffic-templates/{id}', {
            params: { id: template.id },
            body: edited(bodyOf),
          })
        : api('POST /traffic-templates', { body: bodyOf(values) }),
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

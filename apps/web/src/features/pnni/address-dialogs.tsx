import { Checkbox, NativeSelect } from '@mantine/core';
import { reviewChange } from '../../components/change/change-dialog';
import { useCloseDialog } from '../../components/ui/dialog';
import { FormDialog } from '../../components/form/form-dialog';
import { NumberField } from '../../components/form/number-field';
import { readNumber } from '../../components/form/numbers';
import { useApiForm } from '../../components/form/use-api-form';
import { optionsOf } from '../../components/ui/options';
import {
  NEW_ROUTE,
  PrefixInput,
  routeBodyOf,
  RouteFields,
} from '../../components/network/route-fields';

interface NodeProps {
  deviceId: string;
  nodeIndex: number;
}

const SUMMARY_TYPES = {
  internal: 'Internal: addresses within this network',
  exterior: 'Exterior: addresses behind exterior routes',
};

export function SummaryDialog({ deviceId: id, nodeIndex }: NodeProps) {
  const onApplied = useCloseDialog();
  const { form, ...submission } = useApiForm({
    initialValues: {
      nodeIndex,
      prefix: '',
      type: 'internal' as const,
      suppress: false,
    },
    submit: (body) =>
      reviewChange({
        route: 'POST /devices/{id}/pnni/summaries',
        request: { params: { id }, body },
        onApplied,
      }),
  });
  return (
    <FormDialog title="Add a summary" size="lg" submission={submission} submitLabel="Review">
      <PrefixInput {...form.getInputProps('prefix')} />
      <NativeSelect
        label="Summarises"
        data={optionsOf(SUMMARY_TYPES)}
        {...form.getInputProps('type')}
      />
      <Checkbox
        label="Suppress"
        description="Advertise neither the summary nor anything under it."
        {...form.getInputProps('suppress', { type: 'checkbox' })}
      />
    </FormDialog>
  );
}

export function StaticRouteDialog({ deviceId: id, nodeIndex }: NodeProps) {
  const onApplied = useCloseDialog();
  const { form, ...submission } = useApiForm({
    initialValues: { ...NEW_ROUTE, advertise: true, scope: '0' },
    submit({ advertise, scope, ...route }) {
      const body = {
        ...routeBodyOf(route),
        nodeIndex,
        advertise,
        scope: route.type !== 'reject' && advertise ? readNumber(scope) : undefined,
      };
      return reviewChange({
        route: 'POST /devices/{id}/pnni/routes',
        request: { params: { id }, body },
        onApplied,
      });
    },
  });
  const forwards = form.values.type !== 'reject';
  return (
    <FormDialog title="Add a static route" size="lg" submission={submission} submitLabel="Review">
      <RouteFields deviceId={id} form={form} />
      {forwards && (
        <Checkbox
          label="Advertise it to other switches"
          {...form.getInputProps('advertise', { type: 'checkbox' })}
        />
      )}
      {forwards && form.values.advertise && (
        <NumberField
          label="Scope"
          description="The PNNI level up to which it is advertised. 0 is everywhere."
          {...form.getInputProps('scope')}
        />
      )}
    </FormDialog>
  );
}

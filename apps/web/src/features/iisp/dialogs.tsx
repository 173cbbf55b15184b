import { formatPrefix } from '@atm-console/atm';
import { Checkbox, NativeSelect } from '@mantine/core';
import { reviewChange } from '../../components/change/change-dialog';
import { useCloseDialog } from '../../components/ui/dialog';
import { FormDialog } from '../../components/form/form-dialog';
import { useApiForm } from '../../components/form/use-api-form';
import {
  NEW_ROUTE,
  PrefixInput,
  routeBodyOf,
  RouteFields,
  usePortOptions,
} from '../../components/network/route-fields';

export const OWN_UNI = 'The shelf’s own UNI';

export function RouteDialog({ deviceId: id }: { deviceId: string }) {
  const onApplied = useCloseDialog();
  const { form, ...submission } = useApiForm({
    initialValues: { ...NEW_ROUTE, enabled: true },
    submit(values) {
      const request = { params: { id }, body: { ...routeBodyOf(values), enabled: values.enabled } };
      return reviewChange({ route: 'POST /devices/{id}/iisp/routes', request, onApplied });
    },
  });
  return (
    <FormDialog title="Add a static route" size="lg" submission={submission} submitLabel="Review">
      <RouteFields deviceId={id} form={form} />
      <Checkbox
        label="Enable it at once"
        {...form.getInputProps('enabled', { type: 'checkbox' })}
      />
    </FormDialog>
  );
}

export function NetworkPrefixDialog({ deviceId: id }: { deviceId: string }) {
  const onApplied = useCloseDialog();
  const ports = usePortOptions(id);
  const { form, ...submission } = useApiForm({
    initialValues: { prefix: '', ifIndex: '' },
    submit({ prefix, ifIndex }) {
      const request = {
        params: { id },
        body: { prefix, ...(ifIndex && { ifIndex: Number(ifIndex) }) },
      };
      return reviewChange({
        route: 'POST /devices/{id}/iisp/network-prefixes',
        request,
        onApplied,
      });
    },
  });
  return (
    <FormDialog title="Add a network prefix" size="lg" submission={submission} submitLabel="Review">
      <PrefixInput
        description="Up to 13 octets in hex. Add “/” and a length in bits if not all of them count."
        placeholder="47.0091.8100.0000.0060.3e5a.db01"
        {...form.getInputProps('prefix')}
      />
      <NativeSelect
        label="Port"
        data={[{ value: '', label: OWN_UNI }, ...ports]}
        {...form.getInputProps('ifIndex')}
      />
    </FormDialog>
  );
}

export function ShelfPrefixDialog({ deviceId: id, hex }: { deviceId: string; hex: string }) {
  const onApplied = useCloseDialog();
  const { form, ...submission } = useApiForm({
    initialValues: {
      prefix: hex && formatPrefix({ hex, bits: 4 * hex.length }).replace(/\/.*/, ''),
    },
    submit: (body) =>
      reviewChange({
        route: 'PUT /devices/{id}/iisp/prefix',
        request: { params: { id }, body },
        onApplied,
      }),
  });
  return (
    <FormDialog
      title="Change the shelf’s prefix"
      size="lg"
      submission={submission}
      submitLabel="Review"
    >
      <PrefixInput
        description="Whole octets in hex, usually 13."
        {...form.getInputProps('prefix')}
      />
    </FormDialog>
  );
}

import { Text, TextInput } from '@mantine/core';
import { api } from '../../api';
import { useCloseDialog } from '../../components/ui/dialog';
import { FormDialog } from '../../components/form/form-dialog';
import { useApiForm } from '../../components/form/use-api-form';
import { notify } from '../../components/ui/notify';

export function RangeDialog({ cidr = '' }: { cidr?: string }) {
  const close = useCloseDialog();
  const { form, ...submission } = useApiForm({
    initialValues: { cidr, note: '' },
    submit: (body) => api('POST /discovery/ranges', { body }),
    onSuccess: (range) => {
      close();
      notify(`The next search may ask addresses in ${range.cidr}.`);
    },
  });

  return (
    <FormDialog title="Allow a range" submission={submission} submitLabel="Allow">
      <Text>
        A search sends its first device’s SNMP credentials to neighbours in this range. Allow only
        addresses that you control.
      </Text>
      <TextInput
        label="Range"
        description="Such as 192.0.2.0/24, or one address."
        data-autofocus
        {...form.getInputProps('cidr')}
      />
      <TextInput label="Note" {...form.getInputProps('note')} />
    </FormDialog>
  );
}

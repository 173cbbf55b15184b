import type { LaneTlv } from '@atm-console/contract';
import { NativeSelect, TextInput } from '@mantine/core';
import { useApi } from '../../api';
import { reviewChange } from '../../components/change/change-dialog';
import { useCloseDialog } from '../../components/ui/dialog';
import { FormDialog } from '../../components/form/form-dialog';
import { NumberField } from '../../components/form/number-field';
import { readNumber } from '../../components/form/numbers';
import { useApiForm } from '../../components/form/use-api-form';
import { ReadFailure } from '../../components/ui/states';

const OTHER = 'other';
const CONTROL_TIMEOUT = '00a03e01';

function valuesOf(tlv?: LaneTlv): { type: string; tag: string; value: string } {
  if (!tlv) return { type: CONTROL_TIMEOUT, tag: '', value: '' };
  return {
    type: tlv.number === null ? OTHER : tlv.tag,
    tag: tlv.tag,
    value: String(tlv.number ?? tlv.hex),
  };
}

export function TlvDialog({ elan, tlv }: { elan: string; tlv?: LaneTlv }) {
  const close = useCloseDialog();
  const types = useApi('GET /lane/tlv-types');
  const { form, ...submission } = useApiForm({
    initialValues: valuesOf(tlv),
    validate: ({ type, tag, value }) => ({
      tag: type === OTHER && !/[\da-f]/i.test(tag) && 'Enter 8 hex digits.',
      value: type !== OTHER && value.trim() === '' && 'Enter a number.',
    }),
    submit: ({ type, tag, value }) =>
      reviewChange({
        route: 'PUT /lane/elans/{name}/tlvs/{tag}',
        request: {
          params: { name: elan, tag: type === OTHER ? tag : type },
          body: { value: type === OTHER ? value : (readNumber(value) ?? NaN) },
        },
        onApplied: close,
      }),
  });
  const standard = types.data?.items ?? [];
  const chosen = standard.find(({ tag }) => tag === form.values.type);

  return (
    <FormDialog
      title={tlv ? 'Edit the TLV' : 'Add a TLV'}
      submission={submission}
      submitLabel="Review"
    >
      <ReadFailure query={types} />
      <NativeSelect
        label="Setting"
        description={chosen?.help}
        data={[
          ...standard.map(({ tag, title }) => ({ value: tag, label: title })),
          { value: OTHER, label: 'Another, by its tag' },
        ]}
        disabled={tlv !== undefined}
        {...form.getInputProps('type')}
      />
      {form.values.type === OTHER ? (
        <>
          <TextInput
            label="Tag"
            description="Three bytes of OUI and one of type, in hex."
            disabled={tlv !== undefined}
            {...form.getInputProps('tag')}
          />
          <TextInput
            label="Value"
            description="Its bytes in hex."
            {...form.getInputProps('value')}
          />
        </>
      ) : (
        <NumberField
          label="Value"
          description={chosen && `From ${chosen.min} to ${chosen.max} ${chosen.units}`.trim()}
          data-autofocus
          {...form.getInputProps('value')}
        />
      )}
    </FormDialog>
  );
}

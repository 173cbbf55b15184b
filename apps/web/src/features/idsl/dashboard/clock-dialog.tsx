import type { IdslShelf } from '@atm-console/contract';
import { NativeSelect } from '@mantine/core';
import { reviewChange } from '../../../components/change/change-dialog';
import { useCloseDialog } from '../../../components/ui/dialog';
import { FormDialog } from '../../../components/form/form-dialog';
import { useApiForm } from '../../../components/form/use-api-form';
import { optionsOf } from '../../../components/ui/options';
import { CLOCK_SOURCES } from '../words';

interface ClockDialogProps {
  deviceId: string;
  card: IdslShelf['cards'][number];
}

export function ClockDialog({ deviceId, card }: ClockDialogProps) {
  const close = useCloseDialog();
  const { form, ...submission } = useApiForm({
    initialValues: { clockSource: card.clockSource ?? 'localTiming' },
    submit: (body) =>
      reviewChange({
        route: 'PATCH /idsl/shelves/{deviceId}/cards/{slot}',
        request: { params: { deviceId, slot: String(card.slot) }, body },
        onApplied: close,
      }),
  });
  return (
    <FormDialog title={`Card ${card.slot}`} submission={submission} submitLabel="Review">
      <NativeSelect
        label="Clock source"
        description="What times the signal that the card’s lines transmit."
        data={optionsOf(CLOCK_SOURCES)}
        data-autofocus
        {...form.getInputProps('clockSource')}
      />
    </FormDialog>
  );
}

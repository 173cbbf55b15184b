import { formatIdentifier, userRanges } from '@atm-console/atm';
import type { Device, XylanLink } from '@atm-console/contract';
import { Group, NativeSelect, Text } from '@mantine/core';
import { useApi } from '../../api';
import { reviewChange } from '../../components/change/change-dialog';
import { useCloseDialog } from '../../components/ui/dialog';
import { FormDialog } from '../../components/form/form-dialog';
import { NumberField } from '../../components/form/number-field';
import { requiredNumberProblem, textOf } from '../../components/form/numbers';
import { useApiForm } from '../../components/form/use-api-form';
import { linkName } from '../../components/network/port-links';
import { numberIn } from './numbers';
import { usePortChoices } from './port-choices';

export function MoveDialog({ device, link }: { device: Device; link: XylanLink }) {
  const { level, instance } = link;
  const now = link.destination ?? link;
  const close = useCloseDialog();
  const ports = usePortChoices(device.id);

  const { form, ...submission } = useApiForm({
    initialValues: { portKey: now.portKey, vpi: textOf(now.vpi), vci: textOf(now.vci) },
    validate: ({ vpi, vci }) => ({
      vpi: requiredNumberProblem(vpi, ...userRanges(level).vpi),
      vci: level === 'vc' && requiredNumberProblem(vci, ...userRanges(level).vci),
    }),
    submit: ({ portKey, vpi, vci }) =>
      reviewChange({
        route: 'PUT /devices/{id}/xylan/links/{instance}/destination',
        request: {
          params: { id: device.id, instance },
          body: { portKey, vpi: numberIn(vpi), vci: level === 'vc' ? numberIn(vci) : undefined },
        },
        onApplied: close,
      }),
  });
  const free = useApi('GET /devices/{id}/ports/{portKey}/next-free', {
    params: { id: device.id, portKey: form.values.portKey },
    query: { level },
  }).data?.free;

  return (
    <FormDialog
      title={`Lead ${linkName(link)} elsewhere`}
      size="lg"
      submission={submission}
      submitLabel="Review"
    >
      <Text>
        It now leads to <b>{linkName(now)}</b>. The switch replaces that link with the one that you
        choose, and keeps the traffic contract.
      </Text>
      <NativeSelect
        label="Port"
        description={free ? `Its first free place is ${formatIdentifier(free)}.` : undefined}
        data={ports}
        data-autofocus
        {...form.getInputProps('portKey')}
      />
      <Group grow align="flex-start">
        <NumberField label="VPI" {...form.getInputProps('vpi')} />
        {level === 'vc' && <NumberField label="VCI" {...form.getInputProps('vci')} />}
      </Group>
    </FormDialog>
  );
}

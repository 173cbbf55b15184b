import { cellsToBits, formatBitRate, formatCellRate, formatIdentifier } from '@atm-console/atm';
import { DEFAULT_SHAPER, type Device, type Shaper } from '@atm-console/contract';
import { NativeSelect, SimpleGrid, Text } from '@mantine/core';
import { useApi } from '../../api';
import { reviewChange } from '../../components/change/change-dialog';
import { useCloseDialog } from '../../components/ui/dialog';
import { requireEdit } from '../../components/form/edits';
import { FormDialog } from '../../components/form/form-dialog';
import { NumberField } from '../../components/form/number-field';
import { requiredNumberProblem, wholeNumberProblem } from '../../components/form/numbers';
import { useApiForm } from '../../components/form/use-api-form';
import { LARGEST_PAGE } from '../../components/grid/export-button';
import { MAX_INTEGER, numberIn } from './numbers';

interface ShaperProps {
  device: Device;
  shaper: Shaper;
}

export const shaperName = ({ number, portName }: Shaper) => `shaper ${number} of port ${portName}`;

const blankIfNone = (value: number | null) => (value ? String(value) : '');

function inBits(text: string, otherwise: string): string {
  return numberIn(text) > 0 ? formatBitRate(cellsToBits(numberIn(text))) : otherwise;
}

function ratesOf({ pcr, scr, mbs, cdv }: Record<'pcr' | 'scr' | 'mbs' | 'cdv', string>) {
  return { pcr: numberIn(pcr), scr: numberIn(scr), mbs: numberIn(mbs), cdv: numberIn(cdv) };
}

export function RatesDialog({ device, shaper }: ShaperProps) {
  const close = useCloseDialog();
  const { form, ...submission } = useApiForm({
    initialValues: {
      pcr: blankIfNone(shaper.pcr),
      scr: blankIfNone(shaper.scr),
      mbs: blankIfNone(shaper.mbs),
      cdv: blankIfNone(shaper.cdv),
    },
    validate: ({ pcr, scr, mbs, cdv }) => ({
      pcr: requiredNumberProblem(pcr, 1, MAX_INTEGER),
      scr: wholeNumberProblem(scr, 0, MAX_INTEGER),
      mbs: wholeNumberProblem(mbs, 0, MAX_INTEGER),
      cdv: requiredNumberProblem(cdv, 7, 1000),
    }),
    submit: (_, edited) =>
      reviewChange({
        route: 'PATCH /devices/{id}/xylan/shapers/{instance}',
        request: {
          params: { id: device.id, instance: shaper.instance },
          body: requireEdit(edited(ratesOf)),
        },
        onApplied: close,
      }),
  });
  const field = (name: keyof typeof form.values, label: string, description: string) => (
    <NumberField label={label} description={description} {...form.getInputProps(name)} />
  );

  return (
    <FormDialog
      title={`Rates of ${shaperName(shaper)}`}
      size="lg"
      submission={submission}
      submitLabel="Review"
    >
      {shaper.mostPcr !== null && (
        <Text>The port’s other shapers leave it {formatCellRate(shaper.mostPcr)}.</Text>
      )}
      <SimpleGrid cols={2}>
        {field('pcr', 'Peak rate (cells/s)', inBits(form.values.pcr, 'The fastest that it sends.'))}
        {field(
          'scr',
          'Sustained rate (cells/s)',
          inBits(form.values.scr, 'Leave it blank for none.'),
        )}
        {field('mbs', 'Burst (cells)', 'Leave it blank for none.')}
        {field('cdv', 'Delay variation (µs)', 'From 7 to 1,000.')}
      </SimpleGrid>
    </FormDialog>
  );
}

export function MemberDialog({ device, shaper }: ShaperProps) {
  const close = useCloseDialog();
  const links = useApi('GET /devices/{id}/xylan/links', {
    params: { id: device.id },
    query: { portKey: shaper.portKey, level: 'vc', limit: LARGEST_PAGE },
  }).data?.items;
  const choices = (links ?? [])
    .filter((link) => link.shaper === DEFAULT_SHAPER)
    .map((link) => ({
      value: formatIdentifier(link),
      label: [formatIdentifier(link), link.connection?.name].filter(Boolean).join(' · '),
    }));

  const { form, ...submission } = useApiForm({
    initialValues: { channel: '' },
    validate: ({ channel }) => ({ channel: channel === '' && 'Choose a channel.' }),
    fieldOf: () => 'channel',
    submit({ channel }) {
      const [vpi = 0, vci = 0] = channel.split('/').map(Number);
      return reviewChange({
        route: 'POST /devices/{id}/xylan/shapers/{instance}/members',
        request: { params: { id: device.id, instance: shaper.instance }, body: { vpi, vci } },
        onApplied: close,
      });
    },
  });

  return (
    <FormDialog
      title={`Add a channel to ${shaperName(shaper)}`}
      size="lg"
      submission={submission}
      submitLabel="Review"
    >
      <NativeSelect
        label="Channel"
        description="The port’s VCLs that now pass through its default shaper."
        data={[
          {
            value: '',
            label: links && choices.length === 0 ? 'There is none' : 'Choose a channel',
          },
          ...choices,
        ]}
        data-autofocus
        {...form.getInputProps('channel')}
      />
    </FormDialog>
  );
}

import type {
  IdslAlarmProfile,
  IdslLineProfile,
  IdslLineSettings,
  IdslThresholds,
} from '@atm-console/contract';
import { NativeSelect, SimpleGrid, Text } from '@mantine/core';
import { reviewChange } from '../../../components/change/change-dialog';
import { useCloseDialog } from '../../../components/ui/dialog';
import { requireEdit } from '../../../components/form/edits';
import { FormDialog } from '../../../components/form/form-dialog';
import { NumberField } from '../../../components/form/number-field';
import { readNumber, textOf } from '../../../components/form/numbers';
import { useApiForm } from '../../../components/form/use-api-form';
import { optionsOf } from '../../../components/ui/options';
import { MODES, THRESHOLDS } from '../words';

interface ProfileProps<Profile> {
  deviceId: string;
  /** A new one is made if it is left out. */
  profile?: Profile;
}

/** A blank field is sent as null, for the server to say what belongs there. */
const typed = (text: string) => readNumber(text) ?? Number.NaN;

export function LineProfileDialog({ deviceId, profile }: ProfileProps<IdslLineProfile>) {
  const onApplied = useCloseDialog();
  const { form, ...submission } = useApiForm({
    initialValues: {
      rate: String(profile?.rate ?? 144),
      mode: profile?.mode ?? 'segmented',
      sesBlockErrors: textOf(profile?.sesBlockErrors ?? 3),
    },
    submit(values, edited) {
      const bodyOf = ({ rate, mode, sesBlockErrors }: typeof values): IdslLineSettings => ({
        rate: Number(rate) as IdslLineSettings['rate'],
        mode,
        sesBlockErrors: typed(sesBlockErrors),
      });
      if (!profile) {
        const route = 'POST /idsl/shelves/{deviceId}/line-profiles';
        return reviewChange({
          route,
          request: { params: { deviceId }, body: bodyOf(values) },
          onApplied,
        });
      }
      const params = { deviceId, index: String(profile.index) };
      const route = 'PATCH /idsl/shelves/{deviceId}/line-profiles/{index}';
      return reviewChange({
        route,
        request: { params, body: requireEdit(edited(bodyOf)) },
        onApplied,
      });
    },
  });

  const title = profile ? `Line profile ${profile.index}` : 'New line profile';
  return (
    <FormDialog title={title} submission={submission} submitLabel="Review">
      <NativeSelect
        label="Rate"
        data={optionsOf({ 64: '64 kbit/s', 128: '128 kbit/s', 144: '144 kbit/s' })}
        data-autofocus
        {...form.getInputProps('rate')}
      />
      <NativeSelect
        label="Monitoring"
        description="Segmented counts errors at every repeater, and so shows which segment is bad. Path counts them only at the two ends."
        data={optionsOf(MODES)}
        {...form.getInputProps('mode')}
      />
      <NumberField
        label="Block errors for an SES"
        description="A second with this many, 1 to 15, is severely errored."
        {...form.getInputProps('sesBlockErrors')}
      />
    </FormDialog>
  );
}

/** The MIB's defaults and ranges. */
const USUAL: IdslThresholds = { hourlyEs: 40, hourlySes: 10, dailyEs: 100, dailySes: 25 };
const HIGHEST: IdslThresholds = { hourlyEs: 255, hourlySes: 127, dailyEs: 4095, dailySes: 2047 };

const eachThreshold = <T,>(value: (setting: keyof IdslThresholds) => T) =>
  Object.fromEntries(THRESHOLDS.map(({ setting }) => [setting, value(setting)])) as Record<
    keyof IdslThresholds,
    T
  >;

export function AlarmProfileDialog({ deviceId, profile }: ProfileProps<IdslAlarmProfile>) {
  const onApplied = useCloseDialog();
  const { form, ...submission } = useApiForm({
    initialValues: eachThreshold((setting) => textOf(profile?.[setting] ?? USUAL[setting])),
    submit(values, edited) {
      const bodyOf = (texts: typeof values) => eachThreshold((setting) => typed(texts[setting]));
      if (!profile) {
        const route = 'POST /idsl/shelves/{deviceId}/alarm-profiles';
        return reviewChange({
          route,
          request: { params: { deviceId }, body: bodyOf(values) },
          onApplied,
        });
      }
      const params = { deviceId, index: String(profile.index) };
      const route = 'PATCH /idsl/shelves/{deviceId}/alarm-profiles/{index}';
      return reviewChange({
        route,
        request: { params, body: requireEdit(edited(bodyOf)) },
        onApplied,
      });
    },
  });

  const title = profile ? `Alarm profile ${profile.index}` : 'New alarm profile';
  return (
    <FormDialog title={title} submission={submission} submitLabel="Review">
      <Text c="dimmed">
        A line alarms once it has had this many errored (ES) or severely errored (SES) seconds in
        one direction.
      </Text>
      <SimpleGrid cols={2}>
        {THRESHOLDS.map(({ label, setting }) => (
          <NumberField
            key={setting}
            label={label}
            description={`0 to ${HIGHEST[setting]}`}
            data-autofocus={setting === 'hourlyEs' || undefined}
            {...form.getInputProps(setting)}
          />
        ))}
      </SimpleGrid>
    </FormDialog>
  );
}

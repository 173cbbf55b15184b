import type { IdslLine } from '@atm-console/contract';
import { NativeSelect } from '@mantine/core';
import { useApi } from '../../../api';
import { reviewChange } from '../../../components/change/change-dialog';
import { useCloseDialog } from '../../../components/ui/dialog';
import { FormDialog } from '../../../components/form/form-dialog';
import { readNumber } from '../../../components/form/numbers';
import { useApiForm } from '../../../components/form/use-api-form';
import { countOf } from '../../../components/ui/format';
import { LARGEST_PAGE } from '../../../components/grid/export-button';
import { ReadFailure } from '../../../components/ui/states';
import { describeAlarmProfile, describeLineProfile } from '../words';

interface AssignDialogProps {
  deviceId: string;
  lines: readonly IdslLine[];
  onAssigned?: () => void;
}

function choices<Profile extends { index: number }>(
  describe: (profile: Profile) => string,
  profiles: readonly Profile[] = [],
) {
  const options = profiles.map((p) => ({ value: String(p.index), label: describe(p) }));
  return [{ value: '', label: 'Leave as it is' }, ...options];
}

export function AssignDialog({ deviceId, lines, onAssigned }: AssignDialogProps) {
  const close = useCloseDialog();
  const request = { params: { deviceId }, query: { limit: LARGEST_PAGE } };
  const lineProfiles = useApi('GET /idsl/shelves/{deviceId}/line-profiles', request);
  const alarmProfiles = useApi('GET /idsl/shelves/{deviceId}/alarm-profiles', request);
  const { form, ...submission } = useApiForm({
    initialValues: { lineProfile: '', alarmProfile: '' },
    submit: ({ lineProfile, alarmProfile }) =>
      reviewChange({
        route: 'POST /idsl/shelves/{deviceId}/assignments',
        request: {
          params: { deviceId },
          body: {
            ifIndexes: lines.map(({ ifIndex }) => ifIndex),
            lineProfile: readNumber(lineProfile),
            alarmProfile: readNumber(alarmProfile),
          },
        },
        onApplied() {
          close();
          onAssigned?.();
        },
      }),
  });

  const whom = lines.length === 1 ? lines[0]?.name : countOf(lines.length, 'line');
  return (
    <FormDialog title={`Assign profiles to ${whom}`} submission={submission} submitLabel="Review">
      <ReadFailure query={lineProfiles.isError ? lineProfiles : alarmProfiles} />
      <NativeSelect
        label="Line profile"
        data={choices(describeLineProfile, lineProfiles.data?.items)}
        data-autofocus
        {...form.getInputProps('lineProfile')}
      />
      <NativeSelect
        label="Alarm profile"
        data={choices(describeAlarmProfile, alarmProfiles.data?.items)}
        {...form.getInputProps('alarmProfile')}
      />
    </FormDialog>
  );
}

import type { Device } from '@atm-console/contract';
import { Button, Grid, NativeSelect, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { api } from '../../api';
import { useCloseDialog } from '../../components/ui/dialog';
import { FormDialog } from '../../components/form/form-dialog';
import { NumberField, numberProblemsIn } from '../../components/form/number-field';
import { showFieldErrors, useApiForm, type Edited } from '../../components/form/use-api-form';
import { useGo } from '../../components/ui/location';
import { notify } from '../../components/ui/notify';
import { paths } from '../../components/ui/paths';
import { ProblemNotice } from '../../components/ui/problem-notice';
import { Notice } from '../../components/ui/status';
import { editOf, keepsSecrets, newDeviceOf, valuesOf, type DeviceValues } from './device-values';
import { CommunityFields, TuningFields, UserFields } from './snmp-fields';
import { TakeUpField } from './take-up-field';

const VERSIONS = ['1', '2c', '3'].map((value) => ({ value, label: `v${value}` }));

function save(values: DeviceValues, edited: Edited<DeviceValues>, device?: Device) {
  if (!device) {
    const body = { ...newDeviceOf(values), takeUp: values.takeUp || undefined };
    return api('POST /devices', { body });
  }
  const edit = edited(editOf);
  const snmp = edit.snmp && edited((each) => editOf(each).snmp);
  return api('PATCH /devices/{id}', { params: { id: device.id }, body: { ...edit, snmp } });
}

function tryCredentials(values: DeviceValues, device?: Device) {
  const name = values.name.trim() || undefined;
  const params = device && { id: device.id };
  return params
    ? api('POST /devices/{id}/test', { params, body: { ...editOf(values), name } })
    : api('POST /devices/test', { body: { ...newDeviceOf(values), name } });
}

/** Adds a device, or edits the one given. */
export function DeviceDialog({ device }: { device?: Device }) {
  const close = useCloseDialog();
  const go = useGo();
  const { form, ...submission } = useApiForm({
    initialValues: valuesOf(device),
    submit: (values, edited) => save(values, edited, device),
    onSuccess: ({ id, name }) => {
      close();
      notify(`${device ? 'Saved' : 'Added'} ${name}.`);
      if (!device) go(paths.device(id));
    },
  });

  const test = useMutation({
    mutationFn: async (values: DeviceValues) => {
      const doubts = numberProblemsIn(form.getInputNode('port')?.closest('form') ?? undefined);
      form.setErrors(doubts);
      if (Object.keys(doubts).length > 0) return {};
      try {
        const result = await tryCredentials(values, device);
        if (result.sysName && !form.getValues().name) form.setFieldValue('name', result.sysName);
        return { result };
      } catch (error) {
        return { problem: showFieldErrors(form, error) };
      }
    },
  });
  const tested = settingsOf(test.variables) === settingsOf(form.values) ? test.data : undefined;

  return (
    <FormDialog
      title={device ? `Edit ${device.name}` : 'Add a device'}
      size="lg"
      submission={submission}
      submitLabel={device ? 'Save' : 'Add'}
      otherButtons={
        <Button variant="default" loading={test.isPending} onClick={() => test.mutate(form.values)}>
          Test the credentials
        </Button>
      }
    >
      <TextInput label="Name" data-autofocus {...form.getInputProps('name')} />
      <Grid>
        <Grid.Col span={6}>
          <TextInput
            label="Address"
            placeholder="IP address or host name"
            {...form.getInputProps('host')}
          />
        </Grid.Col>
        <Grid.Col span={3}>
          <NumberField label="UDP port" placeholder="161" {...form.getInputProps('port')} />
        </Grid.Col>
        <Grid.Col span={3}>
          <NativeSelect
            label="SNMP version"
            data={VERSIONS}
            {...form.getInputProps('snmp.version')}
          />
        </Grid.Col>
      </Grid>
      {device && !keepsSecrets(form.values, device) && (
        <Notice tone="neutral">
          Enter the communities or keys again. Those saved are only for the address and kind of SNMP
          that they were given with.
        </Notice>
      )}
      {form.values.snmp.version === '3' ? (
        <UserFields form={form} device={device} />
      ) : (
        <CommunityFields form={form} device={device} />
      )}
      {!device && <TakeUpField form={form} />}
      <TuningFields form={form} />
      <ProblemNotice error={tested?.problem} />
      {tested?.result && (
        <Notice
          tone={tested.result.ok ? 'good' : 'bad'}
          title={tested.result.ok ? 'The device answered' : 'The test failed'}
        >
          {tested.result.message}
        </Notice>
      )}
    </FormDialog>
  );
}

/** All that a test depends on, so that its result is not shown beside other settings. */
function settingsOf(values?: DeviceValues): string {
  return JSON.stringify({ ...values, name: undefined, takeUp: undefined });
}

import { MAX_PAGE_SIZE, type Channel } from '@atm-console/contract';
import { Button, Checkbox, MultiSelect, NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { api, useApi } from '../../api';
import { useCloseDialog } from '../../components/ui/dialog';
import { FormDialog } from '../../components/form/form-dialog';
import { showFieldErrors, useApiForm, type Edited } from '../../components/form/use-api-form';
import { optionsOf } from '../../components/ui/options';
import { ProblemNotice } from '../../components/ui/problem-notice';
import { Notice } from '../../components/ui/status';
import { bodyOf, destinationOf, fieldOf, KINDS, THRESHOLDS, valuesOf } from './channel-values';
import type { ChannelValues } from './channel-values';
import { EmailFields, WebhookFields } from './target-fields';

function save({ id, target: { kind } }: Channel, edited: Edited<ChannelValues>) {
  const target = { ...edited((values) => destinationOf(values).target), kind };
  const body = { ...edited(bodyOf), target };
  return api('PATCH /notifications/channels/{id}', { params: { id }, body });
}

export function ChannelDialog({ channel }: { channel?: Channel }) {
  const { form, ...submission } = useApiForm({
    initialValues: valuesOf(channel),
    submit: (values, edited) =>
      channel
        ? save(channel, edited)
        : api('POST /notifications/channels', { body: bodyOf(values) }),
    onSuccess: useCloseDialog(),
    fieldOf,
  });
  const test = useMutation({
    mutationFn: () =>
      api('POST /notifications/test', {
        body: { ...destinationOf(form.getValues()), channelId: channel?.id },
      }).catch((error: unknown) => ({ failure: showFieldErrors(form, error, fieldOf) })),
  });
  const Fields = form.values.target.kind === 'email' ? EmailFields : WebhookFields;

  return (
    <FormDialog
      title={channel ? `Edit ${channel.name}` : 'Add a channel'}
      size="lg"
      submission={submission}
      submitLabel={channel ? 'Save' : 'Add'}
      otherButtons={
        <Button variant="default" loading={test.isPending} onClick={() => test.mutate()}>
          Send a test
        </Button>
      }
    >
      <SimpleGrid cols={2}>
        <TextInput label="Name" data-autofocus {...form.getInputProps('name')} />
        <NativeSelect
          label="Send by"
          data={optionsOf(KINDS)}
          disabled={channel !== undefined}
          {...form.getInputProps('target.kind')}
        />
      </SimpleGrid>
      <Fields form={form} hasSecret={channel?.hasSecret ?? false} />
      <SimpleGrid cols={2}>
        <NativeSelect
          label="Alarms"
          data={optionsOf(THRESHOLDS)}
          {...form.getInputProps('minSeverity')}
        />
        <DevicesField {...form.getInputProps('deviceIds')} value={form.values.deviceIds} />
      </SimpleGrid>
      <Checkbox
        label="Send notifications through this channel"
        {...form.getInputProps('enabled', { type: 'checkbox' })}
      />
      {test.data &&
        ('failure' in test.data ? (
          <ProblemNotice error={test.data.failure} />
        ) : (
          <Notice tone={test.data.problem ? 'warning' : 'good'}>
            The test was delivered. {test.data.problem}
          </Notice>
        ))}
    </FormDialog>
  );
}

function DevicesField(props: { value: string[]; onChange: (ids: string[]) => void }) {
  const { data } = useApi('GET /devices', { query: { limit: MAX_PAGE_SIZE } });
  const names = new Map(props.value.map((id) => [id, data ? 'A removed device' : '…']));
  data?.items.forEach(({ id, name }) => names.set(id, name));
  return (
    <MultiSelect
      label="Devices"
      placeholder={props.value.length === 0 ? 'Every device' : undefined}
      searchable
      data={optionsOf(Object.fromEntries(names))}
      {...props}
    />
  );
}

import type { MaintenanceWindow, NewMaintenanceWindow } from '@atm-console/contract';
import {
  Button,
  CloseButton,
  Group,
  Input,
  MultiSelect,
  Select,
  SimpleGrid,
  Stack,
  TextInput,
} from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useState } from 'react';
import { api, useApi } from '../../api';
import { useCloseDialog } from '../ui/dialog';
import { FormDialog } from '../form/form-dialog';
import { useApiForm } from '../form/use-api-form';
import { formatTime } from '../ui/format';
import { LARGEST_PAGE } from '../grid/export-button';
import { notify } from '../ui/notify';
import { useDeviceOptions } from './use-devices';

const LONGEST_NAME = 100;
const USUAL_LENGTH_MS = 2 * 3_600_000;

type Targets = NewMaintenanceWindow['targets'];

/** A device with some of its ports, or with none for all of it. */
interface Choice {
  deviceId: string;
  portNames: string[];
}

const NO_CHOICE: Choice = { deviceId: '', portNames: [] };

function toChoices(targets: Targets): Choice[] {
  return [...new Set(targets.map(({ deviceId }) => deviceId))].map((deviceId) => {
    const names = targets.filter((t) => t.deviceId === deviceId).map((t) => t.portName ?? '');
    return { deviceId, portNames: names.includes('') ? [] : names };
  });
}

function toTargets(choices: readonly Choice[]): Targets {
  return choices
    .filter(({ deviceId }) => deviceId)
    .flatMap(({ deviceId, portNames }) =>
      portNames.length > 0 ? portNames.map((portName) => ({ deviceId, portName })) : { deviceId },
    );
}

/** A `datetime-local` input holds the browser's time, to the minute. */
const toInput = (time: string | number) => formatTime(time).slice(0, 16).replace(' ', 'T');
const fromInput = (text: string) => (Date.parse(text) ? new Date(text).toISOString() : text);

type Values = Record<'name' | 'startsAt' | 'endsAt', string> & { targets: Choice[] };

function bodyOf({ name, startsAt, endsAt, targets }: Values): NewMaintenanceWindow {
  return {
    name,
    startsAt: fromInput(startsAt),
    endsAt: fromInput(endsAt),
    targets: toTargets(targets),
  };
}

interface WindowDialogProps {
  /** The one to edit. */
  window?: MaintenanceWindow;
  /** What a new one starts with. */
  targets?: Targets;
  name?: string;
}

export function WindowDialog({ window, targets = window?.targets, name }: WindowDialogProps) {
  const close = useCloseDialog();
  const [openedAt] = useState(Date.now);
  const { form, ...submission } = useApiForm({
    initialValues: {
      name: window?.name ?? name?.slice(0, LONGEST_NAME) ?? '',
      startsAt: toInput(window?.startsAt ?? openedAt),
      endsAt: toInput(window?.endsAt ?? openedAt + USUAL_LENGTH_MS),
      targets: targets?.length ? toChoices(targets) : [NO_CHOICE],
    },
    submit: (values, edited) =>
      window
        ? api('PATCH /maintenance-windows/{id}', {
            params: { id: window.id },
            body: edited(bodyOf),
          })
        : api('POST /maintenance-windows', { body: bodyOf(values) }),
    onSuccess({ name }) {
      close();
      notify(`${window ? 'Saved' : 'Scheduled'} ${name}.`);
    },
  });
  const choices = form.getValues().targets;
  const choose = (next: Choice[]) => form.setFieldValue('targets', next);

  return (
    <FormDialog
      title={window ? `Edit ${window.name}` : 'Schedule maintenance'}
      size="lg"
      submission={submission}
      submitLabel={window ? 'Save' : 'Schedule'}
    >
      <TextInput label="Name" data-autofocus {...form.getInputProps('name')} />
      <SimpleGrid cols={{ base: 1, xs: 2 }}>
        <TextInput type="datetime-local" label="Starts" {...form.getInputProps('startsAt')} />
        <TextInput type="datetime-local" label="Ends" {...form.getInputProps('endsAt')} />
      </SimpleGrid>
      <Input.Wrapper
        label="Devices and ports"
        labelElement="div"
        description="Their alarms, and those of the circuits on them, are recorded but silent."
        error={form.errors.targets}
        data-path="targets"
      >
        <Stack gap="xs" my={4}>
          {choices.map((choice, position) => (
            <ChoiceRow
              key={position}
              choice={choice}
              onChange={(next) => choose(choices.with(position, next))}
              onRemove={() => choose(choices.toSpliced(position, 1))}
            />
          ))}
          <Button
            variant="default"
            size="xs"
            mr="auto"
            leftSection={<IconPlus size={14} />}
            onClick={() => choose([...choices, NO_CHOICE])}
          >
            Add a device
          </Button>
        </Stack>
      </Input.Wrapper>
    </FormDialog>
  );
}

interface ChoiceRowProps {
  choice: Choice;
  onChange: (choice: Choice) => void;
  onRemove: () => void;
}

function ChoiceRow({ choice: { deviceId, portNames }, onChange, onRemove }: ChoiceRowProps) {
  const request = { params: { id: deviceId }, query: { limit: LARGEST_PAGE } };
  const ports = useApi('GET /devices/{id}/ports', request, { enabled: deviceId !== '' });
  const names = ports.data?.items.map(({ name }) => name) ?? [];
  return (
    <Group gap="xs" wrap="nowrap" align="flex-start">
      <Select
        flex={2}
        aria-label="Device"
        placeholder="Choose a device"
        searchable
        data={useDeviceOptions()}
        value={deviceId || null}
        onChange={(next) => onChange({ deviceId: next ?? '', portNames: [] })}
      />
      <MultiSelect
        flex={3}
        aria-label="Ports"
        placeholder={portNames.length > 0 ? undefined : 'The whole device'}
        searchable
        disabled={!deviceId}
        data={[...new Set([...names, ...portNames])]}
        value={portNames}
        onChange={(next) => onChange({ deviceId, portNames: next })}
      />
      <CloseButton mt={4} aria-label="Leave this device out" onClick={onRemove} />
    </Group>
  );
}
